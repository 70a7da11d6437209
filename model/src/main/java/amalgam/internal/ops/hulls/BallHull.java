package amalgam.internal.ops.hulls;

import amalgam.geometry.Axis;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Booleans;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.Primitives;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.ops.curves.PlanarFaces;
import amalgam.internal.ops.surfaces.Samples;
import amalgam.internal.ops.surfaces.ShellBuilder;
import amalgam.internal.ops.topology.Chain;
import amalgam.internal.ops.topology.Chains;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.ops.topology.Welding;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The exact convex hull of balls and points. A plane that rests on it touches one ball, two, or more; these give its
 * spherical faces, its {@link TangentBand bands} and its flat faces.
 */
final class BallHull {
    /** Each pair is tried, so more than this are faceted. */
    private static final int MAX_BALLS = 2000;
    /** A direction that no model favours. */
    private static final Vector SKEW = new Vector(0.7549, 0.5698, 0.3247);

    private BallHull() {}

    /** Round the spheres of a shape's spherical faces, and round its vertices. Null if it has no such face. */
    static Topo of(Topo shape) {
        List<Ball> spheres = shape.subShapes(TopoType.FACE).stream()
                .filter(face -> Geometry.type(face) == Geometry.Type.SPHERE)
                .map(Ball::of)
                .sorted(Comparator.comparingDouble(ball -> -ball.radius()))
                .toList();
        if (spheres.isEmpty()) {
            return null;
        }
        List<Ball> balls = new ArrayList<>();
        Stream.concat(spheres.stream(), Samples.corners(shape).stream().map(corner -> new Ball(corner, 0)))
                .takeWhile(ball -> balls.size() <= MAX_BALLS)
                .filter(ball -> balls.stream().noneMatch(larger -> larger.holds(ball)))
                .forEachOrdered(balls::add);
        if (balls.size() == 1) {
            return sphere(balls.get(0), Axis.Z.direction(), Axis.X.direction());
        }
        return balls.size() > MAX_BALLS ? null : ShellBuilder.solid(faces(balls), Tolerance.ON);
    }

    private static List<Topo> faces(List<Ball> balls) {
        List<TangentBand> bands = new ArrayList<>();
        for (int i = 0; i < balls.size(); i++) {
            for (Ball second : balls.subList(i + 1, balls.size())) {
                bands.addAll(TangentBand.between(balls.get(i), second, balls));
            }
        }
        bands.removeIf(band -> band.to() - band.from() < Tolerance.PARALLEL);
        List<Topo> faces = new ArrayList<>(flats(bands));
        bands.stream().filter(band -> band.first().radius() > 0).forEach(band -> faces.add(band.face()));
        for (Ball ball : balls) {
            List<TangentBand> own = bands.stream()
                    .filter(band -> band.first().equals(ball) || band.second().equals(ball))
                    .toList();
            if (ball.radius() > 0 && !own.isEmpty()) {
                faces.addAll(caps(ball, own, balls));
            }
        }
        return faces;
    }

    /** The bands that end with one normal bound one flat face. */
    private static List<Topo> flats(List<TangentBand> bands) {
        List<Vector> normals = new ArrayList<>();
        List<Topo> lines = new ArrayList<>();
        for (TangentBand band : bands) {
            if (!band.isWhole()) {
                normals.addAll(List.of(band.normal(band.from()), band.normal(band.to())));
                lines.addAll(List.of(band.line(band.from()), band.line(band.to())));
            }
        }
        int[] first = Welding.firstAlike(normals, 2 * Tolerance.PARALLEL);
        Map<Integer, List<Topo>> outlines = new TreeMap<>();
        for (int i = 0; i < first.length; i++) {
            outlines.computeIfAbsent(first[i], key -> new ArrayList<>()).add(lines.get(i));
        }
        List<Topo> flats = new ArrayList<>();
        outlines.forEach((normal, outline) -> {
            Chain chain = Chains.of(outline).get(0);
            if (outline.size() > 2) {
                flats.add(PlanarFaces.face(chain, new Plane(chain.start(), normals.get(normal))));
            }
        });
        return flats;
    }

    /** What shows of a ball between its bands. Its seam and poles are turned out of that, where they can be. */
    private static List<Topo> caps(Ball ball, List<TangentBand> bands, List<Ball> all) {
        Vector inward = bands.stream()
                .map(band -> band.frame().normal().multiply(band.first().equals(ball) ? 1 : -1))
                .reduce(Vector.ZERO, Vector::plus);
        Vector pole = inward.cross(bands.get(0).normal(bands.get(0).from()));
        Topo whole = bands.stream()
                .filter(TangentBand::isWhole)
                .findFirst()
                .map(band -> sphere(ball, band.frame().normal(), band.frame().xDir()))
                .orElseGet(() -> pole.getLength() < Tolerance.GAP
                        ? sphere(ball, SKEW, Axis.X.direction())
                        : sphere(ball, pole, inward));
        List<Topo> arcs = bands.stream().map(band -> band.arcOn(ball)).toList();
        return Booleans.divided(whole.subShapes(TopoType.FACE), arcs).subShapes(TopoType.FACE).stream()
                .filter(piece -> {
                    Vector normal =
                            ShapeQueries.pointOn(piece).minus(ball.center()).normalized();
                    return all.stream().allMatch(other -> other.support(normal) <= ball.support(normal));
                })
                .toList();
    }

    private static Topo sphere(Ball ball, Vector pole, Vector seam) {
        return ShapeQueries.moved(
                Primitives.sphere(ball.radius(), -Math.PI / 2, Math.PI / 2, 2 * Math.PI),
                new Plane(ball.center(), pole, seam).getLocation());
    }
}
