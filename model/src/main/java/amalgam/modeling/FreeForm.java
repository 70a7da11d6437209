package amalgam.modeling;

import amalgam.error.AmalgamException;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.hulls.Hulls;
import amalgam.internal.ops.surfaces.Polyhedron;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.shape.Shapes;
import amalgam.internal.support.Checks;
import amalgam.internal.support.Evaluation;
import amalgam.internal.support.Numbers;
import amalgam.internal.support.Tolerance;
import amalgam.shape.Shape;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Solids that no straight extrusion or plain sweep gives. Lengths are in millimetres and angles in degrees. */
public final class FreeForm {
    private static final int MAX_FACES = 200_000;
    private static final int MAX_CORNERS = 5000;

    private FreeForm() {}

    /**
     * The convex hull of shapes of any kind; see {@link #hull(List, List, double)}.
     *
     * @throws AmalgamException if all of them lie on one line
     */
    public static Shape hull(List<? extends Shape> shapes) {
        return hull(shapes, List.of(), Evaluation.current().meshTolerance().linear());
    }

    /**
     * The convex hull of shapes and points: a solid, or a face if they lie in one plane. It is exact for polyhedra and
     * balls, for prisms between the same two levels, and for round solids on one axis.
     *
     * @param tolerance how far the facets of any other hull may lie within the true one
     * @throws AmalgamException if all of them lie on one line
     */
    public static Shape hull(List<? extends Shape> shapes, List<Vector> points, double tolerance) {
        Checks.within("hull", "tolerance", tolerance, Tolerance.GAP, Checks.LARGEST);
        requireInRange("hull", points);
        if (points.isEmpty() && shapes.stream().allMatch(Shape::isEmpty)) {
            throw new AmalgamException("hull: there is nothing to enclose; give it shapes or points");
        }
        Topo all = Topology.compound(Stream.concat(
                        shapes.stream().map(shape -> ShapeValue.of(shape).topo()),
                        points.stream().map(ShapeQueries::vertex))
                .toList());
        return Shapes.from(
                "hull", Hulls.planeOf(all).isPresent() ? 2 : 3, shapes, in -> Hulls.of(all, tolerance), points, tolerance);
    }

    /**
     * A solid from its corners and its faces. A surface within another is a void.
     *
     * @param faces each is the indices of its corners, from 0, in their order round it either way; one that is not flat
     *     is folded along its shortest diagonals
     * @throws AmalgamException if the faces leave a gap or cross each other
     */
    public static Shape polyhedron(List<Vector> points, List<List<Integer>> faces) {
        requireInRange("polyhedron", points);
        Checks.within("polyhedron", "the number of faces", faces.size(), 1, MAX_FACES);
        for (int i = 0; i < faces.size(); i++) {
            Checks.within("polyhedron", "the number of corners of face " + i, faces.get(i).size(), 3, MAX_CORNERS);
            for (int corner : faces.get(i)) {
                if (corner < 0 || corner >= points.size()) {
                    throw new AmalgamException("polyhedron: face " + i + " names point " + corner + ", but there are "
                            + Numbers.count(points.size(), "point") + "; count them from 0");
                }
            }
        }
        return Shapes.now("polyhedron", 3, () -> Polyhedron.of(points, faces), points, faces);
    }

    static void requireInRange(String operation, List<Vector> points) {
        for (Vector point : points) {
            DoubleStream.of(point.toArray()).forEach(value -> Checks.distance(operation, "a coordinate", value));
        }
    }
}
