package amalgam.internal.format.obj;

import amalgam.error.AmalgamException;
import amalgam.internal.format.writing.Document;
import amalgam.internal.format.writing.Printable;
import amalgam.internal.format.writing.Writer;
import amalgam.internal.mesh.Mesh;
import amalgam.internal.shape.Leaves;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.support.Evaluation;
import amalgam.internal.support.Numbers;
import amalgam.material.Color;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** OBJ: an object for each body where it stands, in millimetres with Z up, and an MTL file with the colours. */
public final class ObjWriter implements Writer {
    /** About 500 MB. */
    private static final int MAX_TRIANGLES = 10_000_000;

    private static final double FULL = 255;

    @Override
    public boolean suits(ShapeValue shape) {
        return shape.leaves().stream().flatMapToInt(Leaves::dimensions).anyMatch(dimension -> dimension >= 2);
    }

    @Override
    public Map<String, byte[]> write(Document document) {
        if (document.shape().leaves().stream().flatMapToInt(Leaves::dimensions).anyMatch(dimension -> dimension < 2)) {
            Evaluation.current()
                    .warn("OBJ holds only solids and faces, so the curves of '" + document.name()
                            + "' are left out; step, brep and gltf keep them");
        }
        StringBuilder obj =
                new StringBuilder("# Amalgam, in millimetres with Z up\nmtllib " + line(document.name()) + ".mtl\n");
        Map<Color, String> materials = new LinkedHashMap<>();
        Map<String, Integer> names = new HashMap<>();
        int points = 0;
        long triangles = 0;
        for (ShapeValue leaf : document.shape().leaves()) {
            List<Mesh> meshes = Stream.of(3, 2)
                    .flatMap(dimension ->
                            Printable.meshes(leaf, dimension, document.options().mesh()).stream())
                    .map(mesh -> mesh.moved(leaf.getLocation()))
                    .toList();
            triangles += meshes.stream().mapToLong(Mesh::triangleCount).sum();
            if (triangles > MAX_TRIANGLES) {
                throw new AmalgamException(
                        "'" + document.name() + "' has more than " + MAX_TRIANGLES + " triangles, the limit for"
                                + " OBJ; set a coarser mesh tolerance, or use 3mf or gltf, which store a repeated shape once");
            }
            if (!meshes.isEmpty()) {
                String material = materials.computeIfAbsent(
                        document.colorOf(leaf.label()),
                        color -> "color_" + color.toString().substring(1));
                obj.append("o " + unique(line(Objects.requireNonNullElse(leaf.getName(), document.title())), names)
                        + "\nusemtl " + material + "\n");
                points += append(obj, Printable.rounded(meshes, document), points);
            }
        }
        return Map.of(
                "obj",
                obj.toString().getBytes(StandardCharsets.UTF_8),
                "mtl",
                mtl(materials).getBytes(StandardCharsets.UTF_8));
    }

    /** Gives the number of points that it wrote. */
    private static int append(StringBuilder obj, Mesh mesh, int pointsBefore) {
        for (int i = 0; i < mesh.points().length; i++) {
            obj.append(i % 3 == 0 ? "v " : " ").append((float) mesh.points()[i]).append(i % 3 == 2 ? "\n" : "");
        }
        for (int i = 0; i < mesh.corners().length; i++) {
            obj.append(i % 3 == 0 ? "f " : " ")
                    .append(pointsBefore + mesh.corners()[i] + 1)
                    .append(i % 3 == 2 ? "\n" : "");
        }
        return mesh.pointCount();
    }

    private static String mtl(Map<Color, String> materials) {
        StringBuilder mtl = new StringBuilder();
        materials.forEach((color, name) -> mtl.append("newmtl " + name + "\nKd " + share(color.red()) + " "
                + share(color.green()) + " " + share(color.blue()) + "\nd " + share(color.alpha()) + "\n"));
        return mtl.toString();
    }

    private static String share(int channel) {
        return Numbers.text(channel / FULL, 4);
    }

    /** Readers merge objects that have one name, so repeats are numbered. */
    private static String unique(String name, Map<String, Integer> counts) {
        int count = counts.merge(name, 1, Integer::sum);
        return count == 1 ? name : unique(name + " " + count, counts);
    }

    /** A name must stay on its line, and a backslash at the end of one would join it to the next. */
    private static String line(String name) {
        String plain = name.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ").strip().replaceFirst("\\\\$", "/");
        return plain.isEmpty() ? "body" : plain;
    }
}
