package amalgam.internal.ops.meshes;

import amalgam.internal.mesh.Hashes;
import amalgam.internal.mesh.Mesh;

/**
 * Puts the operands of a boolean into general position. The tool's surface is pushed out or in by a hair, which decides
 * every flush face the way that was meant, even after a file has rounded it; a little jitter breaks the other ties.
 */
final class Perturbation {
    /** No point moves by more than this many hairs. */
    static final double REACH = 3.5;

    private static final double LONGEST_PUSH = 3;
    private static final double TOOL_JITTER = 0.1;
    private static final double OBJECT_JITTER = 0.001;

    /** A push is long enough once it lifts each triangle at its point by this share of a hair. */
    private static final double ENOUGH = 0.9;

    private static final int MAX_SWEEPS = 12;

    private Perturbation() {}

    /** The object's points, then the tool's. {@code hair} is in millimetres, and negative to shrink the tool. */
    static double[] of(Mesh object, Mesh tool, double hair, int seed) {
        int start = object.points().length;
        double[] points = new double[start + tool.points().length];
        for (int i = 0; i < start; i++) {
            points[i] = object.points()[i] + hair * OBJECT_JITTER * random(i, seed);
        }
        double[] pushes = pushes(tool, Math.abs(hair));
        for (int i = 0; i < pushes.length; i++) {
            points[start + i] = tool.points()[i] + hair * (pushes[i] + TOOL_JITTER * random(start + i, seed));
        }
        return points;
    }

    /** For each point, a move that lifts all its triangles by about 1, found by projecting onto each in turn. */
    private static double[] pushes(Mesh mesh, double thinnest) {
        double[] pushes = new double[mesh.points().length];
        double[] normal = new double[3];
        int[] corners = mesh.corners();
        boolean changed = true;
        for (int sweep = 0; changed && sweep < MAX_SWEEPS; sweep++) {
            changed = false;
            for (int first = 0; first < corners.length; first += 3) {
                // A sliver's normal says nothing.
                if (mesh.normal(first / 3, normal) > thinnest * (mesh.length(first) + mesh.length(first + 1))) {
                    for (int corner = first; corner < first + 3; corner++) {
                        changed |= lift(pushes, 3 * corners[corner], normal, sweep == 0);
                    }
                }
            }
        }
        for (int at = 0; at < pushes.length; at += 3) {
            double length = Math.sqrt(
                    pushes[at] * pushes[at] + pushes[at + 1] * pushes[at + 1] + pushes[at + 2] * pushes[at + 2]);
            for (int i = at; i < at + 3 && length > LONGEST_PUSH; i++) {
                pushes[i] *= LONGEST_PUSH / length;
            }
        }
        return pushes;
    }

    private static boolean lift(double[] pushes, int at, double[] normal, boolean first) {
        double lift = pushes[at] * normal[0] + pushes[at + 1] * normal[1] + pushes[at + 2] * normal[2];
        // Overshooting settles the push at a knife edge in a few sweeps instead of hundreds.
        double more = (1 - lift) * (first ? 1 : 1.8);
        for (int axis = 0; axis < 3 && lift < ENOUGH; axis++) {
            pushes[at + axis] += more * normal[axis];
        }
        return lift < ENOUGH;
    }

    /** From -1 to 1, and the same on every run. */
    private static double random(int index, int seed) {
        return Hashes.of(index, seed, 1) / (Integer.MAX_VALUE / 2.0) - 1;
    }
}
