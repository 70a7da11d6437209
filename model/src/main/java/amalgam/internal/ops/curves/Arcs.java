package amalgam.internal.ops.curves;

import amalgam.geometry.Axis;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Edges;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.Topo;
import amalgam.internal.ops.topology.Chain;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Circular arcs, however they are given. */
public final class Arcs {
    private Arcs() {}

    /** From a point round a centre: counter-clockwise about the normal, or clockwise for negative degrees. */
    public static Topo about(Vector center, Vector start, Vector normal, double degrees) {
        double radius = center.distanceTo(start);
        Plane plane = new Plane(center, normal.multiply(Math.signum(degrees)), start.minus(center));
        return Edges.ellipse(ShapeQueries.frame(plane), radius, radius, 0, Math.toRadians(Math.abs(degrees)));
    }

    /** The axis through an arc's centre about which it runs counter-clockwise. */
    public static Axis axis(Topo arc) {
        Vector center = ShapeQueries.vector(Geometry.round(arc), 1);
        return new Axis(center, ShapeQueries.position(arc, 0).minus(center).cross(ShapeQueries.tangent(arc, 0)));
    }

    /** Leaves a point along a tangent and ends at another, which must not lie straight ahead or behind. */
    public static Topo tangent(Vector from, Vector tangent, Vector to) {
        Vector chord = to.minus(from);
        Vector normal = tangent.normalized().cross(chord.normalized()).normalized();
        Vector inward = normal.cross(tangent.normalized());
        double radius = chord.dot(chord) / (2 * chord.dot(inward));
        return about(from.plus(inward.multiply(radius)), from, normal, 2 * tangent.angleTo(chord));
    }

    /** The arc through three points, or the line where they lie on one. */
    public static Topo orLine(Vector from, Vector middle, Vector to) {
        boolean straight = middle.minus(from).cross(to.minus(from).normalized()).getLength() < Tolerance.TOUCHING;
        return straight ? ShapeQueries.line(from, to) : through(from, middle, to);
    }

    /** The three points must not lie on a line. */
    public static Topo through(Vector from, Vector middle, Vector to) {
        // Inverting the circle in its start point gives a line, parallel to the tangent there.
        Vector a = middle.minus(from);
        Vector b = to.minus(from);
        return tangent(from, a.div(a.dot(a)).minus(b.div(b.dot(b))), to);
    }

    /** Leaves a point along a tangent and ends where it touches a chain; the shortest such arc comes first. */
    public static List<Topo> touching(Vector from, Vector tangent, Chain other, Vector normal) {
        Vector along = tangent.normalized();
        // An arc arrives along the mirror image, in its chord, of the tangent that it left by.
        DoubleUnaryOperator mismatch = t -> {
            Vector chord = other.at(t).position().minus(from);
            Vector arrival = chord.multiply(2 * along.dot(chord)).minus(along.multiply(chord.dot(chord)));
            return arrival.cross(other.at(t).tangent()).dot(normal);
        };
        return Roots.within(mismatch, 0, 1, 200).stream()
                .filter(t -> Math.abs(mismatch.applyAsDouble(t))
                        < Tolerance.PARALLEL * (1 + other.length() * other.length()))
                .map(t -> other.at(t).position())
                .filter(end ->
                        end.distanceTo(from) > Tolerance.GAP && !end.minus(from).isParallelTo(along))
                .map(end -> tangent(from, along, end))
                .sorted(Comparator.comparingDouble(ShapeQueries::length))
                .toList();
    }
}
