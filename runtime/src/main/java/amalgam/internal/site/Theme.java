package amalgam.internal.site;

import amalgam.internal.format.writing.WriteOptions;
import amalgam.material.Color;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;

/** The files under assets/, in the brand's colours. */
final class Theme {
    private static final Color WHITE = new Color(255, 255, 255, 255);
    private static final Color BLACK = new Color(17, 20, 24, 255);

    /** The least contrast that WCAG 2 asks of text. */
    private static final double LEGIBLE = 4.5;

    private Theme() {}

    /** The header has the body colour. Its text has the accent colour, unless that could not be read on it. */
    static Map<String, byte[]> files(WriteOptions.Brand brand) {
        Color body = brand.bodyColor();
        Color text = contrast(brand.accentColor(), body) >= LEGIBLE
                ? brand.accentColor()
                : contrast(WHITE, body) >= contrast(BLACK, body) ? WHITE : BLACK;
        return Map.of(
                "assets/site.css", bytes(resource("site.css")),
                "assets/site.js", bytes(resource("site.js")),
                "assets/brand.css",
                        bytes(":root {\n    --brand: %s;\n    --accent: %s;\n    --on-brand: %s;\n}\n"
                                .formatted(hex(body), hex(brand.accentColor()), hex(text))),
                "assets/icon.svg",
                        bytes(resource("icon.svg").replace("gray", hex(body)).replace("white", hex(text))));
    }

    private static double contrast(Color one, Color other) {
        double ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
        return Math.max(ratio, 1 / ratio);
    }

    private static double luminance(Color color) {
        double[] linear = color.toLinear();
        return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2];
    }

    private static String hex(Color color) {
        return String.format(Locale.ROOT, "#%02X%02X%02X", color.red(), color.green(), color.blue());
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static String resource(String name) {
        try (InputStream in = Theme.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
