package amalgam.internal.ops.meshes;

import amalgam.geometry.Vector;
import amalgam.internal.mesh.Mesh;
import amalgam.internal.mesh.MeshGeometry;
import amalgam.internal.mesh.Points;
import amalgam.internal.ops.meshes.Operand.Crossing;
import amalgam.internal.ops.topology.ShapeQueries;
import java.util.Arrays;
import java.util.List;

/**
 * Finds where two closed meshes pass through each other, and which of their points lie inside the other. It decides on
 * perturbed points with an exact predicate, so its answers agree with each other and the curves of intersection close.
 */
final class MeshIntersection {
    /** A crossing goes back to the unperturbed surfaces if that moves it along its edge by no more hairs than this. */
    private static final double MAX_RETURN = 100;

    final Operand object;
    final Operand tool;

    private final double margin;
    private final double maxReturn;

    /** A spare point, for the far end of a ray. */
    private final int far;

    /** The points of the object and the tool, the spare one, and the crossings: as they are decided on, and as they are kept. */
    private double[] perturbed;

    private double[] points;
    private int count;

    /** The ends of the stretch that two triangles share. */
    private int from;

    private int to;

    /**
     * @param hair see {@link Perturbation}
     * @throws Orientation.Coplanar if the perturbation has left a tie, against all odds
     */
    MeshIntersection(MeshGeometry objectGeometry, MeshGeometry toolGeometry, double hair, int seed) {
        Mesh first = objectGeometry.mesh();
        Mesh second = toolGeometry.mesh();
        object = new Operand(objectGeometry, 0);
        tool = new Operand(toolGeometry, first.pointCount());
        margin = Perturbation.REACH * Math.abs(hair);
        maxReturn = MAX_RETURN * Math.abs(hair);
        perturbed = Perturbation.of(first, second, hair, seed);
        points = Arrays.copyOf(first.points(), perturbed.length);
        System.arraycopy(second.points(), 0, points, first.points().length, second.points().length);
        count = points.length / 3;
        far = newPoint();
        objectGeometry.bvh().pairs(toolGeometry.bvh(), () -> margin, this::intersect);
        double beyond = 2 * Points.radius(points) + 1;
        object.finish(point -> winding(point, beyond, tool));
        tool.finish(point -> winding(point, beyond, object));
    }

    /** Where the points end up. The array may have room to spare. */
    double[] points() {
        return points;
    }

    double[] perturbed() {
        return perturbed;
    }

    /** In general position, two triangles miss each other, or exactly two of their six sides pass through the other. */
    private void intersect(int ofObject, int ofTool) {
        from = -1;
        to = -1;
        if (crossSides(object, ofObject, tool, ofTool, 1)) {
            crossSides(tool, ofTool, object, ofObject, -1);
        }
        if (from >= 0) {
            object.addSeam(ofObject, from, to);
            tool.addSeam(ofTool, to, from);
        }
    }

    /** False if the triangle lies on one side of the other's plane. {@code way} is the step at which the stretch ends. */
    private boolean crossSides(Operand own, int triangle, Operand other, int through, int way) {
        boolean straddles = false;
        double end = height(own.point(3 * triangle), other, through);
        for (int side = 3 * triangle + 2; side >= 3 * triangle; side--) {
            double start = height(own.point(side), other, through);
            if (start > 0 != end > 0) {
                straddles = true;
                if (passesThrough(own.point(side), own.point(Mesh.next(side)), other, through)) {
                    int point = crossing(own, own.keeper(side), other, through);
                    boolean ends = (start > 0 ? 1 : -1) == way;
                    from = ends ? from : point;
                    to = ends ? point : to;
                }
            }
            end = start;
        }
        return straddles;
    }

    private double height(int point, Operand operand, int triangle) {
        return Orient3d.of(
                perturbed,
                operand.point(3 * triangle),
                operand.point(3 * triangle + 1),
                operand.point(3 * triangle + 2),
                point);
    }

    /** Whether the line through two points goes through a triangle. */
    private boolean passesThrough(int start, int end, Operand operand, int triangle) {
        int a = operand.point(3 * triangle);
        int b = operand.point(3 * triangle + 1);
        int c = operand.point(3 * triangle + 2);
        boolean turn = Orient3d.of(perturbed, start, end, a, b) > 0;
        return turn == Orient3d.of(perturbed, start, end, b, c) > 0
                && turn == Orient3d.of(perturbed, start, end, c, a) > 0;
    }

    /** The number of the point where a side crosses a triangle, which is made when it is first met. */
    private int crossing(Operand own, int side, Operand other, int triangle) {
        List<Crossing> known = own.kept(side);
        for (Crossing crossing : known) {
            if (crossing.triangle() == triangle) {
                return crossing.point();
            }
        }
        int start = own.point(side);
        int end = own.point(Mesh.next(side));
        double above = height(start, other, triangle);
        double share = above / (above - height(end, other, triangle));
        int point = newPoint();
        place(perturbed, point, start, end, share);
        place(points, point, start, end, unperturbed(start, end, other.geometry.mesh(), triangle, share));
        known.add(new Crossing(point, triangle, share, above > 0 ? 1 : -1));
        return point;
    }

    /** The share at which the true side meets the true plane, unless they are so near parallel that this is far off. */
    private double unperturbed(int start, int end, Mesh mesh, int triangle, double share) {
        Vector origin = ShapeQueries.vector(points, 3 * start);
        Vector side = ShapeQueries.vector(points, 3 * end).minus(origin);
        Vector normal = mesh.areaVector(triangle);
        double exact = mesh.at(3 * triangle).minus(origin).dot(normal) / side.dot(normal);
        return Math.abs(exact - share) * side.getLength() <= maxReturn ? Math.max(0, Math.min(1, exact)) : share;
    }

    private static void place(double[] points, int point, int start, int end, double share) {
        for (int axis = 0; axis < 3; axis++) {
            points[3 * point + axis] =
                    points[3 * start + axis] + share * (points[3 * end + axis] - points[3 * start + axis]);
        }
    }

    private int newPoint() {
        if (3 * count == points.length) {
            points = Arrays.copyOf(points, 3 * (count + count / 8 + 16));
            perturbed = Arrays.copyOf(perturbed, points.length);
        }
        return count++;
    }

    /** Counts the crossings of a ray along +X, which ends beyond both meshes. */
    private int winding(int point, double beyond, Operand other) {
        System.arraycopy(perturbed, 3 * point, perturbed, 3 * far, 3);
        perturbed[3 * far] = beyond;
        double[] box = new double[6];
        for (int axis = 0; axis < 3; axis++) {
            box[axis] = perturbed[3 * point + axis] - margin;
            box[axis + 3] = perturbed[3 * far + axis] + margin;
        }
        int[] sum = {0};
        other.geometry.bvh().near(box, triangle -> {
            boolean behind = height(point, other, triangle) < 0;
            if (behind != height(far, other, triangle) < 0 && passesThrough(point, far, other, triangle)) {
                sum[0] += behind ? 1 : -1;
            }
        });
        return sum[0];
    }
}
