package amalgam.internal.viewer;

import amalgam.internal.format.Format;
import amalgam.internal.format.writing.Document;
import amalgam.internal.format.writing.Printable;
import amalgam.internal.graph.Node;
import amalgam.internal.mesh.DisplayMesh;
import amalgam.internal.project.Settings;
import amalgam.internal.script.Export;
import amalgam.internal.script.ScriptRun;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.shape.Shapes;
import amalgam.internal.shape.Summaries;
import amalgam.internal.support.Json;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A model as the page draws it.
 *
 * @param glb all exports as the glTF writer gives them, so that the page shows what a download holds
 * @param outline JSON with what glTF lacks: the tree of members, and the faces and edges of each body
 * @param summaries a line for each export
 */
public record DisplayModel(byte[] glb, String outline, List<String> summaries) implements Serializable {
    /** Null if there are no exports. This runs in the worker. */
    public static DisplayModel of(ScriptRun run, List<Export> exports) {
        return exports.isEmpty()
                ? null
                : Node.attempt("meshing", exports.get(exports.size() - 1).line(), () -> of(exports, run.settings()));
    }

    private static DisplayModel of(List<Export> exports, Settings settings) {
        ShapeValue whole = ShapeValue.of(Shapes.compound(exports.stream()
                .map(export -> export.shape().named(export.name()))
                .toList()));
        Document document = new Document("model", whole, settings.writing());
        List<TreeRow> members = TreeRow.of(exports);
        Map<String, Object> bodies = new LinkedHashMap<>();
        TreeRow.all(members)
                .map(TreeRow::shape)
                .filter(shape -> !shape.isGroup())
                .forEach(shape -> bodies.computeIfAbsent(shape.baseKey(), key -> body(shape, settings)));
        List<String> summaries = exports.stream()
                .map(export -> export.name() + ": "
                        + Summaries.of(ShapeValue.of(export.shape().named(null))))
                .toList();
        String outline = Json.write(Json.object(
                "members",
                rows(members, document),
                "bodies",
                bodies,
                "summaries",
                summaries,
                "formats",
                formats(exports)));
        return new DisplayModel(Format.GLTF.writer().write(document).get("glb"), outline, summaries);
    }

    /** They nest as the nodes under the root of the glTF do. */
    private static List<Object> rows(List<TreeRow> members, Document document) {
        List<Object> rows = new ArrayList<>();
        for (TreeRow member : members) {
            ShapeValue shape = member.shape();
            rows.add(Json.object(
                    "id", member.id(),
                    "name", member.name(),
                    "body", shape.isGroup() ? null : shape.baseKey(),
                    "color", document.colorOf(shape.label()),
                    "colored", shape.getColor() != null,
                    "material",
                            shape.getMaterial() == null
                                    ? null
                                    : shape.getMaterial().getName(),
                    "members", rows(member.members(), document)));
        }
        return rows;
    }

    /** The counts of each face's triangles and of each edge's points, and those points; all as floats. */
    private static Map<String, Object> body(ShapeValue shape, Settings settings) {
        DisplayMesh mesh = Printable.displayed(shape, settings.writing().mesh());
        List<DisplayMesh.Range> edges = mesh.polylines();
        double[] points =
                new double[3 * edges.stream().mapToInt(DisplayMesh.Range::count).sum()];
        int filled = 0;
        for (DisplayMesh.Range edge : edges) {
            System.arraycopy(mesh.lines(), 3 * edge.first(), points, filled, 3 * edge.count());
            filled += 3 * edge.count();
        }
        return Json.object(
                "solid", Integer.valueOf(3).equals(shape.getDimension()),
                "faces", floats(counts(mesh.patches())),
                "edges", floats(counts(edges)),
                "points", floats(points));
    }

    private static double[] counts(List<DisplayMesh.Range> ranges) {
        return ranges.stream().mapToDouble(DisplayMesh.Range::count).toArray();
    }

    private static String floats(double... numbers) {
        ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * numbers.length).order(ByteOrder.LITTLE_ENDIAN);
        for (double number : numbers) {
            bytes.putFloat((float) number);
        }
        return Base64.getEncoder().encodeToString(bytes.array());
    }

    private static List<Map<String, Object>> formats(List<Export> exports) {
        return Stream.of(Format.values())
                .filter(format ->
                        exports.stream().anyMatch(export -> format.writer().suits(export.shape())))
                .map(format -> Json.object("id", format.id(), "purpose", format.purpose()))
                .toList();
    }
}
