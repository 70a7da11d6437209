package amalgam.internal.kernel;

import java.util.Optional;
import org.bytedeco.javacpp.annotation.Namespace;
import org.bytedeco.javacpp.annotation.Platform;
import org.bytedeco.javacpp.annotation.StdVector;

/** The curve under an edge and the surface under a face. */
public final class Geometry {
    private Geometry() {}

    /** OCCT's curve types, then its surface types, each in its order. */
    public enum Type {
        LINE,
        CIRCLE,
        ELLIPSE,
        HYPERBOLA,
        PARABOLA,
        BEZIER_CURVE,
        BSPLINE_CURVE,
        OFFSET_CURVE,
        OTHER_CURVE,
        PLANE,
        CYLINDER,
        CONE,
        SPHERE,
        TORUS,
        BEZIER_SURFACE,
        BSPLINE_SURFACE,
        REVOLUTION,
        EXTRUSION,
        OFFSET_SURFACE,
        OTHER_SURFACE;

        public boolean isLineOrCircle() {
            return this == LINE || this == CIRCLE;
        }

        /** Any surface but a plane, a cylinder, a cone, a sphere or a torus. */
        public boolean isFreeFormSurface() {
            return compareTo(TORUS) > 0;
        }
    }

    /** Any flat face counts as a plane. */
    public static Type type(Topo edgeOrFace) {
        return edgeOrFace.remember(
                "geometry", () -> Type.values()[Kernel.ask(() -> Native.geometryType(edgeOrFace.id))]);
    }

    /** Radius, centre and axis direction of a circle, ellipse, cylinder, cone, sphere or torus (its tube's radius). */
    public static double[] round(Topo edgeOrFace) {
        return Kernel.ask(() -> Native.roundGeometry(edgeOrFace.id));
    }

    /** The point and the unit tangent at a fraction of an edge's length, in the direction that the edge faces. */
    public static double[] along(Topo edge, double fraction) {
        return Kernel.ask(() -> Native.alongEdge(edge.id, fraction));
    }

    /** The point at a value of the parameter of an edge's curve. */
    public static double[] pointAt(Topo edge, double parameter) {
        return Kernel.ask(() -> Native.pointAt(edge.id, parameter));
    }

    /** The fraction of an edge's length at which it comes nearest to a point. */
    public static double fractionNearest(Topo edge, double[] point) {
        return Kernel.ask(() -> Native.fractionNearest(edge.id, point));
    }

    /** The outward unit normal where the face's surface is nearest to a point. */
    public static double[] normalNear(Topo face, double[] point) {
        return Kernel.ask(() -> Native.normalNear(face.id, point));
    }

    /** Some point inside the face's outline and outside its holes. */
    public static double[] pointOn(Topo face) {
        return Kernel.ask(() -> Native.pointOnFace(face.id));
    }

    /** A point and a normal of the one plane that holds all edges of a shape. */
    public static Optional<double[]> planeThrough(Topo shape) {
        return Optional.ofNullable(Kernel.ask(() -> Native.planeThrough(shape.id)));
    }

    @Platform(include = "binding/geometry.h")
    @Namespace("amalgam")
    private static final class Native {
        static native int geometryType(long edgeOrFace) throws KernelException;

        static native @StdVector double[] roundGeometry(long edgeOrFace) throws KernelException;

        static native @StdVector double[] alongEdge(long edge, double fraction) throws KernelException;

        static native @StdVector double[] pointAt(long edge, double parameter) throws KernelException;

        static native double fractionNearest(long edge, @StdVector double[] point) throws KernelException;

        static native @StdVector double[] normalNear(long face, @StdVector double[] point) throws KernelException;

        static native @StdVector double[] pointOnFace(long face) throws KernelException;

        static native @StdVector double[] planeThrough(long shape) throws KernelException;
    }
}
