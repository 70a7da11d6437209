package amalgam.internal.format.svg;

import amalgam.internal.curve2d.Box;
import amalgam.internal.curve2d.Curve;
import amalgam.internal.curve2d.Outline;
import amalgam.internal.curve2d.Point;
import amalgam.internal.format.flat.BendLayer;
import amalgam.internal.format.flat.Layer;
import amalgam.internal.format.flat.LayerNames;
import amalgam.internal.format.writing.Document;
import amalgam.internal.format.writing.Writer;
import amalgam.internal.hlr.PlacedBody;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.support.Numbers;
import amalgam.internal.support.Xml;
import amalgam.material.Color;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/** Hairlines at true size, with a group for each layer. The picture ends where the outlines do. */
public final class SvgWriter implements Writer {
    private static final double HAIRLINE = 0.1;

    @Override
    public boolean suits(ShapeValue shape) {
        return PlacedBody.canBeViewed(shape);
    }

    @Override
    public Map<String, byte[]> write(Document document) {
        List<Layer> layers = Layer.of(document);
        Box box = Layer.bounds(layers);
        double width = box.width() < Curve.TOLERANCE ? HAIRLINE : box.width();
        double height = box.height() < Curve.TOLERANCE ? HAIRLINE : box.height();
        Point corner = box.center().plus(-width / 2, height / 2);
        StringBuilder svg = new StringBuilder(Svg.opening(
                width,
                height,
                "overflow=\"visible\" xmlns:inkscape=\"http://www.inkscape.org/namespaces/inkscape\"",
                document.title()));
        List<String> ids = LayerNames.unique(layers, SvgWriter::id);
        for (int i = 0; i < layers.size(); i++) {
            Layer layer = layers.get(i);
            svg.append("<g id=\"").append(ids.get(i)).append('"');
            if (!layer.name().isEmpty()) {
                svg.append(" inkscape:groupmode=\"layer\" inkscape:label=\"")
                        .append(Xml.escaped(layer.name()))
                        .append('"');
            }
            svg.append(" fill=\"none\" fill-rule=\"evenodd\" stroke=\"")
                    .append(color(layer))
                    .append("\" stroke-width=\"" + HAIRLINE + "\">\n");
            // Closed outlines share a path, so that holes stay holes when it is filled.
            for (boolean closed : new boolean[] {false, true}) {
                List<Outline> some = layer.outlines().stream()
                        .filter(outline -> outline.isClosed() == closed)
                        .toList();
                if (!some.isEmpty()) {
                    svg.append("<path d=\"")
                            .append(Svg.path(some, corner, Curve.TOLERANCE / 2))
                            .append("\"/>\n");
                }
            }
            layer.notes().forEach(note -> svg.append(text(note, corner)));
            svg.append("</g>\n");
        }
        return Map.of("svg", svg.append("</svg>\n").toString().getBytes(StandardCharsets.UTF_8));
    }

    private static String color(Layer layer) {
        Color color = layer.notes().isEmpty() ? layer.color() : BendLayer.COLOR;
        return color == null ? "#000000" : color.toString().substring(0, 7);
    }

    private static String text(BendLayer.Note note, Point corner) {
        return "<text transform=\"translate(" + Numbers.text(note.middle().x() - corner.x(), 3) + " "
                + Numbers.text(corner.y() - note.middle().y(), 3) + ") rotate(" + Numbers.text(-note.angle(), 3)
                + ")\" font-family=\"sans-serif\" font-size=\"" + Numbers.text(note.height(), 3)
                + "\" text-anchor=\"middle\" stroke=\"none\" fill=\"" + BendLayer.COLOR + "\">"
                + Xml.escaped(note.text())
                + "</text>\n";
    }

    private static String id(String name) {
        String id = name.replaceAll("[^\\p{L}0-9._-]", "_");
        return id.isEmpty() ? "outline" : Character.isLetter(id.codePointAt(0)) || id.startsWith("_") ? id : "_" + id;
    }
}
