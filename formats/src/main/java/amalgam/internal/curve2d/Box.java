package amalgam.internal.curve2d;

/** An upright rectangle; y points up. */
public record Box(double left, double bottom, double right, double top) {
    /** Holds nothing, and adds nothing to another box. */
    public static final Box NONE = new Box(Double.MAX_VALUE, Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE);

    public static Box around(Point... points) {
        Box box = NONE;
        for (Point point : points) {
            box = box.with(new Box(point.x(), point.y(), point.x(), point.y()));
        }
        return box;
    }

    public Box with(Box other) {
        return new Box(
                Math.min(left, other.left),
                Math.min(bottom, other.bottom),
                Math.max(right, other.right),
                Math.max(top, other.top));
    }

    public Box grown(double margin) {
        return new Box(left - margin, bottom - margin, right + margin, top + margin);
    }

    public Box placed(double scale, Point shift) {
        return new Box(
                left * scale + shift.x(),
                bottom * scale + shift.y(),
                right * scale + shift.x(),
                top * scale + shift.y());
    }

    public boolean meets(Box other) {
        return left <= other.right && other.left <= right && bottom <= other.top && other.bottom <= top;
    }

    public boolean holds(Box other) {
        return left <= other.left && other.right <= right && bottom <= other.bottom && other.top <= top;
    }

    public boolean holds(Point point) {
        return point.x() >= left && point.x() <= right && point.y() >= bottom && point.y() <= top;
    }

    public double width() {
        return right - left;
    }

    public double height() {
        return top - bottom;
    }

    public Point center() {
        return new Point((left + right) / 2, (bottom + top) / 2);
    }
}
