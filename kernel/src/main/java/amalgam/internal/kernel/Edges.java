package amalgam.internal.kernel;

import java.util.List;
import org.bytedeco.javacpp.annotation.Namespace;
import org.bytedeco.javacpp.annotation.Platform;
import org.bytedeco.javacpp.annotation.StdVector;

/** Makes edges, and joins them into wires, faces and closed solids. */
public final class Edges {
    private Edges() {}

    public static Topo vertex(double[] point) {
        return Kernel.make("vertex", () -> Native.vertex(point));
    }

    public static Topo line(double[] from, double[] to) {
        return Kernel.make("line", () -> Native.line(from, to));
    }

    /** An arc of an ellipse or a circle, counter-clockwise in its frame between two parameters. */
    public static Topo ellipse(double[] frame, double xRadius, double yRadius, double from, double to) {
        return Kernel.make("ellipse", () -> Native.ellipse(frame, xRadius, yRadius, from, to));
    }

    /** A spline through points, with no tangents, one for each end, or one for each point. */
    public static Topo interpolated(double[] points, double[] tangents, boolean periodic) {
        return Kernel.make("spline", () -> Native.interpolated(points, tangents, periodic, false));
    }

    /** The same, but the lengths of the tangents count. Its parameter runs as the distances between the points do. */
    public static Topo interpolatedWithMagnitudes(double[] points, double[] tangents, boolean periodic) {
        return Kernel.make("spline", () -> Native.interpolated(points, tangents, periodic, true));
    }

    /** A spline that passes each point at a given value of its parameter, with a given derivative at each end. */
    public static Topo paced(double[] points, double[] times, double[] endVelocities) {
        return Kernel.make("spline", () -> Native.paced(points, times, endVelocities));
    }

    /** A NURBS curve, from its distinct knots and how often each repeats. */
    public static Topo bspline(int degree, double[] poles, double[] weights, double[] knots, int[] repeats) {
        return Kernel.make("bspline", () -> Native.bspline(degree, poles, weights, knots, repeats));
    }

    /** At most one turn round Z on a cylinder or a cone; each end is an angle and a distance along the surface. */
    public static Topo helixTurn(double radius, double halfAngle, double[] from, double[] to) {
        return Kernel.make("helix", () -> Native.helixTurn(radius, halfAngle, from, to));
    }

    /** One turn of a band on a cylinder round Z. On +X it starts between two heights, and it climbs by {@code rise}. */
    public static Topo helicalBand(double radius, double rise, double bottom, double top, boolean lefthand) {
        return Kernel.make("helix", () -> Native.helicalBand(radius, rise, bottom, top, lefthand));
    }

    /** The piece of an edge between two fractions of its length. */
    public static Topo trimmed(Topo edge, double from, double to) {
        return Kernel.make("trim", () -> Native.trimmed(edge.id, from, to));
    }

    /** Joins edges that are in order and face the same way, closing gaps up to the tolerance. */
    public static Topo wire(List<Topo> edges, double tolerance) {
        return Kernel.make("wire", () -> Native.wire(Kernel.ids(edges), tolerance));
    }

    /** A face that faces along the frame's z, whichever way its closed wires wind. */
    public static Topo planarFace(double[] frame, Topo outer, List<Topo> holes) {
        return Kernel.make("face", () -> Native.planarFace(frame, outer.id, Kernel.ids(holes)));
    }

    /** The part of a face's surface within a closed wire that lies on it. */
    public static Topo faceOn(Topo face, Topo wire) {
        return Kernel.make("face", () -> Native.faceOn(face.id, wire.id));
    }

    /** Faces joined into one shell, or into a solid if they close. */
    public static Topo sewn(List<Topo> faces, double tolerance) {
        return Kernel.make("sew", () -> Native.sewn(Kernel.ids(faces), tolerance));
    }

    @Platform(include = "binding/edges.h")
    @Namespace("amalgam")
    private static final class Native {
        static native long vertex(@StdVector double[] point) throws KernelException;

        static native long line(@StdVector double[] from, @StdVector double[] to) throws KernelException;

        static native long ellipse(@StdVector double[] frame, double xRadius, double yRadius, double from, double to)
                throws KernelException;

        static native long interpolated(
                @StdVector double[] points, @StdVector double[] tangents, boolean periodic, boolean magnitudes)
                throws KernelException;

        static native long paced(
                @StdVector double[] points, @StdVector double[] times, @StdVector double[] endVelocities)
                throws KernelException;

        static native long bspline(
                int degree,
                @StdVector double[] poles,
                @StdVector double[] weights,
                @StdVector double[] knots,
                @StdVector int[] repeats)
                throws KernelException;

        static native long helixTurn(double radius, double halfAngle, @StdVector double[] from, @StdVector double[] to)
                throws KernelException;

        static native long helicalBand(double radius, double rise, double bottom, double top, boolean lefthand)
                throws KernelException;

        static native long trimmed(long edge, double from, double to) throws KernelException;

        static native long wire(@StdVector long[] edges, double tolerance) throws KernelException;

        static native long planarFace(@StdVector double[] frame, long outer, @StdVector long[] holes)
                throws KernelException;

        static native long faceOn(long face, long wire) throws KernelException;

        static native long sewn(@StdVector long[] faces, double tolerance) throws KernelException;
    }
}
