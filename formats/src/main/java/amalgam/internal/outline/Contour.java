package amalgam.internal.outline;

import amalgam.geometry.Vector;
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

    private final List<Segment> segments;
    private final List<Chord> chords = new ArrayList<>();
    private final Extent extent;
    private final double area;

    private Contour(List<Segment> segments) {
        this.segments = segments;
        for (Segment segment : segments) {
            double steps = segment.steps();
            for (int i = 0; i < steps; i++) {
                chords.add(Chord.of(segment, i / steps, (i + 1) / steps));
            }
        }
        extent = chords.stream().map(Chord::extent).reduce(Extent::plus).orElseThrow();
        area = chords.stream().mapToDouble(chord -> chord.area(point())).sum();
    }

    /** From segments that follow on and end where they began, but for tiny gaps; empty if that draws only a line. */
    public static Optional<Contour> of(List<Segment> course) {
        List<Segment> segments = Joints.mended(course, true);
        boolean flat = segments.size() < 3 && segments.stream().allMatch(Line.class::isInstance);
        return flat ? Optional.empty() : Optional.of(new Contour(segments));
    }

    List<Segment> segments() {
        return segments;
    }

    List<Chord> chords() {
        return chords;
    }

    Extent extent() {
        return extent;
    }

    /** Roughly what it encloses; negative if it runs clockwise. */
    double area() {
        return area;
    }

    /** Some point on it. */
    Vector point() {
        return chords.get(0).start();
    }

    /** How often it goes round a point, counter-clockwise. */
    int winding(Vector point) {
        int turns = 0;
        if (extent.holds(point)) {
            for (Chord chord : chords) {
                turns += chord.crossings(point);
            }
        }
        return turns;
    }

    /** Whether no part of another contour lies outside it. */
    boolean holds(Contour other) {
        return extent.holds(other.point()) && other.samples().allMatch(point -> winding(point) != 0 || passes(point));
    }

    boolean coincides(Contour other) {
        return extent.holds(other.point())
                && Math.abs(Math.abs(area) - Math.abs(other.area)) <= 0.01 * Math.abs(area)
                && other.samples().allMatch(this::passes);
    }

    Topo wire() {
        return Joints.wire(segments);
    }

    private boolean passes(Vector point) {
        return chords.stream().anyMatch(chord -> chord.passes(point, ALIKE));
    }

    private Stream<Vector> samples() {
        return chords.stream().flatMap(chord -> Stream.of(chord.start(), chord.middle()));
    }
}
