package amalgam.internal.format.drawing;

import amalgam.geometry.Axis;
import amalgam.geometry.Location;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.curve2d.Box;
import amalgam.internal.curve2d.Conic;
import amalgam.internal.curve2d.Curve;
import amalgam.internal.curve2d.Fits;
import amalgam.internal.curve2d.Line;
import amalgam.internal.curve2d.Point;
import amalgam.internal.curve2d.Spline;
import amalgam.internal.hlr.Body;
import amalgam.internal.hlr.Camera;
import amalgam.internal.hlr.PlacedBody;
import amalgam.internal.kernel.Survey;
import amalgam.internal.ops.forming.ThreadedRod.Profile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** An ISO metric or trapezoidal thread of one start along X, Y or Z, known by its helices. The radius of its round is the major one. */
record ThreadFeature(Round round, double pitch, boolean trapezoidal, boolean inside, boolean lefthand) {
    /** @param rise per turn; negative for a left hand */
    private record Helix(Point center, double radius, double low, double high, double rise, boolean inside) {}

    static List<ThreadFeature> of(PlacedBody member) {
        List<ThreadFeature> screws = new ArrayList<>();
        for (Plane plane : List.of(Plane.XY, Plane.XZ, Plane.YZ)) {
            Camera camera = new Camera(plane).within(member.location());
            Map<List<Long>, List<Helix>> byAxis = new LinkedHashMap<>();
            for (Survey.Edge edge : member.body().edges()) {
                helix(edge, camera)
                        .ifPresent(helix -> byAxis.computeIfAbsent(
                                        Band.key(new Vector(
                                                helix.center.x() / 10, helix.center.y() / 10, helix.rise / 10)),
                                        key -> new ArrayList<>())
                                .add(helix));
            }
            byAxis.values().forEach(helices -> addRuns(helices, plane, screws));
        }
        return screws;
    }

    private static Optional<Helix> helix(Survey.Edge edge, Camera camera) {
        if (edge.form() != Survey.Form.SPLINE || edge.sides().size() != 2) {
            return Optional.empty();
        }
        Curve curve = camera.curve(edge);
        double from = curve.start().height();
        double to = curve.end().height();
        if (Math.abs(to - from) < 0.02
                || !(Fits.simplest(curve).stream().findFirst().orElse(null) instanceof Conic arc)
                || arc.sweep() < 1) {
            return Optional.empty();
        }
        double hand = Math.signum(curve.start().minus(arc.center()).cross(curve.velocity(0)));
        Point normal = camera.direction(Body.vector(edge.sides().get(0).normals(), 3));
        return Optional.of(new Helix(
                arc.center(),
                arc.majorRadius(),
                Math.min(from, to),
                Math.max(from, to),
                hand * (to - from) * Conic.TURN / arc.sweep(),
                normal.dot(curve.at(0.47).minus(arc.center())) < 0));
    }

    /** Helices with a gap between them belong to different threads. */
    private static void addRuns(List<Helix> helices, Plane plane, List<ThreadFeature> screws) {
        helices.sort(Comparator.comparingDouble(Helix::low));
        double pitch = Math.abs(helices.get(0).rise);
        for (int from = 0, to = 1; from < helices.size(); from = to++) {
            while (to < helices.size() && helices.get(to).low < helices.get(to - 1).high + 2 * pitch) {
                to++;
            }
            List<Helix> run = helices.subList(from, to);
            DoubleSummaryStatistics radii =
                    run.stream().mapToDouble(Helix::radius).summaryStatistics();
            double depth = (radii.getMax() - radii.getMin()) / pitch;
            if (Math.abs(depth - Profile.ISO.depth()) < 0.1) {
                boolean trapezoidal = Math.abs(depth - Profile.trapezoidal(0).depth()) < 0.005;
                Helix first = run.get(0);
                double high = run.stream().mapToDouble(Helix::high).max().orElseThrow();
                Round round = new Round(
                        new Vector(first.center.x(), first.center.y(), first.low),
                        new Vector(first.center.x(), first.center.y(), high),
                        Axis.Z.direction(),
                        radii.getMax());
                screws.add(new ThreadFeature(
                        round.moved(plane.getLocation()), pitch, trapezoidal, first.inside, first.rise < 0));
            }
        }
    }

    ThreadFeature shifted(Vector by) {
        return new ThreadFeature(round.moved(Location.at(by)), pitch, trapezoidal, inside, lefthand);
    }

    /** Whether a bore is only the crest or the root of this thread. */
    boolean includes(Round bore) {
        double half = round.from().distanceTo(round.to()) / 2 + 2 * pitch;
        return Math.abs(bore.radius() - round.radius() + depth() / 2) < 0.6 * depth()
                && Stream.of(bore.from(), bore.to())
                        .map(end -> end.minus(round.middle()))
                        .allMatch(
                                end -> end.cross(round.direction()).getLength() < pitch / 10 && end.getLength() < half);
    }

    /** A thread with a clearance has no M size, and is given as it is. */
    Hole callout() {
        double nominal = Math.rint(round.radius() * 20) / 10;
        boolean standard = Math.abs(2 * round.radius() - nominal) < 0.025
                && (nominal < 2.6 || nominal < 6 && nominal * 2 % 1 == 0 || nominal % 1 == 0);
        String size = standard
                ? (trapezoidal ? "Tr" : "M") + Sheet.number(nominal)
                : "THREAD " + Bores.diameter(round.radius());
        return new Hole(round, List.of(size + " × " + Sheet.number(pitch) + (lefthand ? " LH" : "")), Vector.ZERO);
    }

    /** Its hidden flanks give way to the plain lines that stand for a thread. */
    List<Curve> simplified(List<Curve> hidden, Camera camera) {
        Point from = camera.point(round.from());
        Point to = camera.point(round.to());
        boolean endOn = round.isEndOn(camera);
        Point along = endOn ? new Point(1, 0) : to.minus(from).unit();
        double radius = round.radius() + pitch / 10;
        Point corner = along.times(endOn ? radius : pitch).plus(along.left().times(radius));
        Box zone = Box.around(from.minus(corner), to.plus(corner));
        List<Curve> kept = new ArrayList<>(hidden);
        kept.removeIf(curve -> (curve instanceof Spline || !endOn && isFlank(curve, along))
                && zone.meets(curve.box())
                && zone.holds(curve.bounds()));
        if (inside && !endOn) {
            for (double offset : new double[] {round.radius(), round.radius() - depth()}) {
                kept.add(new Line(from, to).placed(1, along.left().times(offset)));
                kept.add(new Line(from, to).placed(1, along.left().times(-offset)));
            }
            Point across = along.left().times(round.radius());
            Stream.of(from, to).forEach(end -> kept.add(new Line(end.minus(across), end.plus(across))));
        }
        return kept;
    }

    private double depth() {
        return (trapezoidal ? Profile.trapezoidal(0) : Profile.ISO).depth() * pitch;
    }

    /** A rod may have a bore, whose lines must stay. */
    private boolean isFlank(Curve curve, Point along) {
        return (inside ? Math.abs(curve.end().minus(curve.start()).dot(along)) : curve.length()) < 1.5 * pitch;
    }
}
