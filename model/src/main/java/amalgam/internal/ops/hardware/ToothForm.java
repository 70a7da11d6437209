package amalgam.internal.ops.hardware;

import amalgam.error.AmalgamException;
import amalgam.geometry.Axis;
import amalgam.geometry.Location;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Edges;
import amalgam.internal.kernel.Topo;
import amalgam.internal.ops.curves.Arcs;
import amalgam.internal.ops.topology.Chain;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The teeth that a standard rack generates, in the plane across a gear's axis. A tooth is centred on +X, and the curves
 * are those of its side towards +Y. Angles are in radians.
 *
 * @param module across the teeth, which for a helical gear is not round its rim
 * @param pressureAngle likewise
 * @param shift of the rack outwards, in modules
 * @param backlash by how much a tooth is thinner on the pitch circle; negative for the gaps of a ring gear
 */
public record ToothForm(
        double module, int teeth, double pressureAngle, double helixAngle, double shift, double backlash) {
    static final double DEDENDUM = 1.25;

    /** Spans of a flank's spline, and of a fillet's. */
    private static final int SPANS = 16;

    private static final double MIN_LAND = 0.02;

    /** The slope at which the tips of a ring gear are eased. */
    private static final double RELIEF = 0.7;

    public double pitchRadius() {
        return module * teeth / 2 / Math.cos(helixAngle);
    }

    /** The pressure angle in the plane across the axis. */
    public double transverseAngle() {
        return Math.atan(Math.tan(pressureAngle) / Math.cos(helixAngle));
    }

    /** The involute function. */
    public static double involute(double angle) {
        return Math.tan(angle) - angle;
    }

    /** Where a rising function passes 0. */
    public static double root(DoubleUnaryOperator rising, double from, double to) {
        double low = from;
        double high = to;
        while (high - low > Tolerance.ZERO) {
            double middle = (low + high) / 2;
            if (rising.applyAsDouble(middle) < 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    /** The outline of a gear. Its fillets are the trochoids that the rack's rounded tips leave. */
    Chain outside(String word) {
        double tip = pitchRadius() + module * (1 + shift);
        double end = filletEnd();
        double form = fillet(end).getLength();
        if (form > tip - MIN_LAND * module || tip * flankAngle(tip) < MIN_LAND * module) {
            throw new AmalgamException(word + ": "
                    + (form > tip - MIN_LAND * module
                            ? "the undercut takes the whole flank; use more teeth, or a greater shift"
                            : "the teeth come to a point; use more teeth, or less shift, backlash or pressure angle"));
        }
        if (IntStream.rangeClosed(0, SPANS)
                .anyMatch(i -> fillet(end * i / SPANS).y() < MIN_LAND * module)) {
            throw new AmalgamException(word + ": the undercut cuts the teeth off; use more teeth, or a greater shift");
        }
        return round(List.of(flank(tip, form), spline(t -> fillet(end * (1 - t)))));
    }

    /** The outline of a ring gear's hollow, with a gap on +X. */
    Chain inside(String word) {
        double sine = Math.sin(transverseAngle());
        double bottom = pitchRadius() + module * (DEDENDUM + shift);
        double tip = pitchRadius() - module * (1 - shift);
        // A tip that reached further along the line of action than a rack's would strike the pinion's fillet.
        double eased = Math.hypot(baseRadius(), Math.max(0, pitchRadius() * sine - module * (1 - shift) / sine));
        double tipAngle = flankAngle(eased) + RELIEF * (eased - tip) / tip;
        if (bottom * flankAngle(bottom) < MIN_LAND * module || tip * (Math.PI / teeth - tipAngle) < MIN_LAND * module) {
            throw new AmalgamException(
                    word
                            + ": the teeth or their gaps come to a point; use more teeth, or less shift, backlash or pressure angle");
        }
        return round(
                eased - tip < MIN_LAND * module
                        ? List.of(flank(bottom, eased))
                        : List.of(
                                flank(bottom, eased),
                                ShapeQueries.line(polar(eased, flankAngle(eased)), polar(tip, tipAngle))));
    }

    /** Joins copies of one side of a tooth, which runs from its tip to its root, with arcs. */
    private Chain round(List<Topo> side) {
        Chain down = new Chain(side);
        Location flip = Location.rotation(Axis.X, 180);
        List<Topo> tooth = new ArrayList<>();
        down.reversed().edges().forEach(edge -> tooth.add(ShapeQueries.moved(edge, flip)));
        tooth.add(Arcs.through(down.start().moved(flip), polar(down.start().getLength(), 0), down.start()));
        tooth.addAll(side);
        tooth.add(Arcs.through(
                down.end(),
                polar(down.end().getLength(), Math.PI / teeth),
                down.end().moved(flip).rotated(Axis.Z, 360.0 / teeth)));
        return new Chain(IntStream.range(0, teeth)
                .mapToObj(i -> Location.rotation(Axis.Z, 360.0 * i / teeth))
                .flatMap(turn -> tooth.stream().map(edge -> ShapeQueries.moved(edge, turn)))
                .toList());
    }

    private double baseRadius() {
        return pitchRadius() * Math.cos(transverseAngle());
    }

    /** Half a tooth's thickness on the pitch circle. */
    private double halfThickness() {
        return module * (Math.PI / 4 / Math.cos(helixAngle) + shift * Math.tan(transverseAngle())) - backlash / 2;
    }

    private double flankAngle(double radius) {
        return halfThickness() / pitchRadius()
                + involute(transverseAngle())
                - involute(Math.acos(Math.min(1, baseRadius() / radius)));
    }

    /** The involute between two radii, in even steps of its roll. */
    private Topo flank(double from, double to) {
        double base = baseRadius();
        double first = Math.sqrt(from * from - base * base);
        double last = Math.sqrt(Math.max(0, to * to - base * base));
        return spline(t -> {
            double radius = Math.hypot(base, first + t * (last - first));
            return polar(radius, flankAngle(radius));
        });
    }

    /** The rack's tips are rounded within its clearance: by 0.38 modules at 20°, and less where that would not fit. */
    private double tipRadius() {
        double angle = transverseAngle();
        double land = Math.PI / 4 / Math.cos(helixAngle) - DEDENDUM * Math.tan(angle);
        return module * Math.min(DEDENDUM - 1, 0.9 * land * Math.cos(angle)) / (1 - Math.sin(angle));
    }

    /** How far within the pitch circle the centre of that round passes. */
    private double tipDepth() {
        return module * (DEDENDUM - shift) - tipRadius();
    }

    /** What the round cuts with its normal at an angle to the radius. That normal passes through the pitch point. */
    private Vector fillet(double normal) {
        double angle = transverseAngle();
        double round = tipRadius();
        double depth = tipDepth();
        double past = depth * Math.tan(normal);
        double travel = halfThickness() + depth * Math.tan(angle) + round / Math.cos(angle) + past;
        return Vector.of(pitchRadius() - depth - round * Math.cos(normal), -past - round * Math.sin(normal))
                .rotated(Axis.Z, Math.toDegrees(travel / pitchRadius()));
    }

    /** The normal at which the fillet runs into the involute; or, where it undercuts that, crosses it. */
    private double filletEnd() {
        double sine = Math.sin(transverseAngle());
        double tangent = Math.PI / 2 - transverseAngle();
        if (tipDepth() + tipRadius() * sine <= pitchRadius() * sine * sine) {
            return tangent;
        }
        double atBase = root(normal -> fillet(normal).getLength() - baseRadius(), 0, tangent);
        return root(
                normal -> {
                    Vector point = fillet(normal);
                    return Math.atan2(point.y(), point.x()) - flankAngle(point.getLength());
                },
                atBase,
                tangent);
    }

    private static Topo spline(DoubleFunction<Vector> curve) {
        List<Vector> points = IntStream.rangeClosed(0, SPANS)
                .mapToObj(i -> curve.apply((double) i / SPANS))
                .toList();
        List<Vector> tangents = List.of(
                curve.apply(Tolerance.GAP).minus(points.get(0)).normalized(),
                points.get(SPANS).minus(curve.apply(1 - Tolerance.GAP)).normalized());
        return Edges.interpolated(ShapeQueries.numbers(points), ShapeQueries.numbers(tangents), false);
    }

    private static Vector polar(double radius, double angle) {
        return Vector.of(radius * Math.cos(angle), radius * Math.sin(angle));
    }
}
