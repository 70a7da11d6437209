package amalgam.shape;

/** How a builder combines an object with its shape so far. PRIVATE leaves the builder as it is. */
public enum Mode {
    ADD,
    SUBTRACT,
    INTERSECT,
    REPLACE,
    PRIVATE
}
