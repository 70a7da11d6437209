package amalgam.internal.format.threemf;

import amalgam.geometry.Location;
import amalgam.internal.format.threemf.PrintVolumes.Volume;
import amalgam.internal.format.tree.Product;
import amalgam.internal.format.tree.ProductTree;
import amalgam.internal.format.tree.Use;
import amalgam.internal.format.writing.Document;
import amalgam.internal.format.writing.Printable;
import amalgam.internal.mesh.Mesh;
import amalgam.internal.shape.Label;
import amalgam.internal.support.Evaluation;
import amalgam.internal.support.Json;
import amalgam.internal.support.Numbers;
import amalgam.internal.support.Xml;
import amalgam.material.Color;
import amalgam.shape.PrintSettings;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;

/**
 * The XML of a 3MF. The whole part is one item, so that a slicer keeps its bodies aligned. Each colour is a group of its
 * own, which is the form that most slicers turn into filaments.
 */
final class ThreeMfModel {
    private static final String OPENING = """
            <?xml version="1.0" encoding="UTF-8"?>
            <model unit="millimeter" xml:lang="en-US" \
            xmlns="http://schemas.microsoft.com/3dmanufacturing/core/2015/02" \
            xmlns:m="http://schemas.microsoft.com/3dmanufacturing/material/2015/02" xmlns:amalgam="urn:amalgam:3mf">
            """;

    /** PrusaSlicer refuses objects that are nested deeper. */
    private static final int MAX_DEPTH = 10;

    private static final int BUFFERED = 1 << 18;

    private final Document document;
    private final OutputStream out;
    private final StringBuilder xml = new StringBuilder(OPENING);
    private final Map<Color, Integer> colorIds = new HashMap<>();
    private final Map<List<Object>, Integer> objectIds = new HashMap<>();
    private final Map<Integer, Integer> depths = new HashMap<>();
    private int lastId;

    private ThreeMfModel(Document document, OutputStream out) {
        this.out = out;
        this.document = document;
        metadata("Title", document.title());
        metadata("Application", document.options().brand().application());
        metadata("Designer", document.options().brand().label());
        metadata("Description", document.options().projectName());
        xml.append("<resources>\n");
    }

    /** With its tree of members, each stored once. */
    static void write(Document document, OutputStream out) throws IOException {
        new ThreeMfModel(document, out).tree(ProductTree.of(document, Printable::hasSolid));
    }

    /** As a single mesh, whose object's id it gives. */
    static int write(PrintVolumes print, OutputStream out) throws IOException {
        return new ThreeMfModel(print.document(), out).print(print.volumes());
    }

    private int print(List<Volume> volumes) throws IOException {
        List<Label> labels = volumes.stream().map(Volume::label).toList();
        colors(labels);
        materials(labels);
        PrintSettings settings = document.shape().label().printing().settings();
        object(
                document.title(),
                volumes,
                Json.object(
                        "material",
                        labels.stream().map(Label::material).distinct().count() == 1
                                ? materialName(labels.get(0))
                                : null,
                        "infill",
                        settings.infill() == null ? null : Numbers.text(settings.infill()),
                        "perimeters",
                        settings.perimeters(),
                        "supports",
                        settings.supports()));
        build();
        return lastId;
    }

    private void tree(ProductTree tree) throws IOException {
        List<Label> labels = tree.products().stream()
                .filter(each -> !each.isAssembly())
                .map(Product::label)
                .toList();
        colors(labels);
        materials(labels);
        for (Product product : tree.products()) {
            int id = product.isAssembly() ? assembly(product.name(), product.uses()) : body(product, tree.location());
            objectIds.put(List.of(product.index(), product.name()), id);
        }
        if (depths.getOrDefault(lastId, 1) > MAX_DEPTH) {
            Evaluation.current()
                    .warn("'" + document.name() + "' is nested more than " + MAX_DEPTH
                            + " deep, so PrusaSlicer will refuse" + " its 3MF; use fewer levels of groups, or stl");
        }
        build();
    }

    private void build() throws IOException {
        xml.append("</resources>\n<build>\n<item objectid=\"" + lastId + "\"/>\n</build>\n</model>\n");
        flushAbove(0);
    }

    /** A large mesh would be hundreds of megabytes as one text. */
    private void flushAbove(int length) throws IOException {
        if (xml.length() > length) {
            out.write(xml.toString().getBytes(StandardCharsets.UTF_8));
            xml.setLength(0);
        }
    }

    private void metadata(String name, String value) {
        if (!value.isEmpty()) {
            xml.append("<metadata name=\"" + name + "\">" + escaped(value) + "</metadata>\n");
        }
    }

    private void colors(List<Label> bodies) {
        for (Label body : bodies) {
            Color color = document.colorOf(body);
            if (colorIds.putIfAbsent(color, lastId + 1) == null) {
                xml.append("<m:colorgroup id=\"" + ++lastId + "\"><m:color color=\"" + color + "\"/></m:colorgroup>\n");
            }
        }
    }

    /** An object can refer to one property alone, and that is its colour; so it names its material in metadata. */
    private void materials(List<Label> bodies) {
        Set<String> bases = new LinkedHashSet<>();
        for (Label body : bodies) {
            if (body.material() != null) {
                bases.add("<base name=\"" + escaped(materialName(body)) + "\" displaycolor=\"" + document.colorOf(body)
                        + "\"/>");
            }
        }
        if (!bases.isEmpty()) {
            xml.append("<basematerials id=\"" + ++lastId + "\">" + String.join("", bases) + "</basematerials>\n");
        }
    }

    private static String materialName(Label label) {
        return label.material() == null ? null : label.material().getName();
    }

    private int body(Product body, Location location) throws IOException {
        Mesh mesh = Printable.rounded(
                Printable.solids(body.shape(), location, document.options().mesh()), document);
        object(
                body.name(),
                List.of(new Volume(body.name(), body.label(), body.color(), mesh)),
                Json.object("material", materialName(body.label())));
        return lastId;
    }

    /** It takes the colour of its first volume, and the triangles of the others name theirs. Null notes are left out. */
    private void object(String name, List<Volume> volumes, Map<String, Object> notes) throws IOException {
        Color color = volumes.get(0).color();
        open(name, " pid=\"" + colorIds.get(color) + "\" pindex=\"0\"");
        notes.values().removeIf(Objects::isNull);
        if (!notes.isEmpty()) {
            xml.append("<metadatagroup>\n");
            notes.forEach((key, value) -> metadata("amalgam:" + key, value.toString()));
            xml.append("</metadatagroup>\n");
        }
        xml.append("<mesh>\n<vertices>\n");
        for (Volume volume : volumes) {
            vertices(volume.mesh());
        }
        xml.append("</vertices>\n<triangles>\n");
        int before = 0;
        for (Volume volume : volumes) {
            triangles(
                    volume.mesh(),
                    before,
                    volume.color().equals(color) ? "" : " pid=\"" + colorIds.get(volume.color()) + "\" p1=\"0\"");
            before += volume.mesh().pointCount();
        }
        xml.append("</triangles>\n</mesh>\n</object>\n");
    }

    private void vertices(Mesh mesh) throws IOException {
        double[] points = mesh.points();
        for (int i = 0; i < points.length; i += 3) {
            xml.append("<vertex x=\"").append((float) points[i]);
            xml.append("\" y=\"").append((float) points[i + 1]);
            xml.append("\" z=\"").append((float) points[i + 2]).append("\"/>\n");
            flushAbove(BUFFERED);
        }
    }

    private void triangles(Mesh mesh, int pointsBefore, String attributes) throws IOException {
        int[] corners = mesh.corners();
        for (int i = 0; i < corners.length; i += 3) {
            xml.append("<triangle v1=\"").append(pointsBefore + corners[i]);
            xml.append("\" v2=\"").append(pointsBefore + corners[i + 1]);
            xml.append("\" v3=\"").append(pointsBefore + corners[i + 2]);
            xml.append('"').append(attributes).append("/>\n");
            flushAbove(BUFFERED);
        }
    }

    private int assembly(String name, List<Use> uses) {
        StringBuilder components = new StringBuilder();
        int depth = 0;
        for (Use use : uses) {
            int id = objectOf(use);
            depth = Math.max(depth, depths.getOrDefault(id, 1));
            components.append("<component objectid=\"" + id + "\"" + transform(use.location()) + "/>\n");
        }
        open(name, "");
        xml.append("<components>\n").append(components).append("</components>\n</object>\n");
        depths.put(lastId, depth + 1);
        return lastId;
    }

    /** A component has no name, so a use that is not called as its product is goes through an object that is. */
    private int objectOf(Use use) {
        Product product = use.product();
        List<Object> key = List.of(product.index(), use.name());
        if (!objectIds.containsKey(key)) {
            List<Use> uses =
                    product.isAssembly() ? product.uses() : List.of(new Use(product.name(), Location.ORIGIN, product));
            objectIds.put(key, assembly(use.name(), uses));
        }
        return objectIds.get(key);
    }

    private void open(String name, String attributes) {
        xml.append(
                "<object id=\"" + ++lastId + "\" type=\"model\" name=\"" + escaped(name) + "\"" + attributes + ">\n");
    }

    /** lib3mf refuses a file with a character reference, which is how XML holds a tab or a line break. */
    static String escaped(String text) {
        return Xml.escaped(text.replaceAll("\\r\\n|[\\t\\n\\r]", " "));
    }

    /** The images of the axes, then of the origin. */
    private static String transform(Location location) {
        double[] matrix = location.toMatrix();
        StringJoiner numbers = new StringJoiner(" ", " transform=\"", "\"");
        for (int i = 0; i < matrix.length; i++) {
            numbers.add(Numbers.text(matrix[i % 3 * 4 + i / 3], 9));
        }
        return location.equals(Location.ORIGIN) ? "" : numbers.toString();
    }
}
