package amalgam.internal.curve2d;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Estimates a painted area without the kernel, from the stretches that horizontal lines spend in the paint. */
final class Scanlines {
    private static final int LINES = 500;

    private record Crossing(double x, Contour contour, int way) {}

    private Scanlines() {}

    /** {@code covered} is asked with how often each contour goes round a place. */
    static double area(List<Contour> contours, Predicate<Map<Contour, Integer>> covered) {
        Box box = boxOf(contours);
        double pitch = (box.top() - box.bottom()) / LINES;
        double length = 0;
        for (int line = 0; line < LINES; line++) {
            Map<Contour, Integer> windings = new HashMap<>();
            double x = box.left();
            for (Crossing crossing : crossings(contours, box.bottom() + (line + 0.5) * pitch)) {
                length += covered.test(windings) ? crossing.x - x : 0;
                windings.merge(crossing.contour, crossing.way, (a, b) -> a + b == 0 ? null : a + b);
                x = crossing.x;
            }
        }
        return length * pitch;
    }

    /** The most by which the estimate can be wrong. */
    static double slack(List<Contour> contours) {
        Box box = boxOf(contours);
        double pitch = (box.top() - box.bottom()) / LINES;
        return contours.stream()
                .flatMap(contour -> contour.chords().stream())
                .mapToDouble(chord -> chord.start().distanceTo(chord.end()) * (chord.sag() + Joints.SHORTEST)
                        + Math.abs(chord.end().x() - chord.start().x()) * pitch / 2)
                .sum();
    }

    private static List<Crossing> crossings(List<Contour> contours, double y) {
        List<Crossing> crossings = new ArrayList<>();
        for (Contour contour : contours) {
            for (Chord chord : contour.chords()) {
                Point from = chord.start();
                Point to = chord.end();
                if (from.y() > y != to.y() > y) {
                    double x = from.x() + (y - from.y()) / (to.y() - from.y()) * (to.x() - from.x());
                    crossings.add(new Crossing(x, contour, from.y() > y ? 1 : -1));
                }
            }
        }
        crossings.sort(Comparator.comparingDouble(Crossing::x));
        return crossings;
    }

    private static Box boxOf(List<Contour> contours) {
        return contours.stream().map(Contour::box).reduce(Box::with).orElseThrow();
    }
}
