package amalgam.internal.ops.forming;

import amalgam.error.AmalgamException;
import amalgam.geometry.Location;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Edges;
import amalgam.internal.kernel.Measures;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.ops.booleans.CheckedBoolean;
import amalgam.internal.ops.checking.Definition;
import amalgam.internal.ops.checking.Sampling;
import amalgam.internal.ops.checking.Sampling.Sample;
import amalgam.internal.ops.checking.Strategies;
import amalgam.internal.ops.checking.Validation;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.ops.topology.SubShapes;
import amalgam.internal.support.Checks;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Faces pushed along a direction: by a distance, or up to a surface. */
public final class Extrusions {
    private Extrusions() {}

    public static Topo straight(Topo face, Vector by) {
        if (ShapeQueries.isFlat(face)) {
            requireAcross(face, by);
        }
        return Strategies.of("extrude", definition(face, by))
                .then("kernel", () -> Validation.rightWayOut(ShapeQueries.extruded(face, by)))
                .then("sewn", () -> sewn(face, by))
                .orElseThrow(cause -> new AmalgamException("extrude: " + SubShapes.describe(face) + " curves back over"
                        + " itself along " + by.normalized() + " (" + cause + "); use thicken, or another dir:"));
    }

    /** No point is covered twice, and the solid holds the face all the way. */
    static Definition definition(Topo face, Vector by) {
        if (ShapeQueries.isFlat(face)) {
            double volume = Math.abs(
                    Measures.size(face, 2) * ShapeQueries.plane(face).normal().dot(by));
            return Definition.of(
                    solid -> Math.abs(ShapeQueries.volume(solid) / volume - 1) < 100 * Tolerance.MEASURE,
                    "its volume is not its area times its height");
        }
        List<Sample> samples = Sampling.onFaces(List.of(face), 6);
        List<Vector> ends = samples.stream()
                .flatMap(sample -> Stream.of(sample.point(), sample.point().plus(by)))
                .toList();
        return Validation.sound(3)
                .and(Definition.of(
                        solid -> haveOneSign(samples.stream()
                                .mapToDouble(sample -> sample.normal().dot(by))),
                        "it covers some points twice"))
                .and(Definition.of(
                        solid -> Sampling.fartherThan(10 * Tolerance.GAP, List.of(solid), ends)
                                .isEmpty(),
                        "it does not end on the face"));
    }

    static boolean haveOneSign(DoubleStream numbers) {
        return numbers.filter(number -> Math.abs(number) > Tolerance.GAP)
                        .map(Math::signum)
                        .distinct()
                        .count()
                <= 1;
    }

    /** The kernel gives a seam a wall too, inside the solid. Here only the true outline gets one. */
    private static Topo sewn(Topo face, Vector by) {
        List<Topo> faces = new ArrayList<>(List.of(face, ShapeQueries.moved(face, Location.at(by))));
        ShapeQueries.rim(face).forEach(edge -> faces.add(ShapeQueries.extruded(edge, by)));
        return Edges.sewn(faces, Tolerance.ON);
    }

    /** Up to the first surface of the target that the face meets, or to the last. */
    public static Topo until(Topo face, Vector direction, Topo target, boolean last) {
        double reach = ShapeQueries.reach(
                ShapeQueries.center(face), ShapeQueries.roughBox(target).plus(ShapeQueries.roughBox(face)));
        Vector far = direction.multiply(reach);
        Topo prism = straight(face, far);
        Topo farEnd = ShapeQueries.moved(face, Location.at(far));
        List<Topo> cells =
                new ArrayList<>(CheckedBoolean.cut(prism, List.of(target)).pieces());
        cells.addAll(CheckedBoolean.common(prism, target).pieces());
        Predicate<Topo> atStart = cell -> rests(cell, face);
        Predicate<Topo> atEnd = cell -> rests(cell, farEnd);
        if (cells.stream().anyMatch(atStart.and(atEnd))) {
            throw new AmalgamException("extrude: some of " + SubShapes.describe(face) + " meets no surface along "
                    + direction + "; make the face smaller, turn it with dir:, or give an amount");
        }
        return CheckedBoolean.union(
                cells.stream().filter(last ? atEnd.negate() : atStart).toList());
    }

    /** Whether a solid shares some area with a face. */
    static boolean rests(Topo solid, Topo face) {
        return solid.subShapes(TopoType.FACE).stream()
                .filter(own -> ShapeQueries.roughBox(own).intersects(ShapeQueries.roughBox(face)))
                .anyMatch(own -> ShapeQueries.distance(ShapeQueries.pointOn(own), face) < Tolerance.GAP);
    }

    static void requireAcross(Topo face, Vector by) {
        if (Math.abs(ShapeQueries.plane(face).normal().dot(by)) < Checks.SMALLEST / 2) {
            throw new AmalgamException("extrude: dir " + by.normalized() + " lies in the plane of the face, which makes"
                    + " no solid; give a direction that leaves the plane");
        }
    }
}
