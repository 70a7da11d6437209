package amalgam.shape;

/** Which of two results stays. For a split, TOP is the side that the plane's normal faces. */
public enum Keep {
    TOP,
    BOTTOM,
    BOTH
}
