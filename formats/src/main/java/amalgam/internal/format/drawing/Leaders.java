package amalgam.internal.format.drawing;

import amalgam.geometry.Vector;
import amalgam.internal.curve2d.Box;
import amalgam.internal.curve2d.Conic;
import amalgam.internal.curve2d.Curve;
import amalgam.internal.curve2d.Line;
import amalgam.internal.curve2d.Point;
import amalgam.internal.hlr.Camera;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Puts each callout on free paper near its view, with a short leader that crosses as little as it can. */
final class Leaders {
    private static final double LINE = 4.6;
    private static final double SHOULDER = 3;
    private static final double CLEAR = 1.2;
    private static final int MAX_TARGETS = 12;

    private final Sheet sheet;
    private final List<Box> views;
    private final List<Box> labels = new ArrayList<>();
    private final List<Curve> lines = new ArrayList<>();
    private final List<Curve> leaders = new ArrayList<>();

    private record Choice(Point tip, Point elbow, Point end, Box label, double cost) {}

    /** It keeps clear of the views and of all that is on the sheet so far. */
    Leaders(Sheet sheet, List<Box> views) {
        this.sheet = sheet;
        this.views = views;
        labels.add(TitleBlock.box(sheet.paper()).grown(CLEAR));
        sheet.texts().forEach(text -> labels.add(text.box().grown(CLEAR)));
        sheet.lines().getOrDefault(LineType.THIN, List.of()).forEach(outline -> lines.addAll(outline.curves()));
    }

    /** Places a callout, and says whether there was room. */
    boolean place(Callout callout, Placed placed, List<Round> others) {
        double width = callout.lines().stream()
                .mapToDouble(line -> sheet.lettering().width(line, SheetText.SIZE))
                .max()
                .orElseThrow();
        Point size = new Point(width, callout.lines().size() * LINE);
        Choice best = null;
        for (Round round : targets(callout, placed)) {
            for (int degrees = 15; degrees < 360; degrees += degrees % 90 == 75 ? 30 : 15) {
                Choice choice =
                        nearest(placed, round, degrees, size, best == null ? Double.MAX_VALUE : best.cost, others);
                best = choice == null ? best : choice;
            }
        }
        if (best == null) {
            return false;
        }
        sheet.draw(LineType.THIN, best.tip, best.elbow, best.end);
        sheet.arrow(best.tip, best.tip.minus(best.elbow).unit());
        for (int i = 0; i < callout.lines().size(); i++) {
            double y = best.end.y() - SheetText.CAPITAL * SheetText.SIZE / 2 - i * LINE;
            // Lines hang from the side that the leader comes to, or a short first one would float.
            boolean left = best.end.x() < best.elbow.x();
            sheet.write(
                    callout.lines().get(i),
                    new Point(left ? best.label.right() : best.label.left(), y),
                    left ? 1 : 0,
                    SheetText.SIZE,
                    false);
        }
        labels.add(best.label.grown(CLEAR));
        leaders.addAll(List.of(new Line(best.tip, best.elbow), new Line(best.elbow, best.end)));
        return true;
    }

    /** The holes that face the viewer best; of many, the outermost in each direction. */
    private static Collection<Round> targets(Callout callout, Placed placed) {
        Camera camera = placed.view().camera();
        double best = callout.rounds().stream()
                .mapToDouble(round -> round.alignment(camera))
                .max()
                .orElseThrow();
        List<Round> facing = callout.rounds().stream()
                .filter(round -> round.alignment(camera) > best - Tolerance.PARALLEL)
                .toList();
        Set<Round> targets = new LinkedHashSet<>();
        for (int i = 0; i < MAX_TARGETS; i++) {
            Point direction = Point.polar(Conic.TURN * (i + 0.3) / MAX_TARGETS);
            targets.add(Collections.max(
                    facing,
                    Comparator.comparingDouble(
                            round -> placed.onPaper(round.from()).dot(direction))));
        }
        return targets;
    }

    /** The first free place in one direction from a hole, if it costs less than a limit. */
    private Choice nearest(Placed placed, Round round, int degrees, Point size, double limit, List<Round> others) {
        Point direction = Point.polar(Math.toRadians(degrees));
        if (placed.view().camera().direction(round.side()).dot(direction) < 0) {
            return null;
        }
        Point tip = rim(placed, round, direction);
        double side = Math.signum(direction.x());
        for (double length = 7; length < limit && length < 250; length += 1.5) {
            Point elbow = tip.plus(direction.times(length));
            Point end = elbow.plus(side * SHOULDER, 0);
            Box label = Box.around(end.plus(side, LINE / 2), end.plus(side * (1 + size.x()), LINE / 2 - size.y()));
            if (isFree(label) && !placed.box().grown(1).holds(Box.around(elbow))) {
                double cost = length
                        + Math.abs(degrees % 90 - 45) / 6.0
                        + toll(tip, elbow, placed)
                        + toll(elbow, end, placed)
                        + 8
                                * others.stream()
                                        .filter(other -> passes(tip, elbow, other, placed))
                                        .count();
                // A label nearer to another view would seem to belong to that.
                double own = gap(label, placed.box());
                cost += views.stream().anyMatch(view -> gap(label, view) < own - Tolerance.TOUCHING) ? 12 : 0;
                return cost < limit ? new Choice(tip, elbow, end, label, cost) : null;
            }
        }
        return null;
    }

    /** The point of the nearer end of a hole that lies in a direction from its centre. */
    private static Point rim(Placed placed, Round round, Point direction) {
        Camera camera = placed.view().camera();
        Vector wanted = camera.plane().getLocation().turn(new Vector(direction.x(), direction.y(), 0));
        Vector radial = wanted.minus(round.direction().multiply(wanted.dot(round.direction())))
                .normalized();
        return placed.onPaper(round.nearEnd(camera).plus(radial.multiply(round.radius())));
    }

    private static boolean passes(Point from, Point to, Round round, Placed placed) {
        Point center = placed.onPaper(round.from());
        double radius = round.radius() * placed.scale();
        return center.distanceTo(from) > radius + 0.1 && center.distanceTo(from, to) < radius + 0.5;
    }

    private boolean isFree(Box label) {
        Box padded = label.grown(CLEAR);
        return sheet.paper().frame().grown(-2).holds(label)
                && views.stream()
                        .noneMatch(view -> view.grown(CenterLines.OVERSHOOT).meets(padded))
                && labels.stream().noneMatch(label::meets)
                && Stream.concat(lines.stream(), leaders.stream())
                        .noneMatch(line -> cuts(line.start(), line.end(), padded));
    }

    /** What it costs to draw a line there; infinite through a label or another view. */
    private double toll(Point from, Point to, Placed placed) {
        if (labels.stream().anyMatch(label -> cuts(from, to, label))
                || views.stream().anyMatch(view -> !view.equals(placed.box()) && cuts(from, to, view))) {
            return Double.POSITIVE_INFINITY;
        }
        return 14 * lines.stream().filter(line -> crosses(from, to, line)).count()
                + 40 * leaders.stream().filter(line -> crosses(from, to, line)).count();
    }

    private static double gap(Box a, Box b) {
        return Math.hypot(
                Math.max(0, Math.max(a.left() - b.right(), b.left() - a.right())),
                Math.max(0, Math.max(a.bottom() - b.top(), b.bottom() - a.top())));
    }

    private static boolean crosses(Point from, Point to, Curve line) {
        Point run = to.minus(from);
        Point other = line.end().minus(line.start());
        return run.cross(line.start().minus(from)) * run.cross(line.end().minus(from)) < 0
                        && other.cross(from.minus(line.start())) * other.cross(to.minus(line.start())) < 0
                || to.distanceTo(line.start(), line.end()) < 1;
    }

    private static boolean cuts(Point from, Point to, Box box) {
        Point normal = to.minus(from).left();
        double reach = (Math.abs(normal.x()) * box.width() + Math.abs(normal.y()) * box.height()) / 2;
        return Box.around(from, to).meets(box)
                && Math.abs(box.center().minus(from).dot(normal)) <= reach;
    }
}
