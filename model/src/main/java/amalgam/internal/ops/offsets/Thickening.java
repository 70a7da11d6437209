package amalgam.internal.ops.offsets;

import amalgam.geometry.Location;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Offsets;
import amalgam.internal.kernel.Topo;
import amalgam.internal.ops.booleans.CheckedBoolean;
import amalgam.internal.ops.checking.Definition;
import amalgam.internal.ops.checking.Sampling;
import amalgam.internal.ops.checking.Sampling.Sample;
import amalgam.internal.ops.checking.Strategies;
import amalgam.internal.ops.checking.Validation;
import amalgam.internal.ops.forming.Extrusions;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.ops.topology.SubShapes;
import amalgam.internal.support.Checks;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Faces made thick along their normals. */
public final class Thickening {
    /** The share of the depth by which the far surface may be off. */
    private static final double SLACK = 0.01;

    private Thickening() {}

    /** The layer between two distances along a face's normal; they are zero or lie on both sides of the face. */
    public static Topo thicken(Topo face, double from, double to) {
        if (ShapeQueries.isFlat(face)) {
            Vector normal = ShapeQueries.plane(face).normal();
            return Extrusions.straight(
                    ShapeQueries.moved(face, Location.at(normal.multiply(from))), normal.multiply(to - from));
        }
        return CheckedBoolean.union(DoubleStream.of(from, to)
                .filter(depth -> depth != 0)
                .mapToObj(depth -> Strategies.of("thicken", definition(face, depth))
                        .then("kernel", () -> Validation.rightWayOut(Offsets.thickened(face, depth)))
                        .orElseThrow(cause -> Checks.refuse(
                                "thicken",
                                "amount",
                                depth,
                                SubShapes.describe(face) + " curves more tightly than that (" + cause
                                        + "); use a smaller amount or the other side")))
                .toList());
    }

    /** Each normal of the face runs through the layer to its far surface, and comes no nearer to the face elsewhere. */
    static Definition definition(Topo face, double depth) {
        return Validation.sound(3).and(layer -> {
            List<Sample> samples = Sampling.onFaces(List.of(face), 5);
            List<Vector> far = samples.stream().map(each -> each.lifted(depth)).toList();
            List<Vector> within = ShapeQueries.sample(samples, 3).stream()
                    .map(each -> each.lifted(depth / 2))
                    .toList();
            return Stream.of(
                            Sampling.nearerThan(Math.abs(depth) * (1 - SLACK), List.of(face), far),
                            Sampling.fartherThan(Math.abs(depth) * SLACK, List.of(layer), far),
                            Sampling.outside(layer, within))
                    .flatMap(List::stream)
                    .findFirst()
                    .map(at -> "it has the wrong thickness at " + at);
        });
    }
}
