package amalgam.internal.ops.blends;

import amalgam.geometry.Vector;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.ops.checking.Sampling;
import amalgam.internal.ops.topology.Crease;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * Tells whether a blend is too large for its faces. The kernel finds that out by failing, but booleans would go on and
 * cut a ridge or a slope, so the strategies that use them ask this.
 */
final class BlendFit {
    /** An edge shorter than so many setbacks may be swallowed by the blends beside it, as a tight corner is. */
    private static final double SHORT = 4;

    private BlendFit() {}

    /** Whether a rim of the blend falls just on an edge of the solid, or on the rim of another blend. */
    static boolean usesUpAFace(BlendedEdges edges, Blend blend) {
        List<BlendSection> sections = edges.all().stream()
                .flatMap(crease -> blend.sectionAt(crease, 0.5).stream())
                .toList();
        List<Vector> rims = sections.stream().flatMap(BlendSection::rims).toList();
        return !Sampling.nearerThan(Tolerance.ON, edges.solid().subShapes(TopoType.EDGE), rims)
                        .isEmpty()
                || sections.stream()
                        .anyMatch(section ->
                                Sampling.nearest(rims, List.of(section.crease().edge()), 2 * section.setback()).stream()
                                                .filter(near -> section.rims()
                                                        .anyMatch(rim -> Math.abs(rim.distanceTo(section.corner())
                                                                        - near.distance())
                                                                < Tolerance.ON))
                                                .count()
                                        > 2);
    }

    /** Whether the blends of two edges that lie opposite each other need the same part of a face. */
    static boolean overlaps(BlendedEdges edges, Blend blend) {
        List<BlendSection> sections = edges.all().stream()
                .flatMap(crease -> blend.sectionAt(crease, 0.5).stream())
                .toList();
        for (BlendSection section : sections) {
            Set<Crease> neighbours = BlendedEdges.ends(section.crease()).stream()
                    .flatMap(end -> edges.meeting(end).stream())
                    .map(BlendedEdges.End::crease)
                    .collect(Collectors.toSet());
            for (int face : List.of(section.crease().one(), section.crease().other())) {
                List<Vector> rims = sections.stream()
                        .filter(other -> other != section && !neighbours.contains(other.crease()))
                        .flatMap(other -> other.rimOn(face).stream())
                        .toList();
                double width = section.rimOn(face).orElseThrow().distanceTo(section.corner());
                if (Sampling.nearest(rims, List.of(section.crease().edge()), width).stream()
                        .anyMatch(near -> near.distance() < width - Tolerance.ON
                                && near.foot().distanceTo(section.corner()) < Tolerance.GAP)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether a shape's surface has the two rims of the blend: somewhere on each long edge, and in each group. */
    static boolean isOn(Topo shape, BlendedEdges edges, Blend blend) {
        List<BlendSection> sections = edges.all().stream()
                .flatMap(crease -> DoubleStream.of(0.5, 0.2, 0.8).mapToObj(at -> blend.sectionAt(crease, at)))
                .flatMap(Optional::stream)
                .toList();
        Set<Vector> off = new HashSet<>(Sampling.fartherThan(
                Tolerance.TOUCHING,
                List.of(shape),
                sections.stream().flatMap(BlendSection::rims).toList()));
        Set<Crease> fitting = sections.stream()
                .filter(section -> !off.contains(section.first()) && !off.contains(section.second()))
                .map(BlendSection::crease)
                .collect(Collectors.toSet());
        return sections.stream()
                        .allMatch(section -> fitting.contains(section.crease())
                                || ShapeQueries.length(section.crease().edge()) < SHORT * section.setback())
                && edges.groups(edges.all()).stream().noneMatch(group -> Collections.disjoint(group, fitting));
    }
}
