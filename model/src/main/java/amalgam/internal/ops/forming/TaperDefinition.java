package amalgam.internal.ops.forming;

import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.Measures;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.ops.checking.Definition;
import amalgam.internal.ops.checking.Sampling;
import amalgam.internal.ops.checking.Sampling.Nearest;
import amalgam.internal.ops.checking.Sampling.Sample;
import amalgam.internal.ops.checking.Validation;
import amalgam.internal.ops.planar.PlanarOffset;
import amalgam.internal.ops.topology.Chains;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Checks;
import amalgam.internal.support.Tolerance;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * At any height, the section of a tapered extrusion is its base, offset with sharp corners. So what has closed stays
 * closed, and the solid reaches its full height.
 *
 * @param base faces the way of {@code by}
 * @param inset how far the walls move inwards over the whole height
 */
record TaperDefinition(Topo base, Vector by, double inset) implements Definition {
    /** Shares of the inset by which a wall may be off. One along a spline twists a little towards its corners. */
    private static final double SLACK = 0.005;

    private static final double FREE_FORM_SLACK = 0.05;

    @Override
    public Optional<String> flawIn(Topo result) {
        Plane plane = ShapeQueries.plane(base);
        // On splines the test for crossing edges is slow, and the distances show crossing walls as well.
        Definition sound = Tapers.isPlain(base)
                ? Validation.sound(3)
                : Definition.of(solid -> solid.type() == TopoType.SOLID && Measures.isValid(solid), "it is not valid");
        return sound.and(Definition.of(
                        solid -> Math.abs(ShapeQueries.box(solid, plane).max().z() - by.getLength()) < slack(),
                        "it does not reach its height"))
                .and(solid -> strayPoint(solid, plane).map(at -> "its wall is out of place at " + at))
                .flawIn(result);
    }

    private double slack() {
        return (Tapers.isPlain(base) ? SLACK : FREE_FORM_SLACK) * Math.abs(inset) + 5 * Tolerance.GAP;
    }

    private Optional<Vector> strayPoint(Topo solid, Plane plane) {
        List<Topo> walls = solid.subShapes(TopoType.FACE).stream()
                .filter(face -> !ShapeQueries.isFlat(face)
                        || !ShapeQueries.plane(face).normal().isParallelTo(by))
                .toList();
        List<Vector> points = Stream.concat(
                        Sampling.onFaces(walls).stream().map(Sample::point), Sampling.onEdges(List.of(solid)).stream())
                .toList();
        List<Vector> shadows = points.stream()
                .map(point ->
                        point.minus(plane.normal().multiply(plane.toLocal(point).z())))
                .toList();
        List<Nearest> toOutline = Sampling.nearest(shadows, Chains.edgesOf(base), Checks.LARGEST);
        Set<Vector> offBase = new HashSet<>(Sampling.fartherThan(Tolerance.GAP, List.of(base), shadows));
        double slack = slack();
        return IntStream.range(0, points.size())
                .filter(i -> {
                    double wanted =
                            Math.abs(inset) * plane.toLocal(points.get(i)).z() / by.getLength();
                    double found =
                            toOutline.get(i).distance() * (offBase.contains(shadows.get(i)) == inset < 0 ? 1 : -1);
                    return found < wanted - slack || found > wanted + slack && !isOnMitre(shadows.get(i), wanted);
                })
                .mapToObj(points::get)
                .findFirst();
    }

    /** Whether a point lies at a distance beside, or square ahead of, the line in which an edge runs out. */
    private boolean isOnMitre(Vector point, double distance) {
        return Chains.edgesOf(base).stream()
                .flatMap(edge -> Stream.of(Geometry.along(edge, 0), Geometry.along(edge, 1)))
                .anyMatch(end -> {
                    Vector away = point.minus(ShapeQueries.vector(end, 0));
                    double ahead = Math.abs(away.dot(ShapeQueries.vector(end, 3)));
                    double beside = away.cross(ShapeQueries.vector(end, 3)).getLength();
                    // A curved edge may run on as a curve.
                    return ahead < PlanarOffset.LONGEST_MITRE * distance + slack()
                            && beside < distance + ahead / 2 + slack();
                });
    }
}
