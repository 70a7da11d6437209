package amalgam.internal.format.reading;

import amalgam.error.AmalgamException;
import amalgam.internal.kernel.Booleans.Operation;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.Topology;
import amalgam.internal.mesh.Bodies;
import amalgam.internal.mesh.Mesh;
import amalgam.internal.mesh.MeshBuilder;
import amalgam.internal.mesh.MeshGeometry;
import amalgam.internal.mesh.MeshRepair;
import amalgam.internal.mesh.MeshToSolids;
import amalgam.internal.mesh.Points;
import amalgam.internal.ops.booleans.CheckedBoolean;
import amalgam.internal.ops.meshes.MeshBoolean;
import amalgam.internal.ops.meshes.MeshSolids;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Evaluation;
import amalgam.internal.support.MeshTolerance;
import amalgam.internal.support.Numbers;
import amalgam.material.Color;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What all mesh formats share: it mends and checks the triangles of one file, and makes items of them. */
public final class MeshImport {
    public static final int MAX_TRIANGLES = 5_000_000;

    /** Room for so many triangles as OBJ, and for most of them as text STL. */
    public static final int MAX_MEGABYTES = 1000;

    /** A placement that stretches by less than this is a rigid move: files write as few as six digits. */
    public static final double RIGID = 3e-6;

    /**
     * A body of up to so many triangles gets its faces at once. That costs about a second at most, and makes its booleans
     * exact, so that a hole in it is round.
     */
    private static final int MAX_SMALL = 2000;

    private static final int MAX_SMALL_IN_FILE = 10_000;

    /**
     * Triangles with one name and one colour.
     *
     * @param object the name of what it is a part of; this, the name and the colour may be null
     */
    public record Patch(String object, String name, Color color, Mesh mesh) {}

    private final SourceFile source;
    private final boolean allowOpen;
    private long triangles;
    private int small;

    /** A mesh that is not closed becomes a surface if {@code allowOpen}, and is an error otherwise. */
    public MeshImport(SourceFile source, boolean allowOpen) {
        this.source = source;
        this.allowOpen = allowOpen;
    }

    public static void requireWithinLimit(long triangles) {
        if (triangles > MAX_TRIANGLES) {
            throw SourceFile.tooMany("triangles", MAX_TRIANGLES);
        }
    }

    /** A quick refusal for a text format that has a word for each triangle. The reader must count for itself too. */
    public static void requireWithinLimit(byte[] text, String word) {
        byte[] wanted = word.getBytes(StandardCharsets.US_ASCII);
        int found = 0;
        for (int at = 0; text.length / wanted.length > MAX_TRIANGLES && at + wanted.length <= text.length; at++) {
            if (text[at] == wanted[0]
                    && text[at + 1] == wanted[1]
                    && Arrays.equals(text, at, at + wanted.length, wanted, 0, wanted.length)) {
                requireWithinLimit(++found);
            }
        }
    }

    /** Of a mesh whose equal points are one. */
    public Item item(Mesh welded) {
        count(welded);
        return item(mended(welded));
    }

    /**
     * An item for each patch, if those of its object are all closed bodies. Otherwise the object is one item, with the
     * colour of most of its area; and so are all objects that are closed only together.
     */
    public List<Item> items(List<Patch> patches) {
        Map<String, List<Patch>> objects = new LinkedHashMap<>();
        for (Patch patch : patches) {
            Patch welded = new Patch(patch.object, patch.name, patch.color, MeshBuilder.welded(patch.mesh));
            count(welded.mesh);
            objects.computeIfAbsent(patch.object, key -> new ArrayList<>()).add(welded);
        }
        List<Item> items = new ArrayList<>();
        List<Patch> open = new ArrayList<>();
        objects.forEach((name, own) -> separately(own, false)
                .or(() -> together(own, name))
                .ifPresentOrElse(items::addAll, () -> open.addAll(own)));
        if (!open.isEmpty()) {
            boolean several = open.stream().map(Patch::object).distinct().count() > 1;
            items.addAll((several ? together(open, null) : Optional.<List<Item>>empty())
                    .or(() -> allowOpen ? separately(open, true) : Optional.empty())
                    .orElseThrow(() -> notClosed(merged(open), several ? null : open.get(0).object)));
        }
        items.removeIf(Item::isEmpty);
        return items;
    }

    /** What is left of an item. The cutters are closed, and in the coordinates that the item is placed in. */
    public static Item cut(Item item, List<Item> cutters) {
        if (cutters.isEmpty()) {
            return item;
        }
        List<Item> local = cutters.stream()
                .flatMap(MeshImport::leaves)
                .map(cutter -> cutter.moved(item.location().inverse()))
                .toList();
        Item rest = item.isGroup()
                ? Item.of(item.members().stream()
                        .map(member -> cut(member, local))
                        .filter(member -> !member.isEmpty())
                        .toList())
                : cutLeaf(item, local);
        return rest.labelled(item.label().name(), item.label().color()).moved(item.location());
    }

    /** Unless {@code anyhow}, empty if one is open, or faces inwards and so may be a void in another. */
    private Optional<List<Item>> separately(List<Patch> patches, boolean anyhow) {
        List<MeshGeometry> geometries = new ArrayList<>();
        for (Patch patch : patches) {
            MeshGeometry geometry = mended(patch.mesh);
            if (!anyhow && (!geometry.isClosed() || patches.size() > 1 && patch.mesh.volume() < 0)) {
                return Optional.empty();
            }
            geometries.add(geometry);
        }
        return Optional.of(IntStream.range(0, patches.size())
                .mapToObj(i -> item(geometries.get(i)).labelled(patches.get(i).name, patches.get(i).color))
                .toList());
    }

    /** Empty unless several patches are closed together. */
    private Optional<List<Item>> together(List<Patch> patches, String name) {
        Map<Color, Double> areas = new LinkedHashMap<>();
        patches.forEach(patch -> areas.merge(patch.color, patch.mesh.area(), Double::sum));
        Color most =
                Collections.max(areas.entrySet(), Map.Entry.comparingByValue()).getKey();
        return Optional.of(patches)
                .filter(all -> all.size() > 1)
                .map(this::merged)
                .filter(MeshGeometry::isClosed)
                .map(geometry -> List.of(item(geometry).labelled(name, most)));
    }

    private MeshGeometry merged(List<Patch> patches) {
        return mended(
                MeshBuilder.welded(Mesh.joined(patches.stream().map(Patch::mesh).toList())));
    }

    private void count(Mesh mesh) {
        triangles += mesh.triangleCount();
        requireWithinLimit(triangles);
        SourceFile.requireInRange(Points.radius(mesh.points()));
    }

    private MeshGeometry mended(Mesh welded) {
        return showing("mending", welded, () -> MeshRepair.mended(welded));
    }

    private Item item(MeshGeometry geometry) {
        if (!geometry.isClosed() && !allowOpen) {
            throw notClosed(geometry, null);
        }
        if (geometry.isEmpty()) {
            return Item.of(List.of());
        }
        int size = geometry.mesh().triangleCount();
        boolean isSmall = size <= MAX_SMALL && small + size <= MAX_SMALL_IN_FILE;
        small += isSmall ? size : 0;
        if (!geometry.isClosed()) {
            return isSmall
                    ? Item.ofPieces(MeshToSolids.shells(geometry))
                    : Item.of(new ImportedMesh(geometry, () -> MeshToSolids.faces(geometry)));
        }
        Bodies bodies = showing("checking", geometry.mesh(), () -> new Bodies(geometry, source::warn));
        if (isSmall || bodies.groups().isEmpty()) {
            return Item.ofPieces(MeshToSolids.solids(bodies, source::warn));
        }
        return Item.of(new ImportedMesh(
                showing("joining", geometry.mesh(), () -> MeshSolids.of(bodies, source::warn)),
                () -> Topology.group(MeshToSolids.solids(bodies, Evaluation.current()::warn))));
    }

    private static AmalgamException notClosed(MeshGeometry geometry, String name) {
        int[] open = geometry.edges().openSides();
        return new AmalgamException("the mesh " + (name == null ? "" : SourceFile.quoted(name) + " ")
                + "is not closed, so it has no inside: " + Numbers.count(open.length, "triangle side")
                + " cannot be paired with a neighbour, the first from "
                + geometry.mesh().at(open[0]) + " to "
                + geometry.mesh().at(Mesh.next(open[0])) + "; " + Bodies.REPAIR
                + ", or pass open: true to get its faces");
    }

    /** Names a stage of the work, which a terminal shows while it lasts. */
    private <T> T showing(String verb, Mesh mesh, Supplier<T> work) {
        Evaluation evaluation = Evaluation.current();
        evaluation.started(
                String.format(
                        Locale.ROOT,
                        "%s %,d triangles of %s",
                        verb,
                        mesh.triangleCount(),
                        source.file().getFileName()),
                evaluation.line());
        try {
            return work.get();
        } finally {
            evaluation.finished();
        }
    }

    private static Item cutLeaf(Item item, List<Item> cutters) {
        Supplier<Topo> faces = () -> CheckedBoolean.cut(
                faces(item),
                cutters.stream()
                        .map(cutter -> ShapeQueries.moved(faces(cutter), cutter.location()))
                        .toList());
        if (Stream.concat(Stream.of(item), cutters.stream()).noneMatch(each -> each.mesh() != null)
                || !Stream.concat(Stream.of(item), cutters.stream()).allMatch(MeshImport::isClosed)) {
            return Item.ofPieces(faces.get().pieces());
        }
        MeshGeometry rest = MeshBoolean.combine(
                Operation.CUT,
                geometry(item),
                MeshBoolean.union(cutters.stream()
                        .map(cutter ->
                                geometry(cutter).transformed(cutter.location().toMatrix()))
                        .toList()));
        return rest.isEmpty() ? Item.of(List.of()) : Item.of(new ImportedMesh(rest, faces));
    }

    private static Stream<Item> leaves(Item item) {
        return item.isGroup()
                ? item.members().stream().flatMap(MeshImport::leaves).map(leaf -> leaf.moved(item.location()))
                : Stream.of(item);
    }

    private static boolean isClosed(Item leaf) {
        return leaf.mesh() == null
                ? ShapeQueries.volume(leaf.geometry()) > 0
                : leaf.mesh().geometry().isClosed();
    }

    private static Topo faces(Item leaf) {
        return leaf.mesh() == null ? leaf.geometry() : leaf.mesh().faces().get();
    }

    /** All faces are flat, so the tolerance makes no difference. */
    private static MeshGeometry geometry(Item leaf) {
        return leaf.mesh() == null
                ? MeshSolids.of(leaf.geometry().pieces(), MeshTolerance.DEFAULT)
                : leaf.mesh().geometry();
    }
}
