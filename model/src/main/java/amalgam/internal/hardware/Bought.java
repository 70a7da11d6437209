package amalgam.internal.hardware;

import amalgam.error.AmalgamException;
import amalgam.geometry.Axis;
import amalgam.geometry.Location;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.support.Checks;
import amalgam.internal.support.Numbers;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;

/**
 * What makes a shape a bought part.
 *
 * @param designation what to order; for stock, without the length
 * @param frame where the shape now is: the origin lies on the surface that it is fitted to, and z points out of that
 * @param threads in the coordinates of the frame
 * @param cutouts what it needs of the part that it is fitted to, in the coordinates of the frame
 * @param length a screw's nominal length or the length to cut, in mm; otherwise null
 * @param stockLengths the lengths in which a screw is sold, ascending
 * @param price of one piece, or null
 * @param url where it is sold, or null
 */
public record Bought(
        Kind kind,
        String designation,
        Location frame,
        List<Threaded> threads,
        List<Cutout> cutouts,
        Double length,
        List<Double> stockLengths,
        Double price,
        String url) {
    private static final double MAX_PRICE = 1e9;

    public enum Kind {
        SCREW,
        NUT,
        WASHER,
        INSERT,
        BEARING,
        MOTOR,
        ROD,
        THREADED_ROD,
        EXTRUSION,
        RAIL,
        CARRIAGE,
        LEAD_NUT,
        PULLEY,
        MAGNET,
        OTHER;

        public boolean isFastener() {
            return this == SCREW || this == NUT || this == WASHER || this == INSERT;
        }

        public boolean isCutToLength() {
            return this == ROD || this == THREADED_ROD || this == EXTRUSION || this == RAIL;
        }
    }

    /** At the origin, with no length and no price. */
    public static Bought of(Kind kind, String designation, List<Threaded> threads, List<Cutout> cutouts) {
        return new Bought(
                kind,
                designation,
                Location.ORIGIN,
                List.copyOf(threads),
                List.copyOf(cutouts),
                null,
                List.of(),
                null,
                null);
    }

    /** Out of the surface that it is fitted to. */
    public Axis axis() {
        return Axis.Z.moved(frame);
    }

    /** Its threads, where the shape now is. */
    public List<Threaded> placedThreads() {
        return threads.stream().map(thread -> thread.moved(frame)).toList();
    }

    /** The designation, and for stock the length to cut. A part from the tables is named so. */
    public String title() {
        return title(designation, kind.isCutToLength() ? length : null);
    }

    /** {@code cutLength} may be null. */
    public static String title(String designation, Double cutLength) {
        return cutLength == null ? designation : designation + ", " + Numbers.text(cutLength) + " long";
    }

    public Bought moved(Location by) {
        return at(by.multiply(frame));
    }

    /** A frame cannot be left-handed, so its y flips. Threads and cutouts are symmetric about its XZ, and stay true. */
    public Bought mirrored(Plane mirror) {
        Vector n = mirror.normal();
        UnaryOperator<Vector> reflect = direction -> direction.minus(n.multiply(2 * n.dot(direction)));
        Plane face = frame.getPlane();
        Vector origin = mirror.origin().plus(reflect.apply(face.origin().minus(mirror.origin())));
        return at(new Plane(origin, reflect.apply(face.normal()), reflect.apply(face.xDir())).getLocation());
    }

    private Bought at(Location newFrame) {
        return new Bought(kind, designation, newFrame, threads, cutouts, length, stockLengths, price, url);
    }

    public Bought withLength(double newLength, List<Double> newStockLengths) {
        return new Bought(kind, designation, frame, threads, cutouts, newLength, newStockLengths, price, url);
    }

    /** What is null stays as it was. */
    public Bought soldAs(String newDesignation, Double newPrice, String newUrl) {
        String name = Objects.requireNonNullElse(newDesignation, designation).strip();
        if (name.isEmpty()) {
            throw new AmalgamException(
                    "bought: the designation is missing; write what to order, as in bought('Fan 4010')");
        }
        if (newPrice != null) {
            Checks.within("bought", "price", newPrice, 0, MAX_PRICE);
        }
        return new Bought(
                kind,
                name,
                frame,
                threads,
                cutouts,
                length,
                stockLengths,
                newPrice == null ? price : newPrice,
                newUrl == null ? url : newUrl);
    }
}
