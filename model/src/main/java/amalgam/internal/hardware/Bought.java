package amalgam.internal.hardware;

import amalgam.geometry.Axis;
import amalgam.geometry.Location;
import java.util.List;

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

    public Bought at(Location newFrame) {
        return new Bought(kind, designation, newFrame, threads, cutouts, length, stockLengths, price, url);
    }

    public Bought withLength(double newLength, List<Double> newStockLengths) {
        return new Bought(kind, designation, frame, threads, cutouts, newLength, newStockLengths, price, url);
    }

    public Bought soldAs(String newDesignation, Double newPrice, String newUrl) {
        return new Bought(kind, newDesignation, frame, threads, cutouts, length, stockLengths, newPrice, newUrl);
    }
}
