package amalgam.internal.format.drawing;

import amalgam.geometry.Vector;
import amalgam.internal.curve2d.Box;
import amalgam.internal.curve2d.Point;

/** A view at its place on the paper. */
record Placed(View view, double scale, Point shift) {
    /** With the lower left corner of its box at a point. */
    static Placed at(View view, double scale, Point corner) {
        return new Placed(
                view, scale, corner.plus(-view.box().left() * scale, -view.box().bottom() * scale));
    }

    Point onPaper(Point point) {
        return new Point(point.x() * scale + shift.x(), point.y() * scale + shift.y());
    }

    Point onPaper(Vector point) {
        return onPaper(view.camera().point(point));
    }

    Box box() {
        return view.box().placed(scale, shift);
    }

    /** How far its box reaches in a direction along x or y. */
    double edge(Point direction) {
        Box box = box();
        return Math.max(
                direction.dot(new Point(box.left(), box.bottom())), direction.dot(new Point(box.right(), box.top())));
    }
}
