package amalgam.internal.format.svg;

import amalgam.internal.curve2d.Curve;
import amalgam.internal.format.reading.VectorDrawing;
import amalgam.material.Color;
import java.util.Comparator;
import java.util.List;

/**
 * One fill or one stroke of an element, in millimetres.
 *
 * @param courses closed, unless it is a line
 */
record Mark(Kind kind, List<List<Curve>> courses, Color color) {
    /** A colour with no channel below this counts as white. */
    private static final int NEAR_WHITE = 0xEB;

    /** Paint with no more alpha than this hides nothing. */
    private static final int SHEER = 128;

    enum Kind {
        NONZERO,
        EVENODD,
        /** The middle of a stroke. */
        LINE,
        /** Neither fill nor stroke, as on the frames round icons. */
        BLANK
    }

    static boolean isWhite(Color color) {
        return Math.min(color.red(), Math.min(color.green(), color.blue())) >= NEAR_WHITE;
    }

    /**
     * Puts marks into a drawing. White is bare paper, and erases, unless all is white or colours are told apart. A
     * drawing that shows nothing gives its lines.
     */
    static void draw(List<Mark> marks, VectorDrawing drawing, boolean colors) {
        boolean blank = marks.stream().allMatch(mark -> mark.kind == Kind.BLANK);
        boolean whiteErases = !colors
                && marks.stream().anyMatch(mark -> mark.kind == Kind.LINE || mark.isArea() && !isWhite(mark.color));
        boolean painted = false;
        for (Mark mark : marks.stream()
                .sorted(Comparator.comparing(mark -> mark.color.alpha() > SHEER || !colors && !isWhite(mark.color)))
                .toList()) {
            Color opaque = new Color(mark.color.red(), mark.color.green(), mark.color.blue(), 255);
            boolean erases = whiteErases && isWhite(opaque);
            if (mark.kind == Kind.LINE || blank) {
                mark.courses.forEach(course -> drawing.line(course, opaque));
            } else if (mark.isArea() && (painted || !erases)) {
                drawing.paint(mark.courses, mark.kind == Kind.EVENODD, erases ? null : opaque);
                painted = true;
            }
        }
    }

    private boolean isArea() {
        return kind == Kind.NONZERO || kind == Kind.EVENODD;
    }
}
