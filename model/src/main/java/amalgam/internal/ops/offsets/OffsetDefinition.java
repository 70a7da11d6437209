package amalgam.internal.ops.offsets;

import amalgam.geometry.BoundingBox;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.ops.checking.Definition;
import amalgam.internal.ops.checking.Sampling;
import amalgam.internal.ops.checking.Sampling.Nearest;
import amalgam.internal.ops.checking.Sampling.Sample;
import amalgam.internal.ops.checking.Validation;
import amalgam.internal.ops.topology.Crease;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import amalgam.shape.Kind;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * A point is in the wall exactly when it is nearer to the kept faces than the wall is thick. With {@code Kind.ARC} that
 * holds at corners too; otherwise a wall may run on along its surface to a sharp corner, as any may to an opening.
 */
final class OffsetDefinition implements Definition {
    /** Shares of the thickness by which a surface may be off. Offsets of free-form faces are approximations. */
    private static final double SLACK = 0.004;

    private static final double FREE_FORM_SLACK = 0.02;

    /** In thicknesses: how near to an opening a wall may end as it likes, and how far a sharp corner may reach. */
    private static final double RIM = 1.5;

    private static final double LONGEST_MITRE = 20;

    private static final int MAX_FACES = 150;
    private static final int MAX_PROBES = 32;

    private final Offset offset;
    private final List<Topo> kept;
    private final List<Topo> open;
    private final double thickness;
    private final double slack;

    OffsetDefinition(Offset offset) {
        this.offset = offset;
        this.kept = offset.keptFaces();
        this.open = offset.openFaces();
        this.thickness = offset.thickness();
        boolean freeForm = kept.stream().anyMatch(face -> Geometry.type(face).isFreeFormSurface());
        this.slack = (freeForm ? FREE_FORM_SLACK : SLACK) * thickness + 2 * Tolerance.GAP;
    }

    @Override
    public Optional<String> flawIn(Topo result) {
        return Definition.of(shape -> Objects.equals(ShapeQueries.dimension(shape), 3), "nothing is left")
                .and(shape -> strayPoint(shape).map(at -> "its surface is at the wrong distance at " + at))
                .and(Validation.sound(3))
                .and(shape -> misplacedPoint(shape).map(at -> "the wall is missing or too thick at " + at))
                .and(Definition.of(this::isOpen, "the walls close the opening"))
                .flawIn(result);
    }

    /** A point of the result's surface that is neither on a kept face, nor at the right distance, nor on a rim. */
    private Optional<Vector> strayPoint(Topo result) {
        List<Topo> faces = ShapeQueries.sample(result.subShapes(TopoType.FACE), MAX_FACES);
        List<Vector> points = Stream.concat(
                        Sampling.onFaces(faces).stream().map(Sample::point), Sampling.onEdges(faces).stream())
                .toList();
        List<Nearest> found = Sampling.nearest(points, kept, LONGEST_MITRE * thickness);
        return found.stream()
                .filter(each -> each.distance() < thickness - slack
                        ? !(offset.isHollow() && (each.distance() < slack || isOnRim(each)))
                        : each.distance() > thickness + slack && !runsOn(each))
                .map(Nearest::point)
                .findFirst();
    }

    /** A wall ends level with its opening, or square to its face. */
    private boolean isOnRim(Nearest near) {
        return isLevelWithOpening(near.point()) || isOnOpening(near.foot());
    }

    private boolean isOnOpening(Vector point) {
        return !Sampling.nearerThan(slack, open, List.of(point)).isEmpty();
    }

    private boolean isLevelWithOpening(Vector point) {
        return open.stream().anyMatch(face -> Math.abs(Sampling.height(face, point)) < slack);
    }

    /** Whether a point that is too far from every face is within the wall of one, carried on past its edge. */
    private boolean runsOn(Nearest far) {
        if (far.distance() >= LONGEST_MITRE * thickness) {
            return false;
        }
        if (isOnOpening(far.foot())
                && facesNear(far.foot(), slack)
                        .anyMatch(face -> Math.abs(Sampling.height(face, far.point())) < thickness + slack)) {
            return true;
        }
        return offset.kind() != Kind.ARC
                && facesNear(far.foot(), LONGEST_MITRE * thickness)
                        .anyMatch(face -> Math.abs(Sampling.height(face, far.point()) - offset.amount()) < slack);
    }

    private Stream<Topo> facesNear(Vector point, double distance) {
        Vector half = new Vector(distance, distance, distance);
        BoundingBox around = new BoundingBox(point.minus(half), point.plus(half));
        return kept.stream()
                .filter(face -> ShapeQueries.roughBox(face).intersects(around))
                .filter(face -> !Sampling.nearerThan(distance, List.of(face), List.of(point))
                        .isEmpty());
    }

    /** Points in the wall and just beyond it, over the kept faces, that are on the wrong side of the result. */
    private Optional<Vector> misplacedPoint(Topo result) {
        List<Sample> samples =
                ShapeQueries.sample(Sampling.onFaces(ShapeQueries.sample(kept, MAX_PROBES), 2), MAX_PROBES);
        List<Vector> inWall = onSideOfWall(samples, thickness / 2);
        List<Vector> beyond = offset.kind() == Kind.ARC
                ? Sampling.fartherThan(
                        thickness + 2 * slack,
                        kept,
                        onSideOfWall(Stream.concat(samples.stream(), fans()).toList(), thickness + 3 * slack))
                : List.of();
        boolean wallIsMaterial = offset.isHollow() || offset.amount() > 0;
        return Stream.concat(
                        Sampling.outside(result, wallIsMaterial ? inWall : beyond).stream(),
                        Sampling.inside(result, wallIsMaterial ? beyond : inWall).stream())
                .filter(point -> open.stream().noneMatch(face -> isAtRim(point, face)))
                .findFirst();
    }

    /** Directions round the edges that the wall goes round. They find the dimple that a closed hole must leave. */
    private Stream<Sample> fans() {
        List<Crease> rounded = Crease.all(offset.solid()).stream()
                .filter(crease -> !offset.isOpening(crease.one()) && !offset.isOpening(crease.other()))
                .sorted(Comparator.comparingDouble(crease -> ShapeQueries.length(crease.edge())))
                .toList();
        return ShapeQueries.sample(rounded, MAX_PROBES).stream()
                .filter(crease -> crease.turn() * Math.signum(offset.amount()) > Tolerance.SMOOTH_FACES)
                .flatMap(crease -> {
                    Vector point = ShapeQueries.position(crease.edge(), 0.5);
                    Vector one = crease.normal(crease.one(), 0.5);
                    Vector other = crease.normal(crease.other(), 0.5);
                    return DoubleStream.of(0.15, 0.3, 0.7, 0.85)
                            .mapToObj(share -> new Sample(
                                    point,
                                    one.multiply(share)
                                            .plus(other.multiply(1 - share))
                                            .normalized()));
                });
    }

    private boolean isAtRim(Vector point, Topo opening) {
        double distance = ShapeQueries.distance(point, opening);
        return distance < RIM * thickness
                || offset.amount() > 0
                        && distance < LONGEST_MITRE * thickness
                        && Math.abs(Sampling.height(opening, point)) < thickness;
    }

    private List<Vector> onSideOfWall(List<Sample> samples, double depth) {
        List<Vector> points = samples.stream()
                .map(sample -> sample.lifted(Math.copySign(depth, offset.amount())))
                .toList();
        return offset.amount() < 0 ? Sampling.inside(offset.solid(), points) : Sampling.outside(offset.solid(), points);
    }

    /** Something must be hollow, and some of an opening must be gone, or have a new edge across it. */
    private boolean isOpen(Topo result) {
        if (open.isEmpty()) {
            return true;
        }
        if (offset.amount() < 0
                && ShapeQueries.volume(result) > (1 - Tolerance.ROUNDING) * ShapeQueries.volume(offset.solid())) {
            return false;
        }
        List<Vector> onOpenings =
                Sampling.onFaces(open).stream().map(Sample::point).toList();
        return !Sampling.fartherThan(slack, List.of(result), onOpenings).isEmpty()
                || !Sampling.fartherThan(
                                slack,
                                offset.solid().subShapes(TopoType.EDGE),
                                Sampling.nearerThan(slack, open, Sampling.onEdges(List.of(result))))
                        .isEmpty();
    }
}
