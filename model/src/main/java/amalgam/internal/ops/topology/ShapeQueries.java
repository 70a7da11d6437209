package amalgam.internal.ops.topology;

import amalgam.geometry.Axis;
import amalgam.geometry.BoundingBox;
import amalgam.geometry.Location;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Edges;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.Measures;
import amalgam.internal.kernel.Sweeps;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.kernel.Topology;
import amalgam.internal.support.Tolerance;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Kernel shapes in terms of vectors, planes and boxes. */
public final class ShapeQueries {

    private static final List<TopoType> ELEMENTS =
            List.of(TopoType.VERTEX, TopoType.EDGE, TopoType.FACE, TopoType.SOLID);

    private ShapeQueries() {}

    /** The element of a dimension: vertex, edge, face or solid. */
    public static TopoType element(int dimension) {
        return ELEMENTS.get(dimension);
    }

    /** Null for a mix, or for nothing. */
    public static Integer dimension(Topo shape) {
        List<Integer> found = shape.pieces().stream()
                .map(piece -> piece.type().dimension())
                .distinct()
                .toList();
        return found.size() == 1 ? found.get(0) : null;
    }

    /** The summed length, area or volume. */
    public static double size(List<Topo> pieces, int dimension) {
        return pieces.stream()
                .filter(piece -> piece.type().dimension() >= dimension)
                .mapToDouble(piece -> Measures.size(piece, dimension))
                .sum();
    }

    public static double volume(Topo shape) {
        return size(shape.pieces(), 3);
    }

    /** The centre of the pieces of the highest dimension. */
    public static Vector center(Topo shape) {
        int top = shape.pieces().stream()
                .mapToInt(piece -> piece.type().dimension())
                .max()
                .orElseThrow();
        Vector moment = Vector.ZERO;
        double total = 0;
        for (Topo piece : shape.pieces()) {
            if (piece.type().dimension() == top) {
                double weight = top == 0 ? 1 : Measures.size(piece, top);
                moment = moment.plus(Vector.of(Measures.center(piece, top)).multiply(weight));
                total += weight;
            }
        }
        return moment.div(total);
    }

    public static BoundingBox box(Topo shape) {
        double[] corners = Arrays.stream(Measures.bounds(shape))
                .map(ShapeQueries::withoutMargin)
                .toArray();
        return new BoundingBox(vector(corners, 0), vector(corners, 3));
    }

    /** In a plane's coordinates. */
    public static BoundingBox box(Topo shape, Plane plane) {
        return box(moved(shape, plane.getLocation().inverse()));
    }

    /** The number of handles of a solid, or of holes through it, by the Euler-Poincaré formula. */
    public static int genus(Topo solid) {
        long edges = solid.subShapes(TopoType.EDGE).stream()
                .filter(edge -> !Topology.isDegenerate(edge))
                .count();
        long euler =
                solid.count(TopoType.VERTEX) - edges + 2L * solid.count(TopoType.FACE) - solid.count(TopoType.WIRE);
        return (int) (solid.count(TopoType.SHELL) - euler / 2);
    }

    /** The edges of a face, without its seams and poles. */
    public static List<Topo> rim(Topo face) {
        return face.subShapes(TopoType.EDGE).stream()
                .filter(edge -> !Topology.isDegenerate(edge) && !Topology.isSeam(edge, face))
                .toList();
    }

    /** The kernel pads the boxes of splines by its tolerance, which would show in round figures. */
    private static double withoutMargin(double coordinate) {
        double round = Math.rint(coordinate * 1e4) / 1e4;
        return Math.abs(round - coordinate) < 2.5 * Tolerance.CONFUSION ? round : coordinate;
    }

    /** Quick, and perhaps too large. */
    public static BoundingBox roughBox(Topo shape) {
        return shape.remember(BoundingBox.class, () -> {
            double[] corners = Measures.roughBounds(shape);
            return new BoundingBox(vector(corners, 0), vector(corners, 3));
        });
    }

    /** A length that reaches from a point to beyond all of a box. */
    public static double reach(Vector from, BoundingBox box) {
        return from.distanceTo(box.getCenter()) + box.getDiagonal() + 1;
    }

    /** The three numbers from {@code start} on. */
    public static Vector vector(double[] numbers, int start) {
        return new Vector(numbers[start], numbers[start + 1], numbers[start + 2]);
    }

    public static double[] numbers(List<Vector> vectors) {
        return vectors.stream()
                .flatMapToDouble(vector -> Arrays.stream(vector.toArray()))
                .toArray();
    }

    public static double[] frame(Plane plane) {
        return numbers(List.of(plane.origin(), plane.normal(), plane.xDir()));
    }

    public static Topo moved(Topo shape, Location location) {
        return Topology.transformed(shape, location.toMatrix());
    }

    public static Topo vertex(Vector point) {
        return Edges.vertex(point.toArray());
    }

    public static Topo line(Vector from, Vector to) {
        return Edges.line(from.toArray(), to.toArray());
    }

    public static Topo extruded(Topo shape, Vector by) {
        return Sweeps.extruded(shape, by.toArray());
    }

    public static Topo revolved(Topo shape, Axis axis, double degrees) {
        Vector pole = axis.direction().multiply(Math.signum(degrees));
        return Sweeps.revolved(shape, axis.origin().toArray(), pole.toArray(), Math.toRadians(Math.abs(degrees)));
    }

    public static Vector position(Topo edge, double fraction) {
        return vector(Geometry.along(edge, fraction), 0);
    }

    public static Vector tangent(Topo edge, double fraction) {
        return vector(Geometry.along(edge, fraction), 3);
    }

    public static double length(Topo edge) {
        return Measures.size(edge, 1);
    }

    public static Vector pointOn(Topo face) {
        return Vector.of(Geometry.pointOn(face));
    }

    public static Vector normal(Topo face, Vector near) {
        // The kernel walks all of a face's edges for each normal, which is slow on a plate with many holes.
        Supplier<Vector> measured = () -> Vector.of(Geometry.normalNear(face, near.toArray()));
        return isFlat(face) ? face.remember("flatNormal", measured) : measured.get();
    }

    public static boolean isFlat(Topo face) {
        return Geometry.type(face) == Geometry.Type.PLANE;
    }

    /** The plane of a flat face. */
    public static Plane plane(Topo face) {
        Vector center = center(face);
        return new Plane(center, normal(face, center));
    }

    /** A flat face turned, if need be, to face along a direction rather than against it. */
    public static Topo facing(Topo face, Vector direction) {
        if (plane(face).normal().dot(direction) >= 0) {
            return face;
        }
        // Rebuilt rather than marked as reversed, since the kernel merges faces only if their surfaces agree.
        Plane turned = plane(face).negative();
        return Edges.planarFace(frame(turned), Topology.outerWire(face), holes(face));
    }

    public static List<Topo> holes(Topo face) {
        Fingerprint outer = Fingerprint.of(Topology.outerWire(face));
        return SubShapes.of(face, TopoType.WIRE).stream()
                .filter(wire -> !Fingerprint.of(wire).equals(outer))
                .toList();
    }

    /** To the surface of a solid, not its inside. */
    public static double distance(Vector point, Topo boundary) {
        return Measures.nearest(vertex(point), boundary)[0];
    }

    /** All faces of a shape, as a compound that has no inside. */
    public static Topo skin(Topo shape) {
        return Topology.compound(shape.subShapes(TopoType.FACE));
    }

    /** At most {@code most} items, evenly spread. */
    public static <T> List<T> sample(List<T> items, int most) {
        int count = Math.min(most, items.size());
        return IntStream.range(0, count)
                .mapToObj(i -> items.get(i * items.size() / count))
                .toList();
    }
}
