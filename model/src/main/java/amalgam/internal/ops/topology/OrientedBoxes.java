package amalgam.internal.ops.topology;

import amalgam.geometry.Axis;
import amalgam.geometry.BoundingBox;
import amalgam.geometry.Location;
import amalgam.geometry.OrientedBox;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Distances;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.Measures;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Small boxes round a shape. Each likely direction is tried as an edge of the box, with the smallest rectangle round the
 * shape's outline as seen along it. The best few are then measured exactly, so the box always holds the shape and
 * touches it on every side.
 */
public final class OrientedBoxes {
    private static final int MAX_DIRECTIONS = 40;
    private static final int MAX_POINTS = 4000;
    private static final int POINTS_PER_CURVE = 24;
    private static final int MEASURED = 3;

    private record Trial(Plane frame, double cost) {}

    private OrientedBoxes() {}

    /** {@code principal} is three axes at right angles that are worth a try. */
    public static OrientedBox round(Topo shape, List<Axis> principal) {
        return round(
                points(shape),
                directions(shape, principal),
                principal,
                move -> ShapeQueries.box(ShapeQueries.moved(shape, move)));
    }

    /** The same from points of a shape, likely directions, and a way to get its upright box after a move. */
    public static OrientedBox round(
            List<Vector> points, List<Vector> directions, List<Axis> principal, Function<Location, BoundingBox> boxes) {
        Stream<Plane> promising = directions.stream()
                .map(direction -> bestAbout(direction, points))
                .flatMap(trial -> Stream.of(
                        trial, bestAbout(trial.frame.xDir(), points), bestAbout(trial.frame.getYDir(), points)))
                .sorted(Comparator.comparingDouble(Trial::cost))
                .limit(MEASURED)
                .map(Trial::frame);
        Plane natural = new Plane(
                Vector.ZERO, principal.get(2).direction(), principal.get(0).direction());
        return Stream.concat(Stream.of(Plane.XY, natural), promising)
                .map(frame -> measured(boxes, frame))
                .reduce((best, next) -> cost(next.size()) < cost(best.size()) * (1 - Tolerance.ROUNDING) ? next : best)
                .orElseThrow();
    }

    /** The volume, padded so that flat shapes compare by area. */
    private static double cost(Vector size) {
        return (size.x() + Tolerance.GAP) * (size.y() + Tolerance.GAP) * (size.z() + Tolerance.GAP);
    }

    private static List<Vector> points(Topo shape) {
        List<Vector> points = new ArrayList<>();
        shape.subShapes(TopoType.VERTEX).forEach(vertex -> points.add(ShapeQueries.center(vertex)));
        List<Topo> curved = Chains.edgesOf(shape).stream()
                .filter(edge -> Geometry.type(edge) != Geometry.Type.LINE)
                .toList();
        for (Topo edge : ShapeQueries.sample(curved, MAX_POINTS / POINTS_PER_CURVE)) {
            for (int i = 1; i < POINTS_PER_CURVE; i++) {
                points.add(ShapeQueries.position(edge, (double) i / POINTS_PER_CURVE));
            }
        }
        List<Topo> faces = shape.subShapes(TopoType.FACE).stream()
                .filter(face -> !ShapeQueries.isFlat(face))
                .toList();
        double[] inside =
                faces.isEmpty() ? new double[0] : Distances.samplesOnFaces(ShapeQueries.sample(faces, 100), 4);
        for (int i = 0; i < inside.length; i += 6) {
            points.add(ShapeQueries.vector(inside, i));
        }
        return points;
    }

    /** The normals and axes of the largest faces come before the directions of straight edges. */
    private static List<Vector> directions(Topo shape, List<Axis> principal) {
        List<Vector> distinct = new ArrayList<>();
        Stream.of(
                        Stream.concat(principal.stream(), Stream.of(Axis.Z)).map(Axis::direction),
                        Geometry.planeThrough(shape).map(found -> ShapeQueries.vector(found, 3)).stream(),
                        largestFirst(shape.subShapes(TopoType.FACE), 2),
                        largestFirst(Chains.edgesOf(shape), 1))
                .flatMap(Function.identity())
                .forEach(direction -> {
                    if (distinct.size() < MAX_DIRECTIONS && distinct.stream().noneMatch(direction::isParallelTo)) {
                        distinct.add(direction);
                    }
                });
        return distinct;
    }

    private static Stream<Vector> largestFirst(List<Topo> parts, int dimension) {
        return parts.stream()
                .sorted(Comparator.comparingDouble(part -> -Measures.size(part, dimension)))
                .flatMap(part -> switch (Geometry.type(part)) {
                    case PLANE -> Stream.of(ShapeQueries.plane(part).normal());
                    case LINE -> Stream.of(ShapeQueries.tangent(part, 0));
                    case CYLINDER, CONE, TORUS, CIRCLE -> Stream.of(ShapeQueries.vector(Geometry.round(part), 4));
                    default -> Stream.empty();
                });
    }

    /** The smallest rectangle round points in a plane has a side along their convex hull. */
    private static Trial bestAbout(Vector direction, List<Vector> points) {
        Plane view = new Plane(Vector.ZERO, direction);
        List<Vector> local = points.stream().map(view::toLocal).toList();
        double height = spread(local, Axis.Z.direction());
        List<Vector> hull = hull(local);
        Trial best = new Trial(view, Double.POSITIVE_INFINITY);
        for (int i = 1; i < hull.size(); i++) {
            Vector side = hull.get(i).minus(hull.get(i - 1));
            if (side.getLength() > Tolerance.GAP) {
                Vector x = side.normalized();
                double cost = cost(new Vector(spread(hull, x), spread(hull, Vector.of(-x.y(), x.x())), height));
                if (cost < best.cost) {
                    best = new Trial(
                            new Plane(Vector.ZERO, direction, view.getLocation().turn(x)), cost);
                }
            }
        }
        return best;
    }

    /** Andrew's monotone chain, on XY. It ends where it starts. */
    private static List<Vector> hull(List<Vector> points) {
        List<Vector> sorted = points.stream()
                .map(point -> Vector.of(point.x(), point.y()))
                .sorted(Comparator.comparingDouble(Vector::x).thenComparingDouble(Vector::y))
                .collect(Collectors.toList());
        List<Vector> hull = new ArrayList<>();
        for (int half = 0; half < 2; half++) {
            int floor = hull.size() + 2;
            for (Vector point : sorted) {
                while (hull.size() >= floor
                        && !turnsLeft(hull.get(hull.size() - 2), hull.get(hull.size() - 1), point)) {
                    hull.remove(hull.size() - 1);
                }
                hull.add(point);
            }
            Collections.reverse(sorted);
        }
        return hull;
    }

    private static boolean turnsLeft(Vector from, Vector corner, Vector to) {
        return corner.minus(from).cross(to.minus(from)).z() > 0;
    }

    private static double spread(List<Vector> points, Vector direction) {
        DoubleSummaryStatistics range =
                points.stream().mapToDouble(direction::dot).summaryStatistics();
        return range.getMax() - range.getMin();
    }

    private static OrientedBox measured(Function<Location, BoundingBox> boxes, Plane frame) {
        Location turn = frame.getLocation();
        BoundingBox box = boxes.apply(turn.inverse());
        Vector size = box.getSize();
        List<Vector> sides = Stream.of(Axis.X, Axis.Y, Axis.Z)
                .map(Axis::direction)
                .sorted(Comparator.comparingDouble(side -> -Math.rint(side.dot(size) / Tolerance.TOUCHING)))
                .toList();
        return new OrientedBox(
                turn.multiply(new Plane(box.getCenter(), sides.get(0).cross(sides.get(1)), sides.get(0)).getLocation()),
                new Vector(
                        sides.get(0).dot(size),
                        sides.get(1).dot(size),
                        sides.get(2).dot(size)));
    }
}
