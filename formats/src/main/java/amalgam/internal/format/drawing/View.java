package amalgam.internal.format.drawing;

import amalgam.geometry.Plane;
import amalgam.internal.curve2d.Box;
import amalgam.internal.curve2d.Conic;
import amalgam.internal.curve2d.Curve;
import amalgam.internal.curve2d.Outline;
import amalgam.internal.curve2d.Overlaps;
import amalgam.internal.curve2d.Point;
import amalgam.internal.hlr.Camera;
import amalgam.internal.hlr.VisibleLines;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The lines of one view, at full size. */
final class View {
    /** Hidden lines are left out where they would blacken more of the view than this. */
    private static final double MAX_HIDDEN_INK = 0.4;

    private static final double MAX_VISIBLE_INK = 0.25;

    private final String caption;
    private final Camera camera;
    private final List<Outline> sharp;
    private final List<Outline> tangent;
    private final List<Outline> hidden;
    private final Box box;
    private final List<Point> extremes = new ArrayList<>();

    View(String caption, Plane plane, List<VisibleLines> sights, UnaryOperator<List<Curve>> hiddenToShow) {
        this.caption = caption;
        camera = new Camera(plane);
        List<List<Curve>> kept = Overlaps.removed(List.of(
                all(sights, VisibleLines::sharp),
                all(sights, VisibleLines::tangent),
                hiddenToShow.apply(all(sights, VisibleLines::hidden))));
        sharp = Outline.joining(kept.get(0));
        tangent = Outline.joining(kept.get(1));
        hidden = Outline.joining(kept.get(2));
        for (Curve curve : kept.stream().flatMap(List::stream).toList()) {
            extremes.addAll(curve.extremes());
        }
        box = extremes.isEmpty() ? Box.around(Point.ZERO) : Box.around(extremes.toArray(new Point[0]));
        Box inner = box.grown(-Band.SAME);
        extremes.removeIf(point -> inner.holds(Box.around(point)));
    }

    private static List<Curve> all(List<VisibleLines> sights, Function<VisibleLines, List<Curve>> kind) {
        return sights.stream().flatMap(sight -> kind.apply(sight).stream()).toList();
    }

    String caption() {
        return caption;
    }

    Camera camera() {
        return camera;
    }

    Box box() {
        return box;
    }

    /** Of the points that reach farthest in one direction, the one that lies farthest in another. */
    Point reach(Point direction, Point then) {
        double farthest = extremes.stream().mapToDouble(direction::dot).max().orElse(0);
        return extremes.stream()
                .filter(point -> point.dot(direction) > farthest - Band.SAME)
                .max(Comparator.comparingDouble(then::dot))
                .orElse(box.center());
    }

    /** Whether its outline is one circle. */
    boolean isRound() {
        return sharp.stream()
                .anyMatch(outline -> outline.curves().get(0) instanceof Conic circle
                        && circle.isCircular()
                        && circle.isWhole()
                        && 2 * circle.majorRadius() > Math.max(box.width(), box.height()) - Band.SAME);
    }

    /** The visible arcs of circles, but no whole ones. */
    List<Conic> arcs() {
        return sharp.stream()
                .flatMap(outline -> outline.curves().stream())
                .filter(curve -> curve instanceof Conic arc && arc.isCircular() && !arc.isWhole())
                .map(Conic.class::cast)
                .toList();
    }

    boolean isCrowded(double scale) {
        return ink(sharp, LineType.VISIBLE, scale) > MAX_VISIBLE_INK;
    }

    boolean omitsHidden(double scale) {
        return hidden.size() > 200 && ink(hidden, LineType.HIDDEN, scale) > MAX_HIDDEN_INK;
    }

    private double ink(List<Outline> outlines, LineType pen, double scale) {
        double length = outlines.stream()
                .flatMap(outline -> outline.curves().stream())
                .mapToDouble(Curve::length)
                .sum();
        return length * scale * pen.width() / ((box.width() * scale + 2) * (box.height() * scale + 2));
    }

    void draw(Sheet sheet, LineType visible, double scale, Point shift) {
        sharp.forEach(outline -> sheet.draw(visible, outline.placed(scale, shift)));
        tangent.forEach(outline -> sheet.draw(LineType.TANGENT, outline.placed(scale, shift)));
        if (!omitsHidden(scale)) {
            hidden.forEach(outline -> sheet.draw(LineType.HIDDEN, outline.placed(scale, shift)));
        }
    }
}
