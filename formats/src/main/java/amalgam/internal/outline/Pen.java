package amalgam.internal.outline;

import amalgam.geometry.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Collects strokes: runs of segments that follow on. */
public final class Pen {
    private final List<List<Segment>> strokes = new ArrayList<>();
    private Vector start = Vector.ZERO;
    private Vector position = Vector.ZERO;
    private boolean down;

    public List<List<Segment>> strokes() {
        return strokes;
    }

    public Vector position() {
        return position;
    }

    public void moveTo(Vector point) {
        start = point;
        position = point;
        down = false;
    }

    public void lineTo(Vector point) {
        draw(new Line(position, point), point);
    }

    /** A Bézier curve, by its control points and its end. */
    public void curveTo(Vector... points) {
        Vector[] poles = Stream.concat(Stream.of(position), Stream.of(points)).toArray(Vector[]::new);
        draw(Spline.bezier(poles), points[points.length - 1]);
    }

    /** A segment that leads from here to a point, but for rounding. */
    public void draw(Segment segment, Vector end) {
        if (!down) {
            strokes.add(new ArrayList<>());
            down = true;
        }
        strokes.get(strokes.size() - 1).add(segment);
        position = end;
    }

    public void close() {
        if (!position.equals(start)) {
            lineTo(start);
        }
        down = false;
    }
}
