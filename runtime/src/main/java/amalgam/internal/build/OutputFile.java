package amalgam.internal.build;

import amalgam.internal.format.Format;
import amalgam.internal.graph.Node;
import amalgam.internal.project.Settings;
import amalgam.internal.script.Export;
import amalgam.internal.support.Sha256;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** @param path from the exports folder, such as stl/corner.stl */
public record OutputFile(String format, String path, byte[] content, String sha256) implements Serializable {
    /** Writes one format of one export. This runs in a worker, within a script's run. */
    public static List<OutputFile> of(Format format, Export export, Settings settings) {
        Map<String, byte[]> contents = Node.attempt(
                "writing " + format.id(),
                export.line(),
                () -> format.writer().write(export.document(settings.writing())));
        return new TreeMap<>(contents)
                .entrySet().stream()
                        .map(file -> new OutputFile(
                                format.id(),
                                format.folder() + "/" + export.name() + "." + file.getKey(),
                                file.getValue(),
                                Sha256.of(file.getValue())))
                        .toList();
    }
}
