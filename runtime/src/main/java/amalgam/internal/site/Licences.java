package amalgam.internal.site;

import amalgam.internal.manifest.Manifest;
import amalgam.internal.manifest.ManifestEntry;
import amalgam.internal.manifest.VendoredFile;
import amalgam.internal.page.Block;
import amalgam.internal.page.Inline;
import amalgam.internal.project.Project;
import amalgam.internal.support.UserFiles;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The project's own licence, and where each of its vendored files came from. */
final class Licences {
    static final String PAGE = "licences";
    static final String OWN = "LICENSE.txt";

    private static final Pattern ON_GITHUB = Pattern.compile("[\\w.-]+/[\\w.-]+");

    private final Project project;
    private final List<ManifestEntry> entries;
    private final List<Edition> editions;

    Licences(Project project, List<Edition> editions) {
        this.project = project;
        this.entries = Manifest.read(VendoredFile.manifestOf(project.root())).entries();
        this.editions = editions;
    }

    /** In UTF-8. */
    Optional<byte[]> ofProject() {
        return Stream.of(Objects.requireNonNullElse(project.root().toFile().list(), new String[0]))
                .filter(name -> name.matches("(?i)(licen[cs]e|copying)(\\.(txt|md))?"))
                .sorted()
                .map(project.root()::resolve)
                .filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
                .findFirst()
                .map(file -> UserFiles.text(file).getBytes(StandardCharsets.UTF_8));
    }

    List<Block> blocks(boolean withViewer) {
        List<Block> blocks = new ArrayList<>();
        ofProject()
                .ifPresent(text ->
                        blocks.add(Block.Paragraph.of("This project has ", Inline.file("a licence", OWN), ".")));
        blocks.add(
                entries.isEmpty()
                        ? Block.Paragraph.of("No file is vendored from another project.")
                        : table(id -> true));
        if (withViewer) {
            blocks.add(Block.Paragraph.of(
                    "The 3D view uses three.js, under the ", Inline.file("MIT License", "viewer/three/LICENSE"), "."));
        }
        return blocks;
    }

    /** Of the vendored files with such ids. */
    Block table(Predicate<String> wanted) {
        return new Block.Table(
                List.of("File", "Repository", "Commit", "Licence", "Used by"),
                entries.stream()
                        .filter(entry -> wanted.test(entry.id()))
                        .map(entry -> Arrays.asList(
                                entry.origin().path(),
                                Inline.web(
                                        repository(entry),
                                        isOnGitHub(entry)
                                                ? "https://github.com/" + entry.repository()
                                                : repository(entry)),
                                entry.commit() == null
                                        ? "not pinned"
                                        : Inline.web(
                                                entry.commit(),
                                                isOnGitHub(entry)
                                                        ? "https://github.com/" + entry.repository() + "/tree/"
                                                                + entry.commit()
                                                        : null),
                                Inline.web(licence(entry), entry.license()),
                                Inline.joined(
                                        ", ",
                                        editions.get(0).entries().stream()
                                                .filter(user ->
                                                        user.part().vendored().contains(entry.id()))
                                                .map(user -> Inline.page(user.name(), user.page()))
                                                .toList())))
                        .toList());
    }

    /** A line for each vendored file with such an id. */
    List<String> lines(Predicate<String> wanted) {
        return entries.stream()
                .filter(entry -> wanted.test(entry.id()))
                .map(entry -> entry.origin().path() + " from " + repository(entry) + " at " + entry.commit()
                        + ", licence: " + licence(entry))
                .toList();
    }

    private static boolean isOnGitHub(ManifestEntry entry) {
        return ON_GITHUB.matcher(entry.repository()).matches();
    }

    /** Without any name and password that its address holds. */
    private static String repository(ManifestEntry entry) {
        return entry.repository().replaceFirst("//[^/]*@", "//");
    }

    private static String licence(ManifestEntry entry) {
        return Objects.requireNonNullElse(entry.license(), "unknown");
    }
}
