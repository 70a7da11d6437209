package amalgam.internal.ops.topology;

import amalgam.geometry.Vector;
import amalgam.internal.kernel.Edges;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.Topology;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Edges in order, each starting where the last ended. */
public record Chain(List<Topo> edges) {

    /** A place on one edge, as a fraction of that edge's length. */
    public record Place(Topo edge, double fraction) {
        public Vector position() {
            return ShapeQueries.position(edge, fraction);
        }

        public Vector tangent() {
            return ShapeQueries.tangent(edge, fraction);
        }
    }

    /** Straight edges through points; a point that repeats its predecessor is passed over. */
    public static Chain through(List<Vector> points, boolean closed) {
        List<Topo> edges = new ArrayList<>();
        Vector from = points.get(0);
        for (int i = 1; i < points.size() + (closed ? 1 : 0); i++) {
            Vector to = points.get(i % points.size());
            if (from.distanceTo(to) > Tolerance.TOUCHING) {
                edges.add(ShapeQueries.line(from, to));
                from = to;
            }
        }
        return new Chain(edges);
    }

    public Vector start() {
        return ShapeQueries.position(edges.get(0), 0);
    }

    public Vector end() {
        return ShapeQueries.position(edges.get(edges.size() - 1), 1);
    }

    public boolean isClosed() {
        return start().distanceTo(end()) <= Tolerance.GAP;
    }

    public double length() {
        return ShapeQueries.size(edges, 1);
    }

    /** The place at a fraction of the whole length. */
    public Place at(double fraction) {
        double left = fraction * length();
        int index = 0;
        while (index < edges.size() - 1 && left > ShapeQueries.length(edges.get(index))) {
            left -= ShapeQueries.length(edges.get(index++));
        }
        return new Place(edges.get(index), fraction >= 1 ? 1 : left / ShapeQueries.length(edges.get(index)));
    }

    public Chain reversed() {
        List<Topo> backwards =
                new ArrayList<>(edges.stream().map(Topology::reversed).toList());
        Collections.reverse(backwards);
        return new Chain(backwards);
    }

    public Topo wire() {
        return Edges.wire(edges, Tolerance.GAP);
    }

    /** The edge before the one at an index, going round if the chain is closed. */
    public Topo before(int index) {
        return edges.get(Math.floorMod(index - 1, edges.size()));
    }
}
