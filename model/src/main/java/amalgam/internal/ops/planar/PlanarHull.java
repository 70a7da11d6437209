package amalgam.internal.ops.planar;

import amalgam.error.AmalgamException;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Edges;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.booleans.CheckedBoolean;
import amalgam.internal.ops.curves.PlanarFaces;
import amalgam.internal.ops.curves.Roots;
import amalgam.internal.ops.topology.Chain;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.ops.topology.Welding;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The convex hull of edges in a plane, made of pieces of those edges and the lines that touch them. */
public final class PlanarHull {
    private static final int SAMPLES = 180;

    private record Sample(Topo edge, double fraction, Vector point) {
        static Sample of(Topo edge, double fraction) {
            return new Sample(edge, fraction, ShapeQueries.position(edge, fraction));
        }

        /** The place near this one where a line from a point touches the edge. */
        Sample touchedFrom(Vector other, Vector normal) {
            if (Geometry.type(edge) == Geometry.Type.LINE) {
                return this;
            }
            boolean closed = new Chain(List.of(edge)).isClosed();
            DoubleUnaryOperator onEdge = t -> closed ? t - Math.floor(t) : Math.max(0, Math.min(1, t));
            DoubleUnaryOperator miss = t -> ShapeQueries.tangent(edge, t)
                    .cross(ShapeQueries.position(edge, t).minus(other))
                    .dot(normal);
            return Roots.within(miss.compose(onEdge), fraction - 2.0 / SAMPLES, fraction + 2.0 / SAMPLES, 1).stream()
                    .findFirst()
                    .map(t -> of(edge, onEdge.applyAsDouble(t)))
                    .orElse(this);
        }

        /** The place on this curved edge, within a step or two, at which another edge has a sample. */
        Optional<Sample> reaching(Sample other) {
            if (Geometry.type(edge) == Geometry.Type.LINE
                    || point.distanceTo(other.point) > 2.5 * ShapeQueries.length(edge) / SAMPLES) {
                return Optional.empty();
            }
            return DoubleStream.of(Math.rint(fraction), Geometry.fractionNearest(edge, other.point.toArray()))
                    .mapToObj(at -> of(edge, at))
                    .filter(own -> own.point.distanceTo(other.point) < Tolerance.ON)
                    .findFirst();
        }
    }

    private PlanarHull() {}

    public static Topo of(List<Topo> edges) {
        Plane plane = PlanarFaces.planeOf("makeHull", Topology.compound(edges));
        List<Sample> ring = ring(samples(edges), plane);
        if (ring.size() < 3) {
            throw new AmalgamException("makeHull: the edges all lie on one line, so they enclose nothing; add another");
        }
        // Each step of the ring follows an edge, or bridges two; a bridge is then slid until it is tangent at both
        // ends.
        List<Sample[]> bridges = new ArrayList<>();
        for (int i = 0; i < ring.size(); i++) {
            Sample from = ring.get(i);
            Sample to = ring.get((i + 1) % ring.size());
            double apart = Math.abs(from.fraction - to.fraction);
            boolean overSeam = apart > 1 - 2.5 / SAMPLES
                    && Geometry.type(from.edge) != Geometry.Type.LINE
                    && new Chain(List.of(from.edge)).isClosed();
            if (from.edge != to.edge || apart > 2.5 / SAMPLES && !overSeam) {
                bridges.add(bridge(from, to, plane.normal()));
            }
        }
        List<Topo> outline = new ArrayList<>(bridges.isEmpty() ? List.of(ring.get(0).edge) : List.of());
        for (int i = 0; i < bridges.size(); i++) {
            Sample[] bridge = bridges.get(i);
            outline.addAll(Chain.through(List.of(bridge[0].point, bridge[1].point), false)
                    .edges());
            outline.addAll(between(bridge[1], bridges.get((i + 1) % bridges.size())[0], plane, ring));
        }
        return CheckedBoolean.cleaned(PlanarFaces.enclosedBy("makeHull", outline), 2);
    }

    /** Where two edges meet, the bridge between them has no length. */
    private static Sample[] bridge(Sample first, Sample second, Vector normal) {
        Optional<Sample[]> meeting = first.reaching(second)
                .map(end -> new Sample[] {end, second})
                .or(() -> second.reaching(first).map(start -> new Sample[] {first, start}));
        Sample from = first;
        Sample to = second;
        for (int round = 0; round < 4 && meeting.isEmpty(); round++) {
            from = from.touchedFrom(to.point, normal);
            to = to.touchedFrom(from.point, normal);
        }
        return meeting.orElse(new Sample[] {from, to});
    }

    /** The pieces of one edge that lead counter-clockwise round the hull from one place to another. */
    private static List<Topo> between(Sample from, Sample to, Plane plane, List<Sample> ring) {
        if (from.point.distanceTo(to.point) < Tolerance.TOUCHING) {
            return List.of();
        }
        Vector inside = ring.stream()
                .map(Sample::point)
                .reduce(Vector.ZERO, Vector::plus)
                .div(ring.size());
        boolean forwards = from.point
                        .minus(inside)
                        .cross(ShapeQueries.tangent(from.edge, from.fraction))
                        .dot(plane.normal())
                > 0;
        double low = (forwards ? from : to).fraction;
        double high = (forwards ? to : from).fraction;
        return (low < high ? Stream.of(List.of(low, high)) : Stream.of(List.of(low, 1.0), List.of(0.0, high)))
                .filter(span -> (span.get(1) - span.get(0)) * ShapeQueries.length(from.edge) > Tolerance.TOUCHING)
                .map(span -> Edges.trimmed(from.edge, span.get(0), span.get(1)))
                .toList();
    }

    /** Where a curve and a line end together, the curve's sample stands for both, since a bridge can slide on it. */
    private static List<Sample> samples(List<Topo> edges) {
        List<Sample> all = edges.stream()
                .sorted(Comparator.comparing(edge -> Geometry.type(edge) == Geometry.Type.LINE))
                .flatMap(PlanarHull::samples)
                .toList();
        return IntStream.of(Welding.firstAlike(all.stream().map(Sample::point).toList(), Tolerance.TOUCHING))
                .distinct()
                .mapToObj(all::get)
                .toList();
    }

    private static Stream<Sample> samples(Topo edge) {
        int steps = Geometry.type(edge) == Geometry.Type.LINE ? 1 : SAMPLES;
        return IntStream.rangeClosed(0, steps).mapToObj(i -> Sample.of(edge, (double) i / steps));
    }

    /** The samples on the hull, counter-clockwise, by the monotone chain. */
    private static List<Sample> ring(List<Sample> samples, Plane plane) {
        List<Sample> sorted = new ArrayList<>(samples);
        sorted.sort(
                Comparator.comparingDouble(sample -> plane.toLocal(sample.point).dot(new Vector(1, 0.001234, 0))));
        List<Sample> ring = new ArrayList<>();
        for (int half = 0; half < 2; half++) {
            int floor = ring.size();
            for (Sample next : sorted) {
                while (ring.size() >= floor + 2
                        && !turnsLeft(ring.get(ring.size() - 2), ring.get(ring.size() - 1), next, plane)) {
                    ring.remove(ring.size() - 1);
                }
                ring.add(next);
            }
            ring.remove(ring.size() - 1);
            Collections.reverse(sorted);
        }
        return ring;
    }

    private static boolean turnsLeft(Sample a, Sample b, Sample c, Plane plane) {
        return b.point.minus(a.point).cross(c.point.minus(b.point)).dot(plane.normal()) > 10 * Tolerance.ZERO;
    }
}
