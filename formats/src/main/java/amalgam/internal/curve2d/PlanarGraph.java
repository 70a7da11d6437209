package amalgam.internal.curve2d;

import amalgam.internal.kernel.Topo;
import amalgam.internal.support.UnionFind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Sorts loose curves on XY into closed outlines and open curves. Each curve is two darts, one from each end. */
public final class PlanarGraph {
    /** The share of a curve over which its direction from a node is taken, so that tangent curves differ. */
    private static final double FIRST_STEP = 1e-3;

    private final List<Curve> darts = new ArrayList<>();
    private final List<Point> points = new ArrayList<>();
    private final List<Contour> outlines = new ArrayList<>();
    private final UnionFind nodes;
    private final int[] pointOf;
    private final boolean[] gone;
    private Point branch;

    /** Ends that would be loose join if they are within the tolerance. A curve that is drawn again counts once. */
    public PlanarGraph(List<Curve> curves, double tolerance) {
        curves.stream().filter(curve -> !curve.isWithin(Joints.SHORTEST)).forEach(curve -> {
            darts.add(curve);
            darts.add(curve.reversed());
        });
        Map<Point, Integer> numbers = new LinkedHashMap<>();
        pointOf = darts.stream()
                .mapToInt(dart -> numbers.computeIfAbsent(dart.start(), point -> numbers.size()))
                .toArray();
        points.addAll(numbers.keySet());
        nodes = new UnionFind(points.size());
        gone = new boolean[darts.size() / 2];
        pairs(IntStream.range(0, points.size()).boxed().toList(), Joints.SHORTEST / 2)
                .forEach(pair -> nodes.join(pair.one, pair.other));
        dropRepeats();
        Set<Integer> joined = new HashSet<>();
        for (Pair pair : pairs(looseEnds(), tolerance)) {
            if (!joined.contains(pair.one) && !joined.contains(pair.other)) {
                joined.addAll(List.of(pair.one, pair.other));
                nodes.join(pair.one, pair.other);
            }
        }
        for (int found = -1; found < outlines.size(); ) {
            found = outlines.size();
            peel();
        }
    }

    private record Pair(int one, int other, double distance) {}

    public List<Contour> outlines() {
        return outlines;
    }

    /** A place where more than two pieces of closed outlines meet. */
    public Optional<Point> branch() {
        return Optional.ofNullable(branch);
    }

    /** The narrowest gap between loose ends, if there is one narrower than a width. */
    public Optional<Line> gap(double width) {
        return pairs(looseEnds(), width).stream()
                .findFirst()
                .map(pair -> new Line(points.get(pair.one), points.get(pair.other)));
    }

    /** What is part of no outline, as wires. */
    public List<Topo> curves() {
        Map<Integer, List<Integer>> stars = stars(gone);
        boolean[] used = gone.clone();
        List<Topo> curves = new ArrayList<>();
        for (int first = 0; first < darts.size(); first++) {
            List<Curve> course = new ArrayList<>();
            for (int dart = first;
                    !used[dart / 2]
                            && course.isEmpty() == (stars.get(node(dart)).size() != 2); ) {
                used[dart / 2] = true;
                course.add(darts.get(dart));
                dart = after(dart, stars);
            }
            List<Curve> mended = Joints.mended(course, false);
            if (!mended.isEmpty()) {
                curves.add(KernelEdges.wire(mended));
            }
        }
        return curves;
    }

    /** Takes away the outermost loop of each connected group of curves. */
    private void peel() {
        boolean[] skipped = gone.clone();
        for (List<Integer> walk : walks(stars(gone))) {
            // A walk that passes a curve both ways has the same region on both sides of it.
            Set<Integer> passed = new HashSet<>(walk);
            walk.stream().filter(dart -> passed.contains(dart ^ 1)).forEach(dart -> skipped[dart / 2] = true);
        }
        Map<Integer, List<Integer>> stars = stars(skipped);
        UnionFind connected = new UnionFind(points.size());
        stars.forEach((node, star) -> {
            star.forEach(dart -> connected.join(node, node(dart ^ 1)));
            branch = branch == null && star.size() > 2 ? points.get(node) : branch;
        });
        Map<Integer, List<List<Integer>>> groups = walks(stars).stream()
                .collect(Collectors.groupingBy(
                        walk -> connected.find(node(walk.get(0))), TreeMap::new, Collectors.toList()));
        for (List<List<Integer>> group : groups.values()) {
            List<Integer> outer =
                    group.size() == 2 ? group.get(0) : Collections.max(group, Comparator.comparingDouble(this::size));
            outer.forEach(dart -> gone[dart / 2] = true);
            contour(outer).ifPresent(outlines::add);
        }
    }

    private double size(List<Integer> walk) {
        return contour(walk).map(contour -> Math.abs(contour.area())).orElse(0.0);
    }

    private Optional<Contour> contour(List<Integer> walk) {
        return Contour.of(walk.stream().map(darts::get).toList());
    }

    /** The ways round each region, which turn as far as they can at every node. */
    private List<List<Integer>> walks(Map<Integer, List<Integer>> stars) {
        boolean[] walked = new boolean[darts.size()];
        List<List<Integer>> walks = new ArrayList<>();
        stars.values().stream().flatMap(List::stream).sorted().forEach(first -> {
            List<Integer> walk = new ArrayList<>();
            for (int dart = first; !walked[dart]; dart = after(dart, stars)) {
                walked[dart] = true;
                walk.add(dart);
            }
            if (!walk.isEmpty()) {
                walks.add(walk);
            }
        });
        return walks;
    }

    private int after(int dart, Map<Integer, List<Integer>> stars) {
        List<Integer> star = stars.get(node(dart ^ 1));
        return star.get((star.indexOf(dart ^ 1) + 1) % star.size());
    }

    /** The darts that leave each node, counter-clockwise. */
    private Map<Integer, List<Integer>> stars(boolean... without) {
        Map<Integer, List<Integer>> stars = new LinkedHashMap<>();
        IntStream.range(0, darts.size())
                .filter(dart -> !without[dart / 2])
                .forEach(dart -> stars.computeIfAbsent(node(dart), node -> new ArrayList<>())
                        .add(dart));
        stars.values().stream()
                .filter(star -> star.size() > 2)
                .forEach(star -> star.sort(Comparator.comparingDouble(dart -> {
                    Point way =
                            darts.get(dart).at(FIRST_STEP).minus(darts.get(dart).start());
                    return way.angle();
                })));
        return stars;
    }

    private void dropRepeats() {
        Map<List<Integer>, List<Point>> middles = new HashMap<>();
        for (int dart = 0; dart < darts.size(); dart += 2) {
            Point middle = darts.get(dart).at(0.5);
            List<Point> known = middles.computeIfAbsent(
                    List.of(Math.min(node(dart), node(dart + 1)), Math.max(node(dart), node(dart + 1))),
                    ends -> new ArrayList<>());
            gone[dart / 2] = known.stream().anyMatch(other -> other.distanceTo(middle) < 10 * Joints.SHORTEST);
            if (!gone[dart / 2]) {
                known.add(middle);
            }
        }
    }

    private List<Integer> looseEnds() {
        return stars(gone).entrySet().stream()
                .filter(star -> star.getValue().size() % 2 != 0)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Pairs of the points with these numbers that are within a distance, the nearest first. */
    private List<Pair> pairs(List<Integer> numbers, double within) {
        List<Pair> pairs = new ArrayList<>();
        BoxTree.anyPair(
                numbers.stream()
                        .map(points::get)
                        .map(point -> Box.around(point).grown(within / 2))
                        .toList(),
                (i, j) -> {
                    double distance = points.get(numbers.get(i)).distanceTo(points.get(numbers.get(j)));
                    if (distance <= within) {
                        pairs.add(new Pair(numbers.get(i), numbers.get(j), distance));
                    }
                    return pairs.size() > 20 * points.size();
                });
        pairs.sort(Comparator.comparingDouble(Pair::distance));
        return pairs;
    }

    private int node(int dart) {
        return nodes.find(pointOf[dart]);
    }
}
