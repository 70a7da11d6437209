package amalgam.internal.ops.forming;

import amalgam.geometry.Axis;
import amalgam.geometry.BoundingBox;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.Measures;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.ops.checking.Definition;
import amalgam.internal.ops.checking.Sampling;
import amalgam.internal.ops.checking.Sampling.Nearest;
import amalgam.internal.ops.checking.Validation;
import amalgam.internal.ops.checking.Winding;
import amalgam.internal.ops.topology.Chains;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Checks;
import amalgam.internal.support.Tolerance;
import amalgam.shape.Transition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A sweep covers no point twice, passes through its sections, and holds what its section covers on the way. */
final class SweepDefinition implements Definition {
    private static final int PLACES_A_CURVE = 24;
    private static final int MAX_RISKS = 4;
    private static final int MAX_FACES_PROBED = 12;

    /** The share by which the volume may miss Pappus's. */
    private static final double SLACK = 0.01;

    private record Place(double distance, Vector point, Vector tangent) {}

    private final Sweep sweep;
    private final List<Place> places = new ArrayList<>();

    SweepDefinition(Sweep sweep) {
        this.sweep = sweep;
        double distance = 0;
        for (Topo edge : sweep.path().edges()) {
            int steps = Geometry.type(edge) == Geometry.Type.LINE ? 2 : PLACES_A_CURVE;
            for (int i = 0; i <= steps; i++) {
                double[] along = Geometry.along(edge, (double) i / steps);
                places.add(new Place(
                        distance + ShapeQueries.length(edge) * i / steps,
                        ShapeQueries.vector(along, 0),
                        ShapeQueries.vector(along, 3)));
            }
            distance += ShapeQueries.length(edge);
        }
    }

    @Override
    public Optional<String> flawIn(Topo solid) {
        // One section may lie on a mitre's plane or between two turns, where the result has no edge of it.
        Definition throughSections = sweep.sections().size() > 1
                ? new Sections("sweep", sweep.sections()).definition()
                : Validation.sound(3);
        return throughSections
                .and(Definition.of(this::hasPappusVolume, "it twists or pinches the section"))
                .and(shape ->
                        Winding.coveredTwice(shape, riskyLines(shape)).map(at -> "it passes through itself at " + at))
                .flawIn(solid);
    }

    /**
     * A flat section sweeps its area times the way of its centre. Off the path, that way is longer or shorter than
     * the path by at most its distance times the angle that the path turns through.
     */
    private boolean hasPappusVolume(Topo solid) {
        Topo section = sweep.sections().get(0);
        if (sweep.sections().size() > 1
                || sweep.upright() != null
                || sweep.transition() != Transition.RIGHT
                || !ShapeQueries.isFlat(section)) {
            return true;
        }
        Plane plane = ShapeQueries.plane(section);
        Place start = places.get(0);
        if (Math.abs(plane.toLocal(start.point).z()) > Tolerance.GAP
                || !plane.normal().isParallelTo(start.tangent)) {
            return true;
        }
        double turning = IntStream.range(1, places.size())
                .mapToDouble(i -> 2 * Math.tan(Math.toRadians(turnAt(i)) / 2))
                .sum();
        double way = ShapeQueries.volume(solid) / Measures.size(section, 2);
        double length = sweep.path().length();
        double aside = plane.origin().distanceTo(start.point);
        return Math.abs(way - length) <= SLACK * length + (1 + SLACK) * aside * (turning + closingTurn());
    }

    private double turnAt(int place) {
        return places.get(place - 1).tangent.angleTo(places.get(place).tangent);
    }

    private double closingTurn() {
        double turn = places.get(0).tangent.angleTo(places.get(places.size() - 1).tangent);
        return sweep.path().isClosed() ? 2 * Math.tan(Math.toRadians(turn) / 2) : 0;
    }

    /** Lines where the path bends tightly or comes near itself, and through the faces there; none if it never does. */
    private List<Axis> riskyLines(Topo solid) {
        double reach = reach();
        List<Axis> lines = new ArrayList<>(tightBends(reach));
        lines.addAll(nearMisses(reach));
        List<Axis> throughFaces = Sampling.onFaces(
                        ShapeQueries.sample(
                                solid.subShapes(TopoType.FACE).stream()
                                        .filter(face -> lines.stream().anyMatch(line -> isNear(face, line, reach)))
                                        .toList(),
                                MAX_FACES_PROBED),
                        1)
                .stream()
                .map(sample -> new Axis(sample.point(), sample.normal()))
                .toList();
        return Stream.concat(lines.stream(), throughFaces.stream()).toList();
    }

    private static boolean isNear(Topo face, Axis line, double reach) {
        Vector half = new Vector(reach, reach, reach);
        return ShapeQueries.roughBox(face)
                .intersects(
                        new BoundingBox(line.origin().minus(half), line.origin().plus(half)));
    }

    /** How far the sections reach from the path. */
    private double reach() {
        List<Vector> outline = sweep.sections().stream()
                .flatMap(section -> Chains.edgesOf(section).stream())
                .flatMap(edge -> DoubleStream.of(0, 0.25, 0.5, 0.75).mapToObj(at -> ShapeQueries.position(edge, at)))
                .toList();
        return Sampling.nearest(outline, sweep.path().edges(), Checks.LARGEST).stream()
                .mapToDouble(Nearest::distance)
                .max()
                .orElseThrow();
    }

    private List<Axis> tightBends(double reach) {
        return IntStream.range(1, places.size())
                .filter(i -> stepTo(i) > Tolerance.GAP && 2 * reach * Math.toRadians(turnAt(i)) > stepTo(i))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -turnAt(i) / stepTo(i)))
                .limit(MAX_RISKS)
                .map(i -> new Axis(
                        places.get(i - 1).point.plus(places.get(i).point).div(2),
                        places.get(i).tangent.minus(places.get(i - 1).tangent)))
                .toList();
    }

    private double stepTo(int place) {
        return places.get(place).distance - places.get(place - 1).distance;
    }

    /** Each line joins two places that are nearer in space than half the way between them along the path. */
    private List<Axis> nearMisses(double reach) {
        double length = sweep.path().length();
        List<Place[]> pairs = new ArrayList<>();
        for (int i = 1; i < places.size(); i++) {
            for (int j = 0; j < i; j++) {
                double way = places.get(i).distance - places.get(j).distance;
                double gap = places.get(i).point.distanceTo(places.get(j).point);
                if (2 * gap < (sweep.path().isClosed() ? Math.min(way, length - way) : way) - Tolerance.GAP
                        && gap < 2 * reach + stepTo(i)) {
                    pairs.add(new Place[] {places.get(i), places.get(j)});
                }
            }
        }
        return pairs.stream()
                .sorted(Comparator.comparingDouble(pair -> pair[0].point.distanceTo(pair[1].point)))
                .limit(MAX_RISKS)
                .map(pair -> new Axis(
                        pair[0].point,
                        pair[0].point.distanceTo(pair[1].point) > Tolerance.GAP
                                ? pair[1].point.minus(pair[0].point)
                                : new Plane(pair[0].point, pair[0].tangent).xDir()))
                .toList();
    }
}
