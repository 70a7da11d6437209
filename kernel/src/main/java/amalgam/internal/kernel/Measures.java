package amalgam.internal.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bytedeco.javacpp.annotation.Namespace;
import org.bytedeco.javacpp.annotation.Platform;
import org.bytedeco.javacpp.annotation.StdVector;

/** Sizes, distances and soundness of whole shapes. */
public final class Measures {
    private static final String VALID = "valid";

    private Measures() {}

    /** Where a point lies, in OCCT's order. */
    public enum Side {
        INSIDE,
        OUTSIDE,
        BOUNDARY,
        UNKNOWN
    }

    /** Length, area or volume, for dimension 1, 2 or 3. A solid that is inside out has a negative volume. */
    public static double size(Topo shape, int dimension) {
        return properties(shape, dimension)[0];
    }

    /** The centre of the length, area or volume; for dimension 0, the position of a vertex. */
    public static double[] center(Topo shape, int dimension) {
        return Arrays.copyOfRange(properties(shape, dimension), 1, 4);
    }

    /** The integrals of xx, xy, xz, yx and so on over the area or the volume, measured from its centre. */
    public static double[] secondMoments(Topo shape, int dimension) {
        double[] center = center(shape, dimension);
        return shape.remember(
                        List.of("secondMoments", dimension),
                        () -> Kernel.ask(() -> Native.secondMoments(shape.id, dimension, center)))
                .clone();
    }

    /** The lowest and the highest corner of the tight box round a shape that is not empty. */
    public static double[] bounds(Topo shape) {
        return shape.remember("bounds", () -> Kernel.ask(() -> Native.bounds(shape.id, true)))
                .clone();
    }

    /** Like {@link #bounds}, but quick and perhaps too large. */
    public static double[] roughBounds(Topo shape) {
        return shape.remember("roughBounds", () -> Kernel.ask(() -> Native.bounds(shape.id, false)))
                .clone();
    }

    /** The least distance, then the nearest point on each shape. */
    public static double[] nearest(Topo from, Topo to) {
        return Kernel.ask(() -> Native.nearest(from.id, to.id));
    }

    /**
     * The least distance between two faces, edges or vertices, leaving out their boundaries; {@code limit} if they come
     * no nearer than that.
     */
    public static double nearestWithin(Topo one, Topo other, double limit) {
        return Kernel.ask(() -> Native.nearestWithin(one.id, other.id, limit));
    }

    public static List<Side> classify(Topo solid, double[] points, double tolerance) {
        return Arrays.stream(Kernel.ask(() -> Native.classify(solid.id, points, tolerance)))
                .mapToObj(state -> Side.values()[state])
                .toList();
    }

    /**
     * Where lines, each a point and a direction, cross a solid's surface: for each crossing the index of the line, the
     * distance along it, and 1 if it enters or -1 if it leaves.
     */
    public static double[] crossings(Topo solid, double[] lines) {
        double[] found = Kernel.ask(() -> Native.crossings(solid.id, lines));
        return found == null ? new double[0] : found;
    }

    public static boolean isValid(Topo shape) {
        return isValid(shape, List.of());
    }

    /** The same, but quicker: faces that it took over unchanged from sources known to be valid are passed over. */
    public static boolean isValid(Topo shape, List<Topo> sources) {
        List<Topo> trusted =
                sources.stream().filter(source -> source.recalls(VALID, true)).toList();
        boolean valid = shape.remember(VALID, () -> Kernel.ask(() -> Native.isValid(shape.id, Kernel.ids(trusted))));
        if (valid) {
            shape.pieces().forEach(piece -> piece.remember(VALID, () -> true));
        }
        return valid;
    }

    /** The shapes in groups, in their order, such that no box of one group meets a box of another. */
    public static List<List<Topo>> clusters(List<Topo> shapes) {
        int[] labels = Kernel.ask(() -> Native.clusters(Kernel.ids(shapes)));
        List<List<Topo>> clusters = new ArrayList<>();
        for (int i = 0; i < labels.length; i++) {
            if (labels[i] == clusters.size()) {
                clusters.add(new ArrayList<>());
            }
            clusters.get(labels[i]).add(shapes.get(i));
        }
        return clusters;
    }

    /** Whether an edge passes through another edge or a face, which {@link #isValid} does not notice. */
    public static boolean crossesItself(Topo shape) {
        return crossesItself(shape, List.of());
    }

    /** The same, but only near the faces that it did not take over from its sources. */
    public static boolean crossesItself(Topo shape, List<Topo> sources) {
        return Kernel.ask(() -> Native.crossesItself(shape.id, Kernel.ids(sources)));
    }

    /** The widest gap that the shape's vertices, edges and faces allow themselves. */
    public static double tolerance(Topo shape) {
        return Kernel.ask(() -> Native.toleranceOf(shape.id));
    }

    private static double[] properties(Topo shape, int dimension) {
        return shape.remember(dimension, () -> Kernel.ask(() -> Native.properties(shape.id, dimension)));
    }

    @Platform(include = {"binding/measures.h", "algorithms/containment.h", "algorithms/validity.h"})
    @Namespace("amalgam")
    private static final class Native {
        static native @StdVector double[] properties(long shape, int dimension) throws KernelException;

        static native @StdVector double[] secondMoments(long shape, int dimension, @StdVector double[] origin)
                throws KernelException;

        static native @StdVector double[] bounds(long shape, boolean tight) throws KernelException;

        static native @StdVector double[] nearest(long from, long to) throws KernelException;

        static native double nearestWithin(long one, long other, double limit) throws KernelException;

        static native @StdVector int[] classify(long solid, @StdVector double[] points, double tolerance)
                throws KernelException;

        static native @StdVector double[] crossings(long solid, @StdVector double[] lines) throws KernelException;

        static native boolean isValid(long shape, @StdVector long[] validSources) throws KernelException;

        static native @StdVector int[] clusters(@StdVector long[] shapes) throws KernelException;

        static native boolean crossesItself(long shape, @StdVector long[] sources) throws KernelException;

        static native double toleranceOf(long shape) throws KernelException;
    }
}
