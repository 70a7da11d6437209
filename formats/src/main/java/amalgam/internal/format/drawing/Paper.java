package amalgam.internal.format.drawing;

import amalgam.internal.curve2d.Box;

/** The sheets of ISO 216 that drawings use, lying on their long side. */
enum Paper {
    A4(297, 210),
    A3(420, 297);

    private static final double MARGIN = 10;

    private final double width;
    private final double height;

    Paper(double width, double height) {
        this.width = width;
        this.height = height;
    }

    double width() {
        return width;
    }

    double height() {
        return height;
    }

    Box frame() {
        return new Box(0, 0, width, height).grown(-MARGIN);
    }
}
