package amalgam.shape;

/** The surface at which an extrusion ends: the nearest or furthest ahead, or the nearest or furthest behind. */
public enum Until {
    NEXT,
    LAST,
    PREVIOUS,
    FIRST
}
