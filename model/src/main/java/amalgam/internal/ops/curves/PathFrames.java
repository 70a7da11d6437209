package amalgam.internal.ops.curves;

import amalgam.geometry.Axis;
import amalgam.geometry.Location;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Topo;
import amalgam.internal.ops.topology.Chain;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** Locations on a path whose z runs along it. */
public final class PathFrames {
    private static final Vector WORLD_X = Axis.X.direction();

    /** The most degrees that a path may turn between two samples. The error falls with the fourth power of this. */
    private static final double MAX_TURN = 4;

    private static final int MIN_SAMPLES = 16;
    private static final int MAX_HALVINGS = 12;

    /** The share of an edge at which it has left a direction measurably, but has not yet turned aside. */
    private static final double FIRST_STEP = 1.0 / 4096;

    private PathFrames() {}

    /**
     * Its x is world X projected across the path. Where the path runs along X that is undefined, so x is as it was
     * just before; failing that, as it will be just after; and on a path that never leaves X, world Y.
     */
    public static Location upright(Chain path, double t) {
        Chain.Place place = path.at(t);
        Vector tangent = place.tangent();
        if (!tangent.isParallelTo(WORLD_X)) {
            return new Plane(place.position(), tangent).getLocation();
        }
        Vector across = nearestTangentOffX(path, place, -1)
                .or(() -> nearestTangentOffX(path, place, 1))
                .map(near -> new Vector(0, near.y(), near.z()).multiply(-Math.copySign(1, tangent.x())))
                .orElse(Axis.Y.direction());
        return new Plane(place.position(), tangent, across).getLocation();
    }

    /**
     * The rotation-minimising frame that starts as {@link #upright} does, by the double reflection of Wang, Jüttler,
     * Zheng and Liu.
     */
    public static Location untwisted(Topo curve, Chain path, double t) {
        List<NavigableMap<Double, Plane>> samples = curve.remember(PathFrames.class, () -> sampled(path));
        Chain.Place place = path.at(t);
        Plane before = samples.get(path.edges().indexOf(place.edge()))
                .floorEntry(place.fraction())
                .getValue();
        return carried(before, place).getLocation();
    }

    /** {@code way} is 1 to look ahead, and -1 to look back. */
    private static Optional<Vector> nearestTangentOffX(Chain path, Chain.Place place, int way) {
        double from = place.fraction();
        for (int i = path.edges().indexOf(place.edge());
                i >= 0 && i < path.edges().size();
                i += way) {
            for (double step = FIRST_STEP; step <= 1; step *= 2) {
                Vector tangent = ShapeQueries.tangent(path.edges().get(i), Math.max(0, Math.min(1, from + way * step)));
                if (!tangent.isParallelTo(WORLD_X)) {
                    return Optional.of(tangent);
                }
            }
            from = way > 0 ? 0 : 1;
        }
        return Optional.empty();
    }

    /** For each edge, frames by the fraction of its length. */
    private static List<NavigableMap<Double, Plane>> sampled(Chain path) {
        List<NavigableMap<Double, Plane>> samples = new ArrayList<>();
        Plane frame = upright(path, 0).getPlane();
        for (Topo edge : path.edges()) {
            NavigableMap<Double, Plane> frames = new TreeMap<>();
            frames.put(0.0, roundCorner(frame, new Chain.Place(edge, 0)));
            for (int i = 1; i <= MIN_SAMPLES; i++) {
                extend(frames, new Chain.Place(edge, (double) i / MIN_SAMPLES), 0);
            }
            frame = frames.lastEntry().getValue();
            samples.add(frames);
        }
        return samples;
    }

    private static void extend(NavigableMap<Double, Plane> frames, Chain.Place to, int halvings) {
        Plane last = frames.lastEntry().getValue();
        Plane next = carried(last, to);
        // The chord shows the turns of a coil whose ends happen to be parallel.
        double turn = Math.max(
                last.normal().angleTo(next.normal()),
                2 * last.normal().angleTo(next.origin().minus(last.origin())));
        if (turn > MAX_TURN && halvings < MAX_HALVINGS) {
            extend(frames, new Chain.Place(to.edge(), (frames.lastKey() + to.fraction()) / 2), halvings + 1);
            extend(frames, to, halvings + 1);
        } else {
            frames.put(to.fraction(), next);
        }
    }

    private static Plane carried(Plane from, Chain.Place to) {
        Vector position = to.position();
        Vector chord = position.minus(from.origin());
        return reflectedTwice(from, chord.getLength() < Tolerance.ON ? from.normal() : chord, position, to.tangent());
    }

    /** The least rotation that takes the frame onto the next edge. */
    private static Plane roundCorner(Plane from, Chain.Place to) {
        return reflectedTwice(from, from.normal(), to.position(), to.tangent());
    }

    private static Plane reflectedTwice(Plane from, Vector mirror, Vector position, Vector tangent) {
        Vector second = tangent.minus(reflected(from.normal(), mirror));
        return new Plane(position, tangent, reflected(reflected(from.xDir(), mirror), second));
    }

    private static Vector reflected(Vector direction, Vector mirror) {
        return mirror.getLength() < Tolerance.CONFUSION
                ? direction
                : direction.minus(mirror.multiply(2 * direction.dot(mirror) / mirror.dot(mirror)));
    }
}
