package amalgam.internal.support;

import amalgam.internal.platform.OperatingSystem;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.StreamSupport;

/** Which names of files and folders Windows allows. Linux allows all of those. */
public final class FileNames {
    private static final Pattern CHARACTER = Pattern.compile("[<>:\"/\\\\|?*\\p{Cc}]");
    private static final Pattern ENDING = Pattern.compile("[. ]+$");

    /** With any extension, too. */
    private static final Pattern DEVICE =
            Pattern.compile("(?is)(con|conin\\$|conout\\$|prn|aux|nul|(?:com|lpt)[\\d¹²³]) *(\\..*)?");

    private FileNames() {}

    /** Why Windows forbids a name, as a clause; empty if it does not. */
    public static Optional<String> faultOnWindows(String name) {
        Matcher character = CHARACTER.matcher(name);
        if (character.find()) {
            return Optional.of("Windows allows no "
                    + (Character.isISOControl(name.charAt(character.start()))
                            ? "control character"
                            : "'" + character.group() + "'")
                    + " in a name");
        }
        Matcher device = DEVICE.matcher(name);
        if (device.matches()) {
            return Optional.of("Windows keeps '" + device.group(1) + "' for a device");
        }
        return ENDING.matcher(name).find() && !name.matches("\\.\\.?")
                ? Optional.of("Windows allows no dot or space at the end of a name")
                : Optional.empty();
    }

    /** As {@link #faultOnWindows}, for the first such name in a path; always empty on another system. */
    public static Optional<String> faultHere(Path path) {
        return OperatingSystem.current().restrictsNames()
                ? StreamSupport.stream(path.spliterator(), false)
                        .flatMap(name -> faultOnWindows(name.toString()).stream())
                        .findFirst()
                : Optional.empty();
    }

    /** The name itself if every system allows it, and else one like it. */
    public static String portable(String name) {
        String plain = ENDING.matcher(CHARACTER.matcher(name).replaceAll("_")).replaceFirst("");
        return plain.isEmpty() || DEVICE.matcher(plain).matches() ? "part_" + plain : plain;
    }
}
