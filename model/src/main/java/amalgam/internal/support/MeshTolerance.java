package amalgam.internal.support;

import java.io.Serializable;

/** How far a mesh may stray from the exact shape: in millimetres, and in radians between neighbouring facets. */
public record MeshTolerance(double linear, double angular) implements Serializable {
    public static final MeshTolerance DEFAULT = new MeshTolerance(Tolerance.MESH, 0.2);
}
