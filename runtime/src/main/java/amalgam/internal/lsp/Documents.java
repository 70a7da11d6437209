package amalgam.internal.lsp;

import amalgam.error.AmalgamException;
import amalgam.internal.assist.Assistant;
import amalgam.internal.assist.Source;
import amalgam.internal.support.UserFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The scripts that the editor has open. Their text wins over that on disk. */
final class Documents {
    private final Map<String, OpenScript> open = new ConcurrentHashMap<>();

    void put(OpenScript document) {
        open.put(document.uri(), document);
    }

    void close(String uri) {
        open.remove(uri);
    }

    Optional<OpenScript> find(String uri) {
        return Optional.ofNullable(open.get(uri));
    }

    Optional<OpenScript> find(Path file) {
        return open.values().stream()
                .filter(document -> file.equals(document.file()))
                .findFirst();
    }

    List<OpenScript> all() {
        return List.copyOf(open.values());
    }

    /** Whether it has been neither changed nor closed since. */
    boolean isCurrent(OpenScript document) {
        return document.equals(open.get(document.uri()));
    }

    /** Whether its file has the same text, but for line ends. */
    boolean isSaved(OpenScript document) {
        return onDisk(document.file())
                .filter(saved -> saved.text()
                        .strip()
                        .lines()
                        .toList()
                        .equals(document.source().text().strip().lines().toList()))
                .isPresent();
    }

    /** As the editor spells it, if it has the file open. */
    String uriOf(Path file) {
        return find(file).map(OpenScript::uri).orElseGet(() -> file.toUri().toASCIIString());
    }

    /** None if it is not open and cannot be read. */
    Optional<Source> source(Path file) {
        return find(file).map(OpenScript::source).or(() -> onDisk(file));
    }

    Assistant assistant(OpenScript document) {
        return new Assistant(document.source(), this::source, Map.of());
    }

    private static Optional<Source> onDisk(Path file) {
        try {
            return Files.isRegularFile(file) ? Optional.of(new Source(file, UserFiles.text(file))) : Optional.empty();
        } catch (AmalgamException e) {
            return Optional.empty();
        }
    }
}
