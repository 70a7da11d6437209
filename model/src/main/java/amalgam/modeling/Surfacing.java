package amalgam.modeling;

import amalgam.error.AmalgamException;
import amalgam.geometry.Axis;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.booleans.CheckedBoolean;
import amalgam.internal.ops.curves.PlanarFaces;
import amalgam.internal.ops.surfaces.CurveFaces;
import amalgam.internal.ops.surfaces.Development;
import amalgam.internal.ops.surfaces.FaceSplit;
import amalgam.internal.ops.surfaces.GridSurfaces;
import amalgam.internal.ops.surfaces.Patches;
import amalgam.internal.ops.surfaces.Sewing;
import amalgam.internal.ops.surfaces.ShellThickening;
import amalgam.internal.ops.surfaces.Wrapping;
import amalgam.internal.ops.topology.Chain;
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
import amalgam.shape.Keep;
import amalgam.shape.Shape;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** Faces from curves and points, and solids from faces. Lengths are in millimetres and angles in degrees. */
public final class Surfacing {
    private static final int MAX_GRID = 500;
    private static final int MAX_PATCH_POINTS = 200;

    private Surfacing() {}

    /**
     * The faces that curves cover along a direction.
     *
     * @param direction null for the normal of the curves' plane
     * @param both whether it goes the amount each way
     * @throws AmalgamException if a curve would run over itself
     */
    public static Shape extrude(Shape curves, double amount, Vector direction, boolean both) {
        Checks.nonZero("extrude", "amount", amount);
        Kinds.require("extrude", "the curves", curves, 1);
        Vector by = (direction == null ? planeOf(curves).normal() : direction.normalized()).multiply(amount);
        return eachCurve(
                "extrude",
                curves,
                curve -> CurveFaces.extruded(curve, both ? by.negative() : Vector.ZERO, by),
                by,
                both);
    }

    /**
     * The faces that curves cover as they turn, counter-clockwise as the axis points at you.
     *
     * @throws AmalgamException if a curve crosses the axis
     */
    public static Shape revolve(Shape curves, Axis axis, double arcSize) {
        Checks.arc("revolve", "arcSize", arcSize);
        Kinds.require("revolve", "the curves", curves, 1);
        return eachCurve("revolve", curves, curve -> CurveFaces.revolved(curve, axis, arcSize), axis, arcSize);
    }

    /**
     * The faces through curves that are all open or all closed, in order; the first and the last may be vertices.
     *
     * @throws AmalgamException if the faces would pass through themselves
     */
    public static Shape loft(List<? extends Shape> sections, boolean ruled) {
        sections.forEach(section -> Kinds.require("loft", "the sections of a surface", section, 1, 0));
        return Shapes.from("loft", 2, sections, in -> CurveFaces.lofted(wiresAndEnds(in), ruled), ruled, "faces");
    }

    /**
     * The smooth face through a grid of points. Where the last row or column repeats the first, it closes smoothly.
     *
     * @throws AmalgamException if the rows differ in length, or the face would pass through itself
     */
    public static Shape surface(List<List<Vector>> rows) {
        Checks.within("surface", "the number of rows", rows.size(), 2, MAX_GRID);
        Checks.within("surface", "the number of points in a row", rows.get(0).size(), 2, MAX_GRID);
        for (int i = 0; i < rows.size(); i++) {
            FreeForm.requireInRange("surface", rows.get(i));
            if (rows.get(i).size() != rows.get(0).size()) {
                throw new AmalgamException("surface: row " + i + " has "
                        + Numbers.count(rows.get(i).size(), "point") + ", but row 0 has "
                        + rows.get(0).size() + "; give each as many");
            }
        }
        return Shapes.now("surface", 2, () -> GridSurfaces.through(rows), rows);
    }

    /**
     * The face within a closed outline, flat or not.
     *
     * @param through points that the face is bent to pass, if any
     * @throws AmalgamException if the outline is open, or no smooth face follows it to 0.002 mm
     */
    public static Shape patch(Shape outline, List<Vector> through) {
        Kinds.require("patch", "the outline", outline, 1);
        Checks.within("patch", "the number of points", through.size(), 0, MAX_PATCH_POINTS);
        return Shapes.from("patch", 2, List.of(outline), in -> Patches.within(in.get(0), through), through);
    }

    /**
     * The solids that faces enclose, whichever way each of them faces.
     *
     * @throws AmalgamException that says where, if they leave a gap of more than 0.0001 mm or cross each other
     */
    public static Shape sew(Shape faces) {
        return sew(faces, Tolerance.GAP, false);
    }

    /**
     * Faces joined edge to edge.
     *
     * @param tolerance the widest gap that is closed
     * @param open whether to give the joined faces, which then need not enclose a solid
     * @throws AmalgamException that says where, if they leave a gap or cross each other
     */
    public static Shape sew(Shape faces, double tolerance, boolean open) {
        Kinds.require("sew", "the shapes", faces, 2);
        Checks.within("sew", "tolerance", tolerance, Tolerance.TOUCHING, 1);
        return Shapes.from(
                "sew",
                open ? 2 : 3,
                List.of(faces),
                in -> Sewing.of(in.get(0).subShapes(TopoType.FACE), tolerance, open),
                tolerance,
                open);
    }

    /**
     * What lies on one side of faces, or both sides apart. {@code TOP} is the side that their normals face.
     *
     * @throws AmalgamException if the faces end within a solid
     */
    public static Shape split(Shape shape, Shape faces, Keep keep) {
        Kinds.require("split", "the shapes", shape, 3, 2, 1);
        Kinds.require("split", "the tool", faces, 2);
        ShapeValue knife = ShapeValue.of(faces);
        return Shapes.each(
                "split",
                shape,
                topo -> new FaceSplit(topo, knife.topo()).keeping(keep != Keep.BOTTOM, keep != Keep.TOP),
                null,
                knife.node().key(),
                keep);
    }

    /**
     * Faces or curves on XY, rolled on to the surface of a cylindrical or conical face with their lengths kept. Their y
     * runs along its axis, upwards unless that is level, and they read rightly from the side that it faces.
     *
     * @param at where their origin goes; null for the middle of the face's front
     * @throws AmalgamException if they are longer than the way round, or reach a cone's tip
     */
    public static Shape wrap(Shape sketch, Shape face, Vector at) {
        int dimension = Kinds.require("wrap", "the shapes", sketch, 2, 1);
        Kinds.require("wrap", "the face", face, 2);
        Topo flat = ShapeValue.of(sketch).topo();
        if (!PlanarFaces.liesIn(flat, Plane.XY)) {
            throw new AmalgamException("wrap: the sketch fills the " + sketch.getBoundingBox()
                    + ", but it must lie on XY; draw it there, and place it with at:");
        }
        Topo target = nearest(ShapeValue.of(face).topo().subShapes(TopoType.FACE), at);
        Wrapping wrapping = new Wrapping(flat, Development.of(target, at));
        Shape result = Shapes.from("wrap", dimension, List.of(sketch, face), in -> wrapping.result(), at);
        double overhang = wrapping.overhangOf(target);
        if (overhang > Tolerance.MESH) {
            Evaluation.current()
                    .warn("wrap: the sketch runs " + Numbers.text(overhang, 3)
                            + " mm past the end of the face; make it smaller, or move it with at:");
        }
        return result;
    }

    /** Empty if no faces are joined at an angle, or, with a warning, if they cannot be thickened as one. */
    static Optional<Shape> mitredWalls(Shape faces, double amount, boolean both) {
        Topo all = ShapeValue.of(faces).topo();
        if (!Objects.equals(faces.getDimension(), 2) || all.pieces().stream().noneMatch(ShellThickening::isCreased)) {
            return Optional.empty();
        }
        List<Double> depths = both ? List.of(amount, -amount) : List.of(amount);
        try {
            return Optional.of(Shapes.from(
                    "thicken",
                    3,
                    List.of(faces),
                    in -> CheckedBoolean.union(all.pieces().stream()
                            .flatMap(piece -> depths.stream().map(depth -> ShellThickening.of(piece, depth)))
                            .toList()),
                    depths));
        } catch (AmalgamException e) {
            Evaluation.current()
                    .warn(
                            e.getMessage()
                                    + ". So each is thickened alone, which leaves notches at outer corners; round the corners, or use a smaller amount");
            return Optional.empty();
        }
    }

    /** The plane of curves, for an extrusion that is given no direction. */
    static Plane planeOf(Shape curves) {
        Topo topo = ShapeValue.of(curves).topo();
        if (!PlanarFaces.isFlat(topo)) {
            throw new AmalgamException("extrude: the curves lie in no one plane, so they have no normal; give dir:");
        }
        return PlanarFaces.planeOf("extrude", topo);
    }

    /** Booleans and STEP files leave a cylinder in several faces. */
    private static Topo nearest(List<Topo> faces, Vector at) {
        if (faces.size() > 1 && at == null) {
            throw new AmalgamException(
                    "wrap: there are " + faces.size() + " faces to wrap round; pick one, or give at: on one");
        }
        return Collections.min(faces, Comparator.comparingDouble(face -> ShapeQueries.distance(at, face)));
    }

    private static Shape eachCurve(String operation, Shape curves, Function<Chain, Topo> faces, Object... arguments) {
        return Shapes.from(
                operation,
                2,
                List.of(curves),
                in -> Topology.group(Chains.of(in.get(0)).stream().map(faces).toList()),
                arguments);
    }

    private static List<Topo> wiresAndEnds(List<Topo> given) {
        List<Topo> all = given.stream()
                .flatMap(section -> section.count(TopoType.EDGE) == 0
                        ? section.pieces().stream()
                        : SubShapes.of(section, TopoType.WIRE).stream())
                .toList();
        if (all.size() < 2
                || all.stream().allMatch(section -> section.type() == TopoType.VERTEX)
                || all.subList(1, all.size() - 1).stream().anyMatch(section -> section.type() == TopoType.VERTEX)) {
            throw new AmalgamException("loft: it has " + Numbers.count(all.size(), "section")
                    + "; give at least 2, with a vertex only first or last");
        }
        return all;
    }
}
