package amalgam.internal.format.drawing;

import amalgam.internal.curve2d.Box;
import amalgam.internal.curve2d.Conic;
import amalgam.internal.curve2d.Outline;
import amalgam.internal.curve2d.Point;
import amalgam.internal.format.writing.Document;
import amalgam.internal.format.writing.WriteOptions;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.support.Numbers;
import amalgam.internal.support.Tolerance;
import amalgam.material.Material;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** The frame of a sheet, and the block in its corner that says what is drawn. */
record TitleBlock(String title, String brand, String material, String mass, boolean firstAngle) {
    private static final double WIDTH = 160;
    private static final double LOWER = 11;
    private static final double UPPER = 14;
    private static final double CAPTION = 2.2;
    private static final double SMALLEST = 2.2;
    private static final double PADDING = 1.5;
    private static final String UNKNOWN = "–";

    static TitleBlock of(Document document) {
        List<ShapeValue> leaves = document.shape().leaves();
        List<Material> materials = leaves.stream().map(ShapeValue::getMaterial).toList();
        String names = materials.stream()
                .filter(Objects::nonNull)
                .map(Material::getName)
                .filter(Objects::nonNull)
                .distinct()
                .collect(Collectors.joining(", "));
        List<ShapeValue> solids = leaves.stream()
                .filter(leaf -> leaf.base().count(TopoType.SOLID) > 0)
                .toList();
        boolean partial = solids.stream().anyMatch(leaf -> leaf.getMaterial() == null);
        boolean weighable = !solids.isEmpty()
                && solids.stream()
                        .allMatch(leaf ->
                                leaf.getMaterial() != null && leaf.getMaterial().getDensity() != null);
        WriteOptions.Brand brand = document.options().brand();
        return new TitleBlock(
                document.title(),
                brand.label().isBlank() ? brand.application() : brand.label(),
                names.isBlank() ? UNKNOWN : names + (partial ? " (some members)" : ""),
                weighable ? mass(document.shape().getMass()) : UNKNOWN,
                document.options().sheet().firstAngle());
    }

    private static String mass(double grams) {
        if (grams >= 10_000) {
            return Numbers.text(grams / 1000, 2) + " kg";
        }
        return Numbers.text(grams, grams < 0.1 ? 1 - (int) Math.floor(Math.log10(grams)) : 2) + " g";
    }

    static Box box(Paper paper) {
        Box frame = paper.frame();
        return new Box(frame.right() - WIDTH, frame.bottom(), frame.right(), frame.bottom() + LOWER + UPPER);
    }

    void draw(Sheet sheet, Scale scale) {
        Box block = box(sheet.paper());
        sheet.draw(LineType.FRAME, sheet.paper().frame());
        sheet.draw(
                LineType.FRAME,
                new Point(block.left(), block.bottom()),
                new Point(block.left(), block.top()),
                new Point(block.right(), block.top()));
        Point lower = new Point(block.left(), block.bottom());
        Point upper = lower.plus(0, LOWER);
        sheet.draw(LineType.THIN, upper, upper.plus(WIDTH, 0));
        fill(sheet, cell(sheet, upper, 0, 110, UPPER, "TITLE"), title, 6);
        fill(sheet, cell(sheet, upper, 110, WIDTH, UPPER, "BRAND"), brand, 4.2);
        fill(sheet, cell(sheet, lower, 0, 50, LOWER, "MATERIAL"), material, SheetText.SIZE);
        fill(sheet, cell(sheet, lower, 50, 76, LOWER, "MASS"), mass, SheetText.SIZE);
        fill(sheet, cell(sheet, lower, 76, 96, LOWER, "SCALE"), scale.toString(), SheetText.SIZE);
        fill(sheet, cell(sheet, lower, 96, 110, LOWER, "UNITS"), "mm", SheetText.SIZE);
        fill(sheet, cell(sheet, lower, 110, 124, LOWER, "SHEET"), sheet.paper().name(), SheetText.SIZE);
        symbol(
                sheet,
                cell(sheet, lower, 124, WIDTH, LOWER, firstAngle ? "FIRST ANGLE" : "THIRD ANGLE")
                        .center());
    }

    /** Gives the room under the caption. */
    private static Box cell(Sheet sheet, Point row, double left, double right, double height, String caption) {
        if (left > 0) {
            sheet.draw(LineType.THIN, row.plus(left, 0), row.plus(left, height));
        }
        sheet.write(caption, row.plus(left + PADDING, height - 2.6), 0, CAPTION, false);
        return Box.around(row.plus(left + PADDING, 0.5), row.plus(right - PADDING, height - 3.3));
    }

    /** Text that is too long is made smaller, then broken into lines, and in the end cut short. */
    static void fill(Sheet sheet, Box room, String text, double largest) {
        String printable = Lettering.printable(text);
        double size = largest;
        List<String> lines = lines(sheet.lettering(), printable, room, size);
        while (size > SMALLEST && lines.size() * size * 1.15 > room.height()) {
            size = Math.max(SMALLEST, size - 0.2);
            lines = lines(sheet.lettering(), printable, room, size);
        }
        int count = Math.min(lines.size(), (int) (room.height() / (size * 1.15)));
        for (int i = 0; i < count; i++) {
            String line = lines.get(i);
            if (i == count - 1 && count < lines.size()) {
                line = line.substring(0, fitting(sheet.lettering(), line, room.width() - size, size)) + "…";
            }
            double y = room.center().y() + size * (1.15 * ((count - 1) / 2.0 - i) - SheetText.CAPITAL / 2);
            sheet.write(line, new Point(room.left(), y), 0, size, false);
        }
    }

    /** One line is kept for as long as it can be read, so that the text can be searched for. */
    private static List<String> lines(Lettering lettering, String text, Box room, double size) {
        if (lettering.width(text, size) > room.width() && lettering.width(text, 3) <= room.width()) {
            return Collections.nCopies(9, text);
        }
        List<String> lines = new ArrayList<>();
        for (String rest = text; !rest.isEmpty() && lines.size() < 9; ) {
            int end = fitting(lettering, rest, room.width(), size);
            int gap = Math.max(rest.lastIndexOf(' ', end), rest.lastIndexOf('_', end - 1));
            end = end < rest.length() && gap > end / 2 ? gap + 1 : end;
            lines.add(rest.substring(0, end).strip());
            rest = rest.substring(end).strip();
        }
        return lines;
    }

    /** The length of the longest start of the text that fits a width. */
    private static int fitting(Lettering lettering, String text, double width, double size) {
        int end = 0;
        for (double used = 0; end < text.length(); end = text.offsetByCodePoints(end, 1)) {
            used += lettering.width(Character.toString(text.codePointAt(end)), size);
            if (used > width + Tolerance.ROUNDING) {
                break;
            }
        }
        return end;
    }

    /** The cone of ISO 5456-2, narrowing to the left. Its narrow end is seen right of it in the first angle. */
    private void symbol(Sheet sheet, Point middle) {
        Point cone = middle.plus(firstAngle ? -4.5 : 4.5, 0);
        Point circles = middle.plus(firstAngle ? 4.5 : -4.5, 0);
        sheet.draw(
                LineType.VISIBLE_FINE,
                cone.plus(-3, -1.4),
                cone.plus(3, -2.8),
                cone.plus(3, 2.8),
                cone.plus(-3, 1.4),
                cone.plus(-3, -1.4));
        sheet.draw(LineType.VISIBLE_FINE, Outline.of(Conic.arc(circles, 1.4, 0, Conic.TURN)));
        sheet.draw(LineType.VISIBLE_FINE, Outline.of(Conic.arc(circles, 2.8, 0, Conic.TURN)));
        sheet.draw(LineType.TANGENT, middle.plus(-8.5, 0), middle.plus(8.5, 0));
        sheet.draw(LineType.TANGENT, circles.plus(0, -3.4), circles.plus(0, 3.4));
    }
}
