package amalgam.modeling;

import amalgam.error.AmalgamException;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.booleans.CheckedBoolean;
import amalgam.internal.ops.curves.PlanarFaces;
import amalgam.internal.ops.hulls.Hulls;
import amalgam.internal.ops.surfaces.CurveFaces;
import amalgam.internal.ops.surfaces.GuidedSweep;
import amalgam.internal.ops.surfaces.Polyhedron;
import amalgam.internal.ops.surfaces.Twist;
import amalgam.internal.ops.topology.Chains;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.ops.topology.SubShapes;
import amalgam.internal.shape.Kinds;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.shape.Shapes;
import amalgam.internal.support.Checks;
import amalgam.internal.support.Evaluation;
import amalgam.internal.support.Numbers;
import amalgam.internal.support.Tolerance;
import amalgam.shape.Shape;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Solids that no straight extrusion or plain sweep gives. Lengths are in millimetres and angles in degrees. */
public final class FreeForm {
    private static final int MAX_FACES = 200_000;
    private static final int MAX_CORNERS = 5000;
    private static final double MAX_TWIST = 100 * 360;
    private static final double MAX_SCALE = 1000;

    private FreeForm() {}

    /**
     * The convex hull of shapes and points: a solid, or a face if they lie in one plane. It is exact for polyhedra and
     * balls, for prisms between the same two levels, and for round solids on one axis. Any other is faceted.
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
                "hull",
                Hulls.planeOf(all).isPresent() ? 2 : 3,
                shapes,
                in -> Hulls.of(all, tolerance),
                points,
                tolerance);
    }

    /**
     * The convex hull of shapes, faceted to the mesh tolerance where it is not exact.
     *
     * @throws AmalgamException if all of them lie on one line
     */
    public static Shape hull(List<? extends Shape> shapes) {
        return hull(shapes, List.of(), Evaluation.current().meshTolerance().linear());
    }

    /**
     * A solid from points and faces. A face is the indices of its corners, from 0, in their order round it either way.
     * One that is not flat is folded along its shortest diagonals. A surface within another is a void.
     *
     * @throws AmalgamException if the faces leave a gap or cross each other
     */
    public static Shape polyhedron(List<Vector> points, List<List<Integer>> faces) {
        requireInRange("polyhedron", points);
        Checks.within("polyhedron", "the number of faces", faces.size(), 1, MAX_FACES);
        for (int i = 0; i < faces.size(); i++) {
            Checks.within(
                    "polyhedron",
                    "the number of corners of face " + i,
                    faces.get(i).size(),
                    3,
                    MAX_CORNERS);
            for (int corner : faces.get(i)) {
                if (corner < 0 || corner >= points.size()) {
                    throw new AmalgamException("polyhedron: face " + i + " names point " + corner + ", but there are "
                            + Numbers.count(points.size(), "point") + "; count them from 0");
                }
            }
        }
        return Shapes.now("polyhedron", 3, () -> Polyhedron.of(points, faces), points, faces);
    }

    /**
     * Flat faces or curves, extruded while they turn and grow or shrink. Faces give solids, and curves give faces.
     *
     * @param direction null for their normal
     * @param both whether it goes the amount each way
     * @param twist over the whole height; a positive angle makes a right-handed screw
     * @param scale the size at the far end along the sketch's x and y; its z is not used. With both 0, it ends in a point
     * @param workplane its origin stays in line, and its x is the sketch's; XY will do for any sketch that is centred on the world's origin
     * @throws AmalgamException if a face is curved
     */
    public static Shape twisted(
            Shape sections,
            double amount,
            Vector direction,
            boolean both,
            double twist,
            Vector scale,
            Plane workplane) {
        Checks.nonZero("extrude", "amount", amount);
        Checks.within("extrude", "twist", twist, -MAX_TWIST, MAX_TWIST);
        if (scale.x() != 0 || scale.y() != 0) {
            Checks.within("extrude", "scale", scale.x(), 1 / MAX_SCALE, MAX_SCALE);
            Checks.within("extrude", "scale", scale.y(), 1 / MAX_SCALE, MAX_SCALE);
        }
        Plane curves =
                Kinds.require("extrude", "the profiles", sections, 2, 1) == 1 ? Surfacing.planeOf(sections) : null;
        return eachSection(
                "extrude",
                List.of(sections),
                scale.x() != 0 && !ShapeValue.of(sections).isGroup(),
                (section, in) -> {
                    Plane plane = centered(curves == null ? flatPlane(section) : curves, workplane);
                    Vector by = (direction == null ? plane.normal() : direction.normalized()).multiply(amount);
                    if (Math.abs(by.dot(plane.normal())) < Checks.SMALLEST / 2) {
                        throw new AmalgamException("extrude: dir " + direction
                                + " lies in the plane of the sketch; give a direction that leaves the plane");
                    }
                    return new Twist(plane, by, both, twist, scale).of(section);
                },
                amount,
                direction,
                both,
                twist,
                scale,
                workplane);
    }

    /**
     * Flat faces or curves swept along a smooth path, and turned so that the same side of them looks at a guide all the
     * way. Faces give solids, and curves give faces.
     *
     * @param scaled whether they also grow and shrink with the guide's distance from the path
     * @throws AmalgamException if the guide meets the path or ends short of it, or the result passes through itself
     */
    public static Shape guided(Shape sections, Shape path, Shape guide, boolean scaled) {
        Kinds.require("sweep", "the sections", sections, 2, 1);
        Kinds.require("sweep", "the path", path, 1);
        Kinds.require("sweep", "the guide", guide, 1);
        return eachSection(
                "sweep",
                List.of(sections, path, guide),
                false,
                (section, in) -> new GuidedSweep(
                                Chains.single("sweep", in.get(1)), Chains.single("sweep", in.get(2)), scaled)
                        .of(section),
                scaled);
    }

    /** With {@code stayApart}, faces that lie apart in one plane give solids that need no union. */
    private static Shape eachSection(
            String operation,
            List<Shape> inputs,
            boolean stayApart,
            BiFunction<Topo, List<Topo>, Topo> sweep,
            Object... arguments) {
        Function<List<Topo>, Topo> solids = in -> {
            List<Topo> faces = in.get(0).subShapes(TopoType.FACE);
            List<Topo> made = faces.stream().map(face -> sweep.apply(face, in)).toList();
            return stayApart && PlanarFaces.lieApart(faces) ? Topology.group(made) : CheckedBoolean.union(made);
        };
        Function<List<Topo>, Topo> sheets = in -> Topology.group(Chains.of(in.get(0)).stream()
                .map(curve -> CurveFaces.oriented(curve, sweep.apply(curve.wire(), in)))
                .toList());
        int dimension = inputs.get(0).getDimension();
        return Shapes.from(operation, dimension + 1, inputs, dimension == 2 ? solids : sheets, arguments);
    }

    private static Plane flatPlane(Topo face) {
        if (!ShapeQueries.isFlat(face)) {
            throw new AmalgamException(
                    "extrude: " + SubShapes.describe(face) + " is curved, but twist: and scale: need a flat one");
        }
        return ShapeQueries.plane(face);
    }

    /** The same plane, with its origin and its x nearest to those of a workplane. */
    private static Plane centered(Plane plane, Plane workplane) {
        Vector origin = workplane
                .origin()
                .minus(plane.normal().multiply(plane.toLocal(workplane.origin()).z()));
        return workplane.xDir().isParallelTo(plane.normal())
                ? new Plane(origin, plane.normal())
                : new Plane(origin, plane.normal(), workplane.xDir());
    }

    static void requireInRange(String operation, List<Vector> points) {
        for (Vector point : points) {
            DoubleStream.of(point.toArray()).forEach(value -> Checks.distance(operation, "a coordinate", value));
        }
    }
}
