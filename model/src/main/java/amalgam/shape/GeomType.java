package amalgam.shape;

/** The kind of curve under an edge, or of surface under a face. */
public enum GeomType {
    LINE,
    CIRCLE,
    ELLIPSE,
    HYPERBOLA,
    PARABOLA,
    BEZIER,
    BSPLINE,
    PLANE,
    CYLINDER,
    CONE,
    SPHERE,
    TORUS,
    REVOLUTION,
    EXTRUSION,
    OFFSET,
    OTHER
}
