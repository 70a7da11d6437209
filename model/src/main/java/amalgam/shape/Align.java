package amalgam.shape;

/** Which side of a shape's bounding box goes to the origin; NONE leaves the shape as it was made. */
public enum Align {
    MIN,
    CENTER,
    MAX,
    NONE
}
