package amalgam.internal.format.drawing;

import amalgam.internal.curve2d.Point;

/** The overall width of a view, below it, or its overall height, left of it. A round view has its diameter alone. */
final class Dimension {
    /** The room that one takes beside its view. */
    static final double ROOM = 11;

    private static final double DISTANCE = 9;
    private static final double GAP = 1;

    private Dimension() {}

    static void draw(Sheet sheet, Placed placed, boolean upright, double value) {
        boolean round = placed.view().isRound();
        if (value < Band.SAME || round && !upright) {
            return;
        }
        Point along = upright ? new Point(0, 1) : new Point(1, 0);
        Point out = upright ? new Point(-1, 0) : new Point(0, -1);
        // Text stands on the line, which puts it outside an upright one and inside a level one.
        double level = placed.edge(out) + DISTANCE - (upright ? 1 : 0);
        Point[] ends = new Point[2];
        for (int i = 0; i < 2; i++) {
            Point source = placed.onPaper(placed.view().reach(along.times(2 * i - 1), out));
            ends[i] = source.plus(out.times(level - source.dot(out)));
            sheet.draw(LineType.THIN, source.plus(out.times(GAP)), ends[i].plus(out.times(1.5)));
        }
        String text = round ? Bores.diameter(value / 2) : Sheet.number(value);
        double length = ends[0].distanceTo(ends[1]);
        double width = sheet.lettering().width(text, SheetText.SIZE);
        boolean arrowsInside = length > 2 * Sheet.ARROW + 2;
        boolean textInside = length > width + 2;
        double tail = arrowsInside ? 0 : Sheet.ARROW + 2;
        double head = textInside ? tail : Sheet.ARROW + 1.5 + width;
        sheet.draw(LineType.THIN, ends[0].minus(along.times(tail)), ends[1].plus(along.times(head)));
        sheet.arrow(ends[0], along.times(arrowsInside ? -1 : 1));
        sheet.arrow(ends[1], along.times(arrowsInside ? 1 : -1));
        Point middle = textInside ? ends[0].towards(ends[1], 0.5) : ends[1].plus(along.times(head - width / 2 - 0.5));
        sheet.write(text, middle.plus(along.left().times(GAP)), 0.5, SheetText.SIZE, upright);
    }
}
