package amalgam.internal.ops.sheet;

import amalgam.geometry.Axis;
import amalgam.geometry.Location;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.Measures;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.ops.checking.Sampling;
import amalgam.internal.ops.topology.Chains;
import amalgam.internal.ops.topology.Crease;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import amalgam.internal.support.UnionFind;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A solid, recognised as a sheet: two sides that lie one thickness apart, and walls between them. Both sides are laid
 * on XY so that points which lie over each other coincide.
 */
final class SheetBody {
    /** Z, leaning just enough to decide for upright faces too. */
    private static final Vector UPWARDS = new Vector(1e-6, -1e-3, 1);

    /** A wall that comes nearer than this many degrees to the sheet's own plane is a floor, and so a thin place. */
    private static final double MIN_WALL_ANGLE = 15;

    /** The share by which the thickness may vary, as it does in models whose bends were rounded one side at a time. */
    private static final double MAX_UNEVENNESS = 0.05;

    /** A point of a wall, and where it lies on the flat. */
    record WallPoint(Vector point, Vector flat) {}

    private final Topo solid;
    private final Gauge gauge;
    private final Forms forms;
    private final Skin top;
    private final Skin bottom;
    private final double unevenness;
    private final List<WallPoint> wallPoints;

    /** {@code topFace} is the index of the face that is to face up, or null to choose one. */
    SheetBody(Topo solid, double kFactor, Integer topFace, boolean skipForms) {
        this.solid = solid;
        double slack = Math.max(Tolerance.GAP, 2 * Measures.tolerance(solid));
        Thickness.Probe probe = rootProbe(topFace, slack);
        gauge = new Gauge(probe.depth(), kFactor, slack);
        forms = new Forms(solid, gauge, skipForms);
        Vector near = probe.sample().point();
        Vector far = probe.sample().lifted(-probe.depth());
        boolean flip = topFace == null
                && ShapeQueries.isFlat(face(probe.face()))
                && probe.sample().normal().dot(UPWARDS) < 0;
        int upper = flip ? faceAt(far) : probe.face();
        int lower = flip ? probe.face() : faceAt(far);
        Skin.Panel root = new Skin.Panel(forms.face(upper), Skin.chart(face(upper), gauge), Location.ORIGIN);
        top = new Skin(solid, forms, gauge, upper, root);
        if (top.panels().containsKey(lower)) {
            throw Refusals.closed(near);
        }
        Chart under = Skin.chart(face(lower), gauge);
        Vector ahead = near.plus(root.chart().straightAt(near));
        Location beneath = Skin.placing(
                under.flat(near),
                under.flat(ahead),
                root.flat(near),
                root.flat(ahead),
                Axis.Z.direction().negative());
        bottom = new Skin(solid, forms, gauge, lower, new Skin.Panel(forms.face(lower), under, beneath));
        unevenness = Math.max(unevenness(top, bottom), unevenness(bottom, top));
        wallPoints = flatWalls();
    }

    /** Whether a face with one normal can be a wall of a sheet with another. */
    static boolean isSteep(Vector wall, Vector sheet) {
        return Math.abs(wall.angleTo(sheet) - 90) < 90 - MIN_WALL_ANGLE;
    }

    Gauge gauge() {
        return gauge;
    }

    Skin top() {
        return top;
    }

    Skin bottom() {
        return bottom;
    }

    /** The most by which its thickness differs from the gauge's, and so about how far its sides disagree on the flat. */
    double unevenness() {
        return unevenness;
    }

    List<WallPoint> wallPoints() {
        return wallPoints;
    }

    /** Whether a point of a wall lies on a round hole that runs from one side to the other. */
    boolean isOnBore(Vector point) {
        int wall = faceAt(point);
        return Geometry.type(face(wall)) == Geometry.Type.CYLINDER
                && Stream.of(top, bottom)
                        .allMatch(side -> forms.creasesOf(wall).stream()
                                .anyMatch(crease -> side.panels().containsKey(Forms.across(crease, wall))));
    }

    private Topo face(int index) {
        return solid.subShapes(TopoType.FACE).get(index);
    }

    /** From the largest flat face that has the sheet's thickness, or else the largest bend. */
    private Thickness.Probe rootProbe(Integer topFace, double slack) {
        List<Integer> candidates = topFace == null
                ? IntStream.range(0, solid.count(TopoType.FACE)).boxed().toList()
                : List.of(topFace);
        return Thickness.commonest(solid, candidates, slack).stream()
                .min(Comparator.comparing(probe -> !ShapeQueries.isFlat(face(probe.face()))))
                .orElseThrow(() -> Refusals.because("the solid has no inside", "mend it where it was made"));
    }

    private int faceAt(Vector point) {
        return IntStream.range(0, solid.count(TopoType.FACE))
                .filter(index -> ShapeQueries.roughBox(face(index)).contains(point))
                .boxed()
                .min(Comparator.comparingDouble(index -> ShapeQueries.distance(point, face(index))))
                .orElseThrow(() -> Refusals.uneven(point, gauge));
    }

    /** By how much the thickness under a side is off. Some points of a face may lie over a bevel, but not most. */
    private double unevenness(Skin side, Skin other) {
        double limit = Math.max(2 * gauge.slack(), MAX_UNEVENNESS * gauge.thickness());
        double worst = 0;
        for (Topo face : side.faces()) {
            List<Sampling.Sample> samples = Sampling.onFaces(List.of(face), 3);
            List<Vector> opposite = samples.stream()
                    .map(sample -> sample.lifted(-gauge.thickness()))
                    .toList();
            Sampling.Nearest median = Sampling.nearest(opposite, other.faces(), limit).stream()
                    .sorted(Comparator.comparingDouble(Sampling.Nearest::distance))
                    .toList()
                    .get((samples.size() - 1) / 2);
            if (median.distance() >= limit) {
                throw Refusals.uneven(
                        samples.get(opposite.indexOf(median.point())).point(), gauge);
            }
            worst = Math.max(worst, median.distance());
        }
        return worst;
    }

    /** All other faces must be cuts through the sheet. Each of their points goes with the face whose rim is nearest. */
    private List<WallPoint> flatWalls() {
        List<Topo> walls = IntStream.range(0, solid.count(TopoType.FACE))
                .filter(this::isWall)
                .mapToObj(this::face)
                .toList();
        List<Sampling.Sample> samples = Sampling.onFaces(walls, 2);
        List<Vector> points = samples.stream().map(Sampling.Sample::point).toList();
        double reach = 2 * gauge.thickness();
        double[] least = new double[points.size()];
        Arrays.fill(least, reach);
        Skin.Panel[] nearest = new Skin.Panel[points.size()];
        for (Skin side : List.of(top, bottom)) {
            for (Skin.Panel panel : side.panels().values()) {
                List<Sampling.Nearest> found = Sampling.nearest(points, Chains.edgesOf(panel.face()), reach);
                for (int i = 0; i < least.length; i++) {
                    if (found.get(i).distance() < least[i]) {
                        least[i] = found.get(i).distance();
                        nearest[i] = panel;
                    }
                }
            }
        }
        List<WallPoint> flat = IntStream.range(0, least.length)
                .mapToObj(i -> wallPoint(samples.get(i), nearest[i]))
                .toList();
        requireThroughCuts();
        return flat;
    }

    private WallPoint wallPoint(Sampling.Sample sample, Skin.Panel panel) {
        if (panel == null || !isSteep(sample.normal(), panel.chart().normalAt(sample.point()))) {
            throw Refusals.uneven(sample.point(), gauge);
        }
        return new WallPoint(sample.point(), panel.flat(sample.point()));
    }

    private boolean isWall(int face) {
        return !top.panels().containsKey(face) && !bottom.panels().containsKey(face) && !forms.holds(face);
    }

    /** The walls of a blind hole reach only one side. */
    private void requireThroughCuts() {
        List<Crease> creases = Crease.all(solid);
        UnionFind cuts = new UnionFind(solid.count(TopoType.FACE));
        creases.stream()
                .filter(crease -> isWall(crease.one()) && isWall(crease.other()))
                .forEach(crease -> cuts.join(crease.one(), crease.other()));
        for (Skin side : List.of(top, bottom)) {
            Set<Integer> reached = creases.stream()
                    .filter(crease -> side.panels().containsKey(crease.one())
                            || side.panels().containsKey(crease.other()))
                    .flatMap(crease -> Stream.of(cuts.find(crease.one()), cuts.find(crease.other())))
                    .collect(Collectors.toSet());
            IntStream.range(0, solid.count(TopoType.FACE))
                    .filter(face -> isWall(face) && !reached.contains(cuts.find(face)))
                    .findFirst()
                    .ifPresent(face -> {
                        throw Refusals.uneven(ShapeQueries.pointOn(face(face)), gauge);
                    });
        }
    }
}
