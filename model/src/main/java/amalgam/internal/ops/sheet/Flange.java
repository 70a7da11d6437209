package amalgam.internal.ops.sheet;

import amalgam.geometry.Axis;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Topo;
import amalgam.internal.ops.checking.Validation;
import amalgam.internal.ops.curves.PlanarFaces;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.ops.topology.SubShapes;
import amalgam.internal.support.Checks;
import amalgam.internal.support.Numbers;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One bend and its leg, on one edge. The leg is a polygon in u, along the edge, and v, from the end of the bend on. */
final class Flange {
    private static final int SECTIONS = 12;

    private final SheetEdge edge;
    private final double radius;
    private final double degrees;
    private final double relief;

    /** How far behind the edge the bend starts. */
    private final double depth;

    private final Span cut;
    private Span bend;
    private List<Vector> leg;

    Flange(Topo solid, SheetEdge edge, FlangeSpec spec) {
        this.edge = edge;
        radius = Objects.requireNonNullElse(spec.radius(), edge.thickness());
        relief = Objects.requireNonNullElse(spec.relief(), edge.thickness());
        degrees = Math.abs(spec.angle());
        double setback = (radius + edge.thickness()) * Math.tan(Math.toRadians(Math.min(degrees, 90) / 2));
        double straight = spec.length() - setback;
        if (straight < -Tolerance.ON) {
            throw Checks.refuse(
                    "flange",
                    "length",
                    spec.length(),
                    "the bend alone takes " + Numbers.text(setback, 4) + " mm on " + SubShapes.describe(edge.edge())
                            + ": use at least that, or a smaller radius:");
        }
        depth = spec.flush() ? setback : 0;
        Reliefs reliefs = Reliefs.of(solid, edge, spec, depth, relief);
        cut = reliefs.cut();
        bend = reliefs.attached();
        Span free = reliefs.free();
        leg = straight < Tolerance.GAP
                ? List.of()
                : List.of(
                        Vector.of(free.from(), 0),
                        Vector.of(free.to(), 0),
                        Vector.of(free.to(), straight),
                        Vector.of(free.from(), straight));
    }

    SheetEdge edge() {
        return edge;
    }

    /** Keeps to its own side of the corner that it shares with another, both when it is bent and on the flat. */
    void mitre(Flange other) {
        edge.cornerWith(other.edge).ifPresent(corner -> {
            Plane side = new Plane(corner, awayFrom(corner).minus(other.awayFrom(corner))).offset(relief / 2);
            for (double layer : new double[] {0, edge.thickness()}) {
                for (int i = 0; i <= SECTIONS; i++) {
                    narrowBend(side, inBend(0, degrees * i / SECTIONS, layer));
                }
                clipLeg(corner2d -> side.toLocal(inLeg(corner2d, layer)).z());
                if (edge.up().isParallelTo(other.edge.up())) {
                    double reach = (radius + layer / 2) * Math.toRadians(degrees) - depth;
                    narrowBend(side, edge.at(0, reach, 0));
                    clipLeg(corner2d -> side.toLocal(edge.at(corner2d.x(), reach + corner2d.y(), 0))
                            .z());
                }
            }
        });
    }

    /** The block of sheet that makes way for the bend and its reliefs. */
    Optional<Topo> clearance() {
        return depth == 0
                ? Optional.empty()
                : Optional.of(prism(edge.strip(cut, depth), edge.up().negative()));
    }

    /** Whether a point lies in the sheet's plane, between the line of the edge and that on which the bend starts. */
    boolean isBesideBend(Vector point) {
        Vector fromMiddle = point.minus(edge.at(0, -depth / 2, -edge.thickness() / 2));
        return Math.abs(fromMiddle.dot(edge.out())) < depth / 2 + Tolerance.GAP
                && Math.abs(fromMiddle.dot(edge.up())) < edge.thickness() / 2 + Tolerance.GAP;
    }

    /** The bend, and the leg if there is one. */
    List<Topo> solids() {
        if (bend.width() < Tolerance.GAP) {
            throw Reliefs.tooNarrow(edge);
        }
        double t = edge.thickness();
        Topo section = PlanarFaces.polygon(
                inBend(bend.from(), 0, 0), inBend(bend.to(), 0, 0), inBend(bend.to(), 0, t), inBend(bend.from(), 0, t));
        Axis axis = new Axis(edge.at(0, -depth, radius), edge.out().cross(edge.up()));
        Topo rolled = Validation.rightWayOut(ShapeQueries.revolved(section, axis, degrees));
        if (leg.isEmpty()) {
            return List.of(rolled);
        }
        Topo inner =
                PlanarFaces.polygon(leg.stream().map(corner -> inLeg(corner, 0)).toArray(Vector[]::new));
        return List.of(rolled, prism(inner, inLeg(Vector.ZERO, 1).minus(inLeg(Vector.ZERO, 0))));
    }

    /** By Pappus's theorem. */
    double volume() {
        return edge.thickness() * midArea();
    }

    /** What it adds to the surface of the sheet, so long as it touches nothing but at its root. */
    double addedArea() {
        double arc = (radius + edge.thickness() / 2) * Math.toRadians(degrees);
        double legRim = IntStream.range(0, leg.size())
                .mapToDouble(i -> leg.get(i).distanceTo(leg.get((i + 1) % leg.size())))
                .sum();
        return 2 * midArea() + edge.thickness() * (2 * arc + (leg.isEmpty() ? 0 : legRim - 2 * bend.width()));
    }

    /** Points midway through the sheet: in the bend, and near each corner of the leg. */
    List<Vector> innerPoints() {
        double half = edge.thickness() / 2;
        Vector center = leg.stream().map(corner -> corner.div(leg.size())).reduce(Vector.ZERO, Vector::plus);
        return Stream.concat(
                        Stream.of(inBend(bend.middle(), degrees / 2, half)),
                        leg.stream().map(corner -> inLeg(corner.multiply(0.9).plus(center.multiply(0.1)), half)))
                .toList();
    }

    private double midArea() {
        double legArea = IntStream.range(0, leg.size())
                .mapToDouble(
                        i -> leg.get(i).cross(leg.get((i + 1) % leg.size())).z() / 2)
                .sum();
        return legArea + bend.width() * (radius + edge.thickness() / 2) * Math.toRadians(degrees);
    }

    private Vector awayFrom(Vector corner) {
        return edge.along()
                .multiply(Math.signum(
                        edge.at(edge.length() / 2, 0, 0).minus(corner).dot(edge.along())));
    }

    /** {@code layer} runs from 0 on the inside of the bend to the thickness. */
    private Vector inBend(double u, double turned, double layer) {
        double radians = Math.toRadians(turned);
        return edge.at(u, (radius + layer) * Math.sin(radians) - depth, radius - (radius + layer) * Math.cos(radians));
    }

    private Vector inLeg(Vector corner, double layer) {
        double radians = Math.toRadians(degrees);
        Vector onwards = edge.out().multiply(Math.cos(radians)).plus(edge.up().multiply(Math.sin(radians)));
        return inBend(corner.x(), degrees, layer).plus(onwards.multiply(corner.y()));
    }

    /** So that the line along the edge through a point, which is at u = 0, stays above a plane. */
    private void narrowBend(Plane side, Vector point) {
        double slope = edge.along().dot(side.normal());
        double limit = -side.toLocal(point).z() / slope;
        bend = bend.within(slope > 0 ? new Span(limit, bend.to()) : new Span(bend.from(), limit));
    }

    /** Sutherland and Hodgman's clipping, to where a linear function is not negative. */
    private void clipLeg(ToDoubleFunction<Vector> height) {
        List<Vector> kept = new ArrayList<>();
        for (int i = 0; i < leg.size(); i++) {
            Vector from = leg.get(i);
            Vector to = leg.get((i + 1) % leg.size());
            double atFrom = height.applyAsDouble(from);
            double atTo = height.applyAsDouble(to);
            if (atFrom > -Tolerance.GAP) {
                kept.add(from);
            }
            if (Math.min(atFrom, atTo) <= -Tolerance.GAP && Math.max(atFrom, atTo) >= Tolerance.GAP) {
                kept.add(from.plus(to.minus(from).multiply(atFrom / (atFrom - atTo))));
            }
        }
        leg = kept;
    }

    private Topo prism(Topo face, Vector direction) {
        return Validation.rightWayOut(ShapeQueries.extruded(face, direction.multiply(edge.thickness())));
    }
}
