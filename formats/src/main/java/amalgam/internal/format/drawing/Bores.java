package amalgam.internal.format.drawing;

import amalgam.geometry.Vector;
import amalgam.internal.hlr.Body;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.Survey;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Finds the holes of a solid, with their depths, counterbores and countersinks. */
final class Bores {
    /** A bore spans more than the end of a slot, though it may have a flat, a keyway or a slit. */
    private static final double MIN_DEGREES = 225;

    private final Body body;
    private final Map<Integer, List<Survey.Edge>> edgesByFace = new HashMap<>();

    Bores(Body body) {
        this.body = body;
        for (Survey.Edge edge : body.edges()) {
            edge.sides()
                    .forEach(side -> edgesByFace
                            .computeIfAbsent(side.face(), key -> new ArrayList<>())
                            .add(edge));
        }
    }

    /** The holes on one axis. Bores that step into each other are one hole. */
    List<Hole> among(List<Band> bands) {
        List<Hole> holes = new ArrayList<>();
        List<Band> stack = new ArrayList<>();
        for (Band band : bands) {
            if (band.type == Geometry.Type.CYLINDER && band.hollow && band.degrees() > MIN_DEGREES) {
                Band last = stack.isEmpty() ? null : stack.get(stack.size() - 1);
                if (last != null && isCutInTwo(last, band)) {
                    last.take(band);
                    continue;
                }
                if (last != null && !steps(last, band)) {
                    holes.add(hole(stack, bands));
                    stack.clear();
                }
                stack.add(band);
            }
        }
        if (!stack.isEmpty()) {
            holes.add(hole(stack, bands));
        }
        return holes;
    }

    /** The flat faces that run on from a band, along its axis. */
    Set<Integer> wallsOf(Band band) {
        return band.faces.stream()
                .flatMap(face -> edgesByFace.get(face).stream())
                .filter(edge -> edge.form() == Survey.Form.LINE
                        && Body.vector(edge.sides().get(0).normals(), 0)
                                        .distanceTo(Body.vector(
                                                edge.sides()
                                                        .get(edge.sides().size() - 1)
                                                        .normals(),
                                                0))
                                < Band.SAME)
                .flatMap(edge -> edge.sides().stream().map(Survey.Side::face))
                .filter(face -> Body.isPlane(body.faces().get(face)))
                .collect(Collectors.toSet());
    }

    Hole slot(Band end, String words, Vector side) {
        IntPredicate closed = way -> hasFloor(end, way) || closesIn(end, wallsOf(end), way);
        int worked = closed.test(-1) ? 1 : closed.test(1) ? -1 : 0;
        String depth = worked == 0 ? " THRU" : deep(end.high - end.low);
        return new Hole(
                end.round().facing(side),
                List.of(words + depth),
                end.round().direction().multiply(worked));
    }

    /** A hole that passes through another is still one hole; those in the two ears of a fork are two. */
    private boolean isCutInTwo(Band lower, Band upper) {
        return Math.abs(lower.radius() - upper.radius()) < Band.SAME
                && rim(lower, lower.faces, 1).isEmpty()
                && rim(upper, upper.faces, -1).isEmpty();
    }

    private boolean steps(Band lower, Band upper) {
        double step = lower.radius() - upper.radius();
        double gap = upper.low - lower.high;
        return gap > -Band.SAME
                && gap < 4 * Math.abs(step)
                && hasFloor(lower, 1) == step > 0
                && hasFloor(upper, -1) == step < 0;
    }

    private Hole hole(List<Band> stack, List<Band> bands) {
        Band main = Collections.min(stack, Comparator.comparingDouble(Band::radius));
        double[] mouths = new double[2];
        List<List<String>> ends = new ArrayList<>();
        for (int side : new int[] {-1, 1}) {
            Band outermost = stack.get(side < 0 ? 0 : stack.size() - 1);
            Optional<Band> flare = flare(outermost, side, bands);
            double mouth = flare.orElse(outermost).end(side);
            List<String> lines = new ArrayList<>();
            for (int i = stack.indexOf(main) + side; i >= 0 && i < stack.size(); i += side) {
                Band bore = stack.get(i);
                lines.add(
                        hasFloor(bore, side)
                                ? enclosed(bore)
                                : "CBORE " + diameter(bore.radius()) + deep(mouth - floor(bore, -side, bands)));
            }
            flare.filter(band -> band.type == Geometry.Type.CONE).ifPresent(cone -> lines.add(countersink(cone)));
            mouths[(side + 1) / 2] = mouth;
            ends.add(lines);
        }
        boolean lowFloor = hasFloor(main, -1);
        boolean highFloor = hasFloor(main, 1);
        String depth = lowFloor
                ? deep(mouths[1] - floor(main, -1, bands))
                : highFloor ? deep(floor(main, 1, bands) - mouths[0]) : " THRU";
        List<String> lines =
                new ArrayList<>(List.of(lowFloor && highFloor ? enclosed(main) : diameter(main.radius()) + depth));
        boolean alike = ends.get(0).equals(ends.get(1));
        int worked = lowFloor
                ? 1
                : highFloor ? -1 : alike ? 0 : ends.get(0).size() > ends.get(1).size() ? -1 : 1;
        ends.get(worked < 0 ? 0 : 1).forEach(line -> lines.add(line + (alike ? " BOTH ENDS" : "")));
        if (!alike) {
            ends.get(worked < 0 ? 1 : 0).forEach(line -> lines.add(line + " OTHER END"));
        }
        return new Hole(main.round(), lines, main.camera.plane().normal().multiply(worked));
    }

    /** The height of the floor at one end. A rounded corner counts to the depth, but the cone of a drill does not. */
    private static double floor(Band bore, int side, List<Band> bands) {
        return bands.stream()
                .filter(band -> band.type == Geometry.Type.TORUS
                        && adjoins(band, bore, side)
                        && band.radiusAt(side) < bore.radius())
                .findFirst()
                .orElse(bore)
                .end(side);
    }

    private static boolean adjoins(Band band, Band bore, int side) {
        return band.hollow
                && Math.abs(band.end(-side) - bore.end(side)) + Math.abs(band.radiusAt(-side) - bore.radius())
                        < Band.SAME;
    }

    /** The cone or the rounding by which a bore widens at one end. */
    private static Optional<Band> flare(Band bore, int side, List<Band> bands) {
        return bands.stream()
                .filter(band -> band.type != Geometry.Type.CYLINDER
                        && adjoins(band, bore, side)
                        && band.radiusAt(side) > bore.radius() + Band.SAME)
                .findFirst();
    }

    /** Whether the material closes in at one end of a bore, rather than falling away. */
    private boolean hasFloor(Band bore, int side) {
        return closesIn(bore, bore.faces, side);
    }

    private boolean closesIn(Band bore, Set<Integer> walls, int side) {
        double facing = 0;
        for (Survey.Edge edge : rim(bore, walls, side)) {
            for (Survey.Side neighbour : edge.sides()) {
                if (!walls.contains(neighbour.face())) {
                    // The middle of the neighbour tells which way a rounding turns.
                    double[] samples = body.faces().get(neighbour.face()).samples();
                    double near = bore.camera
                            .direction(Body.vector(neighbour.normals(), 3))
                            .height();
                    double middle = bore.camera
                            .direction(Body.vector(samples, samples.length / 12 * 6 + 3))
                            .height();
                    facing += bore.camera.curve(edge).length()
                            * side
                            * Math.signum(Math.abs(near) > Band.SAME ? near : middle);
                }
            }
        }
        return facing < 0;
    }

    /** The edges of some walls that run level round one end of a bore. */
    private List<Survey.Edge> rim(Band bore, Set<Integer> walls, int side) {
        return walls.stream()
                .flatMap(face -> edgesByFace.get(face).stream())
                .filter(edge -> DoubleStream.of(0, 0.4, 1)
                        .mapToObj(bore.camera.curve(edge)::at)
                        .allMatch(point -> Math.abs(point.height() - bore.end(side)) < Band.SAME))
                .toList();
    }

    private static String countersink(Band cone) {
        double half = Math.atan2(Math.abs(cone.highRadius - cone.lowRadius), cone.high - cone.low);
        return "CSK " + diameter(cone.radius()) + " × " + Sheet.number(Math.toDegrees(2 * half)) + "°";
    }

    private static String enclosed(Band bore) {
        return diameter(bore.radius()) + " × " + Sheet.number(bore.high - bore.low) + " LONG, INSIDE";
    }

    static String diameter(double radius) {
        return "Ø" + Sheet.number(2 * radius);
    }

    private static String deep(double depth) {
        return " × " + Sheet.number(Math.abs(depth)) + " DEEP";
    }
}
