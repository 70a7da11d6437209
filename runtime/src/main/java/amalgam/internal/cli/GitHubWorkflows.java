package amalgam.internal.cli;

import amalgam.error.AmalgamException;
import amalgam.internal.support.Json;
import amalgam.internal.support.PortablePaths;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The files of {@code init --github}. GitHub looks for them at the top of a repository, which may be above the project. */
final class GitHubWorkflows {
    private static final List<String> FILES = List.of(
            "install-amalgam.sh",
            "workflows/amalgam-check.yml",
            "workflows/amalgam-site.yml",
            "workflows/amalgam-vendor.yml");

    private GitHubWorkflows() {}

    /** By their paths from the project's root. */
    static Map<String, String> of(Path root) {
        Path top = Stream.iterate(root, Objects::nonNull, Path::getParent)
                .filter(folder -> Files.exists(folder.resolve(".git")))
                .findFirst()
                .orElse(root);
        String project = top.equals(root) ? "." : PortablePaths.relative(top, root);
        if (project.contains("${{")) {
            throw new AmalgamException(
                    "GitHub would take the name of the folder '" + project + "' for an expression; rename it");
        }
        Map<String, String> files = new LinkedHashMap<>();
        FILES.forEach(name -> files.put(
                PortablePaths.relative(root, top.resolve(".github").resolve(name)),
                InitCommand.template("github/" + name)
                        .replace("PROJECT", Json.write(project).strip())));
        return files;
    }
}
