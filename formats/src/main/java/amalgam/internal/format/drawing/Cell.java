package amalgam.internal.format.drawing;

import amalgam.internal.curve2d.Box;
import amalgam.internal.curve2d.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The isometric view and any section, side by side or one above the other, each with its caption.
 *
 * @param pictures with the middle of the cell as the origin
 */
record Cell(List<Placed> pictures, Point size) {
    /** A caption with a scale is no wider than this. */
    private static final double CAPTION_WIDTH = 34;

    /** The least that is left for the isometric view beside a section. */
    private static final double SMALLEST = 28;

    /**
     * The largest that fits a room. A section keeps the scale of the views, or else is one step smaller.
     *
     * @param shrink the steps by which the isometric view is smaller than it could be
     */
    static Optional<Cell> of(Subject subject, Point room, Scale scale, int shrink) {
        View picture = subject.isometric();
        if (subject.section() == null) {
            return fitted(picture, room, scale, shrink).map(small -> row(List.of(picture), List.of(small), true));
        }
        View cut = subject.section().view();
        return Stream.of(scale, scale.smaller())
                .flatMap(own -> Stream.of(true, false)
                        .flatMap(level -> {
                            Point taken = size(cut, own);
                            Point left = level ? room.plus(-taken.x(), 0) : room.plus(0, -taken.y());
                            return taken.x() > room.x()
                                            || taken.y() > room.y()
                                            || left.x() < CAPTION_WIDTH
                                            || left.y() < SMALLEST + Layout.CAPTION
                                    ? Stream.empty()
                                    : fitted(picture, left, scale, shrink)
                                            .map(small -> row(List.of(cut, picture), List.of(own, small), level))
                                            .stream();
                        })
                        .max(Comparator.comparingDouble(
                                cell -> cell.pictures.get(1).scale()))
                        .stream())
                .findFirst();
    }

    /** Its pictures on paper, with its middle at a point. */
    List<Placed> around(Point middle) {
        return pictures.stream()
                .map(placed ->
                        new Placed(placed.view(), placed.scale(), placed.shift().plus(middle)))
                .toList();
    }

    private static Optional<Scale> fitted(View view, Point room, Scale scale, int shrink) {
        Box box = view.box();
        double largest = Math.min(
                (room.x() - 2 * Layout.BARE) / box.width(),
                (room.y() - Layout.CAPTION - 2 * Layout.BARE) / box.height());
        Scale small = new Scale(Scale.atMost(Math.min(largest, scale.factor())).step() - shrink);
        // An enlargement is not worth a tiny picture.
        return scale.step() > 0 && small.step() < scale.step() - 1 ? Optional.empty() : Optional.of(small);
    }

    private static Point size(View view, Scale scale) {
        return new Point(
                Math.max(CAPTION_WIDTH, view.box().width() * scale.factor() + 2 * Layout.BARE),
                view.box().height() * scale.factor() + Layout.CAPTION + 2 * Layout.BARE);
    }

    /** From left to right if it is level, and else downwards. */
    private static Cell row(List<View> views, List<Scale> scales, boolean level) {
        Point along = level ? new Point(1, 0) : new Point(0, -1);
        double length = 0;
        double breadth = 0;
        List<Placed> pictures = new ArrayList<>();
        for (int i = 0; i < views.size(); i++) {
            Point size = size(views.get(i), scales.get(i));
            double factor = scales.get(i).factor();
            Point middle = along.times(length + Math.abs(size.dot(along)) / 2).plus(0, Layout.CAPTION / 2);
            pictures.add(new Placed(
                    views.get(i),
                    factor,
                    middle.minus(views.get(i).box().center().times(factor))));
            length += Math.abs(size.dot(along));
            breadth = Math.max(breadth, Math.abs(size.cross(along)));
        }
        Point size = level ? new Point(length, breadth) : new Point(breadth, length);
        return new Cell(new Cell(pictures, size).around(along.times(-length / 2)), size);
    }
}
