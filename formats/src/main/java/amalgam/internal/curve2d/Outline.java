package amalgam.internal.curve2d;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Curves of which each starts where the last one ends. */
public record Outline(List<Curve> curves) {
    private static final double GAP = 5 * Curve.TOLERANCE;

    /** Joins curves end to end, as straight on as can be. Pieces of one line, circle or ellipse become one curve. */
    public static List<Outline> joining(List<Curve> curves) {
        List<Curve> merged = new ArrayList<>();
        for (Outline run : new Chains(curves, Outline::continues).all()) {
            merged.add(run.asOne());
        }
        return new Chains(merged, (last, next) -> true).all();
    }

    public static Outline of(Curve... curves) {
        return new Outline(List.of(curves));
    }

    /** Straight lines from point to point. */
    public static Outline through(Point... points) {
        return new Outline(IntStream.range(1, points.length)
                .<Curve>mapToObj(i -> new Line(points[i - 1], points[i]))
                .toList());
    }

    /** The tight box round them all. */
    public static Box bounds(List<Outline> outlines) {
        return outlines.stream()
                .flatMap(outline -> outline.curves.stream())
                .map(Curve::bounds)
                .reduce(Box.NONE, Box::with);
    }

    public Point start() {
        return curves.get(0).start();
    }

    public Point end() {
        return curves.get(curves.size() - 1).end();
    }

    public boolean isClosed() {
        return start().distanceTo(end()) < GAP
                && (curves.size() > 2 || curves.get(0).length() > 2 * GAP);
    }

    public Outline placed(double scale, Point shift) {
        return new Outline(
                curves.stream().map(curve -> curve.placed(scale, shift)).toList());
    }

    private static boolean continues(Curve last, Curve next) {
        if (last instanceof Line && next instanceof Line) {
            return last.end().distanceTo(last.start(), next.end()) < Fits.EXACT / 10;
        }
        return last instanceof Conic a
                && next instanceof Conic b
                && a.sweep() * b.sweep() > 0
                && (a.length() > b.length() ? carries(a, b) : carries(b, a));
    }

    private static boolean carries(Conic carrier, Conic arc) {
        return carrier.center().distanceTo(arc.center()) < 10 * GAP
                && Stream.of(arc.start(), arc.at(0.3), arc.at(0.7), arc.end())
                        .allMatch(
                                point -> carrier.atAngle(carrier.angleOf(point)).distanceTo(point) < Curve.TOLERANCE);
    }

    private Curve asOne() {
        if (curves.size() == 1) {
            return curves.get(0);
        }
        if (!(Collections.max(curves, Comparator.comparingDouble(Curve::length)) instanceof Conic longest)) {
            return new Line(start(), end());
        }
        double about =
                curves.stream().mapToDouble(curve -> ((Conic) curve).sweep()).sum();
        double first = longest.angleOf(start());
        double sweep = about + Math.IEEEremainder(longest.angleOf(end()) - first - about, Conic.TURN);
        return longest.between(first, isClosed() ? Math.copySign(Conic.TURN, about) : sweep);
    }

    /** Uses each curve once. */
    private static final class Chains {
        private final List<Curve> curves;
        private final BiPredicate<Curve, Curve> mayFollow;
        private final BoxTree ends;
        private final boolean[] used;

        Chains(List<Curve> curves, BiPredicate<Curve, Curve> mayFollow) {
            this.curves = curves;
            this.mayFollow = mayFollow;
            ends = new BoxTree(curves.stream()
                    .flatMap(curve -> Stream.of(Box.around(curve.start()), Box.around(curve.end())))
                    .toList());
            used = new boolean[curves.size()];
            for (int i = 0; i < used.length; i++) {
                used[i] = of(curves.get(i)).isClosed();
            }
        }

        List<Outline> all() {
            List<Outline> outlines = new ArrayList<>();
            for (int i = 0; i < used.length; i++) {
                if (!used[i]) {
                    used[i] = true;
                    outlines.add(from(curves.get(i)));
                } else if (of(curves.get(i)).isClosed()) {
                    outlines.add(of(curves.get(i)));
                }
            }
            return outlines;
        }

        private Outline from(Curve seed) {
            List<Curve> ahead = extended(seed, seed.start());
            if (new Outline(ahead).isClosed()) {
                return new Outline(ahead);
            }
            List<Curve> behind = extended(seed.reversed(), new Outline(ahead).end());
            List<Curve> chain = new ArrayList<>();
            for (int i = behind.size() - 1; i > 0; i--) {
                chain.add(behind.get(i).reversed());
            }
            chain.addAll(ahead);
            return new Outline(chain);
        }

        private List<Curve> extended(Curve seed, Point goal) {
            List<Curve> chain = new ArrayList<>();
            for (Curve next = seed; next != null; next = next.end().distanceTo(goal) < GAP ? null : after(next)) {
                chain.add(next);
            }
            return chain;
        }

        private Curve after(Curve last) {
            Curve best = null;
            int bestIndex = 0;
            double leastTurn = Double.MAX_VALUE;
            for (int end : ends.meeting(Box.around(last.end()).grown(GAP))) {
                if (!used[end / 2]) {
                    Curve next = end % 2 == 0
                            ? curves.get(end / 2)
                            : curves.get(end / 2).reversed();
                    double turn = Math.abs(last.velocity(1).angleTo(next.velocity(0)))
                            + 4 * last.end().distanceTo(next.start()) / GAP;
                    if (turn < leastTurn && mayFollow.test(last, next)) {
                        best = next;
                        bestIndex = end / 2;
                        leastTurn = turn;
                    }
                }
            }
            used[bestIndex] |= best != null;
            return best;
        }
    }
}
