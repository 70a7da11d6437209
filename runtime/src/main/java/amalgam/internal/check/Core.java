package amalgam.internal.check;

import amalgam.geometry.Axis;
import amalgam.geometry.Vector;
import amalgam.internal.hardware.Bought;
import amalgam.internal.hardware.Threaded;
import amalgam.internal.mesh.Mesh;
import amalgam.internal.support.Tolerance;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * The part of a body that nothing else may enter: the body less a skin, so that faces may touch, and less the thread or
 * the knurl that is meant to bite into its hole.
 */
final class Core {
    /** In mm; well above what two meshes of one curved face differ by. */
    static final double SKIN = 0.05;

    /** At a sharp corner a point moves up to this many times the skin. */
    private static final double MAX_MITRE = 3;

    /** In pitches: how much smaller than its nominal diameter an ISO screw is at the root of its thread. */
    private static final double THREAD_DEPTH = 1.227;

    /** The hole for a heat-set insert is at least this share of its diameter. */
    private static final double INSERT_HOLE = 0.82;

    private Core() {}

    static boolean bites(Bought bought) {
        return bought != null
                && (bought.kind() == Bought.Kind.INSERT || outsideThread(bought).isPresent());
    }

    static Optional<Threaded> outsideThread(Bought bought) {
        return bought.placedThreads().stream()
                .filter(thread -> !thread.inside())
                .findFirst();
    }

    static double rootRadius(Threaded thread) {
        return (thread.diameter() - THREAD_DEPTH * thread.pitch()) / 2;
    }

    /** {@code bought} may be null, and is in the coordinates of the surface. The triangles keep their numbers. */
    static Mesh of(Surface surface, Bought bought) {
        Mesh inner = shrunk(surface);
        if (!bites(bought)) {
            return inner;
        }
        Optional<Threaded> thread = outsideThread(bought);
        if (thread.isPresent()) {
            Axis axis = new Axis(
                    thread.get().start(), thread.get().end().minus(thread.get().start()));
            return narrowed(inner, axis, thread.get().diameter() / 2 + SKIN, rootRadius(thread.get()) - SKIN);
        }
        double radius = surface.geometry.box(bought.frame().inverse()).max().x();
        return narrowed(inner, bought.axis(), Double.POSITIVE_INFINITY, INSERT_HOLE * radius - SKIN);
    }

    /** Each point moves against the mean of the normals round it, weighted by their angles, until each face has receded. */
    private static Mesh shrunk(Surface surface) {
        Mesh mesh = surface.mesh;
        int[] corners = mesh.corners();
        Vector[] normals = new Vector[mesh.pointCount()];
        Arrays.fill(normals, Vector.ZERO);
        for (int corner = 0; corner < corners.length; corner++) {
            double angle =
                    Math.atan2(2 * surface.area(corner / 3), -mesh.side(corner).dot(mesh.side(Mesh.previous(corner))));
            normals[corners[corner]] =
                    normals[corners[corner]].plus(surface.normal(corner / 3).multiply(angle));
        }
        Arrays.setAll(normals, point -> normals[point].div(Math.max(Tolerance.ZERO, normals[point].getLength())));
        double[] shares = new double[normals.length];
        Arrays.fill(shares, 1);
        for (int corner = 0; corner < corners.length; corner++) {
            shares[corners[corner]] =
                    Math.min(shares[corners[corner]], surface.facing(corner / 3, normals[corners[corner]]));
        }
        return moved(
                mesh,
                point -> mesh.point(point)
                        .minus(normals[point].multiply(SKIN / Math.max(shares[point], 1 / MAX_MITRE))));
    }

    /** Points within one radius of an axis are drawn in to another. */
    private static Mesh narrowed(Mesh mesh, Axis axis, double within, double radius) {
        return moved(mesh, index -> {
            Vector point = mesh.point(index);
            Vector foot = axis.origin().plus(axis.direction().multiply(axis.positionOf(point)));
            double distance = point.distanceTo(foot);
            return distance > radius && distance <= within
                    ? foot.plus(point.minus(foot).multiply(radius / distance))
                    : point;
        });
    }

    private static Mesh moved(Mesh mesh, IntFunction<Vector> place) {
        double[] points = new double[mesh.points().length];
        for (int point = 0; point < mesh.pointCount(); point++) {
            System.arraycopy(place.apply(point).toArray(), 0, points, 3 * point, 3);
        }
        return new Mesh(points, mesh.corners());
    }
}
