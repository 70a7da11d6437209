package amalgam.internal.format.drawing;

import amalgam.geometry.Vector;
import amalgam.internal.curve2d.Conic;
import amalgam.internal.hlr.Body;
import amalgam.internal.hlr.PlacedBody;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.Survey;
import amalgam.internal.support.Tolerance;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** The fillets and roundings of one radius. */
record FilletGroup(double radius, int count) {
    /** A curved face is sampled on a square grid of this side, which leaves out a tenth at each border. */
    private static final int GRID = 5;

    /** The kernel only approximates a fillet that is no cylinder or torus: half of it is within this share of its radius. */
    private static final double SPREAD = 0.01;

    /** The rest of it is within this share. */
    private static final double WORST_SPREAD = 0.08;

    /** The faces of solids that blend into another and have one radius across, the most frequent radius first. */
    static List<FilletGroup> ofSolids(List<PlacedBody> members) {
        return counted(members.stream().flatMapToDouble(member -> radii(member.body())));
    }

    /** The arcs of a sketch that are less than half a circle. */
    static List<FilletGroup> ofSketch(View view) {
        return counted(view.arcs().stream()
                .filter(arc -> Math.abs(arc.sweep()) < Math.PI - Body.EDGE_ON)
                .mapToDouble(Conic::majorRadius));
    }

    String size() {
        return "R" + Sheet.number(radius);
    }

    /** TYP says that it holds for the others that look alike. */
    String text() {
        return size() + (count > 1 ? " TYP" : "");
    }

    /** Those of a view's arcs that show it. */
    List<Conic> arcsIn(View view) {
        return view.arcs().stream()
                .filter(arc -> Sheet.number(arc.majorRadius()).equals(Sheet.number(radius)))
                .toList();
    }

    private static List<FilletGroup> counted(DoubleStream radii) {
        Map<String, List<Double>> alike = radii.sorted()
                .boxed()
                .collect(Collectors.groupingBy(Sheet::number, LinkedHashMap::new, Collectors.toList()));
        return alike.values().stream()
                .map(all -> new FilletGroup(all.get(0), all.size()))
                .sorted(Comparator.comparingInt(fillet -> -fillet.count))
                .toList();
    }

    private static DoubleStream radii(Body body) {
        List<Body.EdgeKind> kinds = body.edgeKinds();
        SortedSet<Integer> blending = new TreeSet<>();
        for (int edge = 0; edge < kinds.size(); edge++) {
            if (kinds.get(edge) == Body.EdgeKind.TANGENT) {
                body.edges().get(edge).sides().forEach(side -> blending.add(side.face()));
            }
        }
        // What turns by half a circle or more is a hole, a boss or a slot, even where it is in several faces.
        Band.of(body).stream()
                .flatMap(List::stream)
                .filter(band -> band.type == Geometry.Type.CYLINDER && band.degrees() > (band.hollow ? 179 : 181))
                .forEach(band -> blending.removeAll(band.faces));
        return blending.stream()
                .map(body.faces()::get)
                .filter(face -> !Body.isPlane(face) && face.type() != Geometry.Type.SPHERE)
                .flatMapToDouble(face ->
                        DoubleStream.concat(radius(face, 1, GRID).stream(), radius(face, GRID, 1).stream())
                                .min()
                                .stream());
    }

    /** The radius of the rows of a face's samples, if they are all arcs of one radius, and of half a circle at most. */
    private static OptionalDouble radius(Survey.Face face, int inRow, int betweenRows) {
        List<Double> radii = new ArrayList<>();
        for (int row = 0; row < GRID; row++) {
            double turned = 0;
            for (int i = 0; i + 1 < GRID; i++) {
                int at = 6 * (row * betweenRows + i * inRow);
                Vector step = Body.vector(face.samples(), at + 6 * inRow).minus(Body.vector(face.samples(), at));
                Vector turn =
                        Body.vector(face.samples(), at + 6 * inRow + 3).minus(Body.vector(face.samples(), at + 3));
                if (turn.getLength() < Body.EDGE_ON
                        || step.cross(turn).getLength() > step.getLength() * turn.getLength() / 2) {
                    return OptionalDouble.empty();
                }
                radii.add(step.getLength() / turn.getLength());
                turned += turn.getLength();
            }
            if (turned > Math.PI * (GRID - 1) / GRID + 0.1) {
                return OptionalDouble.empty();
            }
        }
        radii.sort(null);
        double median = radii.get(radii.size() / 2);
        double[] errors = radii.stream()
                .mapToDouble(radius -> Math.abs(radius / median - 1))
                .sorted()
                .toArray();
        if (errors[errors.length / 2] > SPREAD || errors[errors.length - 1] > WORST_SPREAD) {
            return OptionalDouble.empty();
        }
        boolean exact = errors[errors.length - 1] < Tolerance.MEASURE;
        return OptionalDouble.of(exact ? median : meant(median));
    }

    /** The round figure that an approximate radius stands for. */
    private static double meant(double radius) {
        double coarse = BigDecimal.valueOf(radius).round(new MathContext(2)).doubleValue();
        return Math.abs(coarse / radius - 1) < SPREAD * 0.6
                ? coarse
                : BigDecimal.valueOf(radius).round(new MathContext(3)).doubleValue();
    }
}
