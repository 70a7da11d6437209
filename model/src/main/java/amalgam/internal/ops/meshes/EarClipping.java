package amalgam.internal.ops.meshes;

import amalgam.internal.ops.meshes.Ring.Vertex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntConsumer;

/**
 * Triangulates polygons with holes by ear clipping, the ear with the shortest diagonal first. The triangles' border is
 * always exactly the rings, even if these cross, which a Delaunay triangulator would refuse.
 */
final class EarClipping {
    /** Points are in line if they are off it by less than this share of the tolerance. */
    private static final double IN_LINE = 1e-7;

    /** It is out of date once its tip has other neighbours. */
    private record Ear(Vertex previous, Vertex tip, Vertex next, boolean thin, double diagonal)
            implements Comparable<Ear> {
        @Override
        public int compareTo(Ear other) {
            return thin == other.thin ? Double.compare(diagonal, other.diagonal) : Boolean.compare(thin, other.thin);
        }
    }

    private final double tolerance;
    private final IntConsumer corners;
    private final Queue<Ear> ears = new PriorityQueue<>();

    /** From left to right, with their x. A vertex that has been clipped has no next one. */
    private Vertex[] vertices;

    private double[] xs;

    private EarClipping(Ring ring, double tolerance, IntConsumer corners) {
        this.tolerance = tolerance;
        this.corners = corners;
        vertices = ring.vertices.toArray(Vertex[]::new);
        Arrays.sort(vertices, Comparator.comparingDouble(vertex -> vertex.x));
    }

    /** Gives three points a triangle. Triangles thinner than the tolerance are made last, and so only if they must be. */
    static void fill(List<Ring> rings, double tolerance, IntConsumer corners) {
        List<Ring> outlines = new ArrayList<>(rings);
        outlines.removeIf(ring -> ring.area < 0);
        outlines.sort(Comparator.comparingDouble(ring -> ring.area));
        List<Ring> holes = new ArrayList<>(rings);
        holes.removeIf(ring -> ring.area >= 0);
        holes.sort(Comparator.comparingDouble(ring -> -ring.rightmost.x));
        List<Optional<Ring>> holders = holes.stream()
                .map(hole -> outlines.stream()
                        .filter(outline -> outline.contains(hole.rightmost))
                        .findFirst())
                .toList();
        for (int i = 0; i < holes.size(); i++) {
            Ring hole = holes.get(i);
            holders.get(i).ifPresentOrElse(holder -> holder.bridge(hole), () -> outlines.add(hole.mirrored()));
        }
        outlines.forEach(outline -> new EarClipping(outline, tolerance, corners).clipAll());
    }

    private void clipAll() {
        for (int left = vertices.length; left >= 3; left--) {
            if (xs == null || 2 * left < vertices.length) {
                dropClipped();
            }
            Vertex tip = left == 3 ? remaining().get(0) : nextTip();
            Vertex previous = tip.previous;
            Vertex next = tip.next;
            if (previous.point != tip.point && tip.point != next.point && next.point != previous.point) {
                corners.accept(previous.point);
                corners.accept(tip.point);
                corners.accept(next.point);
            }
            previous.linkTo(next);
            tip.next = null;
            offer(previous);
            offer(next);
        }
    }

    private void dropClipped() {
        vertices = remaining().toArray(Vertex[]::new);
        xs = Arrays.stream(vertices).mapToDouble(vertex -> vertex.x).toArray();
    }

    private List<Vertex> remaining() {
        return Arrays.stream(vertices).filter(vertex -> vertex.next != null).toList();
    }

    /** A ring with no ear crosses itself or has no width, and loses its smallest corner. */
    private Vertex nextTip() {
        while (!ears.isEmpty()) {
            Ear ear = ears.remove();
            if (ear.previous.equals(ear.tip.previous) && ear.next.equals(ear.tip.next)) {
                return ear.tip;
            }
        }
        remaining().forEach(this::offer);
        return ears.isEmpty()
                ? remaining().stream()
                        .min(Comparator.comparingDouble(tip -> Math.abs(Ring.turn(tip.previous, tip, tip.next))))
                        .orElseThrow()
                : ears.remove().tip;
    }

    private void offer(Vertex tip) {
        double clearance = clearance(tip.previous, tip, tip.next);
        if (clearance > IN_LINE * tolerance) {
            ears.add(new Ear(tip.previous, tip, tip.next, clearance < tolerance, tip.previous.distanceTo(tip.next)));
        }
    }

    /** The lesser of a triangle's height and how far the other vertices stay outside it. */
    private double clearance(Vertex a, Vertex b, Vertex c) {
        double ab = a.distanceTo(b);
        double bc = b.distanceTo(c);
        double ca = c.distanceTo(a);
        double clearance = Ring.turn(a, b, c) / Math.max(ab, Math.max(bc, ca));
        double right = Math.max(a.x, Math.max(b.x, c.x)) + tolerance;
        double low = Math.min(a.y, Math.min(b.y, c.y)) - tolerance;
        double high = Math.max(a.y, Math.max(b.y, c.y)) + tolerance;
        int found = Arrays.binarySearch(xs, Math.min(a.x, Math.min(b.x, c.x)) - tolerance);
        for (int i = found < 0 ? -found - 1 : found; clearance > 0 && i < xs.length && xs[i] <= right; i++) {
            Vertex p = vertices[i];
            if (p.y >= low
                    && p.y <= high
                    && p.next != null
                    && p.point != a.point
                    && p.point != b.point
                    && p.point != c.point) {
                double depth =
                        Math.min(Ring.turn(a, b, p) / ab, Math.min(Ring.turn(b, c, p) / bc, Ring.turn(c, a, p) / ca));
                clearance = Math.min(clearance, -depth);
            }
        }
        return clearance;
    }
}
