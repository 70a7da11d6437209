package amalgam.modeling;

import amalgam.error.AmalgamException;
import amalgam.geometry.Axis;
import amalgam.geometry.Location;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.booleans.CheckedBoolean;
import amalgam.internal.ops.curves.PlanarFaces;
import amalgam.internal.ops.forming.BentSheet;
import amalgam.internal.ops.forming.Extrusions;
import amalgam.internal.ops.forming.Lofts;
import amalgam.internal.ops.forming.Revolutions;
import amalgam.internal.ops.forming.SectionTurns;
import amalgam.internal.ops.forming.Sweep;
import amalgam.internal.ops.forming.Tapers;
import amalgam.internal.ops.offsets.Thickening;
import amalgam.internal.ops.topology.Chain;
import amalgam.internal.ops.topology.Chains;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.ops.topology.SubShapes;
import amalgam.internal.shape.ImportedDrawing;
import amalgam.internal.shape.Kinds;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.shape.Shapes;
import amalgam.internal.support.Checks;
import amalgam.internal.support.Evaluation;
import amalgam.internal.support.Numbers;
import amalgam.shape.Kind;
import amalgam.shape.Shape;
import amalgam.shape.Side;
import amalgam.shape.Transition;
import amalgam.shape.Until;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Operations that make solids of faces. Several faces give the union of what each gives. */
public final class Forming {
    private Forming() {}

    /**
     * Pushes faces along their normals by an amount, or against them by a negative one.
     *
     * <p>Lengths are in mm. The solid starts where the faces are.
     *
     * @throws AmalgamException if the amount is 0, or a face is curved and no direction is given
     */
    public static Shape extrude(Shape faces, double amount) {
        return extrude(faces, amount, null, false, 0);
    }

    /**
     * Pushes faces by an amount along a direction, or along their normals where that is null.
     *
     * <p>Lengths are in mm, angles in degrees. {@code both} goes the amount each way, and a positive {@code taper}
     * narrows.
     *
     * @throws AmalgamException if the amount is 0, the taper is not between -90 and 90, or no valid solid results
     */
    public static Shape extrude(Shape faces, double amount, Vector direction, boolean both, double taper) {
        Checks.nonZero("extrude", "amount", amount);
        Checks.between("extrude", "taper", taper, -90, 90);
        if (ImportedDrawing.is(faces)) {
            return ImportedDrawing.formed("extrude", faces, own -> extrude(own, amount, direction, both, taper));
        }

        boolean stayApart = taper == 0 && !ShapeValue.of(faces).isGroup();
        return eachFace(
                "extrude",
                List.of(faces),
                stayApart,
                (face, in) -> {
                    Vector by = heading(face, direction).multiply(amount);
                    if (taper == 0) {
                        return List.of(
                                both
                                        ? Extrusions.straight(
                                                ShapeQueries.moved(face, Location.at(by.negative())), by.multiply(2))
                                        : Extrusions.straight(face, by));
                    }
                    return (both ? Stream.of(by, by.negative()) : Stream.of(by))
                            .map(way -> Tapers.extruded(face, way, taper))
                            .toList();
                },
                amount,
                direction,
                both,
                taper);
    }

    /**
     * Pushes faces up to a surface of the target, along a direction, or along their normals where that is null.
     *
     * @throws AmalgamException if they do not meet the target
     */
    public static Shape extrude(Shape faces, Until until, Shape target, Vector direction, boolean both) {
        Kinds.require("extrude", "the target", target, 3);
        if (ImportedDrawing.is(faces)) {
            return ImportedDrawing.formed("extrude", faces, own -> extrude(own, until, target, direction, both));
        }
        double sense = until == Until.NEXT || until == Until.LAST ? 1 : -1;
        return eachFace(
                "extrude",
                List.of(faces, target),
                (face, in) -> (both ? Stream.of(1.0, -1.0) : Stream.of(sense))
                        .map(way -> Extrusions.until(
                                face,
                                heading(face, direction).multiply(way),
                                in.get(1),
                                until == Until.LAST || until == Until.FIRST))
                        .toList(),
                until,
                direction,
                both);
    }

    /**
     * Turns faces about an axis, from where they are.
     *
     * <p>Angles are in degrees. It turns counter-clockwise as the axis points at you, or clockwise for a negative
     * angle.
     *
     * @throws AmalgamException if a face crosses the axis, or {@code arcSize} is 0 or more than a turn
     */
    public static Shape revolve(Shape faces, Axis axis, double arcSize) {
        Checks.arc("revolve", "arcSize", arcSize);
        return eachFace(
                "revolve",
                List.of(faces),
                (face, in) -> List.of(Revolutions.revolve(face, axis, arcSize)),
                axis,
                arcSize);
    }

    /**
     * A solid through faces or closed curves, in their order and where they are. The first and the last may be
     * vertices.
     *
     * <p>If {@code ruled}, it runs straight from each section to the next.
     *
     * @throws AmalgamException if there are fewer than 2 sections, or no valid solid joins them
     */
    public static Shape loft(List<? extends Shape> sections, boolean ruled) {
        sections.forEach(section -> Kinds.require("loft", "the sections", section, 2, 1, 0));
        return Shapes.from(
                "loft",
                3,
                sections,
                in -> {
                    List<Topo> all = in.stream()
                            .flatMap(section -> profiles("loft", section).stream())
                            .toList();
                    if (all.size() < 2
                            || all.subList(1, all.size() - 1).stream()
                                    .anyMatch(section -> section.type() == TopoType.VERTEX)) {
                        throw new AmalgamException("loft: it has " + Numbers.count(all.size(), "section")
                                + "; give at least 2, each on its own plane, with a vertex only first or last");
                    }
                    return Lofts.loft(all, ruled);
                },
                ruled);
    }

    /**
     * Moves sections along a path, from where they are. Faces give solids, and curves give faces.
     *
     * <p>Corners of the path are mitred.
     *
     * @throws AmalgamException if the path is not one connected curve, or no valid shape results
     */
    public static Shape sweep(Shape sections, Shape path) {
        return sweep(sections, path, false, false, Transition.RIGHT, null);
    }

    /**
     * Moves sections along a path, with a choice of how they turn on the way.
     *
     * @param frenet whether the section follows the path's own twist, as a helix needs
     * @param multisection whether to blend through all the sections, rather than sweep each
     * @param upright null, or a direction that the section keeps
     * @throws AmalgamException if the path is not one connected curve, or no valid shape results
     */
    public static Shape sweep(
            Shape sections, Shape path, boolean frenet, boolean multisection, Transition transition, Vector upright) {
        int dimension = Kinds.require("sweep", "the sections", sections, 2, 1);
        Kinds.require("sweep", "the path", path, 1);
        if (multisection && dimension == 2) {
            // Outside the step, whose result may come from the cache.
            SectionTurns.jump(
                            profiles("sweep", ShapeValue.of(sections).topo()),
                            Chains.single("sweep", ShapeValue.of(path).topo()))
                    .ifPresent(Evaluation.current()::warn);
        }
        return Shapes.from(
                "sweep",
                dimension + 1,
                List.of(sections, path),
                in -> {
                    Chain spine = Chains.single("sweep", in.get(1));
                    List<Topo> all =
                            dimension == 2 ? profiles("sweep", in.get(0)) : SubShapes.of(in.get(0), TopoType.WIRE);
                    return CheckedBoolean.union(
                            (multisection ? Stream.of(all) : all.stream().map(List::of))
                                    .map(group -> new Sweep(group, spine, frenet, upright, transition).build())
                                    .toList());
                },
                frenet,
                multisection,
                transition,
                upright);
    }

    /**
     * Makes faces, curved ones too, thick along their normals. Faces that are joined, as by {@code sew}, give one
     * wall with mitred corners.
     *
     * <p>Lengths are in mm. {@code both} goes the amount each way.
     *
     * @throws AmalgamException if the amount is 0, or too large for the faces' curvature
     */
    public static Shape thicken(Shape faces, double amount, boolean both) {
        Checks.nonZero("thicken", "amount", amount);
        Optional<Shape> mitred = Surfacing.mitredWalls(faces, amount, both);
        if (mitred.isPresent()) {
            return mitred.get();
        }
        return eachFace(
                "thicken",
                List.of(faces),
                (face, in) -> List.of(Thickening.thicken(face, both ? -amount : 0, amount)),
                amount,
                both);
    }

    /**
     * Bent sheet on one side of a flat open curve. It has one width, or one for each vertex, which runs from the curve
     * along the normal of its plane: +Z from XY, −Y from XZ, +X from YZ, and upwards from any other. Left and right are
     * as seen from that side.
     *
     * <p>Lengths are in mm. {@code kind} is how it goes round a sharp corner.
     *
     * @throws AmalgamException if the side is {@code BOTH}, or the number of widths is wrong
     */
    public static Shape makeBrakeFormed(Shape line, double thickness, List<Double> widths, Side side, Kind kind) {
        Kinds.require("makeBrakeFormed", "the line", line, 1);
        Checks.size("makeBrakeFormed", "thickness", thickness);
        widths.forEach(width -> Checks.size("makeBrakeFormed", "a width", width));
        if (side == Side.BOTH) {
            throw new AmalgamException(
                    "makeBrakeFormed: side is BOTH, but the sheet lies on one; use Side.LEFT or Side.RIGHT");
        }
        return Shapes.from(
                "makeBrakeFormed",
                3,
                List.of(line),
                in -> BentSheet.of(in.get(0), side == Side.LEFT ? thickness : -thickness, widths, kind),
                thickness,
                widths,
                side,
                kind);
    }

    private static Shape eachFace(
            String operation,
            List<Shape> inputs,
            BiFunction<Topo, List<Topo>, List<Topo>> solids,
            Object... arguments) {
        return eachFace(operation, inputs, false, solids, arguments);
    }

    /** With {@code stayApart}, faces that lie apart in one plane give solids that need no union. */
    private static Shape eachFace(
            String operation,
            List<Shape> inputs,
            boolean stayApart,
            BiFunction<Topo, List<Topo>, List<Topo>> solids,
            Object... arguments) {
        Kinds.require(operation, "the profiles", inputs.get(0), 2);
        return Shapes.from(
                operation,
                3,
                inputs,
                in -> {
                    List<Topo> faces = profiles(operation, in.get(0));
                    List<Topo> made = faces.stream()
                            .flatMap(face -> solids.apply(face, in).stream())
                            .toList();
                    return stayApart && PlanarFaces.lieApart(faces) ? Topology.group(made) : CheckedBoolean.union(made);
                },
                arguments);
    }

    /** Its faces or vertices in their own order, with closed curves filled. */
    private static List<Topo> profiles(String operation, Topo shape) {
        return shape.pieces().stream()
                .flatMap(piece -> switch (piece.type().dimension()) {
                    case 0 -> Stream.of(piece);
                    case 1 -> PlanarFaces.enclosedBy(operation, Chains.edgesOf(piece)).pieces().stream();
                    default -> piece.subShapes(TopoType.FACE).stream();
                })
                .toList();
    }

    private static Vector heading(Topo face, Vector direction) {
        if (direction == null && !ShapeQueries.isFlat(face)) {
            throw new AmalgamException("extrude: the face at " + ShapeQueries.center(face)
                    + " is curved, so it has no one normal; give dir:, or use thicken");
        }
        return direction == null ? ShapeQueries.plane(face).normal() : direction.normalized();
    }
}
