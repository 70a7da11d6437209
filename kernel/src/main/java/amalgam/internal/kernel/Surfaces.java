package amalgam.internal.kernel;

import java.util.List;
import org.bytedeco.javacpp.annotation.Namespace;
import org.bytedeco.javacpp.annotation.Platform;
import org.bytedeco.javacpp.annotation.StdVector;

/** Makes free-form faces, and joins faces into shells and solids. */
public final class Surfaces {
    private Surfaces() {}

    /**
     * The bicubic face through points that are given row by row. A grid that is closed down ends with its first row,
     * and one that is closed across with its first column; the face is smooth there too.
     */
    public static Topo throughGrid(double[] points, int columns, boolean closedDown, boolean closedAcross) {
        return Kernel.make("surface", () -> Native.throughGrid(points, columns, closedDown, closedAcross));
    }

    /** The face that an edge covers in a smooth motion, given as 3 x 4 matrices by rows at even steps of time. */
    public static Topo carried(Topo edge, double[] matrices) {
        return Kernel.make("carry", () -> Native.carried(edge.id, matrices));
    }

    /** The Coons patch within four edges that follow each other. */
    public static Topo coons(List<Topo> sides) {
        return Kernel.make("patch", () -> Native.coons(Kernel.ids(sides)));
    }

    /**
     * The frame's plane, bent to pass near edges that follow each other and near points.
     *
     * @param order of the derivatives that it keeps small. With 3 it fits corners better than with 2, but can balloon
     * @param fineness from 1 up; its time grows with the cube of this
     */
    public static Topo filling(List<Topo> outline, double[] points, double[] frame, int order, int fineness) {
        return Kernel.make("patch", () -> Native.filling(Kernel.ids(outline), points, frame, order, fineness));
    }

    /**
     * A wire on XY, or a face there that faces up, rolled on to a cylinder or a cone round the frame's z. The origin
     * goes to {@code radius} along the frame's x. The shape must stay within half a turn of the angle {@code middle}.
     */
    public static Topo wrapped(Topo flat, double[] frame, double radius, double halfAngle, double middle) {
        return Kernel.make("wrap", () -> Native.wrapped(flat.id, frame, radius, halfAngle, middle));
    }

    /** The shells, open or closed, into which faces join where their edges come within the tolerance. */
    public static List<Topo> stitched(List<Topo> faces, double tolerance) {
        return Kernel.list(() -> Native.stitched(Kernel.ids(faces), tolerance));
    }

    /** The solid that a closed shell bounds. It is inside out if the shell faces inwards. */
    public static Topo enclosed(Topo shell) {
        return Kernel.make("sew", () -> Native.enclosed(shell.id));
    }

    @Platform(include = {"binding/surfaces.h", "algorithms/spline_surfaces.h", "algorithms/wrapping.h"})
    @Namespace("amalgam")
    private static final class Native {
        static native long throughGrid(
                @StdVector double[] points, int columns, boolean closedDown, boolean closedAcross)
                throws KernelException;

        static native long carried(long edge, @StdVector double[] matrices) throws KernelException;

        static native long coons(@StdVector long[] sides) throws KernelException;

        static native long filling(
                @StdVector long[] outline,
                @StdVector double[] points,
                @StdVector double[] frame,
                int order,
                int fineness)
                throws KernelException;

        static native long wrapped(long flat, @StdVector double[] frame, double radius, double halfAngle, double middle)
                throws KernelException;

        static native @StdVector long[] stitched(@StdVector long[] faces, double tolerance) throws KernelException;

        static native long enclosed(long shell) throws KernelException;
    }
}
