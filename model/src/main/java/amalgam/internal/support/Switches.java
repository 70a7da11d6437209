package amalgam.internal.support;

import java.util.Locale;
import java.util.Optional;

/** Yes and no, as people write them in flags and environment variables. */
public final class Switches {
    private Switches() {}

    public static Optional<Boolean> parse(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on", "1" -> Optional.of(true);
            case "false", "no", "off", "0" -> Optional.of(false);
            default -> Optional.empty();
        };
    }
}
