package amalgam.internal.format.drawing;

/** The kinds of line, after ISO 128, in the order in which they are drawn. */
enum LineType {
    TANGENT(0.13),
    HATCH(0.13),
    HIDDEN(0.25, 2, 1),
    CENTER(0.18, 6, 1, 0.8, 1),
    THIN(0.18),
    /** Filled, not stroked. */
    ARROWS(0),
    /** For visible lines that would run together at the usual width. */
    VISIBLE_FINE(0.25),
    VISIBLE(0.5),
    FRAME(0.5);

    private final double width;
    private final double[] dashes;

    LineType(double width, double... dashes) {
        this.width = width;
        this.dashes = dashes;
    }

    double width() {
        return width;
    }

    double[] dashes() {
        return dashes.clone();
    }
}
