package amalgam.internal.mesh;

import amalgam.geometry.Vector;

/**
 * Two boxes round a triangle: one along the world's axes, and one along its own. The second matters for the long thin
 * triangles of a slanted cylinder, whose upright box can hold most of a model.
 */
final class TriangleBounds {
    private static final int AXES = 6;

    /** For each axis its direction, then the triangle's least and greatest level along it. */
    private final double[] slabs = new double[5 * AXES];

    /** The triangle may have shrunk to a segment or a point. */
    TriangleBounds(Mesh mesh, int triangle) {
        int longest = 3 * triangle;
        for (int side = longest + 1; side < 3 * triangle + 3; side++) {
            longest = mesh.length(side) > mesh.length(longest) ? side : longest;
        }
        Vector x = new Vector(1, 0, 0);
        Vector y = new Vector(0, 1, 0);
        Vector along = unit(mesh.side(longest), x);
        Vector across = unit(
                mesh.areaVector(triangle).cross(along),
                unit(along.cross(Math.abs(along.x()) < Math.abs(along.y()) ? x : y), y));
        Vector[] axes = {x, y, x.cross(y), along, across, along.cross(across)};
        for (int axis = 0; axis < AXES; axis++) {
            double a = mesh.at(3 * triangle).dot(axes[axis]);
            double b = mesh.at(3 * triangle + 1).dot(axes[axis]);
            double c = mesh.at(3 * triangle + 2).dot(axes[axis]);
            System.arraycopy(axes[axis].toArray(), 0, slabs, 5 * axis, 3);
            slabs[5 * axis + 3] = Math.min(a, Math.min(b, c));
            slabs[5 * axis + 4] = Math.max(a, Math.max(b, c));
        }
    }

    /** At most the distance to a box, whose three lows and three highs start at a place in an array. */
    double gap(float[] boxes, int at) {
        double upright = squaredGap(boxes, at, 0);
        double own = squaredGap(boxes, at, 3);
        return Math.sqrt(upright > own ? upright : own);
    }

    private double squaredGap(float[] boxes, int at, int firstAxis) {
        double squared = 0;
        for (int slab = 5 * firstAxis; slab < 5 * (firstAxis + 3); slab += 5) {
            double low = 0;
            double high = 0;
            for (int i = 0; i < 3; i++) {
                double part = slabs[slab + i];
                low += part * boxes[part > 0 ? at + i : at + 3 + i];
                high += part * boxes[part > 0 ? at + 3 + i : at + i];
            }
            double apart =
                    low > slabs[slab + 4] ? low - slabs[slab + 4] : high < slabs[slab + 3] ? slabs[slab + 3] - high : 0;
            squared += apart * apart;
        }
        return squared;
    }

    private static Vector unit(Vector vector, Vector otherwise) {
        return vector.getLength() > 0 ? vector.div(vector.getLength()) : otherwise;
    }
}
