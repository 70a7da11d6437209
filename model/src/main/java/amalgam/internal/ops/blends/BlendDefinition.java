package amalgam.internal.ops.blends;

import amalgam.geometry.Vector;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.ops.checking.Definition;
import amalgam.internal.ops.checking.LocalChange;
import amalgam.internal.ops.checking.Sampling;
import amalgam.internal.ops.checking.Sampling.Nearest;
import amalgam.internal.ops.checking.Sampling.Sample;
import amalgam.internal.ops.checking.Validation;
import amalgam.internal.ops.topology.Crease;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A fillet or a chamfer changes nothing out of reach of its edges. Convex edges lose material and concave ones gain
 * it, as deep as the size says. Every cavity survives, and no wall is broken through.
 */
final class BlendDefinition implements Definition {
    /** In setbacks: how far a blend may reach at its corners, and along its edge's line where it ends on a slant. */
    private static final double REACH = 3;

    private static final double SLANTED_END = 12;

    /** The share of its depth by which a blend may be off. The kernel bends a blend where an obstacle is near. */
    private static final double DEPTH_SLACK = 0.2;

    /** In setbacks: how far a free-form face may stray where the kernel extends it to a blend's end. */
    private static final double END_SLACK = 0.01;

    private static final int MAX_SECTIONS = 48;
    private static final double SLACK = 20 * Tolerance.GAP;

    private final BlendedEdges edges;
    private final Topo solid;
    private final List<BlendSection> sections;
    private final double setback;

    BlendDefinition(BlendedEdges edges, Blend blend) {
        this.edges = edges;
        this.solid = edges.solid();
        this.sections = ShapeQueries.sample(edges.chosen(), MAX_SECTIONS).stream()
                .flatMap(crease -> blend.sectionAt(crease, 0.5).stream())
                .toList();
        this.setback = sections.stream().mapToDouble(BlendSection::setback).reduce(blend.size(), Math::max);
    }

    @Override
    public Optional<String> flawIn(Topo result) {
        LocalChange change = new LocalChange(solid, result);
        return Validation.sound(3, List.of(solid))
                .flawIn(result)
                .or(change::flawInTopology)
                .or(() -> wrongDepth(result).map(at -> "it has not the size asked for at " + at))
                .or(() -> flawInChange(change));
    }

    private Optional<String> flawInChange(LocalChange change) {
        List<Topo> newFaces = change.newFaces();
        List<Sample> samples = Sampling.onFaces(newFaces, 2);
        List<Vector> moved = Sampling.fartherThan(SLACK, List.of(solid), points(samples));
        List<Vector> gone =
                Sampling.fartherThan(SLACK, List.of(change.after()), points(Sampling.onFaces(change.lostFaces(), 2)));
        return first(outOfReach(gone, edges.all()), "it changes the solid far from its edges, at ")
                .or(() -> first(outOfReach(moved, edges.all()), "it changes the solid far from its edges, at "))
                .or(() -> first(
                        wrongWay(Sampling.fartherThan(END_SLACK * setback, List.of(solid), moved)),
                        "it moves the surface the wrong way at "))
                .or(() -> first(breaches(newFaces), "it breaks through a wall at "))
                .or(() -> first(endCaps(newFaces), "it stops short at "));
    }

    /** Tried at the middle of each long edge that has room for the blend, and no other blend to meet there. */
    private Optional<Vector> wrongDepth(Topo result) {
        List<BlendSection> whole = sections.stream()
                .filter(section -> ShapeQueries.length(section.crease().edge()) > 2 * REACH * section.setback())
                .toList();
        List<Nearest> found =
                Sampling.nearest(whole.stream().map(BlendSection::middle).toList(), List.of(result), setback);
        return IntStream.range(0, whole.size())
                .filter(i -> found.get(i).distance()
                        > SLACK
                                + DEPTH_SLACK
                                        * whole.get(i)
                                                .corner()
                                                .distanceTo(whole.get(i).middle()))
                .mapToObj(whole::get)
                .filter(section -> hasRoom(section) || staysSharp(section, result))
                .map(BlendSection::corner)
                .findFirst();
    }

    private boolean hasRoom(BlendSection section) {
        List<Topo> others = edges.all().stream()
                .filter(crease -> !crease.equals(section.crease()))
                .map(Crease::edge)
                .toList();
        return Sampling.fartherThan(SLACK, List.of(solid), List.of(section.first(), section.second()))
                        .isEmpty()
                && Sampling.nearerThan(2 * setback, others, List.of(section.corner()))
                        .isEmpty();
    }

    private static boolean staysSharp(BlendSection section, Topo result) {
        return !Sampling.nearerThan(Tolerance.GAP, List.of(result), List.of(section.corner()))
                .isEmpty();
    }

    /** New surface inside the old solid needs a convex edge in reach, and outside it a concave one. */
    private List<Vector> wrongWay(List<Vector> moved) {
        Map<Boolean, List<Crease>> byConvexity =
                edges.all().stream().collect(Collectors.partitioningBy(crease -> crease.turn() > 0));
        List<Vector> wrong = new ArrayList<>(Sampling.inside(solid, outOfReach(moved, byConvexity.get(true))));
        wrong.addAll(Sampling.outside(solid, outOfReach(moved, byConvexity.get(false))));
        return wrong;
    }

    private List<Vector> outOfReach(List<Vector> points, List<Crease> creases) {
        List<Vector> far = Sampling.fartherThan(
                REACH * setback, creases.stream().map(Crease::edge).toList(), points);
        if (far.isEmpty()) {
            return far;
        }
        List<Topo> runOuts = creases.stream()
                .flatMap(crease -> BlendedEdges.ends(crease).stream())
                .map(end -> ShapeQueries.line(
                        end.point(), end.point().plus(end.outward().multiply(SLANTED_END * setback))))
                .toList();
        return Sampling.fartherThan(REACH * setback, runOuts, far);
    }

    /**
     * New edges on the far side of a wall. A blend may cut the faces at its ends, and holes or ribs that stand on the
     * two faces that it joins, but no other face that looks away from its edge.
     */
    private List<Vector> breaches(List<Topo> newFaces) {
        Set<Integer> joined = edges.all().stream()
                .flatMap(crease -> Stream.of(crease.one(), crease.other()))
                .collect(Collectors.toSet());
        Set<Integer> allowed = Crease.all(solid).stream()
                .filter(crease -> joined.contains(crease.one()) || joined.contains(crease.other()))
                .flatMap(crease -> Stream.of(crease.one(), crease.other()))
                .collect(Collectors.toSet());
        List<Topo> faces = solid.subShapes(TopoType.FACE);
        List<Topo> others = IntStream.range(0, faces.size())
                .filter(face -> !allowed.contains(face))
                .mapToObj(faces::get)
                .toList();
        List<Vector> cuts = Sampling.fartherThan(
                SLACK,
                solid.subShapes(TopoType.EDGE),
                Sampling.nearerThan(Tolerance.GAP, others, Sampling.onEdges(newFaces)));
        return Sampling.nearest(cuts, edges.all().stream().map(Crease::edge).toList(), REACH * setback).stream()
                .filter(nearest -> looksAway(others, nearest))
                .map(Nearest::point)
                .toList();
    }

    /** Whether the face under a point has its back to the edge whose foot is given. */
    private static boolean looksAway(List<Topo> faces, Nearest toEdge) {
        return faces.stream()
                .filter(face -> ShapeQueries.roughBox(face).contains(toEdge.point()))
                .filter(face -> ShapeQueries.distance(toEdge.point(), face) < Tolerance.GAP)
                .anyMatch(face -> Sampling.height(face, toEdge.foot()) < -SLACK);
    }

    /** Flat faces that close a blend off square at the end of an edge, where the solid had no such face. */
    private List<Vector> endCaps(List<Topo> newFaces) {
        List<BlendedEdges.End> ends = edges.all().stream()
                .flatMap(crease -> BlendedEdges.ends(crease).stream())
                .toList();
        List<Vector> caps = new ArrayList<>();
        for (Sample sample :
                Sampling.onFaces(newFaces.stream().filter(ShapeQueries::isFlat).toList(), 1)) {
            List<BlendedEdges.End> square = ends.stream()
                    .filter(end -> end.outward().isParallelTo(sample.normal())
                            && Math.abs(sample.point().minus(end.point()).dot(sample.normal())) < Tolerance.GAP
                            && sample.point().distanceTo(end.point()) < setback)
                    .toList();
            if (!square.isEmpty()
                    && square.stream()
                            .flatMap(end -> edges.endFaces(end).stream().map(end.crease()::face))
                            .noneMatch(face -> ShapeQueries.isFlat(face)
                                    && Math.abs(Sampling.height(face, sample.point())) < Tolerance.GAP)) {
                caps.add(sample.point());
            }
        }
        return Sampling.fartherThan(SLACK, List.of(solid), caps);
    }

    private static List<Vector> points(List<Sample> samples) {
        return samples.stream().map(Sample::point).toList();
    }

    private static Optional<String> first(List<Vector> places, String flaw) {
        return places.stream().findFirst().map(place -> flaw + place);
    }
}
