package amalgam.internal.ops.sheet;

import amalgam.geometry.Axis;
import amalgam.geometry.Bend;
import amalgam.geometry.Location;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Edges;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.checking.Sampling;
import amalgam.internal.ops.topology.Chains;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Unrolls a cylinder or a cone. Its x runs round the axis from the middle of the face, and its y along the surface. */
final class BendChart implements Chart {
    private static final int SAMPLES_PER_EDGE = 16;

    private final Axis axis;
    private final Vector middle;

    /** The parts of the outward normal that point away from the axis, and along it. */
    private final double outward;

    private final double axial;

    /** From the axis to the neutral layer beneath the middle. */
    private final double neutralRadius;

    private final Gauge gauge;

    private BendChart(Axis axis, Vector middle, Vector normal, Gauge gauge) {
        this.axis = axis;
        this.middle = middle;
        this.gauge = gauge;
        outward = normal.dot(radial(axis, middle).normalized());
        axial = normal.dot(axis.direction());
        double depth = gauge.thickness() * (outward > 0 ? 1 - gauge.kFactor() : gauge.kFactor());
        neutralRadius = radial(axis, middle).getLength() - depth * outward;
    }

    /** Empty if the face is no cylinder or cone. */
    static Optional<BendChart> of(Topo face, Gauge gauge) {
        return axisOf(face, gauge.slack()).map(axis -> {
            Sampling.Sample sample = Sampling.onFaces(List.of(face), 1).get(0);
            DoubleSummaryStatistics span = span(face, axis, sample.point());
            if (span.getMax() - span.getMin() > 360 - Tolerance.SMOOTH_EDGES) {
                throw Refusals.closed(sample.point());
            }
            Location turn = Location.rotation(axis, (span.getMin() + span.getMax()) / 2);
            return new BendChart(axis, sample.point().moved(turn), turn.turn(sample.normal()), gauge);
        });
    }

    /** Other programs, and lofts, may describe a cylinder as a spline, which its normals then give away. */
    static Optional<Axis> axisOf(Topo face, double slack) {
        if (Set.of(Geometry.Type.CYLINDER, Geometry.Type.CONE).contains(Geometry.type(face))) {
            double[] round = Geometry.round(face);
            return Optional.of(new Axis(ShapeQueries.vector(round, 1), ShapeQueries.vector(round, 4)));
        }
        List<Sampling.Sample> samples = Sampling.onFaces(List.of(face), 4);
        Sampling.Sample one = samples.get(0);
        Sampling.Sample other = Collections.max(
                samples,
                Comparator.comparingDouble(
                        each -> each.normal().cross(one.normal()).getLength()));
        if (samples.size() < 4 || other.normal().isParallelTo(one.normal())) {
            return Optional.empty();
        }
        Vector turn = other.normal().minus(one.normal());
        double radius = other.point().minus(one.point()).dot(turn) / turn.dot(turn);
        Axis axis = new Axis(one.lifted(-radius), one.normal().cross(other.normal()));
        return Optional.of(axis)
                .filter(found -> samples.stream()
                        .allMatch(each -> radial(axis, each.point())
                                        .distanceTo(each.normal().multiply(radius))
                                < slack));
    }

    @Override
    public Vector flat(Vector point) {
        double rise = radial(axis, point).getLength() - radial(axis, middle).getLength();
        return flat(
                Math.toRadians(angle(axis, middle, point)),
                outward * point.minus(middle).dot(axis.direction()) - axial * rise);
    }

    @Override
    public Vector normalAt(Vector point) {
        return radial(axis, point)
                .normalized()
                .multiply(outward)
                .plus(axis.direction().multiply(axial));
    }

    @Override
    public Vector straightAt(Vector point) {
        return axis.direction()
                .multiply(outward)
                .minus(radial(axis, point).normalized().multiply(axial));
    }

    @Override
    public Topo laid(Topo face) {
        return Edges.planarFace(
                ShapeQueries.frame(Plane.XY),
                laidWire(Topology.outerWire(face)),
                ShapeQueries.holes(face).stream().map(this::laidWire).toList());
    }

    /** The radius of the bend's inner side, at the middle of the face. */
    double innerRadius() {
        return radial(axis, middle).getLength() / Math.abs(outward) - (outward > 0 ? gauge.thickness() : 0);
    }

    /** Whether two faces that run smoothly into each other are parts of one bend. */
    boolean sharesAxisWith(BendChart other) {
        return axis.direction().cross(other.axis.direction()).getLength() < gauge.slack()
                && radial(axis, other.axis.origin()).getLength() < gauge.slack();
    }

    /** The line midway through a bend that covers some points of XY, and whose borders turn by some degrees more. */
    Bend bendOver(List<Vector> points, double convexKinks) {
        DoubleSummaryStatistics round =
                points.stream().mapToDouble(this::radiansOf).summaryStatistics();
        DoubleSummaryStatistics along =
                points.stream().mapToDouble(this::slantOf).summaryStatistics();
        double half = (round.getMin() + round.getMax()) / 2;
        return new Bend(
                flat(half, along.getMin()),
                flat(half, along.getMax()),
                new Vector(0, 0, -Math.signum(outward)),
                Math.toDegrees((round.getMax() - round.getMin()) * Math.abs(outward))
                        + Math.signum(outward) * convexKinks,
                Math.max(0, innerRadius()));
    }

    private boolean isCylinder() {
        return Math.abs(axial) < Tolerance.PARALLEL;
    }

    /** A cone unrolls about its apex, which lies on the y axis. */
    private double apex() {
        return neutralRadius / axial;
    }

    private Vector flat(double radians, double slant) {
        if (isCylinder()) {
            return Vector.of(neutralRadius * radians, slant);
        }
        double arm = slant - apex();
        return Vector.of(arm * Math.sin(-axial * radians), apex() + arm * Math.cos(axial * radians));
    }

    private double radiansOf(Vector flat) {
        double away = -Math.signum(axial);
        return isCylinder()
                ? flat.x() / neutralRadius
                : Math.atan2(away * flat.x(), away * (flat.y() - apex())) / -axial;
    }

    private double slantOf(Vector flat) {
        return isCylinder() ? flat.y() : apex() - Math.signum(axial) * Math.hypot(flat.x(), flat.y() - apex());
    }

    private Topo laidWire(Topo wire) {
        List<Topo> edges = Chains.edgesOf(wire).stream()
                .flatMap(edge -> CurveFit.through(t -> flat(ShapeQueries.position(edge, t)), gauge.slack()).stream())
                .toList();
        return Edges.wire(edges, gauge.slack());
    }

    /** The degrees that a face covers on either side of a point, found by walking round its outline. */
    private static DoubleSummaryStatistics span(Topo face, Axis axis, Vector from) {
        DoubleSummaryStatistics span = new DoubleSummaryStatistics();
        Vector last = from;
        double degrees = 0;
        for (Topo edge : Chains.edgesOf(Topology.outerWire(face))) {
            for (int i = 0; i <= SAMPLES_PER_EDGE; i++) {
                Vector next = ShapeQueries.position(edge, (double) i / SAMPLES_PER_EDGE);
                if (radial(axis, next).getLength() > Tolerance.GAP) {
                    degrees += angle(axis, last, next);
                    span.accept(degrees);
                    last = next;
                }
            }
        }
        return span;
    }

    private static double angle(Axis axis, Vector from, Vector to) {
        Vector one = radial(axis, from);
        Vector other = radial(axis, to);
        return Math.toDegrees(Math.atan2(one.cross(other).dot(axis.direction()), one.dot(other)));
    }

    private static Vector radial(Axis axis, Vector point) {
        return point.minus(axis.origin()).minus(axis.direction().multiply(axis.positionOf(point)));
    }
}
