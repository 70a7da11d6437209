package amalgam.internal.format.drawing;

import amalgam.internal.assembly.PartsList;
import amalgam.internal.curve2d.Box;
import amalgam.internal.curve2d.Point;
import java.util.List;
import java.util.Objects;

/** An assembly's list of parts, which stands on the title block. A long one goes on to its left. */
record PartsTable(List<PartsList.Row> rows) {
    static final PartsTable NONE = new PartsTable(List.of());

    private static final double HEIGHT = 4.5;
    private static final double SIZE = 3;
    private static final double PADDING = 1.5;

    /** Where the columns begin and end, from the left of the title block. */
    private static final double[] RULES = {0, 12, 24, 116, 160};

    private static final List<String> HEADINGS = List.of("ITEM", "QTY", "PART", "MATERIAL");

    /** How many rows it has room for, so that the views still fit. */
    int listed(Paper paper) {
        return Math.min(rows.size(), paper == Paper.A4 ? 16 : 72);
    }

    /** What it takes together with the title block. */
    Box box(Paper paper) {
        Box block = TitleBlock.box(paper);
        return rows.isEmpty()
                ? block
                : new Box(
                        block.right() - tables(paper) * block.width(),
                        block.bottom(),
                        block.right(),
                        block.top() + HEIGHT * (rowsInEach(paper) + 1));
    }

    void draw(Sheet sheet) {
        Paper paper = sheet.paper();
        Box all = box(paper);
        for (int first = 0; first < listed(paper); first += rowsInEach(paper)) {
            Point corner = new Point(all.left() + first / rowsInEach(paper) * RULES[HEADINGS.size()], all.top());
            row(sheet, corner, HEADINGS);
            for (int i = first; i < first + rowsInEach(paper); i++) {
                row(
                        sheet,
                        corner.plus(0, -HEIGHT * (i - first + 1)),
                        i < listed(paper) ? cells(i) : List.of("", "", "", ""));
            }
            sheet.draw(
                    LineType.FRAME,
                    new Box(corner.x(), TitleBlock.box(paper).top(), corner.x() + RULES[HEADINGS.size()], all.top()));
        }
    }

    private List<String> cells(int index) {
        PartsList.Row row = rows.get(index);
        return List.of(
                String.valueOf(index + 1),
                String.valueOf(row.copies().size()),
                row.name(),
                Objects.requireNonNullElse(row.material(), ""));
    }

    /** From its upper left corner. */
    private static void row(Sheet sheet, Point corner, List<String> cells) {
        sheet.draw(LineType.THIN, corner, corner.plus(RULES[cells.size()], 0));
        for (int i = 0; i < cells.size(); i++) {
            sheet.draw(LineType.THIN, corner.plus(RULES[i], 0), corner.plus(RULES[i], -HEIGHT));
            TitleBlock.fill(
                    sheet,
                    Box.around(corner.plus(RULES[i] + PADDING, 0), corner.plus(RULES[i + 1] - PADDING, -HEIGHT)),
                    cells.get(i),
                    SIZE);
        }
    }

    private int tables(Paper paper) {
        return listed(paper) > 20 ? 2 : 1;
    }

    private int rowsInEach(Paper paper) {
        return (listed(paper) + tables(paper) - 1) / tables(paper);
    }
}
