package amalgam.internal.support;

import amalgam.error.AmalgamException;
import com.fasterxml.jackson.dataformat.toml.TomlFactory;
import java.util.Map;

/** TOML as the same plain values that {@link Json} uses. */
public final class Toml {
    private Toml() {}

    /** Parses text; {@code source} names it in errors. */
    public static Map<String, Object> parse(String text, String source) {
        try {
            return Json.asObject(Json.parse(new TomlFactory(), text, source));
        } catch (AmalgamException e) {
            String remedy = e.getMessage().contains("escape")
                    ? "; put text that has a backslash in single quotes, and save the file as UTF-8"
                    : e.getMessage().contains("token")
                            ? "; write key = value, with text in straight quotes, a point in numbers, and plain spaces"
                            : "";
            throw new AmalgamException(e.getMessage() + remedy, e)
                    .at(e.sourceLine().orElse(null));
        }
    }
}
