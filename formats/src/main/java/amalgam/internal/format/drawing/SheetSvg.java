package amalgam.internal.format.drawing;

import amalgam.internal.curve2d.Point;
import amalgam.internal.format.font.SystemFonts;
import amalgam.internal.format.svg.Svg;
import amalgam.internal.support.Numbers;
import amalgam.internal.support.Xml;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes a sheet as SVG, with a path for each pen and text that stays text. */
final class SheetSvg {
    private SheetSvg() {}

    static byte[] of(Sheet sheet, String title) {
        Paper paper = sheet.paper();
        StringBuilder svg =
                new StringBuilder(Svg.opening(paper.width(), paper.height(), "stroke-linejoin=\"round\"", title));
        svg.append("<rect width=\"100%\" height=\"100%\" fill=\"#FFFFFF\"/>\n");
        sheet.lines()
                .forEach((pen, outlines) -> svg.append("<path class=\"")
                        .append(pen.name().toLowerCase(Locale.ROOT).replace('_', ' '))
                        .append('"')
                        .append(pen == LineType.ARROWS ? "" : stroke(pen))
                        .append(" d=\"")
                        .append(Svg.path(outlines, new Point(0, paper.height()), Sheet.PRECISION))
                        .append("\"/>\n"));
        Set<String> families = new LinkedHashSet<>(List.of(SystemFonts.BUNDLED, "Arial", "Helvetica"));
        sheet.texts()
                .forEach(text -> sheet.lettering()
                        .runs(text.content())
                        .forEach(run -> families.add(run.font().name().replaceAll("['\\\\]", ""))));
        svg.append("<g xml:space=\"preserve\" font-family=\"'")
                .append(Xml.escaped(String.join("', '", families)))
                .append("', sans-serif\">\n");
        for (SheetText text : sheet.texts()) {
            String x = Numbers.text(text.start().x(), 3);
            String y = Numbers.text(paper.height() - text.start().y(), 3);
            svg.append("<text x=\"" + x + "\" y=\"" + y + "\" font-size=\"" + Numbers.text(text.size(), 3) + "\"")
                    .append(text.upright() ? " transform=\"rotate(-90 " + x + " " + y + ")\">" : ">")
                    .append(Xml.escaped(text.content()))
                    .append("</text>\n");
        }
        return svg.append("</g>\n</svg>\n").toString().getBytes(StandardCharsets.UTF_8);
    }

    private static String stroke(LineType pen) {
        String dashes = Arrays.stream(pen.dashes()).mapToObj(Numbers::text).collect(Collectors.joining(" "));
        return " fill=\"none\" stroke=\"#000000\" stroke-width=\"" + Numbers.text(pen.width())
                + (dashes.isEmpty() ? "\" stroke-linecap=\"round\"" : "\" stroke-dasharray=\"" + dashes + "\"");
    }
}
