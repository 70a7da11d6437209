package amalgam.internal.format.reading;

import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.curve2d.Contour;
import amalgam.internal.curve2d.Curve;
import amalgam.internal.curve2d.Fill;
import amalgam.internal.curve2d.FillLayer;
import amalgam.internal.curve2d.PlanarGraph;
import amalgam.internal.curve2d.Point;
import amalgam.internal.math.Affine;
import amalgam.internal.support.Numbers;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** What a drawing holds, in millimetres: painted areas and bare strokes. It becomes faces and curves. */
public final class VectorDrawing {
    private static final int MAX_SEGMENTS = 200_000;
    private static final int MAX_OUTLINES = 20_000;
    private static final double LEVEL = Tolerance.ON;

    /** Loose ends this near to each other, in millimetres, were probably meant to meet. */
    private static final double NEAR_MISS = 0.5;

    private final SourceFile source;
    private final List<FillLayer> painted = new ArrayList<>();
    private final List<List<Curve>> strokes = new ArrayList<>();
    private final Map<String, Integer> leftOut = new TreeMap<>();
    private int work;

    public VectorDrawing(SourceFile source) {
        this.source = source;
    }

    /** Counts segments or elements, so that copies of copies cannot multiply without end. */
    public void count(int things) {
        work += things;
        if (work > MAX_SEGMENTS) {
            throw SourceFile.tooMany("elements and segments, counting each copy", MAX_SEGMENTS);
        }
    }

    /** The segments, mapped, counted and within range. */
    public List<Curve> placed(List<Curve> stroke, Affine map) {
        List<Curve> placed =
                stroke.stream().map(segment -> segment.mapped(map)).toList();
        for (Curve segment : placed) {
            count(1 + segment.spans() / 4);
            DoubleStream.of(0, 0.4, 1)
                    .forEach(fraction ->
                            SourceFile.requireInRange(segment.at(fraction).toVector().getLength()));
        }
        return placed;
    }

    public void paint(FillLayer layer) {
        painted.add(layer);
    }

    /** Segments that follow on. They may close, or meet other strokes. */
    public void stroke(List<Curve> stroke) {
        if (!stroke.isEmpty()) {
            strokes.add(stroke);
        }
    }

    /** Notes something that has no outline to import. */
    public void leaveOut(String kind) {
        leftOut.merge(kind, 1, Integer::sum);
    }

    /** Faces for all that closes, within a tolerance, and curves for the rest. */
    public Item finish(double tolerance) {
        if (!leftOut.isEmpty()) {
            source.warn("left out "
                    + leftOut.entrySet().stream()
                            .map(kind -> kind.getValue() + " " + kind.getKey())
                            .collect(Collectors.joining(", "))
                    + "; convert what you need to outlines in the program that drew it");
        }
        Plane plane = plane();
        Affine flatten =
                Affine.scale(1, 1, 0).after(Affine.of(plane.getLocation().inverse()));
        List<Contour> outlines = new ArrayList<>();
        List<Curve> loose = new ArrayList<>();
        for (List<Curve> stroke : strokes) {
            List<Curve> flat =
                    stroke.stream().map(segment -> segment.mapped(flatten)).toList();
            boolean closed =
                    flat.get(0).start().distanceTo(flat.get(flat.size() - 1).end()) < LEVEL;
            (closed ? Contour.of(flat) : Optional.<Contour>empty())
                    .ifPresentOrElse(outlines::add, () -> loose.addAll(flat));
        }
        PlanarGraph graph = new PlanarGraph(loose, tolerance);
        outlines.addAll(graph.outlines());
        if (outlines.size()
                        + painted.stream()
                                .mapToInt(layer -> layer.contours().size())
                                .sum()
                > MAX_OUTLINES) {
            throw SourceFile.tooMany("closed outlines", MAX_OUTLINES);
        }
        graph.gap(NEAR_MISS)
                .ifPresent(gap -> source.warn("an outline stays an open curve, with a gap of "
                        + Numbers.text(gap.start().distanceTo(gap.end())) + " mm at " + gap.start().toVector()
                        + "; close it in the drawing, or raise tolerance:"));
        graph.branch()
                .ifPresent(point -> source.warn("outlines branch at " + point.toVector() + ", and the outermost way was taken; pick what you need with layers:"));
        return Item.ofPieces(Stream.concat(
                                Fill.faces(FillLayer.withOutlines(painted, outlines)).stream(),
                                graph.curves().stream())
                        .toList())
                .moved(plane.getLocation());
    }

    /** The plane that all strokes lie in, or else XY. */
    private Plane plane() {
        List<Vector> points = strokes.stream()
                .flatMap(List::stream)
                .flatMap(segment -> Stream.of(segment.start(), segment.at(0.3), segment.at(0.6), segment.end())).map(Point::toVector)
                .toList();
        if (points.stream().allMatch(point -> Math.abs(point.z()) < LEVEL)) {
            return Plane.XY;
        }
        Vector first = points.get(0);
        Vector along = Collections.max(points, Comparator.comparingDouble(first::distanceTo))
                .minus(first);
        Vector across = points.stream()
                .map(point -> along.cross(point.minus(first)))
                .max(Comparator.comparingDouble(Vector::getLength))
                .orElseThrow();
        Stream<Vector> normals = Stream.of(
                Plane.XY.normal(), Plane.XZ.normal(), Plane.YZ.normal(), across.z() < 0 ? across.negative() : across);
        Optional<Plane> plane = normals.filter(normal -> normal.getLength() > LEVEL)
                .map(Vector::normalized)
                .filter(normal -> points.stream()
                        .allMatch(point -> Math.abs(point.minus(first).dot(normal)) < LEVEL))
                .findFirst()
                .map(normal -> new Plane(normal.multiply(first.dot(normal)), normal));
        if (plane.isEmpty()) {
            source.warn("it does not lie in one plane, and was flattened onto XY; pick what you need with layers:");
        }
        return plane.orElse(Plane.XY);
    }
}
