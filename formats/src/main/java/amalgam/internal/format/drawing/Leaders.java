package amalgam.internal.format.drawing;

import amalgam.geometry.Vector;
import amalgam.internal.curve2d.Box;
import amalgam.internal.curve2d.Conic;
import amalgam.internal.curve2d.Curve;
import amalgam.internal.curve2d.Outline;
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
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts each callout, radius and balloon on free paper near its view, with a short leader that crosses as little as it can. */
final class Leaders {
    private static final double LINE = 4.6;
    private static final double SHOULDER = 3;
    private static final double CLEAR = 1.2;
    private static final int MAX_TARGETS = 12;
    private static final double BALLOON = 3.6;

    /** Every 15°, but neither level nor upright, where a leader would look like an edge. */
    private static final List<Point> DIRECTIONS = IntStream.range(0, 24)
            .filter(i -> i % 6 > 0)
            .mapToObj(i -> Point.polar(Math.toRadians(15 * i)))
            .toList();

    private final Sheet sheet;
    private final List<Box> views;
    private final List<Box> labels = new ArrayList<>();
    private final List<Curve> lines = new ArrayList<>();
    private final List<Curve> leaders = new ArrayList<>();

    /** Where an arrow may point, and the direction in which its leader goes from there. */
    private record Anchor(Placed placed, Point tip, Point direction) {}

    private record Choice(Point tip, Point elbow, Point end, Box label, double cost) {}

    /** It keeps clear of the views, of the title block, and of all that is on the sheet so far. */
    Leaders(Sheet sheet, List<Box> views, Box block) {
        this.sheet = sheet;
        this.views = views;
        labels.add(block.grown(CLEAR));
        sheet.texts().forEach(text -> labels.add(text.box().grown(CLEAR)));
        sheet.lines().getOrDefault(LineType.THIN, List.of()).forEach(outline -> lines.addAll(outline.curves()));
    }

    /** Places a callout, and says whether there was room. */
    boolean place(Callout callout, Placed placed, List<Round> others) {
        Camera camera = placed.view().camera();
        List<Anchor> anchors = new ArrayList<>();
        for (Round round : targets(callout, placed)) {
            DIRECTIONS.stream()
                    .filter(direction -> camera.direction(round.side()).dot(direction) >= 0)
                    .forEach(direction -> anchors.add(new Anchor(placed, rim(placed, round, direction), direction)));
        }
        return write(callout.lines(), anchors, others);
    }

    /** Points along a radius at one of its arcs, if any view shows one. */
    boolean place(FilletGroup fillet, List<Placed> places) {
        List<Anchor> anchors = new ArrayList<>();
        for (Placed placed : places) {
            for (Conic arc : outermost(fillet.arcsIn(placed.view()), each -> each.at(0.5))) {
                for (double share : new double[] {0.5, 0.3, 0.7, 0.15, 0.85}) {
                    Point out = arc.at(share).minus(arc.center()).unit();
                    Stream.of(out, out.times(-1))
                            .filter(direction -> Math.abs(direction.x()) > 0.05)
                            .forEach(direction ->
                                    anchors.add(new Anchor(placed, placed.onPaper(arc.at(share)), direction)));
                }
            }
        }
        return write(List.of(fillet.text()), anchors, List.of());
    }

    /** Places an item's number in a circle, if that costs less than a limit. */
    boolean place(String number, Balloon balloon, Placed placed, double limit) {
        List<Anchor> anchors = outermost(balloon.targets(), point -> point).stream()
                .flatMap(target ->
                        DIRECTIONS.stream().map(direction -> new Anchor(placed, placed.onPaper(target), direction)))
                .toList();
        Choice best = cheapest(anchors, null, limit, List.of());
        if (best != null) {
            Point middle = best.label.center();
            lead(best);
            sheet.draw(LineType.THIN, Outline.of(Conic.arc(middle, BALLOON, 0, Conic.TURN)));
            sheet.write(number, middle.plus(0, -SheetText.CAPITAL * SheetText.SIZE / 2), 0.5, SheetText.SIZE, false);
        }
        return best != null;
    }

    /** Writes a line with no leader at the lowest free place, from the left. */
    void note(String text) {
        Box frame = sheet.paper().frame();
        double width = sheet.lettering().width(text, SheetText.SIZE);
        for (double y = frame.bottom() + 2; y < frame.top(); y += 1) {
            for (double x = frame.left() + 2; x + width < frame.right(); x += 4) {
                Box label = new Box(x, y, x + width, y + LINE);
                if (isFree(label)) {
                    sheet.write(text, new Point(x, y + 1), 0, SheetText.SIZE, false);
                    labels.add(label.grown(CLEAR));
                    return;
                }
            }
        }
    }

    private boolean write(List<String> text, List<Anchor> anchors, List<Round> others) {
        double width = text.stream()
                .mapToDouble(line -> sheet.lettering().width(line, SheetText.SIZE))
                .max()
                .orElseThrow();
        Choice best = cheapest(anchors, new Point(width, text.size() * LINE), Double.MAX_VALUE, others);
        if (best == null) {
            return false;
        }
        lead(best);
        for (int i = 0; i < text.size(); i++) {
            double y = best.end.y() - SheetText.CAPITAL * SheetText.SIZE / 2 - i * LINE;
            // Lines hang from the side that the leader comes to, or a short first one would float.
            boolean left = best.end.x() < best.elbow.x();
            sheet.write(
                    text.get(i),
                    new Point(left ? best.label.right() : best.label.left(), y),
                    left ? 1 : 0,
                    SheetText.SIZE,
                    false);
        }
        return true;
    }

    private void lead(Choice choice) {
        Outline leader = choice.end.equals(choice.elbow)
                ? Outline.through(choice.tip, choice.elbow)
                : Outline.through(choice.tip, choice.elbow, choice.end);
        sheet.draw(LineType.THIN, leader);
        sheet.arrow(choice.tip, choice.tip.minus(choice.elbow).unit());
        labels.add(choice.label.grown(CLEAR));
        leaders.addAll(leader.curves());
    }

    /** {@code size} is that of the text, or null for a balloon. */
    private Choice cheapest(List<Anchor> anchors, Point size, double limit, List<Round> others) {
        Choice best = null;
        for (Anchor anchor : anchors) {
            Choice choice = nearest(anchor, size, best == null ? limit : best.cost, others);
            best = choice == null ? best : choice;
        }
        return best;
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
        return outermost(facing, round -> placed.onPaper(round.from()));
    }

    private static <T> Collection<T> outermost(List<T> all, Function<T, Point> place) {
        Set<T> chosen = new LinkedHashSet<>();
        for (int i = 0; i < MAX_TARGETS && !all.isEmpty(); i++) {
            Point direction = Point.polar(Conic.TURN * (i + 0.3) / MAX_TARGETS);
            chosen.add(Collections.max(
                    all, Comparator.comparingDouble(one -> place.apply(one).dot(direction))));
        }
        return chosen;
    }

    /** The first free place in an anchor's direction, if it costs less than a limit. */
    private Choice nearest(Anchor anchor, Point size, double limit, List<Round> others) {
        Placed placed = anchor.placed;
        Point tip = anchor.tip;
        Point direction = anchor.direction;
        double degrees = Math.toDegrees(direction.angle()) + 360;
        double side = Math.signum(direction.x());
        for (double length = 7; length < limit && length < 250; length += 1.5) {
            Point elbow = tip.plus(direction.times(length));
            Point end = size == null ? elbow : elbow.plus(side * SHOULDER, 0);
            Box label = size == null
                    ? Box.around(elbow.plus(direction.times(BALLOON))).grown(BALLOON)
                    : Box.around(end.plus(side, LINE / 2), end.plus(side * (1 + size.x()), LINE / 2 - size.y()));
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
