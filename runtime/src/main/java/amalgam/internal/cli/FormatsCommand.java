package amalgam.internal.cli;

import amalgam.internal.format.Format;
import amalgam.internal.support.Json;
import amalgam.internal.terminal.Terminal;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;

@Command(description = "List the formats that can be written.", footer = "  amalgam formats")
final class FormatsCommand extends ReportingCommand {
    @Override
    boolean run(Terminal terminal) {
        terminal.table(Stream.concat(
                        Stream.of(List.of("Format", "Folder", "In 'all'", "Purpose")),
                        Stream.of(Format.values())
                                .map(format -> List.of(
                                        format.id(),
                                        format.folder() + "/",
                                        format.isInAll() ? "yes" : "no",
                                        format.purpose())))
                .toList());
        terminal.document(() -> Json.object(
                "ok",
                true,
                "formats",
                Stream.of(Format.values())
                        .map(format -> Json.object(
                                "name",
                                format.id(),
                                "folder",
                                format.folder(),
                                "in_all",
                                format.isInAll(),
                                "purpose",
                                format.purpose()))
                        .toList()));
        return true;
    }
}
