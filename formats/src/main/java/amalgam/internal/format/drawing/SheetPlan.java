package amalgam.internal.format.drawing;

import amalgam.internal.curve2d.Box;
import amalgam.internal.curve2d.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A layout with its figures and callouts, but as yet without the lines of its views.
 *
 * @param unplaced the callouts that found no room
 * @param unmarked how many of the listed items have no balloon
 */
record SheetPlan(Subject subject, Layout layout, Sheet sheet, List<Callout> unplaced, int unmarked) {
    private static final double CAPTION_SIZE = 3;
    private static final int MAX_CALLOUTS = 60;
    private static final int MAX_RADII = 10;

    /** A balloon goes to another view sooner than get a longer leader, in mm, or one that crosses another. */
    private static final double SHORT_LEADER = 45;

    static SheetPlan of(Subject subject, Layout layout, Lettering lettering) {
        Sheet sheet = new Sheet(layout.paper(), lettering);
        List<Placed> views = layout.views();
        Dimension.draw(sheet, views.get(0), false, subject.size().x());
        Dimension.draw(sheet, views.get(0), true, subject.size().y());
        List<Box> boxes = new ArrayList<>(views.stream().map(Placed::box).toList());
        if (subject.isometric() != null) {
            Dimension.draw(sheet, views.get(1), true, subject.size().z());
            for (int i = 0; i < views.size(); i++) {
                boolean bare = views.get(i).view().omitsHidden(layout.scale().factor());
                caption(sheet, views.get(i), Layout.below(i), bare ? "*" : "");
            }
            for (Placed picture : layout.pictures()) {
                Scale own = Scale.atMost(picture.scale());
                caption(sheet, picture, 2, own.equals(layout.scale()) ? "" : " (" + own + ")");
                boxes.add(picture.box());
            }
        }
        for (Ordinates row : layout.ordinates()) {
            row.draw(sheet, views.get(subject.views().indexOf(row.view())));
        }
        if (subject.section() != null) {
            subject.section().mark(sheet, views);
        }
        // The corner beside the title block is kept for notes.
        Box frame = layout.paper().frame();
        boxes.add(new Box(frame.left(), frame.bottom(), frame.left() + 100, frame.bottom() + 7));
        Leaders leaders = new Leaders(sheet, boxes, subject.parts().box(layout.paper()));
        int unmarked = balloons(subject, layout, leaders);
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
        radii(subject, layout, leaders);
        return new SheetPlan(subject, layout, sheet, unplaced, unmarked);
    }

    /** How many items the list of parts has no room for. */
    int unlisted() {
        return subject.parts().rows().size() - subject.parts().listed(layout.paper());
    }

    int omissions() {
        return unplaced.size() + unmarked + unlisted();
    }

    /** Gives how many found no room. */
    private static int balloons(Subject subject, Layout layout, Leaders leaders) {
        int left = 0;
        for (int i = 0; i < subject.parts().listed(layout.paper()); i++) {
            String number = String.valueOf(i + 1);
            List<Balloon> choices = subject.balloons().get(i);
            boolean placed = choices.stream()
                            .filter(Balloon::clear)
                            .anyMatch(balloon ->
                                    leaders.place(number, balloon, layout.placeOf(balloon.view()), SHORT_LEADER))
                    || choices.stream()
                            .anyMatch(balloon ->
                                    leaders.place(number, balloon, layout.placeOf(balloon.view()), Double.MAX_VALUE));
            left += placed ? 0 : 1;
        }
        return left;
    }

    /** A radius that no view shows as an arc, or that finds no room, goes into a note. */
    private static void radii(Subject subject, Layout layout, Leaders leaders) {
        List<Placed> places = new ArrayList<>(layout.views());
        if (subject.section() != null) {
            places.add(layout.placeOf(subject.section().view()));
        }
        List<FilletGroup> unseen = new ArrayList<>();
        for (FilletGroup fillet : subject.fillets().stream().limit(MAX_RADII).toList()) {
            if (!leaders.place(fillet, places)) {
                unseen.add(fillet);
            }
        }
        int more = subject.fillets().size() - MAX_RADII;
        if (!unseen.isEmpty()) {
            leaders.note(
                    unseen.stream().map(FilletGroup::size).collect(Collectors.joining(", ", "UNMARKED FILLETS: ", "")));
        }
        if (more > 0) {
            leaders.note("RADII NOT GIVEN: " + more);
        }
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
            CenterLines.draw(sheet, placed, subject.features().rounds(), subject.callouts());
        }
        if (subject.isometric() != null) {
            Placed picture = layout.placeOf(subject.isometric());
            picture.view().draw(sheet, LineType.VISIBLE_FINE, picture.scale(), picture.shift());
        }
        if (subject.section() != null) {
            Placed cut = layout.placeOf(subject.section().view());
            cut.view()
                    .draw(
                            sheet,
                            cut.view().isCrowded(cut.scale()) ? LineType.VISIBLE_FINE : pen,
                            cut.scale(),
                            cut.shift());
            subject.section().hatch(sheet, cut);
            CenterLines.draw(
                    sheet,
                    cut,
                    subject.features().rounds().stream()
                            .filter(subject.section()::cuts)
                            .toList(),
                    List.of());
        }
        subject.parts().draw(sheet);
        List<String> notes = new ArrayList<>();
        if (subject.views().stream().anyMatch(view -> view.omitsHidden(scale))) {
            notes.add("* HIDDEN LINES LEFT OUT");
        }
        if (!unplaced.isEmpty()) {
            notes.add("HOLE SIZES NOT CALLED OUT: " + unplaced.size());
        }
        if (unlisted() > 0) {
            notes.add("ITEMS NOT LISTED: " + unlisted());
        }
        if (!notes.isEmpty()) {
            Box frame = layout.paper().frame();
            sheet.write(String.join(";  ", notes), new Point(frame.left() + 2, frame.bottom() + 1.2), 0, 2.5, false);
        }
        block.draw(sheet, layout.scale());
        return sheet;
    }
}
