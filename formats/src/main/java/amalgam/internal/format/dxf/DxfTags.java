package amalgam.internal.format.dxf;

import amalgam.internal.curve2d.Point;
import amalgam.internal.support.Numbers;
import java.util.Locale;

/** The pairs of group code and value that a DXF file is made of. */
final class DxfTags {
    private final StringBuilder text = new StringBuilder();
    private int lastHandle;

    /** Codes and values in turn; a value is text, a number or a point. */
    DxfTags add(Object... pairs) {
        for (int i = 0; i < pairs.length; i += 2) {
            int code = (Integer) pairs[i];
            if (pairs[i + 1] instanceof Point point) {
                add(code, point.x(), code + 10, point.y(), code + 20, 0.0);
            } else {
                text.append(code < 10 ? "  " : code < 100 ? " " : "")
                        .append(code)
                        .append('\n');
                text.append(pairs[i + 1] instanceof Double number ? Numbers.text(number, 12) : pairs[i + 1])
                        .append('\n');
            }
        }
        return this;
    }

    String newHandle() {
        return Integer.toHexString(++lastHandle).toUpperCase(Locale.ROOT);
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
