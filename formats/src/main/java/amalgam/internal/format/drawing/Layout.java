package amalgam.internal.format.drawing;

import amalgam.internal.curve2d.Box;
import amalgam.internal.curve2d.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The places of the views on one paper at one scale: aligned, with room beside each for its figures.
 *
 * @param pictures those that stand alone, and may be smaller: any section, and the isometric view
 */
record Layout(Paper paper, Scale scale, List<Placed> views, List<Placed> pictures, List<Ordinates> ordinates) {
    /** The room under a view for its caption. */
    static final double CAPTION = 7;

    /** The room beside a view that has no figures there. */
    static final double BARE = 5;

    private static final double SMALLEST_PICTURE = 38;

    /** The ways to lay the subject out, best first; none if it does not fit. */
    static List<Layout> of(Subject subject, Paper paper, Scale scale, boolean firstAngle, Lettering lettering) {
        List<Ordinates> ordinates = Ordinates.of(subject, scale.factor());
        List<Box> needs = new ArrayList<>();
        for (View view : subject.views()) {
            needs.add(needs(view, needs.size(), scale.factor(), ordinates, lettering));
        }
        Box whole = paper.frame().grown(-2);
        Box above = new Box(whole.left(), subject.parts().box(paper).top() + 2, whole.right(), whole.top());
        List<Layout> layouts = new ArrayList<>();
        for (Box area : List.of(above, whole)) {
            if (subject.isometric() != null) {
                for (int shrink = 0; shrink < 2; shrink++) {
                    new Grid(subject, paper, scale, ordinates, needs, firstAngle)
                            .within(area, shrink)
                            .ifPresent(layouts::add);
                }
            } else if (area == above
                    && needs.get(0).width() <= area.width()
                    && needs.get(0).height() <= area.height()) {
                Placed placed = Placed.at(
                        subject.views().get(0),
                        scale.factor(),
                        area.center().minus(needs.get(0).center()));
                layouts.add(new Layout(paper, scale, List.of(placed), List.of(), ordinates));
            }
        }
        return layouts;
    }

    /** The box that a view and its figures take, with the view's own lower left corner as the origin. */
    private static Box needs(View view, int index, double scale, List<Ordinates> ordinates, Lettering lettering) {
        double width = view.box().width() * scale;
        double height = view.box().height() * scale;
        // The figure of a short dimension stands past its end.
        double right = index == 0 && width < 18 ? 18 : BARE;
        double top = index < 2 && height < 18 ? 14 : BARE;
        for (Ordinates row : ordinates) {
            if (row.view() == view) {
                top = row.above() ? Math.max(top, row.room(lettering) + 1) : top;
                right = row.above() ? right : Math.max(right, row.room(lettering) + 1);
            }
        }
        double caption = lettering.width(view.caption(), SheetText.SIZE) / 2;
        return new Box(index < 2 ? -Dimension.ROOM - 3 : -BARE, -below(index) - CAPTION, width + right, height + top)
                .with(new Box(width / 2 - caption, 0, width / 2 + caption, 0));
    }

    Placed placeOf(View view) {
        return Stream.concat(views.stream(), pictures.stream())
                .filter(placed -> placed.view() == view)
                .findFirst()
                .orElseThrow();
    }

    /** The room between a view and its caption. */
    static double below(int index) {
        return index == 0 ? Dimension.ROOM : 3;
    }

    /** Front and top share a column, and front and side a row. The pictures take the fourth cell. */
    private record Grid(
            Subject subject, Paper paper, Scale scale, List<Ordinates> ordinates, List<Box> needs, boolean firstAngle) {
        Optional<Layout> within(Box area, int shrink) {
            Box column = needs.get(0).with(needs.get(1));
            Box row = needs.get(0).with(needs.get(2));
            Box side = needs.get(2);
            Box top = needs.get(1);
            Box block = subject.parts().box(paper);
            double blocked = firstAngle ? Math.max(0, block.top() + 2 - area.bottom()) : 0;
            double freeWidth = area.width() - column.width();
            double freeHeight = area.height() - row.height();
            if (freeWidth < Math.max(side.width(), SMALLEST_PICTURE)
                    || freeHeight < Math.max(top.height(), SMALLEST_PICTURE + blocked)) {
                return Optional.empty();
            }
            Cell cell = Cell.of(subject, new Point(freeWidth, freeHeight - blocked), scale, shrink)
                    .orElse(null);
            if (cell == null) {
                return Optional.empty();
            }
            double cellWidth = Math.max(
                    Math.max(side.width(), SMALLEST_PICTURE), cell.size().x());
            double cellHeight = Math.max(top.height(), cell.size().y() + blocked);
            double gapX = (freeWidth - cellWidth) / 3;
            double gapY = (freeHeight - cellHeight) / 3;

            double x = area.left() + gapX - column.left();
            double cellX = area.right() - gapX - cellWidth / 2;
            double y = firstAngle ? area.top() - gapY - row.top() : area.bottom() + gapY - row.bottom();
            double cellY = firstAngle ? area.bottom() + gapY + cellHeight / 2 : area.top() - gapY - cellHeight / 2;
            double topY = cellY + (firstAngle ? cellHeight / 2 - top.top() : -cellHeight / 2 - top.bottom());
            List<Point> corners = List.of(
                    new Point(x, y),
                    new Point(x, topY),
                    new Point(cellX - side.center().x(), y));
            List<Placed> placed = new ArrayList<>();
            for (int i = 0; i < corners.size(); i++) {
                if (needs.get(i).placed(1, corners.get(i)).meets(block)) {
                    return Optional.empty();
                }
                placed.add(Placed.at(subject.views().get(i), scale.factor(), corners.get(i)));
            }
            return Optional.of(
                    new Layout(paper, scale, placed, cell.around(new Point(cellX, cellY + blocked / 2)), ordinates));
        }
    }
}
