package amalgam.internal.curve2d;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Collects subpaths from moves and draws. */
public final class Pen {
    private final List<Subpath> subpaths = new ArrayList<>();
    private Point start = Point.ZERO;
    private Point position = Point.ZERO;
    private boolean down;

    public List<Subpath> subpaths() {
        return subpaths;
    }

    public Point position() {
        return position;
    }

    public void moveTo(Point point) {
        start = point;
        position = point;
        down = false;
    }

    public void lineTo(Point point) {
        draw(new Line(position, point), point);
    }

    /** A Bézier curve, by its control points and its end. */
    public void curveTo(Point... points) {
        Point[] poles = Stream.concat(Stream.of(position), Stream.of(points)).toArray(Point[]::new);
        draw(Spline.bezier(poles), points[points.length - 1]);
    }

    /** A curve that leads from here to a point, but for rounding. */
    public void draw(Curve curve, Point end) {
        if (!down) {
            subpaths.add(new Subpath(new ArrayList<>(), false));
            down = true;
        }
        subpaths.get(subpaths.size() - 1).curves().add(curve);
        position = end;
    }

    public void close() {
        if (!down || position.distanceTo(start) > 0) {
            lineTo(start);
        }
        subpaths.add(new Subpath(subpaths.remove(subpaths.size() - 1).curves(), true));
        down = false;
    }
}
