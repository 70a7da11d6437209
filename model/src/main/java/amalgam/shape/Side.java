package amalgam.shape;

/** A side of a curve, looking along it from above its plane. */
public enum Side {
    LEFT,
    RIGHT,
    BOTH
}
