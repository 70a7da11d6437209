package amalgam.internal.format.drawing;

import amalgam.internal.curve2d.Box;
import amalgam.internal.curve2d.Outline;
import amalgam.internal.curve2d.Point;
import amalgam.internal.support.Numbers;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** All that is drawn on one sheet of paper. */
final class Sheet {
    static final double ARROW = 3;

    /** How far a printed curve may stray. */
    static final double PRECISION = 0.005;

    private final Paper paper;
    private final Lettering lettering;
    private final Map<LineType, List<Outline>> lines = new EnumMap<>(LineType.class);
    private final List<SheetText> texts = new ArrayList<>();

    Sheet(Paper paper, Lettering lettering) {
        this.paper = paper;
        this.lettering = lettering;
    }

    /** To two decimals where it needs them; what those would round to nothing gets more. */
    static String number(double value) {
        // The nudge lets an exact half, such as 10.125, round up however the kernel arrived at it.
        return Numbers.text(value + Tolerance.CONFUSION, value > Tolerance.GAP && value < 0.005 ? 4 : 2);
    }

    Paper paper() {
        return paper;
    }

    Lettering lettering() {
        return lettering;
    }

    Map<LineType, List<Outline>> lines() {
        return lines;
    }

    List<SheetText> texts() {
        return texts;
    }

    void draw(LineType pen, Outline outline) {
        lines.computeIfAbsent(pen, key -> new ArrayList<>()).add(outline);
    }

    void draw(LineType pen, Point... points) {
        draw(pen, Outline.through(points));
    }

    void draw(LineType pen, Box box) {
        Point first = new Point(box.left(), box.bottom());
        Point far = new Point(box.right(), box.top());
        draw(pen, first, first.plus(box.width(), 0), far, first.plus(0, box.height()), first);
    }

    void arrow(Point tip, Point direction) {
        Point base = tip.minus(direction.times(ARROW));
        Point side = direction.left().times(ARROW / 6);
        draw(LineType.ARROWS, tip, base.plus(side), base.minus(side), tip);
    }

    /** The anchor is on the baseline, a share of the way along the text. */
    void write(String content, Point anchor, double share, double size, boolean upright) {
        double width = lettering.width(content, size);
        Point start = upright ? anchor.plus(0, -share * width) : anchor.plus(-share * width, 0);
        texts.add(new SheetText(content, start, size, width, upright));
    }
}
