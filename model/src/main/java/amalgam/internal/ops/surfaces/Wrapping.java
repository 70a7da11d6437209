package amalgam.internal.ops.surfaces;

import amalgam.error.AmalgamException;
import amalgam.geometry.Axis;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Booleans;
import amalgam.internal.kernel.Measures;
import amalgam.internal.kernel.Surfaces;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.booleans.Relations;
import amalgam.internal.ops.checking.Definition;
import amalgam.internal.ops.checking.Strategies;
import amalgam.internal.ops.topology.Chains;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Checks;
import amalgam.internal.support.Numbers;
import amalgam.internal.support.Tolerance;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Faces or curves on XY, rolled on to a cylinder or a cone. */
public final class Wrapping {
    private static final double TURN = 2 * Math.PI;
    private static final int MAX_TURNS = 100;
    private static final int MAX_PROBES = 24;
    /** Each cuts a third off the range of slopes. */
    private static final int SLOPE_STEPS = 100;

    private final Development surface;
    private final Topo flat;

    /** The sketch must fit round the surface. */
    public Wrapping(Topo sketch, Development surface) {
        this.surface = surface;
        // A bore is seen from within, so x runs the other way round it.
        this.flat = surface.inward()
                ? Topology.transformed(sketch, new double[] {-1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0})
                : sketch;
    }

    /** Faces that look as the surface's face does, or wires. */
    public Topo result() {
        requireFit();
        return Strategies.of("wrap", definition())
                .then("rolled edge by edge", this::rolled)
                .orElseThrow(cause -> new AmalgamException(
                        "wrap: the sketch cannot be laid on the face: " + cause + "; simplify its outline"));
    }

    /** How far the sketch reaches past the ends of a face, along its axis. */
    public double overhangOf(Topo face) {
        Axis axis = new Axis(surface.frame().origin(), surface.frame().normal());
        DoubleSummaryStatistics own = Samples.polylines(face).stream()
                .flatMap(List::stream)
                .mapToDouble(axis::positionOf)
                .summaryStatistics();
        return outline(flat).stream()
                .mapToDouble(point -> axis.positionOf(surface.rolled(point)))
                .map(level -> Math.max(own.getMin() - level, level - own.getMax()))
                .max()
                .orElse(0);
    }

    /** Lengths and areas are kept, each point of the sketch goes to its place, and faces look the surface's way. */
    Definition definition() {
        int dimension = ShapeQueries.dimension(flat);
        double size = ShapeQueries.size(flat.pieces(), dimension);
        List<Vector> points = ShapeQueries.sample(Chains.edgesOf(flat), MAX_PROBES).stream()
                .map(edge -> surface.rolled(ShapeQueries.position(edge, 0.3)))
                .toList();
        return Definition.of(Measures::isValid, "it is not valid")
                .and(Definition.of(
                        result -> Math.abs(ShapeQueries.size(result.pieces(), dimension) / size - 1)
                                < 10 * Tolerance.MEASURE,
                        "its size has changed"))
                .and(result -> points.stream()
                        .filter(point -> Chains.edgesOf(result).stream()
                                .filter(edge -> ShapeQueries.roughBox(edge).contains(point))
                                .noneMatch(edge -> ShapeQueries.distance(point, edge) < Tolerance.GAP))
                        .map(point -> "its outline misses " + point)
                        .findFirst())
                .and(Definition.of(
                        result -> result.subShapes(TopoType.FACE).stream()
                                .allMatch(face -> looksInward(face) == surface.inward()),
                        "it faces the wrong way"));
    }

    private boolean looksInward(Topo face) {
        Vector point = ShapeQueries.pointOn(face);
        Vector local = surface.frame().toLocal(point);
        return ShapeQueries.normal(face, point)
                        .dot(surface.frame().getLocation().turn(Vector.of(local.x(), local.y())))
                < 0;
    }

    private Topo rolled() {
        if (flat.count(TopoType.FACE) == 0) {
            return Topology.group(
                    Chains.of(flat).stream().map(chain -> rolled(chain.wire())).toList());
        }
        return Topology.group(flat.subShapes(TopoType.FACE).stream()
                .flatMap(face -> strips(face).stream())
                .map(face -> rolled(ShapeQueries.facing(face, Axis.Z.direction())))
                .map(face -> surface.inward() ? Topology.reversed(face) : face)
                .toList());
    }

    private Topo rolled(Topo piece) {
        DoubleSummaryStatistics angles = range(polar(piece), Vector::x);
        return Surfaces.wrapped(
                piece,
                ShapeQueries.frame(surface.frame()),
                surface.radius(),
                surface.halfAngle(),
                (angles.getMin() + angles.getMax()) / 2);
    }

    /** No face may go all the way round, so one that would is cut along the axis. */
    private List<Topo> strips(Topo face) {
        DoubleSummaryStatistics angles = range(polar(face), Vector::x);
        DoubleSummaryStatistics levels = range(polar(face), Vector::y);
        double span = angles.getMax() - angles.getMin();
        int count = (int) Math.ceil(span / (0.98 * TURN));
        double margin = Math.min(1, Math.min(room(levels.getMin()), room(levels.getMax())) / 2);
        List<Topo> cuts = IntStream.range(1, count)
                .mapToDouble(i -> angles.getMin() + span * i / count)
                .mapToObj(angle -> ShapeQueries.line(
                        surface.flat(angle, levels.getMin() - margin), surface.flat(angle, levels.getMax() + margin)))
                .toList();
        return cuts.isEmpty()
                ? List.of(face)
                : Booleans.divided(List.of(face), cuts).subShapes(TopoType.FACE);
    }

    /** How far a level lies from a cone's tip. */
    private double room(double level) {
        return Math.abs(level + 1 / surface.bend());
    }

    private void requireFit() {
        if (surface.halfAngle() != 0) {
            double far = ShapeQueries.reach(Vector.ZERO, ShapeQueries.roughBox(flat));
            Vector tip = Vector.of(0, -1 / surface.bend());
            if (Relations.intersects(
                    flat, ShapeQueries.line(tip, tip.plus(tip.normalized().multiply(far))))) {
                throw new AmalgamException("wrap: the sketch reaches the cone's tip at " + surface.rolled(tip)
                        + ", which is " + Numbers.text(room(0), 3)
                        + " mm from its origin; make it smaller, or move at: away from the tip");
            }
        }
        List<Vector> polar = polar(flat);
        Checks.within("wrap", "the number of turns", width(polar, 0) / TURN, 0, MAX_TURNS);
        double excess = (narrowest(polar) - TURN) * surface.radius();
        if (excess > Tolerance.ON) {
            Vector end = Collections.max(
                    outline(flat),
                    Comparator.comparingDouble(point -> surface.polar(point).x()));
            throw new AmalgamException(
                    "wrap: the sketch is " + Numbers.text(excess, 3) + " mm longer than the way round, which is "
                            + Numbers.text(TURN * surface.radius(), 3) + " mm, so its end at " + surface.rolled(end)
                            + " would lie over its start; make it shorter, or tilt it into a spiral");
        }
    }

    /** The angle across the narrowest slanted strip that holds the points, by ternary search, since a spiral may go round often. */
    private static double narrowest(List<Vector> polar) {
        double straight = width(polar, 0);
        DoubleSummaryStatistics levels = range(polar, Vector::y);
        double high = 2 * straight / Math.max(Tolerance.GAP, levels.getMax() - levels.getMin());
        double low = -high;
        for (int i = 0; i < SLOPE_STEPS && straight > TURN; i++) {
            double third = (high - low) / 3;
            if (width(polar, low + third) < width(polar, high - third)) {
                high -= third;
            } else {
                low += third;
            }
        }
        return Math.min(straight, width(polar, low));
    }

    private static double width(List<Vector> polar, double slope) {
        DoubleSummaryStatistics angles = range(polar, point -> point.x() - slope * point.y());
        return angles.getMax() - angles.getMin();
    }

    private static DoubleSummaryStatistics range(List<Vector> points, ToDoubleFunction<Vector> measure) {
        return points.stream().mapToDouble(measure).summaryStatistics();
    }

    private List<Vector> polar(Topo shape) {
        return outline(shape).stream().map(surface::polar).toList();
    }

    /** Straight edges are sampled too, since on a cone they bend. */
    private static List<Vector> outline(Topo shape) {
        return shape.remember(
                Wrapping.class,
                () -> Chains.edgesOf(shape).stream()
                        .flatMap(edge -> {
                            int steps = ShapeQueries.length(edge)
                                            > ShapeQueries.roughBox(shape).getDiagonal() / 8
                                    ? 32
                                    : 4;
                            return IntStream.rangeClosed(0, steps)
                                    .mapToObj(i -> ShapeQueries.position(edge, (double) i / steps));
                        })
                        .toList());
    }
}
