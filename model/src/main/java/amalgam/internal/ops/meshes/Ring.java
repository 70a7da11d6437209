package amalgam.internal.ops.meshes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntFunction;

/** A closed polygon in a plane, as linked vertices: an outline if it runs counter-clockwise, and else a hole. */
final class Ring {
    /** A numbered point. Both ends of a bridge are in a ring twice. */
    static final class Vertex {
        final int point;
        final double x;
        final double y;
        Vertex previous;
        Vertex next;

        Vertex(int point, double x, double y) {
            this.point = point;
            this.x = x;
            this.y = y;
        }

        void linkTo(Vertex following) {
            next = following;
            following.previous = this;
        }

        double distanceTo(Vertex other) {
            return Math.sqrt((other.x - x) * (other.x - x) + (other.y - y) * (other.y - y));
        }
    }

    private record Candidate(Vertex vertex, double distance) implements Comparable<Candidate> {
        @Override
        public int compareTo(Candidate other) {
            return Double.compare(distance, other.distance);
        }
    }

    final List<Vertex> vertices;

    /** Negative for a hole. */
    final double area;

    final Vertex rightmost;

    private Ring(List<Vertex> vertices) {
        this.vertices = vertices;
        double twice = 0;
        for (int i = 0; i < vertices.size(); i++) {
            Vertex vertex = vertices.get(i);
            vertex.linkTo(vertices.get((i + 1) % vertices.size()));
            twice += turn(vertices.get(0), vertex, vertex.next);
        }
        area = twice / 2;
        rightmost = vertices.stream()
                .max(Comparator.comparingDouble(vertex -> vertex.x))
                .orElseThrow();
    }

    static Ring of(List<Integer> points, IntFunction<Vertex> projection) {
        List<Vertex> vertices = new ArrayList<>();
        points.forEach(point -> vertices.add(projection.apply(point)));
        return new Ring(vertices);
    }

    /** Twice the area of a triangle; negative if it runs clockwise. */
    static double turn(Vertex a, Vertex b, Vertex c) {
        return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
    }

    /** The same points as seen from behind, which makes an outline of a hole. */
    Ring mirrored() {
        return new Ring(vertices.stream()
                .map(vertex -> new Vertex(vertex.point, vertex.x, -vertex.y))
                .toList());
    }

    boolean contains(Vertex point) {
        boolean inside = false;
        for (Vertex a : vertices) {
            inside ^= a.y > point.y != a.next.y > point.y && turn(a, a.next, point) > 0 == a.next.y > a.y;
        }
        return inside;
    }

    /** Takes in a hole, by a bridge to the nearest vertex in sight. Holes that lie further right must be in already. */
    void bridge(Ring hole) {
        Vertex inner = hole.rightmost;
        List<Candidate> candidates = new ArrayList<>();
        for (Vertex vertex : vertices) {
            if (vertex.x > inner.x && opensTo(vertex, inner)) {
                candidates.add(new Candidate(vertex, vertex.distanceTo(inner)));
            }
        }
        Queue<Candidate> nearestFirst = new PriorityQueue<>(candidates);
        while (!nearestFirst.isEmpty() && isBlocked(inner, nearestFirst.peek().vertex)) {
            nearestFirst.remove();
        }
        // Only rings that cross leave nothing in sight, and then any bridge keeps the surface closed.
        Vertex outer = nearestFirst.isEmpty() ? rightmost : nearestFirst.peek().vertex;
        Vertex innerAgain = new Vertex(inner.point, inner.x, inner.y);
        Vertex outerAgain = new Vertex(outer.point, outer.x, outer.y);
        inner.previous.linkTo(innerAgain);
        innerAgain.linkTo(outerAgain);
        outerAgain.linkTo(outer.next);
        outer.linkTo(inner);
        vertices.addAll(hole.vertices);
        vertices.addAll(List.of(innerAgain, outerAgain));
    }

    /** Whether a point lies within the ring's inner angle at a vertex. */
    private static boolean opensTo(Vertex vertex, Vertex point) {
        boolean leftOfBefore = turn(vertex.previous, vertex, point) > 0;
        boolean leftOfAfter = turn(vertex, vertex.next, point) > 0;
        return turn(vertex.previous, vertex, vertex.next) > 0
                ? leftOfBefore && leftOfAfter
                : leftOfBefore || leftOfAfter;
    }

    private boolean isBlocked(Vertex from, Vertex to) {
        for (Vertex a : vertices) {
            Vertex b = a.next;
            if (a.point != to.point
                    && b.point != to.point
                    && turn(from, to, a) > 0 != turn(from, to, b) > 0
                    && turn(a, b, from) > 0 != turn(a, b, to) > 0) {
                return true;
            }
        }
        return false;
    }
}
