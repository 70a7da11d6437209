package amalgam.internal.format.drawing;

import amalgam.internal.curve2d.Box;
import amalgam.internal.curve2d.Point;
import java.util.ArrayList;
import java.util.List;

/**
 * A layout with its figures and callouts, but as yet without the lines of its views.
 *
 * @param unplaced the callouts that found no room
 */
record SheetPlan(Subject subject, Layout layout, Sheet sheet, List<Callout> unplaced) {
    private static final double CAPTION_SIZE = 3;
    private static final int MAX_CALLOUTS = 60;

    static SheetPlan of(Subject subject, Layout layout, Lettering lettering) {
        Sheet sheet = new Sheet(layout.paper(), lettering);
        List<Placed> views = layout.views();
        Dimension.draw(sheet, views.get(0), false, subject.size().x());
        Dimension.draw(sheet, views.get(0), true, subject.size().y());
        List<Box> boxes = new ArrayList<>(views.stream().map(Placed::box).toList());
        if (layout.isometric() != null) {
            Dimension.draw(sheet, views.get(1), true, subject.size().z());
            for (int i = 0; i < views.size(); i++) {
                boolean bare = views.get(i).view().omitsHidden(layout.scale().factor());
                caption(sheet, views.get(i), Layout.below(i), bare ? "*" : "");
            }
            boolean same = layout.isometricScale().equals(layout.scale());
            caption(sheet, layout.isometric(), 2, same ? "" : " (" + layout.isometricScale() + ")");
            boxes.add(layout.isometric().box());
        }
        for (Ordinates row : layout.ordinates()) {
            row.draw(sheet, views.get(subject.views().indexOf(row.view())));
        }
        // The corner beside the title block is kept for notes.
        Box frame = layout.paper().frame();
        boxes.add(new Box(frame.left(), frame.bottom(), frame.left() + 100, frame.bottom() + 7));
        Leaders leaders = new Leaders(sheet, boxes);
        List<Callout> unplaced = new ArrayList<>();
        for (int i = 0; i < subject.callouts().size(); i++) {
            Callout callout = subject.callouts().get(i);
            List<Round> others = subject.callouts().stream()
                    .filter(other -> other.view() == callout.view())
                    .flatMap(other -> other.rounds().stream().limit(20))
                    .toList();
            if (i >= MAX_CALLOUTS
                    || !leaders.place(callout, views.get(subject.views().indexOf(callout.view())), others)) {
                unplaced.add(callout);
            }
        }
        return new SheetPlan(subject, layout, sheet, unplaced);
    }

    private static void caption(Sheet sheet, Placed placed, double below, String suffix) {
        Point anchor = new Point(placed.box().center().x(), placed.box().bottom() - below - Layout.CAPTION + 2.5);
        sheet.write(placed.view().caption() + suffix, anchor, 0.5, CAPTION_SIZE, false);
    }

    Sheet finished(TitleBlock block) {
        double scale = layout.scale().factor();
        LineType pen = subject.views().stream().anyMatch(view -> view.isCrowded(scale))
                ? LineType.VISIBLE_FINE
                : LineType.VISIBLE;
        for (Placed placed : layout.views()) {
            placed.view().draw(sheet, pen, scale, placed.shift());
            CenterLines.draw(sheet, placed, subject);
        }
        Placed picture = layout.isometric();
        if (picture != null) {
            picture.view().draw(sheet, LineType.VISIBLE_FINE, picture.scale(), picture.shift());
        }
        List<String> notes = new ArrayList<>();
        if (subject.views().stream().anyMatch(view -> view.omitsHidden(scale))) {
            notes.add("* HIDDEN LINES LEFT OUT");
        }
        if (!unplaced.isEmpty()) {
            notes.add("HOLE SIZES NOT CALLED OUT: " + unplaced.size());
        }
        if (!notes.isEmpty()) {
            Box frame = layout.paper().frame();
            sheet.write(String.join(";  ", notes), new Point(frame.left() + 2, frame.bottom() + 1.2), 0, 2.5, false);
        }
        block.draw(sheet, layout.scale());
        return sheet;
    }
}
