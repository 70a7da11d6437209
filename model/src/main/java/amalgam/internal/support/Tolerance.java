package amalgam.internal.support;

/** How near counts as equal. Lengths are in millimetres, and each is well above the one before it. */
public final class Tolerance {
    /** What arithmetic on numbers near 1 can leave where the answer is zero. */
    public static final double ZERO = 1e-12;

    /** What a script's own arithmetic can lose of a length, a fraction or a unit vector. */
    public static final double ROUNDING = 1e-9;

    /** The kernel takes points this near for one: OCCT's {@code Precision::Confusion}. */
    public static final double CONFUSION = 1e-7;

    /** Shapes that come this near to each other touch. */
    public static final double TOUCHING = 1e-6;

    /** A point this near to a plane, a face or an edge lies on it, and measures this alike are the same. */
    public static final double ON = 1e-5;

    /** Ends of curves that come this near to each other join. */
    public static final double GAP = 1e-4;

    /** How far a mesh may stray from a curved surface, unless a project says otherwise. */
    public static final double MESH = 0.01;

    /** Directions are parallel if the sine of the angle between them is below this. */
    public static final double PARALLEL = 1e-6;

    /** Edges that meet at fewer degrees than this run smoothly into each other. */
    public static final double SMOOTH_EDGES = 1e-3;

    /** Faces that meet at fewer degrees than this run smoothly into each other. */
    public static final double SMOOTH_FACES = 0.1;

    /** The share by which two measurements of one length, area or volume can differ. */
    public static final double MEASURE = 1e-5;

    private Tolerance() {}
}
