package amalgam.internal.curve2d;

import amalgam.internal.kernel.Topo;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A closed outline on XY. Two contours are never equal. */
public final class Contour {
    /** Points that are nearer than this, in millimetres, are one. */
    public static final double GAP = 2e-6;

    /** Outlines that stay this near to each other, in millimetres, are one outline drawn twice. */
    private static final double ALIKE = 1e-4;

    /** For each curve that is no line, so that it is seen to cross its neighbours. */
    private static final double MIN_CHORDS = 4;

    private final List<Curve> curves;
    private final List<Chord> chords = new ArrayList<>();
    private final Box box;
    private final double area;

    private Contour(List<Curve> curves) {
        this.curves = curves;
        for (Curve curve : curves) {
            List<Chord> rough = curve.chords();
            double steps = curve instanceof Line ? 1 : Math.ceil(MIN_CHORDS / rough.size());
            for (Chord chord : rough) {
                for (int i = 0; i < steps; i++) {
                    chords.add(Chord.of(curve, chord.parameter(i / steps), chord.parameter((i + 1) / steps)));
                }
            }
        }
        box = chords.stream().map(Chord::box).reduce(Box::with).orElseThrow();
        area = chords.stream().mapToDouble(chord -> chord.area(point())).sum();
    }

    /** From segments that follow on and end where they began, but for tiny gaps; empty if that draws only a line. */
    public static Optional<Contour> of(List<Curve> course) {
        List<Curve> curves = Joints.mended(course, true);
        boolean flat = curves.size() < 3 && curves.stream().allMatch(Line.class::isInstance);
        return flat ? Optional.empty() : Optional.of(new Contour(curves));
    }

    List<Curve> curves() {
        return curves;
    }

    List<Chord> chords() {
        return chords;
    }

    Box box() {
        return box;
    }

    /** Roughly what it encloses; negative if it runs clockwise. */
    double area() {
        return area;
    }

    /** How wide it is, if it is long and thin. */
    double meanWidth() {
        return 2 * Math.abs(area) / curves.stream().mapToDouble(Curve::length).sum();
    }

    /** Some point on it, away from its corners. */
    Point point() {
        return chords.get(0).curve().at(chords.get(0).parameter(0.43));
    }

    /** How often it goes round a point, counter-clockwise. */
    int winding(Point point) {
        int turns = 0;
        if (box.holds(point)) {
            for (Chord chord : chords) {
                turns += chord.crossings(point);
            }
        }
        return turns;
    }

    /** Whether no part of another contour lies outside it. */
    boolean holds(Contour other) {
        return box.holds(other.point()) && other.samples().allMatch(point -> winding(point) != 0 || passes(point));
    }

    boolean coincides(Contour other) {
        return box.holds(other.point())
                && Math.abs(Math.abs(area) - Math.abs(other.area)) <= 0.01 * Math.abs(area)
                && other.samples().allMatch(this::passes);
    }

    Topo wire() {
        return KernelEdges.wire(curves);
    }

    boolean passes(Point point) {
        return chords.stream().anyMatch(chord -> chord.passes(point, ALIKE));
    }

    private Stream<Point> samples() {
        return chords.stream().flatMap(chord -> Stream.of(chord.start(), chord.middle()));
    }
}
