package amalgam.shape;

/** A member of a font family. */
public enum FontStyle {
    REGULAR,
    BOLD,
    ITALIC,
    BOLDITALIC
}
