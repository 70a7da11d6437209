package amalgam.internal.format.threemf;

import amalgam.geometry.Location;
import amalgam.internal.format.tree.Product;
import amalgam.internal.format.tree.ProductTree;
import amalgam.internal.format.tree.Use;
import amalgam.internal.format.writing.Document;
import amalgam.internal.format.writing.Printable;
import amalgam.internal.mesh.Mesh;
import amalgam.internal.support.Evaluation;
import amalgam.internal.support.Numbers;
import amalgam.internal.support.Xml;
import amalgam.material.Color;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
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
    private final ProductTree tree;
    private final OutputStream out;
    private final StringBuilder xml = new StringBuilder(OPENING);
    private final Map<Color, Integer> colorIds = new HashMap<>();
    private final Map<List<Object>, Integer> objectIds = new HashMap<>();
    private final Map<Integer, Integer> depths = new HashMap<>();
    private int lastId;

    private ThreeMfModel(Document document, OutputStream out) {
        this.out = out;
        this.document = document;
        tree = ProductTree.of(document, Printable::hasSolid);
    }

    static void write(Document document, OutputStream out) throws IOException {
        new ThreeMfModel(document, out).write();
    }

    private void write() throws IOException {
        metadata("Title", document.title());
        metadata("Application", document.options().brand().application());
        metadata("Designer", document.options().brand().label());
        metadata("Description", document.options().projectName());
        xml.append("<resources>\n");
        List<Product> bodies =
                tree.products().stream().filter(each -> !each.isAssembly()).toList();
        colors(bodies);
        materials(bodies);
        for (Product product : tree.products()) {
            int id = product.isAssembly() ? assembly(product.name(), product.uses()) : body(product);
            objectIds.put(List.of(product.index(), product.name()), id);
        }
        if (depths.getOrDefault(lastId, 1) > MAX_DEPTH) {
            Evaluation.current()
                    .warn("'" + document.name() + "' is nested more than " + MAX_DEPTH
                            + " deep, so PrusaSlicer will refuse" + " its 3MF; use fewer levels of groups, or stl");
        }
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

    private void colors(List<Product> bodies) {
        for (Product body : bodies) {
            if (colorIds.putIfAbsent(body.color(), lastId + 1) == null) {
                xml.append("<m:colorgroup id=\"" + ++lastId + "\"><m:color color=\"" + body.color()
                        + "\"/></m:colorgroup>\n");
            }
        }
    }

    /** An object can refer to one property alone, and that is its colour; so it names its material in metadata. */
    private void materials(List<Product> bodies) {
        Set<String> bases = new LinkedHashSet<>();
        for (Product body : bodies) {
            if (body.label().material() != null) {
                bases.add("<base name=\"" + escaped(body.label().material().getName()) + "\" displaycolor=\""
                        + body.color() + "\"/>");
            }
        }
        if (!bases.isEmpty()) {
            xml.append("<basematerials id=\"" + ++lastId + "\">" + String.join("", bases) + "</basematerials>\n");
        }
    }

    private int body(Product body) throws IOException {
        Mesh mesh = Printable.rounded(
                Printable.solids(
                        body.shape(), tree.location(), document.options().mesh()),
                document);
        open(body.name(), " pid=\"" + colorIds.get(body.color()) + "\" pindex=\"0\"");
        if (body.label().material() != null) {
            xml.append("<metadatagroup>\n");
            metadata("amalgam:material", body.label().material().getName());
            xml.append("</metadatagroup>\n");
        }
        xml.append("<mesh>\n<vertices>\n");
        double[] points = mesh.points();
        for (int i = 0; i < points.length; i += 3) {
            xml.append("<vertex x=\"").append((float) points[i]);
            xml.append("\" y=\"").append((float) points[i + 1]);
            xml.append("\" z=\"").append((float) points[i + 2]).append("\"/>\n");
            flushAbove(BUFFERED);
        }
        xml.append("</vertices>\n<triangles>\n");
        int[] corners = mesh.corners();
        for (int i = 0; i < corners.length; i += 3) {
            xml.append("<triangle v1=\"").append(corners[i]);
            xml.append("\" v2=\"").append(corners[i + 1]);
            xml.append("\" v3=\"").append(corners[i + 2]).append("\"/>\n");
            flushAbove(BUFFERED);
        }
        xml.append("</triangles>\n</mesh>\n</object>\n");
        return lastId;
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
        xml.append("<object id=\"" + ++lastId + "\" type=\"model\" name=\"" + escaped(name) + "\"" + attributes
                + ">\n");
    }

    /** lib3mf refuses a file with a character reference, which is how XML holds a tab or a line break. */
    private static String escaped(String text) {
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
