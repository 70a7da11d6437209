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
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What all mesh formats share: it mends and checks the triangles of one file, and makes items of them. */
public final class MeshImport {
    public static final int MAX_TRIANGLES = 5_000_000;

    /** Room for so many triangles as OBJ, and for most of them as text STL. */
    public static final int MAX_MEGABYTES = 1000;

    /**
     * A body of up to so many triangles gets its faces at once. That costs about a second at most, and makes its booleans
     * exact, so that a hole in it is round.
     */
    private static final int MAX_SMALL = 2000;

    private static final int MAX_SMALL_IN_FILE = 10_000;

    /** Triangles with one name and one colour, either of which may be null. */
    public record Patch(String name, Color color, Mesh mesh) {}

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
            if (text[at] == wanted[0] && text[at + 1] == wanted[1] && Arrays.equals(text, at, at + wanted.length, wanted, 0, wanted.length)) {
                requireWithinLimit(++found);
            }
        }
    }

    /** Of a mesh whose equal points are one. */
    public Item item(Mesh welded) {
        count(welded);
        return item(mended(welded), null);
    }

    /**
     * An item for each patch that is closed. Those that are closed only together, as the coloured sides of one body are,
     * become one item, with the colour of the largest and with the name that is given.
     */
    public List<Item> items(List<Patch> patches, String name) {
        List<Item> items = new ArrayList<>();
        List<Patch> open = new ArrayList<>();
        for (Patch patch : patches) {
            count(patch.mesh);
            MeshGeometry geometry = mended(MeshBuilder.welded(patch.mesh));
            if (geometry.isClosed() || patches.size() == 1) {
                items.add(item(geometry, patch.name).labelled(patch.name, patch.color));
            } else {
                open.add(patch);
            }
        }
        items.addAll(open.isEmpty() ? List.of() : together(open, name));
        items.removeIf(Item::isEmpty);
        return items;
    }

    /** What is left of an item. The cutters are closed, and in the coordinates that the item is placed in. */
    public static Item cut(Item item, List<Item> cutters) {
        if (cutters.isEmpty()) {
            return item;
        }
        List<Item> local = cutters.stream().flatMap(MeshImport::leaves).map(cutter -> cutter.moved(item.location().inverse())).toList();
        Item rest = item.isGroup()
                ? Item.of(item.members().stream().map(member -> cut(member, local)).filter(member -> !member.isEmpty()).toList())
                : cutLeaf(item, local);
        return rest.labelled(item.label().name(), item.label().color()).moved(item.location());
    }

    private List<Item> together(List<Patch> open, String name) {
        MeshGeometry all = mended(MeshBuilder.welded(Mesh.joined(open.stream().map(Patch::mesh).toList())));
        if (!all.isClosed() && allowOpen) {
            return open.stream()
                    .map(patch -> item(mended(MeshBuilder.welded(patch.mesh)), null).labelled(patch.name, patch.color))
                    .toList();
        }
        Patch largest = open.stream().max(Comparator.comparingDouble(patch -> patch.mesh.area())).orElseThrow();
        return List.of(item(all, name).labelled(name, largest.color));
    }

    private void count(Mesh mesh) {
        triangles += mesh.triangleCount();
        requireWithinLimit(triangles);
        SourceFile.requireInRange(Points.radius(mesh.points()));
    }

    private MeshGeometry mended(Mesh welded) {
        return showing("mending", welded, () -> MeshRepair.mended(welded));
    }

    private Item item(MeshGeometry geometry, String name) {
        if (!geometry.isClosed() && !allowOpen) {
            throw notClosed(geometry, name);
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
                    : Item.of(new ImportedMesh(geometry, () -> Topology.group(MeshToSolids.shells(geometry))));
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
                + " cannot be paired with a neighbour, the first from " + geometry.mesh().at(open[0]) + " to "
                + geometry.mesh().at(Mesh.next(open[0])) + "; " + Bodies.REPAIR + ", or pass open: true to get its faces");
    }

    /** Names a stage of the work, which a terminal shows while it lasts. */
    private <T> T showing(String verb, Mesh mesh, Supplier<T> work) {
        Evaluation evaluation = Evaluation.current();
        evaluation.started(
                String.format(Locale.ROOT, "%s %,d triangles of %s", verb, mesh.triangleCount(), source.file().getFileName()),
                evaluation.line());
        try {
            return work.get();
        } finally {
            evaluation.finished();
        }
    }

    private static Item cutLeaf(Item item, List<Item> cutters) {
        Supplier<Topo> faces = () -> CheckedBoolean.cut(
                faces(item), cutters.stream().map(cutter -> ShapeQueries.moved(faces(cutter), cutter.location())).toList());
        if (Stream.concat(Stream.of(item), cutters.stream()).noneMatch(each -> each.mesh() != null)
                || !Stream.concat(Stream.of(item), cutters.stream()).allMatch(MeshImport::isClosed)) {
            return Item.ofPieces(faces.get().pieces());
        }
        MeshGeometry rest = MeshBoolean.combine(
                Operation.CUT,
                geometry(item),
                MeshBoolean.union(cutters.stream().map(cutter -> geometry(cutter).transformed(cutter.location().toMatrix())).toList()));
        return rest.isEmpty() ? Item.of(List.of()) : Item.of(new ImportedMesh(rest, faces));
    }

    private static Stream<Item> leaves(Item item) {
        return item.isGroup()
                ? item.members().stream().flatMap(MeshImport::leaves).map(leaf -> leaf.moved(item.location()))
                : Stream.of(item);
    }

    private static boolean isClosed(Item leaf) {
        return leaf.mesh() == null ? ShapeQueries.volume(leaf.geometry()) > 0 : leaf.mesh().geometry().isClosed();
    }

    private static Topo faces(Item leaf) {
        return leaf.mesh() == null ? leaf.geometry() : leaf.mesh().faces().get();
    }

    /** All faces are flat, so the tolerance makes no difference. */
    private static MeshGeometry geometry(Item leaf) {
        return leaf.mesh() == null ? MeshSolids.of(leaf.geometry().pieces(), MeshTolerance.DEFAULT) : leaf.mesh().geometry();
    }
}
