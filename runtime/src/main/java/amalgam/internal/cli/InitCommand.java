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
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Start a project that builds at once. Nothing is overwritten.",
        footer = "  amalgam init my-parts")
final class InitCommand extends ReportingCommand {
    @Parameters(arity = "0..1", paramLabel = "DIR", description = "Its folder. Otherwise the current one.")
    Path folder = Path.of("");

    @Option(
            names = "--github",
            order = 1,
            description =
                    "Add GitHub workflows that check the parts and publish the site. A project that exists gets only these.")
    boolean github;

    @Override
    boolean run(Terminal terminal) {
        Path root = folder.toAbsolutePath().normalize();
        Map<String, String> contents = new LinkedHashMap<>();
        if (!github || !Files.exists(root.resolve(Project.SETTINGS_FILE))) {
            contents.putAll(starter(root));
        }
        if (github) {
            contents.putAll(GitHubWorkflows.of(root));
        }
        Map<Boolean, List<String>> byPresence = contents.keySet().stream()
                .collect(Collectors.partitioningBy(
                        path -> Files.exists(root.resolve(path).normalize(), LinkOption.NOFOLLOW_LINKS)));
        try (AtomicFiles files = new AtomicFiles()) {
            byPresence
                    .get(false)
                    .forEach(path -> files.add(
                            root.resolve(path).normalize(), contents.get(path).getBytes(StandardCharsets.UTF_8)));
            files.commit();
        }
        terminal.table(contents.keySet().stream()
                .map(path -> List.of(
                        byPresence.get(true).contains(path) ? "kept" : "created", FileErrors.shown(root.resolve(path))))
                .toList());
        if (contents.containsKey(Project.SETTINGS_FILE)) {
            terminal.say(
                    "Next, in " + FileErrors.shown(root) + ": amalgam build, or amalgam view parts/bracket.groovy");
        }
        if (github) {
            terminal.say(
                    "On GitHub: set the variables AMALGAM_URL and AMALGAM_SHA256 for Amalgam's archive, and the source of Pages to GitHub Actions.");
            terminal.say("These workflows are linted and their commands tested, but GitHub itself has not run them.");
        }
        terminal.document(
                () -> Json.object("ok", true, "created", byPresence.get(false), "kept", byPresence.get(true)));
        return true;
    }

    private static Map<String, String> starter(Path root) {
        String name = root.getFileName() == null ? "Parts" : root.getFileName().toString();
        Map<String, String> contents = new LinkedHashMap<>();
        contents.put(
                Project.SETTINGS_FILE,
                template("amalgam.toml").replace("\"NAME\"", Json.write(name).strip()));
        contents.put("parts/bracket.groovy", template("bracket.groovy"));
        contents.put("manifest/vendor_manifest.json", "[]\n");
        contents.put("README.md", template("README.md").replace("# NAME", "# " + name));
        contents.put(".gitattributes", template("gitattributes"));
        contents.put("amalgam.gdsl", Gdsl.text());
        return contents;
    }

    static String template(String name) {
        try (InputStream in = InitCommand.class.getResourceAsStream("init/" + name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
