package amalgam.material;

import amalgam.error.AmalgamException;
import amalgam.internal.material.Srgb;
import amalgam.internal.support.Checks;
import amalgam.internal.support.Suggestions;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.regex.Pattern;

/** An sRGB colour; each channel runs from 0 to 255. */
public record Color(int red, int green, int blue, int alpha) implements Serializable {
    private static final Pattern HEX = Pattern.compile("#(\\p{XDigit}{3,4}|\\p{XDigit}{6}|\\p{XDigit}{8})");

    /**
     * Checks the channels.
     *
     * @throws AmalgamException if one is not from 0 to 255
     */
    public Color {
        for (int channel : new int[] {red, green, blue, alpha}) {
            Checks.within("colour", "a channel", channel, 0, 255);
        }
    }

    /**
     * The colour of a CSS name, or of #RGB or #RRGGBB, either of which may end in an alpha.
     *
     * @throws AmalgamException if the text is neither
     */
    public static Color of(String text) {
        String wanted = text.strip().toLowerCase(Locale.ROOT);
        String hex = HEX.matcher(wanted).matches() ? wanted : CssNames.HEX_BY_NAME.getProperty(wanted);
        if (hex == null) {
            throw new AmalgamException(
                    "'" + text + "' is not a colour: write a CSS name or hex digits such as '#4A4A4A'"
                            + Suggestions.hint(wanted, CssNames.HEX_BY_NAME.stringPropertyNames()));
        }
        String digits = hex.length() < 7 ? hex.substring(1).replaceAll(".", "$0$0") : hex.substring(1);
        byte[] channels = HexFormat.of().parseHex(digits + "ff");
        return new Color(channels[0] & 0xFF, channels[1] & 0xFF, channels[2] & 0xFF, channels[3] & 0xFF);
    }

    /** The CSS names of colours, in alphabetical order. */
    public static List<String> names() {
        return CssNames.HEX_BY_NAME.stringPropertyNames().stream().sorted().toList();
    }

    /** Red, green and blue in linear RGB, from 0 to 1, as renderers use them. */
    public double[] toLinear() {
        return new double[] {Srgb.toLinear(red), Srgb.toLinear(green), Srgb.toLinear(blue)};
    }

    /** #RRGGBB, or #RRGGBBAA unless it is opaque. */
    @Override
    public String toString() {
        String hex = HexFormat.of().withUpperCase().toHexDigits(red << 24 | green << 16 | blue << 8 | alpha);
        return "#" + (alpha == 255 ? hex.substring(0, 6) : hex);
    }

    private static final class CssNames {
        static final Properties HEX_BY_NAME = new Properties();

        static {
            try (InputStream in = Color.class.getResourceAsStream("css-colors.properties")) {
                HEX_BY_NAME.load(in);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
