package amalgam.shape;

/** How a solid turns at an edge, or a flat face at a corner. */
public enum Convexity {
    /** An outside corner, from which a fillet takes material. */
    CONVEX,
    /** An inside corner, to which a fillet adds material. */
    CONCAVE,
    /** No corner: the two sides are tangent, as beside a fillet or at a seam. */
    SMOOTH
}
