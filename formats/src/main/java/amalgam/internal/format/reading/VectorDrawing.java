package amalgam.internal.format.reading;

import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.curve2d.Contour;
import amalgam.internal.curve2d.Curve;
import amalgam.internal.curve2d.Fill;
import amalgam.internal.curve2d.FillLayer;
import amalgam.internal.curve2d.Painting;
import amalgam.internal.curve2d.PlanarGraph;
import amalgam.internal.curve2d.Point;
import amalgam.internal.curve2d.Stroke;
import amalgam.internal.curve2d.Subpath;
import amalgam.internal.curve2d.Tangles;
import amalgam.internal.kernel.Topo;
import amalgam.internal.math.Affine;
import amalgam.internal.support.Numbers;
import amalgam.internal.support.Tolerance;
import amalgam.material.Color;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** What a drawing holds, in millimetres: painted areas and bare lines. It becomes faces and curves. */
public final class VectorDrawing {
    private static final int MAX_SEGMENTS = 200_000;
    private static final int MAX_OUTLINES = 20_000;
    private static final double LEVEL = Tolerance.ON;

    /** Loose ends this near to each other, in millimetres, were probably meant to meet. */
    private static final double NEAR_MISS = 0.5;

    /** A narrower stroke, in millimetres, paints nothing. */
    private static final double MIN_WIDTH = 1e-3;

    private final SourceFile source;
    private final DrawingOptions options;
    private final List<Area> areas = new ArrayList<>();
    private final Map<Color, List<List<Curve>>> lines = new LinkedHashMap<>();
    private final Map<String, Integer> leftOut = new TreeMap<>();
    private int work;

    private record Area(List<List<Curve>> outlines, boolean evenOdd, Color color) {}

    public VectorDrawing(SourceFile source, DrawingOptions options) {
        this.source = source;
        this.options = options;
    }

    /** Counts segments or elements, so that copies of copies cannot multiply without end. */
    public void count(int things) {
        work += things;
        if (work > MAX_SEGMENTS) {
            throw SourceFile.tooMany("elements and segments, counting each copy", MAX_SEGMENTS);
        }
    }

    /** The segments, mapped, counted and within range. */
    public List<Curve> placed(List<Curve> curves, Affine map) {
        List<Curve> placed = mapped(curves, map);
        for (Curve curve : placed) {
            count(1 + curve.spans() / 4);
            DoubleStream.of(0, 0.4, 1)
                    .forEach(fraction -> SourceFile.requireInRange(
                            curve.at(fraction).toVector().getLength()));
        }
        return placed;
    }

    /** Fills closed courses in a colour, or erases them if it is null. */
    public void paint(List<List<Curve>> outlines, boolean evenOdd, Color color) {
        areas.add(new Area(outlines, evenOdd, color));
    }

    /** Curves that follow on, with no width. They may close, or meet others of their colour. */
    public void line(List<Curve> curves, Color color) {
        if (!curves.isEmpty()) {
            lines.computeIfAbsent(shown(color), key -> new ArrayList<>()).add(curves);
        }
    }

    /** The outlines of a stroke, which is widened in the subpath's own coordinates and then placed. */
    public List<List<Curve>> widened(Subpath path, Stroke stroke, Affine map) {
        // The stroker's tolerances are in millimetres.
        double scale = Math.max(map.x().getLength(), map.y().getLength());
        if (stroke.width() * scale < MIN_WIDTH) {
            return List.of();
        }
        SourceFile.requireInRange(stroke.width() * scale);
        count((int) Math.min(
                MAX_SEGMENTS,
                path.curves().stream().mapToDouble(stroke.dashes()::countOn).sum()));
        return stroke.scaled(scale).outlines(path.mapped(Affine.scale(scale))).stream()
                .map(outline -> placed(outline, map.after(Affine.scale(1 / scale))))
                .toList();
    }

    /** Notes something that has no outline to import. */
    public void leaveOut(String kind) {
        leftOut.merge(kind, 1, Integer::sum);
    }

    /** Faces for all that closes, and curves for the rest. */
    public Item finish() {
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
        List<FillLayer> layers = layers(flatten, this::shown);
        Map<Contour, Color> outlines = new LinkedHashMap<>();
        Map<Color, List<Topo>> curves = new LinkedHashMap<>();
        lines.forEach((color, own) -> curves.put(color, sort(own, flatten, outline -> outlines.put(outline, color))));
        List<Contour> painted =
                layers.stream().flatMap(layer -> layer.contours().stream()).toList();
        if (outlines.size() + painted.size() > MAX_OUTLINES) {
            throw SourceFile.tooMany("closed outlines", MAX_OUTLINES);
        }
        warnOfLosses(outlines.keySet(), painted, flatten);
        Map<Color, List<Topo>> pieces = Fill.facesByColor(FillLayer.withOutlines(layers, outlines));
        curves.forEach((color, own) ->
                pieces.computeIfAbsent(color, key -> new ArrayList<>()).addAll(own));
        pieces.values().removeIf(List::isEmpty);
        Item all = options.separatesColors()
                ? Item.of(pieces.keySet().stream()
                        .map(color -> Item.ofPieces(pieces.get(color)).labelled(color.toString(), color))
                        .toList())
                : Item.ofPieces(pieces.getOrDefault(FillLayer.INK, List.of()));
        return all.moved(plane.getLocation());
    }

    private Color shown(Color color) {
        return color == null || options.separatesColors() ? color : FillLayer.INK;
    }

    private List<FillLayer> layers(Affine flatten, UnaryOperator<Color> shown) {
        return areas.stream()
                .map(area -> new FillLayer(
                        area.outlines.stream()
                                .flatMap(outline -> Contour.of(mapped(outline, flatten)).stream())
                                .toList(),
                        area.evenOdd,
                        shown.apply(area.color)))
                .toList();
    }

    private static List<Curve> mapped(List<Curve> curves, Affine map) {
        return curves.stream().map(curve -> curve.mapped(map)).toList();
    }

    /** Hands over the outlines that lines close, and gives the open curves. */
    private List<Topo> sort(List<List<Curve>> own, Affine flatten, Consumer<Contour> outlines) {
        List<Curve> loose = new ArrayList<>();
        for (List<Curve> line : own) {
            List<Curve> flat = mapped(line, flatten);
            boolean closed =
                    flat.get(0).start().distanceTo(flat.get(flat.size() - 1).end()) < LEVEL;
            (closed ? Contour.of(flat) : Optional.<Contour>empty()).ifPresentOrElse(outlines, () -> loose.addAll(flat));
        }
        PlanarGraph graph = new PlanarGraph(loose, options.tolerance());
        graph.outlines().forEach(outlines);
        graph.gap(NEAR_MISS)
                .ifPresent(gap -> source.warn("an outline stays an open curve, with a gap of "
                        + Numbers.text(gap.start().distanceTo(gap.end())) + " mm at "
                        + gap.start().toVector() + "; close it in the drawing, or raise tolerance:"));
        graph.branch()
                .ifPresent(point -> source.warn("outlines branch at " + point.toVector()
                        + ", and the outermost way was taken; pick what you need with layers:"));
        return graph.curves();
    }

    private void warnOfLosses(Set<Contour> outlines, List<Contour> painted, Affine flatten) {
        if (!outlines.isEmpty()) {
            Tangles.crossing(outlines, painted)
                    .ifPresent(point -> source.warn("outlines cross at " + point.toVector()
                            + ", so neither is a hole in the other and they were merged; import each with layers:,"
                            + " and subtract one from the other"));
        }
        if (options.colors() == null
                && areas.stream()
                                .map(Area::color)
                                .filter(Objects::nonNull)
                                .distinct()
                                .count()
                        > 1
                && new Painting(layers(flatten, color -> color)).hasMotif()) {
            source.warn("a shape lies on one of another colour, and vanishes in it; give colors: true for a member of"
                    + " each colour, or false to merge them quietly");
        }
    }

    /** The plane that all curves lie in, or else XY. */
    private Plane plane() {
        List<Vector> points = Stream.concat(areas.stream().map(Area::outlines), lines.values().stream())
                .flatMap(List::stream)
                .flatMap(List::stream)
                .flatMap(curve -> Stream.of(curve.start(), curve.at(0.3), curve.at(0.6), curve.end()))
                .map(Point::toVector)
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
