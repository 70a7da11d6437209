package amalgam.internal.kernel;

import java.util.List;
import org.bytedeco.javacpp.annotation.Namespace;
import org.bytedeco.javacpp.annotation.Platform;
import org.bytedeco.javacpp.annotation.StdVector;

/** Distances from many points to one shape, and points to measure from. */
public final class Distances {
    private Distances() {}

    /** For each point, its distance to the shape's faces and edges, or the limit if that is less; then its foot. */
    public static double[] nearest(Topo shape, double[] points, double limit) {
        return orEmpty(Kernel.ask(() -> Native.nearestPoints(shape.id, points, limit)));
    }

    /** The nearest point of a face's whole surface, beyond its outline too, and the outward normal there. */
    public static double[] footOnSurface(Topo face, double[] point) {
        return Kernel.ask(() -> Native.footOnSurface(face.id, point));
    }

    /** Up to {@code grid} squared points inside each face, and at least one; each is followed by its outward normal. */
    public static double[] samplesOnFaces(List<Topo> faces, int grid) {
        return orEmpty(Kernel.ask(() -> Native.samplesOnFaces(Kernel.ids(faces), grid)));
    }

    /** Each vertex of the shapes, and a point within each edge. */
    public static double[] samplesOnEdges(List<Topo> shapes) {
        return orEmpty(Kernel.ask(() -> Native.samplesOnEdges(Kernel.ids(shapes))));
    }

    private static double[] orEmpty(double[] numbers) {
        return numbers == null ? new double[0] : numbers;
    }

    @Platform(include = "algorithms/distance_field.h")
    @Namespace("amalgam")
    private static final class Native {
        static native @StdVector double[] nearestPoints(long shape, @StdVector double[] points, double limit)
                throws KernelException;

        static native @StdVector double[] footOnSurface(long face, @StdVector double[] point) throws KernelException;

        static native @StdVector double[] samplesOnFaces(@StdVector long[] faces, int grid) throws KernelException;

        static native @StdVector double[] samplesOnEdges(@StdVector long[] shapes) throws KernelException;
    }
}
