package amalgam.shape;

/** How the lines of a text line up with each other. */
public enum TextAlign {
    LEFT,
    CENTER,
    RIGHT
}
