package amalgam.internal.check;

import amalgam.geometry.Vector;
import amalgam.internal.mesh.Mesh;
import amalgam.internal.mesh.Rays;
import amalgam.internal.mesh.Shells;
import amalgam.internal.shape.Rule;
import amalgam.internal.support.Tolerance;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the bodies of a print that do not reach the bed. Those that touch each other have been fused. */
final class FloatingBodies {
    /** In mm³. A smaller speck holds no line of plastic, and a slicer drops it. */
    private static final double MIN_VOLUME = 0.05;

    private static final int PROBES = 50;

    /** @param gap to the bed or the material below it, in mm */
    private record Loose(int[] triangles, Vector lowest, double gap) {}

    private FloatingBodies() {}

    /** One that is just above something comes to rest on it, as a hinge or a modelled support does: that is only a warning. */
    static Optional<Flaw> of(Orientation print, boolean supported) {
        Shells shells = print.surface().geometry.shells();
        List<Loose> loose = IntStream.range(0, shells.count())
                .filter(shell -> shells.volume(shell) > MIN_VOLUME)
                .mapToObj(shell -> loose(print, shells.triangles(shell)))
                .flatMap(Optional::stream)
                .sorted(Comparator.comparingDouble(body -> -body.gap))
                .toList();
        if (loose.isEmpty()) {
            return Optional.empty();
        }
        Loose worst = loose.get(0);
        String message = "a body is not joined to the rest, and floats " + Flaw.mm(worst.gap)
                + " above what is below it at " + Flaw.places(worst.lowest, loose.size())
                + "; join it to the part, lower it to the bed, or export it by itself";
        Mesh painted = print.surface()
                .mesh
                .only(loose.stream()
                        .flatMapToInt(body -> IntStream.of(body.triangles))
                        .toArray());
        return Optional.of(
                new Flaw(Rule.FLOATING, !supported && worst.gap > Overhangs.GAP, message, worst.lowest, painted));
    }

    private static Optional<Loose> loose(Orientation print, int... triangles) {
        Surface surface = print.surface();
        int lowest = IntStream.of(triangles)
                .flatMap(triangle -> IntStream.range(3 * triangle, 3 * triangle + 3))
                .reduce((one, other) -> print.height(other) < print.height(one) ? other : one)
                .orElseThrow();
        double height = print.height(lowest);
        if (height < Orientation.ON_BED) {
            return Optional.empty();
        }
        Stream<Vector> underside = IntStream.of(triangles)
                .filter(triangle -> print.height(3 * triangle) < height + Orientation.ON_BED
                        && surface.facing(triangle, print.up()) < 0)
                .limit(PROBES)
                .mapToObj(surface.mesh::pointOn);
        double gap = Stream.concat(Stream.of(surface.mesh.at(lowest)), underside)
                .filter(point -> point.moved(print.toBed()).z() < height + Orientation.ON_BED)
                .flatMap(point ->
                        surface
                                .entering(
                                        point.minus(print.up().multiply(Tolerance.ON)),
                                        print.up().negative(),
                                        height)
                                .stream())
                .mapToDouble(Rays.Hit::distance)
                .reduce(height, Math::min);
        return Optional.of(new Loose(triangles, surface.mesh.at(lowest), gap));
    }
}
