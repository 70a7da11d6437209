package amalgam.internal.mesh;

import amalgam.geometry.Vector;
import java.util.List;

/**
 * The area of a mesh and the volume that it encloses, with their centroids, summed over its triangles.
 *
 * @param volume negative if the triangles face inwards
 */
public record MassProperties(double area, Vector areaCenter, double volume, Vector volumeCenter) {
    public static MassProperties of(Mesh mesh) {
        double[] points = mesh.points();
        int[] corners = mesh.corners();
        // Measured from a point of the mesh, so that one far from the origin keeps its digits.
        double[] origin = corners.length == 0 ? new double[3] : mesh.at(0).toArray();
        double[] normal = new double[3];
        double[] sum = new double[3];
        double[] areaMoment = new double[3];
        double[] volumeMoment = new double[3];
        double area = 0;
        double volume = 0;
        for (int first = 0; first < corners.length; first += 3) {
            double face = mesh.normal(first / 3, normal);
            double cone = 0;
            for (int axis = 0; axis < 3; axis++) {
                sum[axis] = points[3 * corners[first] + axis]
                        + points[3 * corners[first + 1] + axis]
                        + points[3 * corners[first + 2] + axis]
                        - 3 * origin[axis];
                cone += face * normal[axis] * sum[axis];
            }
            for (int axis = 0; axis < 3; axis++) {
                areaMoment[axis] += face * sum[axis];
                volumeMoment[axis] += cone * sum[axis];
            }
            area += face;
            volume += cone;
        }
        return new MassProperties(
                area, centroid(origin, areaMoment, 3 * area), volume / 9, centroid(origin, volumeMoment, 4 * volume));
    }

    /** The integrals of xx, xy, xz, yx and so on about a point, over the volume of a closed mesh or else over the area. */
    public static double[] secondMoments(Mesh mesh, boolean closed, Vector about) {
        double[] moments = new double[9];
        for (int first = 0; first < mesh.corners().length; first += 3) {
            Vector a = mesh.at(first).minus(about);
            Vector b = mesh.at(first + 1).minus(about);
            Vector c = mesh.at(first + 2).minus(about);
            // Over a simplex, the integral is a multiple of the squares of its corners plus the square of their sum.
            double weight = closed
                    ? a.dot(b.cross(c)) / 120
                    : mesh.areaVector(first / 3).getLength() / 24;
            for (Vector term : List.of(a, b, c, a.plus(b).plus(c))) {
                double[] xyz = term.toArray();
                for (int i = 0; i < moments.length; i++) {
                    moments[i] += weight * xyz[i / 3] * xyz[i % 3];
                }
            }
        }
        return moments;
    }

    private static Vector centroid(double[] origin, double[] moment, double weight) {
        return Vector.of(origin)
                .plus(weight == 0 ? Vector.ZERO : Vector.of(moment).div(weight));
    }
}
