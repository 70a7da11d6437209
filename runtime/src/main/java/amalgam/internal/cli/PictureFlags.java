package amalgam.internal.cli;

import amalgam.error.AmalgamException;
import amalgam.internal.build.FormatChoice;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The flags for pictures. They win over the script and over amalgam.toml. */
final class PictureFlags {
    @Option(
            names = "--view",
            order = 30,
            paramLabel = "VIEW",
            description = "See a png from iso, front, back, left, right, top, bottom, or a direction X,Y,Z.")
    String view;

    @Option(names = "--size", order = 31, paramLabel = "WxH", description = "The pixels of a png; otherwise 1200x900.")
    String size;

    @Option(
            names = "--section",
            order = 32,
            paramLabel = "PLANE",
            description = "Cut a png open: x, y or z through the middle, or at a place such as y=12.5.")
    String section;

    @Option(names = "--explode", order = 33, description = "Move the members in a png apart.")
    boolean explode;

    FormatChoice addedTo(FormatChoice formats, CommandLine command) {
        Map<String, String> flags = new HashMap<>();
        flags.put("view", view);
        flags.put("size", size);
        flags.put("section", section);
        flags.put("explode", explode ? "true" : null);
        flags.values().removeIf(Objects::isNull);
        try {
            return flags.isEmpty() ? formats : formats.withPicture(flags);
        } catch (AmalgamException e) {
            throw new ParameterException(command, e.getMessage(), e);
        }
    }
}
