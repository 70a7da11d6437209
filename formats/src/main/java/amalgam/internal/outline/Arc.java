package amalgam.internal.outline;

import amalgam.geometry.Vector;
import amalgam.internal.kernel.Edges;
import amalgam.internal.kernel.Topo;
import amalgam.internal.ops.topology.ShapeQueries;
import java.util.List;
import java.util.stream.Stream;

/** The points {@code center + u cos t + v sin t} for t rising from {@code from} to {@code to}: a circle or an ellipse. */
public record Arc(Vector center, Vector u, Vector v, double from, double to) implements Segment {
    public static final double TURN = 2 * Math.PI;

    /** On XY, with its axes along X and Y. A negative sweep, in radians, runs clockwise. */
    public static Arc of(Vector center, double xRadius, double yRadius, double from, double sweep) {
        double way = sweep < 0 ? -1 : 1;
        return new Arc(center, Vector.of(xRadius, 0), Vector.of(0, way * yRadius), way * from, way * (from + sweep));
    }

    @Override
    public Vector at(double fraction) {
        double t = from + fraction * (to - from);
        return center.plus(u.multiply(Math.cos(t))).plus(v.multiply(Math.sin(t)));
    }

    @Override
    public int steps() {
        return 1 + (int) ((to - from) / TURN * 16);
    }

    @Override
    public Segment reversed() {
        return new Arc(center, u, v.negative(), -to, -from);
    }

    @Override
    public Segment mapped(Affine map) {
        Arc image = new Arc(map.point(center), map.direction(u), map.direction(v), from, to);
        return image.u.cross(image.v).getLength() > 1e-14 ? image : new Line(image.start(), image.end());
    }

    /** An arc keeps its centre and radius, so lines bridge the gaps. */
    @Override
    public List<Segment> stretched(Vector start, Vector end) {
        return Stream.<Segment>of(new Line(start, start()), this, new Line(end(), end))
                .filter(piece -> piece instanceof Arc || !piece.isWithin(Contour.GAP))
                .toList();
    }

    @Override
    public Topo edge() {
        double squares = u.dot(u) - v.dot(v);
        boolean round = Math.hypot(squares, 2 * u.dot(v)) < 1e-11 * u.dot(u);
        // The parameter at the tip of the longer axis.
        double tip = round ? 0 : Math.atan2(2 * u.dot(v), squares) / 2;
        Vector major = u.multiply(Math.cos(tip)).plus(v.multiply(Math.sin(tip)));
        Vector minor = round ? major : v.multiply(Math.cos(tip)).minus(u.multiply(Math.sin(tip)));
        double[] frame = ShapeQueries.numbers(List.of(center, u.cross(v), major));
        return Edges.ellipse(frame, major.getLength(), minor.getLength(), from - tip, to - tip);
    }
}
