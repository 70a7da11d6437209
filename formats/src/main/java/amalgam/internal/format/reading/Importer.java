package amalgam.internal.format.reading;

import amalgam.error.AmalgamException;
import amalgam.internal.graph.Node;
import amalgam.internal.kernel.KernelException;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.Topology;
import amalgam.internal.mesh.MeshGeometry;
import amalgam.internal.mesh.MeshToSolids;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.shape.Label;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.shape.Shapes;
import amalgam.internal.support.Evaluation;
import amalgam.internal.support.FileErrors;
import amalgam.shape.Shape;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Turns what a reader finds in a file into a shape. A file is read once for as long as the step cache keeps it. */
public final class Importer {
    private static final int MAX_MEGABYTES = 200;

    private record Reading(Item item, List<String> warnings) {}

    private final Node whole;
    private final Map<Object, ShapeValue> made = new IdentityHashMap<>();

    private Importer(Node whole) {
        this.whole = whole;
    }

    /** {@code options} must be all that the reader uses but the file. */
    public static Shape load(String operation, Path file, Function<SourceFile, Item> reader, Object... options) {
        return load(operation, SourceFile.read(file, MAX_MEGABYTES), reader, options);
    }

    /** The same for a file that has been loaded, with any companions. */
    public static Shape load(
            String operation, SourceFile source, Function<SourceFile, Item> reader, Object... options) {
        String subject = operation + ": " + FileErrors.shown(source.file()) + ": ";
        Node whole = Node.lazy(
                operation,
                Node.NO_DIMENSION,
                List.of(),
                inputs -> read(subject, source, reader),
                source.fingerprints(),
                Arrays.asList(options));
        Reading reading = whole.topo().remember(Reading.class, null);
        reading.warnings.forEach(warning -> Evaluation.current().warn(subject + warning));
        return new Importer(whole).shape(reading.item);
    }

    /** All the file's geometry, which remembers the tree that it stands in. */
    private static Topo read(String subject, SourceFile source, Function<SourceFile, Item> reader) {
        Evaluation evaluation = Evaluation.current();
        evaluation.started(Evaluation.READING + FileErrors.shown(source.file()), evaluation.line());
        try {
            refuseStandIns(source);
            Item item = reader.apply(source);
            if (item.isEmpty()) {
                throw new AmalgamException("it holds no geometry; check what was exported"
                        + source.warnings().stream()
                                .map(warning -> " (" + warning + ")")
                                .collect(Collectors.joining()));
            }
            List<Item> leaves = new ArrayList<>();
            collect(item, leaves);
            Topo all = Topology.compound(leaves.stream()
                    .map(Item::geometry)
                    .filter(Objects::nonNull)
                    .distinct()
                    .toList());
            all.remember(Reading.class, () -> new Reading(item, source.warnings()));
            return all;
        } catch (AmalgamException e) {
            throw new AmalgamException(subject + e.getMessage(), e);
        } catch (KernelException e) {
            throw new AmalgamException(
                    subject
                            + SourceFile.damaged("the kernel cannot read it (" + e.getMessage() + ")")
                                    .getMessage(),
                    e);
        } finally {
            evaluation.finished();
        }
    }

    private static void refuseStandIns(SourceFile source) {
        String head = source.head().strip().toLowerCase(Locale.ROOT);
        if (head.isEmpty() && source.bytes().length == source.head().length()) {
            throw new AmalgamException("the file is empty; export or fetch it again");
        }
        if (head.startsWith("version https://git-lfs")) {
            throw new AmalgamException("this is a Git LFS pointer, not the file itself; run 'git lfs pull'");
        }
        if (head.startsWith("<!doctype html") || head.startsWith("<html")) {
            throw new AmalgamException("this is a web page, not the file itself; download the raw file");
        }
    }

    private static void collect(Item item, List<Item> leaves) {
        if (!item.isGroup()) {
            leaves.add(item);
        }
        if (leaves.size() > Item.MAX_PLACED) {
            throw SourceFile.tooMany("placed parts", Item.MAX_PLACED);
        }
        item.members().forEach(member -> collect(member, leaves));
    }

    private ShapeValue shape(Item item) {
        Object content = item.isGroup() ? item.members() : Objects.requireNonNullElse(item.mesh(), item.geometry());
        if (!made.containsKey(content)) {
            made.put(
                    content,
                    item.isGroup()
                            ? ShapeValue.of(Shapes.compound(
                                    item.members().stream().map(this::shape).toList()))
                            : item.mesh() == null ? piece(item.geometry()) : piece(item.mesh()));
        }
        return made.get(content).with(item.label()).moved(item.location());
    }

    private ShapeValue piece(ImportedMesh imported) {
        MeshGeometry mesh = imported.geometry();
        Node faces = Node.lazy(
                "making faces",
                mesh.dimension(),
                List.of(),
                inputs -> imported.faces().get(),
                whole.key(),
                made.size());
        return ShapeValue.of(
                faces.withMesh(mesh.mesh().triangleCount() > MeshToSolids.MAX_TRIANGLES, tolerance -> mesh),
                Label.NONE);
    }

    private ShapeValue piece(Topo geometry) {
        int dimension = Objects.requireNonNullElse(ShapeQueries.dimension(geometry), Node.NO_DIMENSION);
        return ShapeValue.of(whole.piece(geometry, dimension, "item" + made.size()), Label.NONE);
    }
}
