package amalgam.internal.check;

import amalgam.geometry.Vector;
import amalgam.internal.mesh.HalfEdges;
import amalgam.internal.mesh.Mesh;
import amalgam.internal.support.Printer;
import amalgam.internal.support.Tolerance;
import amalgam.internal.support.UnionFind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Finds the undersides that would be printed in the air. Most that lean too far print well all the same: the roof of a
 * hole, a narrow ledge, a short bridge. So from points on each, lines are followed across it, seen from above. A point is
 * held if one of them soon reaches a wall that stands below, or if two opposite ones do within the length of a bridge.
 */
final class Overhangs {
    /** Plastic that sags this far, in mm, comes to rest on what is below, as in a hinge that is printed in place. */
    static final double GAP = 0.5;

    /** How far a ledge may stick out beyond the allowed slope, in nozzle widths. */
    private static final double LEDGE = 5;

    /** The facets of a cone lean a little more than the cone, in degrees. */
    private static final double FACET_SLACK = 1;

    /** In mm². Less than this droops without harm. */
    private static final double MIN_AREA = 4;

    private static final double SAMPLES_A_MM2 = 2;
    private static final int MAX_SAMPLES = 3000;
    private static final int DIRECTIONS = 12;
    private static final int GUIDING_SIDES = 4;

    /**
     * An underside that is not held.
     *
     * @param area of what is not held, in mm²
     * @param span the length of the bridge, or infinity if most of it is none
     * @param lean the degrees from the vertical at {@code at}
     */
    record Sag(List<Integer> triangles, Vector at, double area, double span, double lean) {
        boolean isBridge() {
            return Double.isFinite(span);
        }
    }

    /** Where a line leaves an underside. The distance is infinite unless a wall stands below. */
    private record Anchor(double distance, double height) {}

    private record Loose(int triangle, Vector point, double span) {}

    private final Orientation print;
    private final Surface surface;
    private final HalfEdges edges;
    private final Printer printer;
    private final double slope;
    private final boolean[] leaning;
    private int sampled;

    private Overhangs(Orientation print, Printer printer) {
        this.print = print;
        this.printer = printer;
        surface = print.surface();
        edges = surface.geometry.edges();
        slope = Math.tan(Math.toRadians(printer.overhang()));
        double limit = -Math.sin(Math.toRadians(Math.min(printer.overhang() + FACET_SLACK, 89)));
        leaning = new boolean[surface.mesh.triangleCount()];
        for (int triangle = 0; triangle < leaning.length; triangle++) {
            // A triangle with no area has no normal, and must not cut an underside in two.
            leaning[triangle] =
                    (surface.facing(triangle, print.up()) < limit || surface.area(triangle) < Tolerance.ROUNDING)
                            && !print.isOnBed(triangle);
        }
    }

    /** The largest first. */
    static List<Sag> of(Orientation print, Printer printer) {
        return new Overhangs(print, printer).all();
    }

    private List<Sag> all() {
        int[] triangles = IntStream.range(0, leaning.length)
                .filter(triangle -> leaning[triangle])
                .toArray();
        UnionFind connected = new UnionFind(leaning.length);
        for (int triangle : triangles) {
            for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
                if (!isBorder(side)) {
                    connected.join(triangle, edges.twin(side) / 3);
                }
            }
        }
        Map<Integer, List<Integer>> undersides = new LinkedHashMap<>();
        IntStream.of(triangles)
                .forEach(triangle -> undersides
                        .computeIfAbsent(connected.find(triangle), first -> new ArrayList<>())
                        .add(triangle));
        double density = Math.min(
                SAMPLES_A_MM2,
                MAX_SAMPLES / IntStream.of(triangles).mapToDouble(surface::area).sum());
        List<Sag> sags = new ArrayList<>();
        for (List<Integer> underside : undersides.values()) {
            List<Loose> loose = loosePoints(underside, density);
            if (loose.size() / density >= MIN_AREA) {
                sags.add(sag(underside, loose, loose.size() / density));
            }
        }
        sags.sort(Comparator.comparingDouble(sag -> -sag.area));
        return sags;
    }

    private Sag sag(List<Integer> underside, List<Loose> loose, double area) {
        Vector middle = loose.stream()
                .map(Loose::point)
                .reduce(Vector.ZERO, Vector::plus)
                .div(loose.size());
        Loose central = loose.stream()
                .min(Comparator.comparingDouble(one -> one.point.distanceTo(middle)))
                .orElseThrow();
        double span = loose.stream().mapToDouble(Loose::span).sorted().toArray()[loose.size() / 2];
        double lean = Math.toDegrees(Math.asin(Math.min(1, -surface.facing(central.triangle, print.up()))));
        return new Sag(underside, central.point, area, span, lean);
    }

    private List<Loose> loosePoints(List<Integer> underside, double density) {
        List<Loose> loose = new ArrayList<>();
        List<Double> angles = angles(underside);
        double due = 0.5;
        for (int triangle : underside) {
            for (due += surface.area(triangle) * density; due >= 1; due--) {
                Vector point = surface.sample(triangle, ++sampled);
                double span = span(triangle, point.moved(print.toBed()), angles);
                if (span > printer.bridge() + Tolerance.MESH
                        && surface.entering(point, print.up().negative(), GAP).isEmpty()) {
                    loose.add(new Loose(triangle, point, span));
                }
            }
        }
        return loose;
    }

    /** The directions to try, in radians: along and across its longest borders, as a narrow bridge needs, and a fan. */
    private List<Double> angles(List<Integer> underside) {
        List<Double> angles = new ArrayList<>();
        underside.stream()
                .flatMap(triangle ->
                        IntStream.range(3 * triangle, 3 * triangle + 3).boxed())
                .filter(this::isBorder)
                .sorted(Comparator.comparingDouble(side -> -surface.mesh.length(side)))
                .limit(GUIDING_SIDES)
                .forEach(side -> angles.addAll(alongAndAcross(surface.mesh.side(side))));
        IntStream.range(0, DIRECTIONS).forEach(step -> angles.add(Math.PI * step / DIRECTIONS));
        return angles;
    }

    private List<Double> alongAndAcross(Vector direction) {
        Vector turned = print.toBed().turn(direction);
        double angle = Math.atan2(turned.y(), turned.x());
        return List.of(angle, angle + Math.PI / 2);
    }

    /** Of the shortest bridge through a point, or of any that is short enough; 0 if it needs none. */
    private double span(int triangle, Vector point, List<Double> angles) {
        List<Double> all = new ArrayList<>(alongAndAcross(surface.normal(triangle)));
        all.addAll(angles);
        double shortest = point.z() <= GAP ? 0 : Double.POSITIVE_INFINITY;
        for (int i = 0; i < all.size() && shortest > printer.bridge(); i++) {
            double x = Math.cos(all.get(i));
            double y = Math.sin(all.get(i));
            Anchor ahead = anchor(triangle, point, x, y);
            Anchor behind = anchor(triangle, point, -x, -y);
            shortest = isLedge(ahead, point) || isLedge(behind, point)
                    ? 0
                    : Math.min(shortest, ahead.distance + behind.distance);
        }
        return shortest;
    }

    private boolean isLedge(Anchor anchor, Vector point) {
        return anchor.distance - slope * Math.max(0, point.z() - anchor.height) <= LEDGE * printer.nozzle();
    }

    /** Walks from triangle to triangle. Seen from above each runs clockwise, so the line leaves by the side that crosses it to the right. */
    private Anchor anchor(int start, Vector from, double x, double y) {
        double[] points = print.points();
        int[] corners = surface.mesh.corners();
        int side = 3 * start;
        for (int steps = 0; steps < 3 * leaning.length; steps++) {
            int a = 3 * corners[side];
            int b = 3 * corners[Mesh.next(side)];
            double leftOfA = x * (points[a + 1] - from.y()) - y * (points[a] - from.x());
            double leftOfB = x * (points[b + 1] - from.y()) - y * (points[b] - from.x());
            if (leftOfA < 0 || leftOfB >= 0) {
                side = Mesh.next(side);
            } else if (isBorder(side)) {
                double share = leftOfA / (leftOfA - leftOfB);
                double height = points[a + 2] + share * (points[b + 2] - points[a + 2]);
                double distance = x * (points[a] + share * (points[b] - points[a]) - from.x())
                        + y * (points[a + 1] + share * (points[b + 1] - points[a + 1]) - from.y());
                return new Anchor(
                        height <= from.z() + GAP && isHeld(side) ? distance : Double.POSITIVE_INFINITY, height);
            } else {
                side = Mesh.next(edges.twin(side));
            }
        }
        return new Anchor(Double.POSITIVE_INFINITY, from.z());
    }

    private boolean isBorder(int side) {
        return edges.twin(side) == HalfEdges.NONE || !leaning[edges.twin(side) / 3];
    }

    /** Whether the surface goes on downwards beyond a border, and is not the top of a wedge that ends there. */
    private boolean isHeld(int side) {
        int twin = edges.twin(side);
        if (twin == HalfEdges.NONE) {
            return false;
        }
        Vector beyond = surface.normal(twin / 3).cross(surface.mesh.side(twin));
        return print.isOnBed(twin / 3)
                || beyond.dot(print.up()) < 0
                        && (surface.facing(side / 3, beyond) > 0 || surface.facing(twin / 3, print.up()) < 0);
    }
}
