package amalgam.internal.format.drawing;

import amalgam.geometry.Vector;
import amalgam.internal.curve2d.Conic;
import amalgam.internal.curve2d.Curve;
import amalgam.internal.curve2d.Line;
import amalgam.internal.curve2d.Outline;
import amalgam.internal.curve2d.Overlaps;
import amalgam.internal.curve2d.Point;
import amalgam.internal.hlr.Camera;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Crosses on what is round and seen along its axis, and chain lines along the axes of the rest. */
final class CenterLines {
    /** The most by which a centre line passes its feature, on paper. */
    static final double OVERSHOOT = 2;

    private CenterLines() {}

    static void draw(Sheet sheet, Placed placed, List<Round> rounds, List<Callout> callouts) {
        Camera camera = placed.view().camera();
        Map<List<Long>, Round> widest = new LinkedHashMap<>();
        List<Curve> axes = new ArrayList<>();
        for (Round round : rounds) {
            Point from = placed.onPaper(round.from());
            Point near = placed.onPaper(round.nearEnd(camera));
            // The axis of a short, tilted hole would be a mere tick.
            if (round.isEndOn(camera)
                    || round.alignment(camera) > 0.7
                            && from.distanceTo(placed.onPaper(round.to())) < round.radius() * placed.scale()) {
                widest.merge(
                        Band.key(new Vector(near.x(), near.y(), 0)), round, (a, b) -> a.radius() < b.radius() ? b : a);
            } else {
                Point beyond = camera.direction(round.direction()).unit().times(overshoot(round, placed));
                axes.add(new Line(from.minus(beyond), placed.onPaper(round.to()).plus(beyond)));
            }
        }
        Outline.joining(Overlaps.removed(List.of(axes)).get(0)).forEach(axis -> sheet.draw(LineType.CENTER, axis));
        List<Conic> circles = callouts.stream()
                .filter(callout -> callout.view() == placed.view() && callout.circle() != null)
                .map(callout -> callout.circle().placed(placed.scale(), placed.shift()))
                .toList();
        Outline.joining(Overlaps.removed(List.of(List.copyOf(circles))).get(0))
                .forEach(circle -> sheet.draw(LineType.CENTER, circle));
        for (Round round : widest.values()) {
            Point center = placed.onPaper(round.nearEnd(camera));
            // On a pitch circle, that circle is one stroke of the cross.
            Optional<Point> radial = circles.stream()
                    .filter(circle -> Math.abs(circle.center().distanceTo(center) - circle.majorRadius()) < Band.SAME)
                    .map(circle -> center.minus(circle.center()).unit())
                    .findFirst();
            Point arm = radial.orElse(new Point(1, 0));
            // Each arm starts at the centre, so that long dashes cross there.
            for (int i = 0; i < 4; i++, arm = arm.left()) {
                if (i % 2 == 0 || radial.isEmpty()) {
                    double length = armLength(round, placed, arm);
                    // Only part of the round may be there.
                    double room = radial.isEmpty() ? placed.edge(arm) - center.dot(arm) : length;
                    sheet.draw(
                            LineType.CENTER,
                            center,
                            center.plus(arm.times(Math.min(length, Math.max(0, room)) + overshoot(round, placed))));
                }
            }
        }
    }

    /** From the centre to the rim, which is an ellipse if the round is tilted. */
    private static double armLength(Round round, Placed placed, Point direction) {
        Point tilt = placed.view().camera().direction(round.direction());
        double across = tilt.dot(direction) / tilt.height();
        return round.radius() * placed.scale() / Math.sqrt(1 + across * across);
    }

    private static double overshoot(Round round, Placed placed) {
        return Math.min(OVERSHOOT, 0.3 + 0.6 * round.radius() * placed.scale());
    }
}
