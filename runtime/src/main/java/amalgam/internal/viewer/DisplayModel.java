package amalgam.internal.viewer;

import amalgam.internal.format.Format;
import amalgam.internal.format.gltf.GltfWriter;
import amalgam.internal.format.writing.Document;
import amalgam.internal.format.writing.Printable;
import amalgam.internal.format.writing.WriteOptions;
import amalgam.internal.graph.Node;
import amalgam.internal.hlr.Body;
import amalgam.internal.kernel.Topo;
import amalgam.internal.mesh.DisplayMesh;
import amalgam.internal.script.Export;
import amalgam.internal.script.ScriptRun;
import amalgam.internal.shape.Label;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.shape.Shapes;
import amalgam.internal.shape.Summaries;
import amalgam.internal.support.Json;
import amalgam.internal.support.MeshTolerance;
import amalgam.internal.support.Numbers;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * A model as the page draws it.
 *
 * @param glb all exports as the glTF writer gives them, so that the page shows what a download holds
 * @param outline JSON with what glTF lacks: the tree of members, the faces and edges of each body, the joints, and the
 *     figures of each export
 * @param summaries a line for each export
 */
public record DisplayModel(byte[] glb, String outline, List<String> summaries) implements Serializable {
    /** Null if there are no exports. This runs in the worker. */
    public static DisplayModel of(ScriptRun run, List<Export> exports) {
        return of(run, exports, false);
    }

    /** For a page that has no server to ask later, and so with the explosion worked out. */
    public static DisplayModel selfContained(ScriptRun run, List<Export> exports) {
        return of(run, exports, true);
    }

    private static DisplayModel of(ScriptRun run, List<Export> exports, boolean withOffsets) {
        return exports.isEmpty()
                ? null
                : Node.attempt(
                        "meshing",
                        exports.get(exports.size() - 1).line(),
                        () -> of(exports, run.settings().writing(), withOffsets));
    }

    private static DisplayModel of(List<Export> exports, WriteOptions options, boolean withOffsets) {
        ShapeValue whole = ShapeValue.of(Shapes.compound(exports.stream()
                .map(export -> export.shape().named(export.name()))
                .toList()));
        Document document = new Document("model", whole, options);
        List<TreeRow> members = TreeRow.of(exports);
        Map<String, Object> bodies = new LinkedHashMap<>();
        TreeRow.all(members)
                .map(TreeRow::shape)
                .filter(shape -> !shape.isGroup())
                .forEach(shape -> bodies.computeIfAbsent(shape.baseKey(), key -> body(shape, options.mesh())));
        List<String> summaries = exports.stream()
                .map(export -> export.name() + ": "
                        + Summaries.of(ShapeValue.of(export.shape().named(null))))
                .toList();
        Looks looks = new Looks();
        boolean explodes = Movements.explodes(members);
        Map<String, Object> outline = Json.object(
                "members",
                rows(members, document, looks),
                "bodies",
                bodies,
                "exports",
                exports.stream().map(DisplayModel::figures).toList(),
                "joints",
                Movements.joints(members),
                "explodes",
                explodes,
                "offsets",
                explodes && withOffsets ? Movements.offsets(members, options.mesh()) : null,
                "summaries",
                summaries,
                "formats",
                formats(exports));
        byte[] glb = new GltfWriter(true)
                .write(document, body -> Map.of("look", looks.of(body.key(), body.label())))
                .get("glb");
        return new DisplayModel(glb, Json.write(outline), summaries);
    }

    /** Numbers each geometry in each colour and material. By this number a member finds its mesh in the glTF. */
    private static final class Looks {
        private final Map<List<Object>, Integer> numbers = new HashMap<>();

        int of(String geometry, Label label) {
            return numbers.computeIfAbsent(
                    Arrays.asList(geometry, label.color(), label.material()), look -> numbers.size());
        }
    }

    private static List<Object> rows(List<TreeRow> members, Document document, Looks looks) {
        List<Object> rows = new ArrayList<>();
        for (TreeRow member : members) {
            ShapeValue shape = member.shape();
            rows.add(Json.object(
                    "id",
                    member.id(),
                    "name",
                    member.name(),
                    "body",
                    shape.isGroup() ? null : shape.baseKey(),
                    "look",
                    shape.isGroup() ? null : looks.of(shape.baseKey(), shape.label()),
                    "placement",
                    shape.isGroup() ? null : Packing.floats(shape.getLocation().toMatrix()),
                    "color",
                    document.colorOf(shape.label()),
                    "colored",
                    shape.getColor() != null,
                    "material",
                    shape.getMaterial() == null ? null : shape.getMaterial().getName(),
                    "members",
                    rows(member.members(), document, looks)));
        }
        return rows;
    }

    /** In millimetres and grams. It has a volume, or else an area, or else a length. */
    private static Map<String, Object> figures(Export export) {
        ShapeValue shape = export.shape();
        OptionalDouble mass = Summaries.knownMass(shape);
        boolean solid = shape.getVolume() > 0;
        boolean flat = !solid && shape.getArea() > 0;
        return Json.object(
                "name", export.name(),
                "kind", shape.isGroup() ? Numbers.count(shape.children().size(), "member") : Summaries.kind(shape),
                "size", Packing.list(shape.getBoundingBox().getSize()),
                "volume", solid ? shape.getVolume() : null,
                "area", flat ? shape.getArea() : null,
                "length", solid || flat ? null : shape.getLength(),
                "elements", Summaries.elements(shape),
                "mass", mass.isPresent() ? mass.getAsDouble() : null);
    }

    /** The counts of each face's triangles and of each edge's points, and those points. A seam has just one. */
    private static Map<String, Object> body(ShapeValue shape, MeshTolerance tolerance) {
        DisplayMesh mesh = Printable.displayed(shape, tolerance);
        List<DisplayMesh.Range> edges = new ArrayList<>(mesh.polylines());
        List<Boolean> seams = shape.isMesh() ? List.of() : seams(shape.base());
        for (int i = 0; seams.size() == edges.size() && i < edges.size(); i++) {
            if (seams.get(i)) {
                edges.set(i, new DisplayMesh.Range(edges.get(i).first(), 1));
            }
        }
        double[] points =
                new double[3 * edges.stream().mapToInt(DisplayMesh.Range::count).sum()];
        int filled = 0;
        for (DisplayMesh.Range edge : edges) {
            System.arraycopy(mesh.lines(), 3 * edge.first(), points, filled, 3 * edge.count());
            filled += 3 * edge.count();
        }
        return Json.object(
                "solid", Integer.valueOf(3).equals(shape.getDimension()),
                "faces", Packing.floats(counts(mesh.patches())),
                "edges", Packing.floats(counts(edges)),
                "points", Packing.floats(points));
    }

    /** For each edge that has a length, whether one surface goes on across it. */
    private static List<Boolean> seams(Topo shape) {
        return shape.remember(
                DisplayModel.class,
                () -> shape.pieces().stream()
                        .flatMap(piece -> new Body(piece).edgeKinds().stream())
                        .map(kind -> kind == Body.EdgeKind.NONE)
                        .toList());
    }

    private static double[] counts(List<DisplayMesh.Range> ranges) {
        return ranges.stream().mapToDouble(DisplayMesh.Range::count).toArray();
    }

    private static List<Map<String, Object>> formats(List<Export> exports) {
        return Stream.of(Format.values())
                .filter(format ->
                        exports.stream().anyMatch(export -> format.writer().suits(export.shape())))
                // What follows a semicolon is about the command line.
                .map(format -> Json.object(
                        "id", format.id(), "purpose", format.purpose().split(";")[0]))
                .toList();
    }
}
