package amalgam.internal.format.drawing;

import amalgam.internal.curve2d.Box;
import amalgam.internal.curve2d.Point;

/**
 * One line of text.
 *
 * @param start the left end of its baseline
 * @param size the em
 * @param upright whether it reads upwards
 */
record SheetText(String content, Point start, double size, double width, boolean upright) {
    /** The em at which capitals are 2.5 mm tall. */
    static final double SIZE = 3.6;

    static final double CAPITAL = 0.69;

    Box box() {
        Point along = upright ? new Point(0, 1) : new Point(1, 0);
        return Box.around(
                start.minus(along.left().times(0.22 * size)),
                start.plus(along.times(width)).plus(along.left().times(0.91 * size)));
    }
}
