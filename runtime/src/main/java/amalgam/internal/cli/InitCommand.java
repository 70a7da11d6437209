package amalgam.internal.cli;

import amalgam.internal.project.Project;
import amalgam.internal.reference.Gdsl;
import amalgam.internal.support.AtomicFiles;
import amalgam.internal.support.FileErrors;
import amalgam.internal.support.Json;
import amalgam.internal.terminal.Terminal;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description = "Start a project that builds at once. Nothing is overwritten.",
        footer = "  amalgam init my-parts")
final class InitCommand extends ReportingCommand {
    @Parameters(arity = "0..1", paramLabel = "DIR", description = "Its folder. Otherwise the current one.")
    Path folder = Path.of("");

    @Override
    boolean run(Terminal terminal) {
        Path root = folder.toAbsolutePath().normalize();
        String name = root.getFileName() == null ? "Parts" : root.getFileName().toString();
        Map<String, String> contents = new LinkedHashMap<>();
        contents.put(
                Project.SETTINGS_FILE,
                template("amalgam.toml").replace("\"NAME\"", Json.write(name).strip()));
        contents.put("parts/bracket.groovy", template("bracket.groovy"));
        contents.put("parts/lib/screws.groovy", template("screws.groovy"));
        contents.put("manifest/vendor_manifest.json", "[]\n");
        contents.put("README.md", template("README.md").replace("# NAME", "# " + name));
        contents.put(".gitattributes", template("gitattributes"));
        contents.put("amalgam.gdsl", Gdsl.text());
        Map<Boolean, List<String>> byPresence = contents.keySet().stream()
                .collect(
                        Collectors.partitioningBy(path -> Files.exists(root.resolve(path), LinkOption.NOFOLLOW_LINKS)));
        try (AtomicFiles files = new AtomicFiles()) {
            byPresence
                    .get(false)
                    .forEach(path ->
                            files.add(root.resolve(path), contents.get(path).getBytes(StandardCharsets.UTF_8)));
            files.commit();
        }
        terminal.table(contents.keySet().stream()
                .map(path -> List.of(
                        byPresence.get(true).contains(path) ? "kept" : "created", FileErrors.shown(root.resolve(path))))
                .toList());
        terminal.say("Next, in " + FileErrors.shown(root) + ": amalgam build, or amalgam view parts/bracket.groovy");
        terminal.document(
                () -> Json.object("ok", true, "created", byPresence.get(false), "kept", byPresence.get(true)));
        return true;
    }

    private static String template(String name) {
        try (InputStream in = InitCommand.class.getResourceAsStream("init/" + name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
