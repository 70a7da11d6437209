package amalgam.internal.ops.curves;

import amalgam.error.AmalgamException;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.Measures;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.checking.Definition;
import amalgam.internal.ops.checking.Strategies;
import amalgam.internal.ops.topology.Chains;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.ops.topology.SubShapes;
import amalgam.internal.support.Checks;
import amalgam.internal.support.Numbers;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The lines and the arcs that touch two curves or points in one plane, from the first to the second. */
public final class CommonTangents {
    /** The most pairs of edges that are searched. */
    private static final int MAX_PAIRS = 10_000;

    /** An arc shorter than this share of its radius only marks a place where the curves touch each other. */
    private static final double MIN_ARC = 1e-3;

    private final String operation;
    private final List<Topo> firstParts;
    private final List<Topo> secondParts;
    private final Plane plane;

    /** From the centre of the first shape, with x towards that of the second. */
    private final Plane view;

    public CommonTangents(String operation, Topo first, Topo second) {
        this.operation = operation;
        firstParts = parts(first);
        secondParts = parts(second);
        Checks.within(
                operation,
                "the number of pairs of edges",
                (double) firstParts.size() * secondParts.size(),
                1,
                MAX_PAIRS);
        plane = commonPlane();
        Vector from = ShapeQueries.center(first);
        Vector ahead = ShapeQueries.center(second).minus(from);
        view = new Plane(from, plane.normal(), ahead.getLength() < Tolerance.GAP ? plane.xDir() : ahead);
    }

    /** From left to right by their starts, then by their ends. */
    public Topo lines() {
        return checked(
                () -> {
                    List<Topo> lines = new ArrayList<>();
                    for (TangencySolver contacts : searches(part -> !isStraight(part))) {
                        contacts.where(CommonTangents::offLine).stream()
                                .filter(CommonTangents::isLine)
                                .forEach(contact -> addNew(lines, ShapeQueries.line(start(contact), end(contact))));
                    }
                    return sorted(lines, fromTheLeft(0).thenComparing(fromTheLeft(1)));
                },
                0);
    }

    /** The shorter way round each circle that touches both: the shortest first, then from left to right. */
    public Topo arcs(double radius) {
        requireSinglePlaces(radius);
        return checked(
                () -> {
                    List<Topo> arcs = new ArrayList<>();
                    for (TangencySolver contacts : searches(part -> true)) {
                        for (double near : new double[] {radius, -radius}) {
                            for (double far : new double[] {radius, -radius}) {
                                contacts.where((one, other) -> one.beside(near).minus(other.beside(far)))
                                        .forEach(
                                                contact -> arcsAt(contact, near).forEach(arc -> addNew(arcs, arc)));
                            }
                        }
                    }
                    return sorted(
                            arcs,
                            by(ShapeQueries::length)
                                    .thenComparing(fromTheLeft(0))
                                    .thenComparing(fromTheLeft(0.5)));
                },
                radius);
    }

    /** Each edge is a line, for a radius of 0, or an arc of that radius, and is tangent to each shape at one end. */
    Definition definition(double radius) {
        return found -> Chains.edgesOf(found).stream()
                .filter(edge ->
                        !hasRadius(edge, radius) || !touches(edge, 0, firstParts) || !touches(edge, 1, secondParts))
                .findFirst()
                .map(edge -> SubShapes.describe(edge) + " is not tangent to both, or has the wrong radius");
    }

    private Topo checked(Supplier<Topo> search, double radius) {
        return Strategies.of(operation, definition(radius))
                .then("Newton's method from a grid", search)
                .orElseThrow(cause -> new AmalgamException(
                        operation + ": " + cause + "; trim the curves to the stretches that it should touch"));
    }

    private List<TangencySolver> searches(Predicate<Topo> suits) {
        return firstParts.stream()
                .filter(suits)
                .flatMap(one -> secondParts.stream()
                        .filter(suits)
                        .map(other -> new TangencySolver(
                                TangencySolver.Track.of(one, plane), TangencySolver.Track.of(other, plane))))
                .toList();
    }

    /** Between parallel lines or concentric circles, an arc that fits at one place fits all along. */
    private void requireSinglePlaces(double radius) {
        for (Topo one : firstParts) {
            for (Topo other : secondParts) {
                if (runAlike(one, other)
                        && Math.abs(Measures.nearest(one, other)[0] - 2 * radius) < Tolerance.TOUCHING) {
                    throw new AmalgamException(operation + ": an arc of radius " + Numbers.text(radius)
                            + " fits anywhere between " + SubShapes.describe(one) + " and " + SubShapes.describe(other)
                            + "; give the point where it should start, in place of the first");
                }
            }
        }
    }

    private static boolean runAlike(Topo one, Topo other) {
        if (isStraight(one) && isStraight(other)) {
            return ShapeQueries.tangent(one, 0).isParallelTo(ShapeQueries.tangent(other, 0));
        }
        return isCircle(one)
                && isCircle(other)
                && ShapeQueries.vector(Geometry.round(one), 1).distanceTo(ShapeQueries.vector(Geometry.round(other), 1))
                        < Tolerance.TOUCHING;
    }

    private static boolean isCircle(Topo part) {
        return part.type() == TopoType.EDGE && Geometry.type(part) == Geometry.Type.CIRCLE;
    }

    private static Vector offLine(TangencySolver.Place one, TangencySolver.Place other) {
        Vector chord = other.point().minus(one.point());
        return Vector.of(
                chord.cross(one.tangent()).z(), chord.cross(other.tangent()).z());
    }

    /** Where the curves meet each other, the chord has no length and so passes for tangent. */
    private static boolean isLine(TangencySolver.Contact contact) {
        Vector chord = contact.second().point().minus(contact.first().point());
        return chord.getLength() > 10 * Tolerance.GAP
                && chord.isParallelTo(contact.first().tangent())
                && chord.isParallelTo(contact.second().tangent());
    }

    /** Both halves, where they are equally long. */
    private List<Topo> arcsAt(TangencySolver.Contact contact, double radius) {
        Vector center = plane.multiply(contact.first().beside(radius));
        Vector from = start(contact).minus(center);
        Vector to = end(contact).minus(center);
        if (from.distanceTo(to) < MIN_ARC * Math.abs(radius)) {
            return List.of();
        }
        double angle = Math.copySign(from.angleTo(to), from.cross(to).dot(plane.normal()));
        return DoubleStream.of(angle, angle - Math.copySign(360, angle))
                .filter(degrees -> Math.abs(degrees) < 180 + Tolerance.SMOOTH_EDGES)
                .mapToObj(degrees -> Arcs.about(center, start(contact), plane.normal(), degrees))
                .toList();
    }

    private Vector start(TangencySolver.Contact contact) {
        return plane.multiply(contact.first().point());
    }

    private Vector end(TangencySolver.Contact contact) {
        return plane.multiply(contact.second().point());
    }

    private static void addNew(List<Topo> edges, Topo edge) {
        boolean known = edges.stream()
                .anyMatch(other -> DoubleStream.of(0, 0.5, 1)
                        .allMatch(t -> ShapeQueries.position(other, t).distanceTo(ShapeQueries.position(edge, t))
                                < 10 * Tolerance.GAP));
        if (!known) {
            edges.add(edge);
        }
    }

    private Topo sorted(List<Topo> edges, Comparator<Topo> order) {
        return Topology.compound(edges.stream()
                .sorted(order.thenComparing(by(
                        edge -> view.toLocal(ShapeQueries.position(edge, 0.5)).x())))
                .toList());
    }

    private Comparator<Topo> fromTheLeft(double t) {
        return by(edge -> -view.toLocal(ShapeQueries.position(edge, t)).y());
    }

    /** Rounded, so that noise cannot reorder those that tie. */
    private static Comparator<Topo> by(ToDoubleFunction<Topo> measure) {
        return Comparator.comparingLong(edge -> Math.round(measure.applyAsDouble(edge) / Tolerance.GAP));
    }

    private static boolean hasRadius(Topo edge, double radius) {
        return radius == 0
                ? isStraight(edge)
                : isCircle(edge) && Math.abs(Geometry.round(edge)[0] - radius) < Tolerance.ON;
    }

    private static boolean touches(Topo edge, double end, List<Topo> parts) {
        Vector point = ShapeQueries.position(edge, end);
        return parts.stream()
                .filter(part -> ShapeQueries.distance(point, part) < Tolerance.ON)
                .anyMatch(part -> {
                    if (part.type() == TopoType.VERTEX) {
                        return true;
                    }
                    double angle = ShapeQueries.tangent(part, Geometry.fractionNearest(part, point.toArray()))
                            .angleTo(ShapeQueries.tangent(edge, end));
                    return Math.min(angle, 180 - angle) < Tolerance.SMOOTH_EDGES;
                });
    }

    private static boolean isStraight(Topo part) {
        return part.type() == TopoType.EDGE && Geometry.type(part) == Geometry.Type.LINE;
    }

    private static List<Topo> parts(Topo shape) {
        return ShapeQueries.dimension(shape) == 0 ? shape.pieces() : Chains.edgesOf(shape);
    }

    /** Planes are found from edges, so each point is tied in by a line. */
    private Plane commonPlane() {
        List<Topo> all =
                Stream.concat(firstParts.stream(), secondParts.stream()).collect(Collectors.toList());
        Vector anchor = all.stream()
                .filter(part -> part.type() == TopoType.EDGE)
                .map(edge -> ShapeQueries.position(edge, 0))
                .findFirst()
                .orElseGet(() -> ShapeQueries.center(all.get(0)));
        all.replaceAll(part ->
                part.type() == TopoType.VERTEX && ShapeQueries.center(part).distanceTo(anchor) > Tolerance.GAP
                        ? ShapeQueries.line(anchor, ShapeQueries.center(part))
                        : part);
        return PlanarFaces.planeOf(operation, Topology.compound(all));
    }
}
