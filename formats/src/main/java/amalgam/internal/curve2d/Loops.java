package amalgam.internal.curve2d;

import amalgam.internal.curve2d.Overlay.Edge;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Follows the edges round a region, which lies on their left, into loops of which none passes a node twice. */
final class Loops {
    /** The share of the shortest edge at a node over which their directions are taken, so that tangent edges differ. */
    private static final double FIRST_STEP = 0.1;

    private Loops() {}

    /** Empty unless as many edges leave each node as reach it. */
    static Optional<List<List<Curve>>> of(List<Edge> edges) {
        Map<Point, List<Edge>> leaving = new LinkedHashMap<>();
        edges.forEach(edge ->
                leaving.computeIfAbsent(edge.start(), node -> new ArrayList<>()).add(edge));
        List<List<Curve>> loops = new ArrayList<>();
        for (List<Edge> unused : leaving.values()) {
            List<Edge> path = new ArrayList<>();
            Map<Point, Integer> passed = new HashMap<>();
            while (!unused.isEmpty() || !path.isEmpty()) {
                Edge last = path.isEmpty() ? null : path.get(path.size() - 1);
                List<Edge> ways = last == null ? unused : leaving.getOrDefault(last.end(), List.of());
                if (ways.isEmpty()) {
                    return Optional.empty();
                }
                Edge next = last == null || ways.size() == 1 ? ways.get(0) : leftmost(last, ways);
                ways.remove(next);
                passed.put(next.start(), path.size());
                path.add(next);
                if (passed.containsKey(next.end())) {
                    List<Edge> loop = path.subList(passed.get(next.end()), path.size());
                    loops.add(course(loop));
                    loop.forEach(edge -> passed.remove(edge.start()));
                    loop.clear();
                }
            }
        }
        return Optional.of(loops);
    }

    /** Turning left keeps regions apart that touch at a point. */
    private static Edge leftmost(Edge last, List<Edge> ways) {
        double reach = FIRST_STEP
                * Stream.concat(Stream.of(last), ways.stream())
                        .mapToDouble(edge -> edge.at(0).distanceTo(edge.at(0.5)))
                        .min()
                        .orElseThrow();
        Point back = direction(last.reversed(), reach);
        return Collections.min(
                ways,
                Comparator.comparingDouble(way -> (direction(way, reach).angleTo(back) + Conic.TURN) % Conic.TURN));
    }

    private static Point direction(Edge edge, double reach) {
        return edge.at(0.5 * reach / edge.at(0).distanceTo(edge.at(0.5))).minus(edge.at(0));
    }

    /** Neighbouring stretches of one curve become one again. */
    private static List<Curve> course(List<Edge> loop) {
        List<Edge> merged = new ArrayList<>();
        for (Edge edge : loop) {
            Edge last = merged.isEmpty() ? null : merged.get(merged.size() - 1);
            if (last != null && last.curve() == edge.curve() && last.to() == edge.from()) {
                merged.set(merged.size() - 1, new Edge(edge.curve(), last.from(), edge.to(), last.start(), edge.end()));
            } else {
                merged.add(edge);
            }
        }
        return merged.stream().flatMap(edge -> edge.curves().stream()).toList();
    }
}
