package amalgam.internal.kernel;

import java.util.ArrayList;
import java.util.List;
import org.bytedeco.javacpp.annotation.Namespace;
import org.bytedeco.javacpp.annotation.Platform;
import org.bytedeco.javacpp.annotation.StdVector;

/** All edges or all faces of a shape as plain numbers, in one call. */
public final class Survey {
    private Survey() {}

    /** What the numbers of an edge mean. */
    public enum Form {
        /** Two points. */
        LINE,
        /** A centre, two half-axes and two angles. */
        CONIC,
        /** The degree, the number of poles, each pole with its weight, and the knots with their repeats. */
        SPLINE
    }

    /** @param sides the faces that meet there; a seam has its face twice */
    public record Edge(Form form, double[] numbers, List<Side> sides) {}

    /** A face's index, and its outward normals at three points along an edge. */
    public record Side(int face, double[] normals) {}

    /**
     * @param samples points spread over its surface, each followed by the outward normal there
     * @param turn for a surface that turns about an axis: a point and the direction of its axis, the two ends of the
     *     profile, and the angle that it turns through
     */
    public record Face(Geometry.Type type, double[] samples, double[] turn) {}

    /** Those that have a length. */
    public static List<Edge> edges(Topo shape) {
        return Packed.records(Kernel.ask(() -> Native.surveyEdges(shape.id)), packed -> {
            Edge edge = new Edge(Form.values()[packed.integer()], packed.array(), new ArrayList<>(2));
            for (int sides = packed.integer(); sides > 0; sides--) {
                edge.sides.add(new Side(packed.integer(), packed.array()));
            }
            return edge;
        });
    }

    public static List<Face> faces(Topo shape) {
        Geometry.Type[] types = Geometry.Type.values();
        return Packed.records(
                Kernel.ask(() -> Native.surveyFaces(shape.id)),
                packed -> new Face(
                        types[Geometry.Type.PLANE.ordinal() + packed.integer()], packed.array(), packed.array()));
    }

    @Platform(include = "binding/geometry_tables.h")
    @Namespace("amalgam")
    private static final class Native {
        static native @StdVector double[] surveyEdges(long shape) throws KernelException;

        static native @StdVector double[] surveyFaces(long shape) throws KernelException;
    }
}
