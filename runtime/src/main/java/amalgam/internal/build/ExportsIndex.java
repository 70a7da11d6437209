package amalgam.internal.build;

import amalgam.error.AmalgamException;
import amalgam.internal.format.Format;
import amalgam.internal.page.Block;
import amalgam.internal.page.Inline;
import amalgam.internal.page.MarkdownWriter;
import amalgam.internal.project.Project;
import amalgam.internal.project.Settings;
import amalgam.internal.project.Variant;
import amalgam.internal.script.SettingsFile;
import amalgam.internal.support.AtomicFiles;
import amalgam.internal.support.UserFiles;
import amalgam.internal.worker.Problem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The README of a folder of exports, which a git host shows below its files. It is made from the sidecars alone. */
public record ExportsIndex(Path folder, Settings.About about) {
    private static final String NAME = "README.md";
    private static final String MARK =
            "<!-- Amalgam writes this page anew with each build, so edits to it are lost. -->\n\n";

    /**
     * Empty unless the folder is within the project's own exports/, and its settings ask for one. Settings that cannot be
     * read are left for the scripts to fail on.
     */
    public static Optional<ExportsIndex> of(Project project, Path folder) {
        try {
            // The parser is slow to load, and most projects need not wait for it.
            return Optional.of(project)
                    .filter(one -> folder.startsWith(one.exports())
                            && UserFiles.text(one.settingsFile()).contains("index"))
                    .map(SettingsFile::read)
                    .filter(Settings::index)
                    .map(settings -> new ExportsIndex(folder, settings.about()));
        } catch (AmalgamException e) {
            return Optional.empty();
        }
    }

    /** Updates that of a variant, and that of the whole folder, which lists the variants. */
    public static void update(Project project, Path exports, Variant variant, Consumer<Problem> warn) {
        Stream.of(variant.within(exports), exports)
                .distinct()
                .forEach(folder -> of(project, folder).ifPresent(index -> index.update(warn)));
    }

    /** Writes it if it is out of date, or deletes it with the last export. */
    private void update(Consumer<Problem> warn) {
        if (problem().isEmpty()) {
            return;
        }
        new ExportsFolder(folder).locked(notice -> {}, () -> {
            if (isForeign()) {
                warn.accept(problem().orElseThrow());
            } else if (text().isEmpty()) {
                file().toFile().delete();
            } else {
                AtomicFiles.write(file(), text());
            }
            return null;
        });
    }

    /** If it is not what it should be. */
    public Optional<Problem> problem() {
        if (text().equals(found()) || text().isEmpty() && isForeign()) {
            return Optional.empty();
        }
        return Optional.of(new Problem(
                        isForeign()
                                ? "Amalgam did not write this file, and so will not replace it with the index; move it, or set index = false in amalgam.toml"
                                : "the index is out of date; run 'amalgam build'",
                        null)
                .orAt(file()));
    }

    private Path file() {
        return folder.resolve(NAME);
    }

    private String found() {
        return Files.isRegularFile(file()) ? UserFiles.text(file()).replace("\r\n", "\n") : "";
    }

    private boolean isForeign() {
        return Files.exists(file()) && !found().startsWith(MARK);
    }

    private String text() {
        List<Sidecar> sidecars = Sidecar.in(folder, List.of(), problem -> {});
        if (sidecars.isEmpty()) {
            return "";
        }
        Variant variant = sidecars.get(0).variant();
        List<Block> blocks = new ArrayList<>(List.of(
                new Block.Heading(
                        1,
                        (about.name().isBlank() ? "Exports" : about.name())
                                + (variant.isNamed() ? ": " + variant.name() : "")),
                Block.Paragraph.of(about.description()),
                new Block.Gallery(sidecars.stream().flatMap(ExportsIndex::card).toList()),
                new Block.Heading(2, "Files"),
                new Block.Table(
                        List.of("Export", "Size", "Material", "Files", "Made from"),
                        sidecars.stream().map(this::row).toList())));
        blocks.add(new Block.Table(
                List.of("Folder", "Holds"),
                Stream.of(Format.values())
                        .filter(format -> sidecars.stream()
                                .anyMatch(sidecar -> files(sidecar)
                                        .anyMatch(file ->
                                                format.id().equals(file.json().get("format")))))
                        .map(format -> List.of(
                                Inline.file(format.folder(), format.folder()),
                                format.purpose().replaceFirst(";.*", "")))
                        .toList()));
        List<Inline> variants = Sidecar.variantsIn(folder).stream()
                .map(other -> Inline.file(other.name(), other.name()))
                .toList();
        if (!variants.isEmpty()) {
            blocks.addAll(List.of(new Block.Heading(2, "Variants"), new Block.Bullets(variants)));
        }
        return MARK + MarkdownWriter.of(NAME, blocks);
    }

    private static Stream<Block.Card> card(Sidecar sidecar) {
        return files(sidecar)
                .filter(file -> Format.PNG.id().equals(file.json().get("format")))
                .map(file -> new Block.Card(
                        Inline.file(sidecar.name(), file.path()), file.path(), new SidecarText(sidecar.json()).size()));
    }

    private List<Object> row(Sidecar sidecar) {
        SidecarText text = new SidecarText(sidecar.json());
        return Arrays.asList(
                Inline.file(sidecar.name(), Sidecar.FOLDER + "/" + sidecar.name() + ".json"),
                text.size(),
                Stream.of(text.materials(), text.mass())
                        .filter(fact -> !fact.isEmpty())
                        .collect(Collectors.joining(", ")),
                Inline.joined(" · ", files(sidecar).flatMap(ExportsIndex::link).toList()),
                sidecar.sourcePath());
    }

    /** The pictures are in the gallery and in the guide already, and a drawing needs only one of its files. */
    private static Stream<Inline> link(Sidecar.ListedFile file) {
        String extension = file.path().substring(file.path().lastIndexOf('.') + 1);
        if ("png".equals(extension)
                || file.path().startsWith(Format.DRAWINGS.folder() + "/") && "svg".equals(extension)) {
            return Stream.empty();
        }
        return Stream.of(Inline.file(
                Map.of("pdf", "drawing", "md", "guide").getOrDefault(extension, extension.toUpperCase(Locale.ROOT)),
                file.path()));
    }

    private static Stream<Sidecar.ListedFile> files(Sidecar sidecar) {
        return sidecar.entries().stream().filter(file -> !file.isStale());
    }
}
