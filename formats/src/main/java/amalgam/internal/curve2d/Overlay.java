package amalgam.internal.curve2d;

import amalgam.internal.support.Tolerance;
import amalgam.internal.support.UnionFind;
import amalgam.material.Color;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The planar arrangement of contours that cross and overlap, with the colour on each side of each edge. The outline of
 * a colour is then the edges that have it on one side only. Curves stay exact, but for ends that are snapped together.
 *
 * <p>The kernel can divide the plane too, but it fails on curves that nearly coincide, even where paint buries them.
 */
final class Overlay {
    /** Where along an edge its sides are looked at: off the middle, where symmetric shapes touch. */
    private static final double PROBE = 0.43;

    private final double snap;
    private final List<Edge> edges = new ArrayList<>();
    private final List<Color> left = new ArrayList<>();
    private final List<Color> right = new ArrayList<>();

    /** A stretch of a curve between two nodes, which are equal where edges meet. */
    record Edge(Curve curve, double from, double to, Point start, Point end) {
        Edge reversed() {
            return new Edge(curve, to, from, end, start);
        }

        Point at(double share) {
            return curve.at(from + (to - from) * share);
        }

        /** Its course, from node to node exactly. */
        List<Curve> curves() {
            return Joints.between(from == 0 && to == 1 ? curve : curve.piece(from, to), start, end);
        }
    }

    /** {@code paint} is asked with how often each contour goes round a place, and gives null for no colour. */
    Overlay(List<Contour> contours, Function<Map<Contour, Integer>, Color> paint, double snap) {
        this.snap = snap;
        Noding noding = new Noding(contours, snap);
        Map<Point, Point> nodes = snapped(contours.stream()
                .flatMap(contour -> contour.curves().stream())
                .flatMap(curve -> noding.cutsOf(curve).stream().map(curve::at))
                .distinct()
                .toList());
        Map<Edge, Map<Contour, Integer>> passes = new LinkedHashMap<>();
        Map<Set<Point>, List<Edge>> byEnds = new HashMap<>();
        for (Contour contour : contours) {
            for (Curve curve : contour.curves()) {
                for (Edge edge : split(curve, noding.cutsOf(curve), nodes)) {
                    List<Edge> rivals = byEnds.computeIfAbsent(
                            Set.copyOf(List.of(edge.start, edge.end)), ends -> new ArrayList<>());
                    Edge first = rivals.stream()
                            .filter(rival -> way(edge, rival) != 0)
                            .findFirst()
                            .orElse(edge);
                    if (first == edge) {
                        rivals.add(edge);
                    }
                    passes.computeIfAbsent(first, key -> new HashMap<>())
                            .merge(contour, first == edge ? 1 : way(edge, first), Integer::sum);
                }
            }
        }
        label(passes, paint);
    }

    /** Outlines run counter-clockwise and holes clockwise. Empty if the edges do not close, as after a missed crossing. */
    Optional<List<Contour>> outlineOf(Color color) {
        List<Edge> border = new ArrayList<>();
        for (int i = 0; i < edges.size(); i++) {
            if (color.equals(left.get(i)) != color.equals(right.get(i))) {
                border.add(
                        color.equals(left.get(i)) ? edges.get(i) : edges.get(i).reversed());
            }
        }
        return Loops.of(border)
                .map(loops -> loops.stream()
                        .flatMap(loop -> Contour.of(loop).stream())
                        .filter(contour -> contour.meanWidth() > snap)
                        .toList());
    }

    /** For each point, the first of those that lie within reach of each other. */
    private Map<Point, Point> snapped(List<Point> points) {
        UnionFind same = new UnionFind(points.size());
        BoxTree.anyPair(
                points.stream().map(point -> Box.around(point).grown(snap)).toList(), (one, other) -> {
                    same.join(one, other);
                    return false;
                });
        Map<Point, Point> nodes = new HashMap<>();
        for (int i = 0; i < points.size(); i++) {
            nodes.put(points.get(i), points.get(same.find(i)));
        }
        return nodes;
    }

    /** Of the cuts that fall on one node, the nearest to it counts. */
    private List<Edge> split(Curve curve, List<Double> cuts, Map<Point, Point> nodes) {
        List<Double> kept = new ArrayList<>(List.of(0.0));
        for (double cut : cuts) {
            double last = kept.get(kept.size() - 1);
            Point node = nodes.get(curve.at(cut));
            boolean stays = node.equals(nodes.get(curve.at(last)))
                    && curve.at(last + (cut - last) * PROBE).distanceTo(node)
                            <= 4 * snap
                                    + curve.at(cut).distanceTo(node)
                                    + curve.at(last).distanceTo(node);
            if (!stays) {
                kept.add(cut);
            } else if (curve.at(cut).distanceTo(node) < curve.at(last).distanceTo(node)) {
                kept.set(kept.size() - 1, cut);
            }
        }
        return IntStream.range(1, kept.size())
                .mapToObj(i -> new Edge(
                        curve,
                        kept.get(i - 1),
                        kept.get(i),
                        nodes.get(curve.at(kept.get(i - 1))),
                        nodes.get(curve.at(kept.get(i)))))
                .toList();
    }

    /** For edges between the same nodes: 1 if they run together, -1 if against each other, and 0 if they lie apart. */
    private int way(Edge edge, Edge other) {
        List<Curve> course = other.curves();
        for (Curve curve : edge.curves()) {
            for (double t : new double[] {0.2, 0.5, 0.8}) {
                if (course.stream()
                        .allMatch(piece -> piece.passages(curve.at(t), 2 * snap).isEmpty())) {
                    return 0;
                }
            }
        }
        boolean along = edge.start.equals(edge.end)
                ? edge.at(0.2).distanceTo(other.at(0.2)) < edge.at(0.2).distanceTo(other.at(0.8))
                : edge.start.equals(other.start);
        return along ? 1 : -1;
    }

    /** Counts the edges that a ray from each side of an edge crosses. */
    private void label(Map<Edge, Map<Contour, Integer>> passes, Function<Map<Contour, Integer>, Color> paint) {
        List<Chord> chords = new ArrayList<>();
        List<Map<Contour, Integer>> owners = new ArrayList<>();
        List<Curve> probed = new ArrayList<>();
        passes.forEach((edge, turns) -> {
            List<Curve> curves = edge.curves();
            edges.add(edge);
            probed.add(curves.get(0));
            for (Curve curve : curves) {
                for (Chord chord : curve.chords()) {
                    chords.add(Chord.of(curve, chord.from(), chord.to()));
                    owners.add(turns);
                }
            }
        });
        BoxTree tree = new BoxTree(chords.stream().map(Chord::box).toList());
        for (Curve curve : probed) {
            Point aside = Point.polar(curve.velocity(PROBE).angle()).left().times(Tolerance.CONFUSION);
            for (int side : new int[] {1, -1}) {
                Point point = curve.at(PROBE).plus(aside.times(side));
                Map<Contour, Integer> windings = new HashMap<>();
                for (int i : tree.meeting(new Box(point.x(), point.y(), Double.MAX_VALUE, point.y()))) {
                    int crossings = chords.get(i).crossings(point);
                    owners.get(i).forEach((contour, turns) -> windings.merge(contour, crossings * turns, Integer::sum));
                }
                (side > 0 ? left : right).add(paint.apply(windings));
            }
        }
    }
}
