package amalgam.internal.curve2d;

import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Traces the outlines of a stroke along lines and circular arcs: down the right side and back up the left. At the inside
 * of a corner the outline goes through the corner itself, so that every painted place is wound counter-clockwise.
 */
final class Stroker {
    private final Stroke stroke;
    private final double half;

    /** Shorter pieces of outline are left out, and their neighbours meet. */
    private final double shortest;

    private final List<List<Curve>> outlines = new ArrayList<>();
    private List<Curve> outline = new ArrayList<>();

    Stroker(Stroke stroke) {
        this.stroke = stroke;
        half = stroke.width() / 2;
        shortest = Math.min(Biarcs.TOLERANCE, stroke.width() / 100);
    }

    List<List<Curve>> outlines() {
        return outlines;
    }

    void add(Subpath path) {
        List<Curve> there = path.curves().stream()
                .filter(curve -> Dashes.length(curve) > Tolerance.ROUNDING)
                .toList();
        if (there.isEmpty()) {
            return;
        }
        List<Curve> back = new ArrayList<>(there.stream().map(Curve::reversed).toList());
        Collections.reverse(back);
        for (List<Curve> way : List.of(there, back)) {
            for (int i = 0; i < way.size(); i++) {
                side(way.get(i));
                if (i < way.size() - 1 || path.closed()) {
                    corner(way.get(i), way.get((i + 1) % way.size()));
                } else {
                    cap(way.get(i).end(), tangent(way.get(i), 1));
                }
            }
            if (path.closed() || way == back) {
                finish();
            }
        }
    }

    private void side(Curve curve) {
        Point start = beside(curve.start(), tangent(curve, 0));
        Point end = beside(curve.end(), tangent(curve, 1));
        if (!(curve instanceof Conic arc)) {
            lines(start, end);
            return;
        }
        double radius = arc.majorRadius() + Math.copySign(half, arc.sweep());
        Conic offset = Conic.arc(
                arc.center(), Math.abs(radius), start.minus(arc.center()).angle(), arc.sweep());
        if (radius > 0) {
            outline.add(offset);
            return;
        }
        // The stroke reaches past the centre of a tight bend, and paints a sector of its own there.
        lines(start, arc.center(), end);
        if (-radius * Math.abs(arc.sweep()) > shortest) {
            outlines.add(List.of(new Line(arc.center(), end), offset.reversed(), new Line(start, arc.center())));
        }
    }

    private void corner(Curve before, Curve after) {
        Point in = tangent(before, 1);
        Point out = tangent(after, 0);
        Point pivot = before.end();
        Point from = beside(pivot, in);
        Point to = beside(pivot, out);
        double turn = in.angleTo(out);
        turn = turn < Tolerance.PARALLEL - Math.PI ? Math.PI : turn;
        if (from.distanceTo(to) < shortest) {
            return;
        }
        if (turn < 0) {
            lines(from, pivot, to);
        } else if (stroke.join() == Stroke.Join.ROUND) {
            outline.add(Conic.arc(pivot, half, from.minus(pivot).angle(), turn));
        } else if (stroke.join() == Stroke.Join.MITER && stroke.miterLimit() * Math.cos(turn / 2) >= 1) {
            lines(from, from.plus(in.times(half * Math.tan(turn / 2))), to);
        } else {
            lines(from, to);
        }
    }

    private void cap(Point end, Point tangent) {
        Point right = beside(end, tangent);
        Point left = beside(end, tangent.times(-1));
        Point ahead = tangent.times(half);
        switch (stroke.cap()) {
            case ROUND -> outline.add(Conic.arc(end, half, right.minus(end).angle(), Math.PI));
            case SQUARE -> lines(right, right.plus(ahead), left.plus(ahead), left);
            default -> lines(right, left);
        }
    }

    /** Each piece that is long enough starts where the last such piece ends. */
    private void finish() {
        List<Curve> kept = new ArrayList<>();
        Point reached = outline.get(0).start();
        for (Curve curve : outline) {
            if (curve.end().distanceTo(reached) >= shortest || curve.at(0.5).distanceTo(reached) >= shortest) {
                kept.add(curve);
                reached = curve.end();
            }
        }
        List<Curve> joined = new ArrayList<>();
        for (int i = 0; i < kept.size(); i++) {
            Point start = kept.get((i + kept.size() - 1) % kept.size()).end();
            joined.addAll(Joints.between(kept.get(i), start, kept.get(i).end()));
        }
        outlines.add(joined);
        outline = new ArrayList<>();
    }

    private void lines(Point... points) {
        outline.addAll(Outline.through(points).curves());
    }

    /** On the right edge of the stroke. */
    private Point beside(Point point, Point tangent) {
        return point.minus(tangent.left().times(half));
    }

    private static Point tangent(Curve curve, double t) {
        return curve instanceof Conic arc
                ? arc.at(t).minus(arc.center()).left().unit().times(Math.signum(arc.sweep()))
                : curve.end().minus(curve.start()).unit();
    }
}
