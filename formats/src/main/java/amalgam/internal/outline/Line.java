package amalgam.internal.outline;

import amalgam.geometry.Vector;
import amalgam.internal.kernel.Topo;
import amalgam.internal.ops.topology.ShapeQueries;
import java.util.List;

/** A straight segment. */
public record Line(Vector start, Vector end) implements Segment {
    public double distanceTo(Vector point) {
        Vector along = end.minus(start);
        double fraction = along.dot(along) == 0 ? 0 : point.minus(start).dot(along) / along.dot(along);
        return point.distanceTo(start.plus(along.multiply(Math.max(0, Math.min(1, fraction)))));
    }

    @Override
    public Vector at(double fraction) {
        return start.multiply(1 - fraction).plus(end.multiply(fraction));
    }

    @Override
    public int steps() {
        return 1;
    }

    @Override
    public Segment reversed() {
        return new Line(end, start);
    }

    @Override
    public Segment mapped(Affine map) {
        return new Line(map.point(start), map.point(end));
    }

    @Override
    public List<Segment> stretched(Vector from, Vector to) {
        return List.of(new Line(from, to));
    }

    @Override
    public Topo edge() {
        return ShapeQueries.line(start, end);
    }
}
