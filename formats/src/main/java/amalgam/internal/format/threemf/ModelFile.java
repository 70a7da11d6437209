package amalgam.internal.format.threemf;

import amalgam.error.AmalgamException;
import amalgam.internal.format.reading.SourceFile;
import amalgam.internal.format.reading.XmlTree;
import amalgam.internal.math.Affine;
import amalgam.internal.mesh.Mesh;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.material.Color;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** One model file of a 3MF package: its unit, objects and colours. */
final class ModelFile {
    private static final Map<String, Double> UNITS = Map.of(
            "micron", 0.001, "millimeter", 1.0, "centimeter", 10.0, "inch", 25.4, "foot", 304.8, "meter", 1000.0);

    /** Elements of extensions that give an object a form which its triangles do not have. */
    private static final Set<String> OTHER_FORMS =
            Set.of("beamlattice", "booleanshape", "displacementmesh", "levelset");

    /** The namespaces that a file may require: the core, and the extensions for materials and for production. */
    private static final Set<String> KNOWN = Set.of(
            "http://schemas.microsoft.com/3dmanufacturing/core/2015/02",
            "http://schemas.microsoft.com/3dmanufacturing/material/2015/02",
            "http://schemas.microsoft.com/3dmanufacturing/production/2015/06");

    final XmlTree.Element root;
    private final MeshElements meshes;
    private final Map<String, XmlTree.Element> resources = new HashMap<>();
    private final double unit;

    ModelFile(XmlTree.Element root, MeshElements meshes) {
        this.root = root;
        this.meshes = meshes;
        requireKnownExtensions();
        String name = root.get("unit", "millimeter").strip();
        if (!UNITS.containsKey(name)) {
            throw SourceFile.damaged("its unit is " + SourceFile.quoted(name) + ", which 3MF does not have");
        }
        unit = UNITS.get(name);
        root.all("resources")
                .forEach(group -> group.children()
                        .forEach(
                                resource -> resources.put(resource.get("id", "").strip(), resource)));
    }

    static List<XmlTree.Element> within(XmlTree.Element parent, String group, String member) {
        return parent.all(group).stream()
                .flatMap(list -> list.all(member).stream())
                .toList();
    }

    /** An attribute that counts from 0 to below a limit. */
    static int index(XmlTree.Element element, String attribute, int limit) {
        double index = number(element, attribute);
        if (index < 0 || index >= limit || index % 1 != 0) {
            throw fault(
                    element,
                    attribute + " is " + SourceFile.quoted(element.get(attribute)) + ", but there are " + limit
                            + " to choose from");
        }
        return (int) index;
    }

    XmlTree.Element object(String id) {
        XmlTree.Element object = resources.get(id);
        if (object == null || !"object".equals(object.name())) {
            throw SourceFile.damaged("it places object " + SourceFile.quoted(id) + ", which it does not have");
        }
        Stream.concat(object.children().stream(), object.all("mesh").stream().flatMap(mesh -> mesh.children().stream()))
                .filter(child -> OTHER_FORMS.contains(child.name()))
                .findFirst()
                .ifPresent(form -> {
                    throw new AmalgamException("object " + id + " uses the extension <" + form.name()
                            + ">, which is not supported; export it as a plain mesh");
                });
        return object;
    }

    /** That of an item or a component, in millimetres. The file lists the images of X, Y and Z, then the shift. */
    Affine transform(XmlTree.Element placement) {
        String text = placement.get("transform", "").strip();
        double[] m =
                Stream.of(text.split("\\s+")).mapToDouble(SourceFile::number).toArray();
        if (text.isEmpty()) {
            return Affine.IDENTITY;
        }
        if (m.length != 12 || DoubleStream.of(m).anyMatch(Double::isNaN)) {
            throw fault(placement, "transform is not 12 numbers");
        }
        return new Affine(
                ShapeQueries.vector(m, 0),
                ShapeQueries.vector(m, 3),
                ShapeQueries.vector(m, 6),
                ShapeQueries.vector(m, 9).multiply(unit));
    }

    /** The triangles of a mesh, in millimetres and mapped. */
    Mesh mesh(XmlTree.Element mesh, Affine map) {
        return meshes.mesh(mesh, unit, map);
    }

    /** The colour of most of an object's triangles, or null. */
    Color color(XmlTree.Element object) {
        Map<List<String>, Integer> votes = new LinkedHashMap<>();
        object.all("mesh")
                .forEach(mesh -> meshes.properties(mesh)
                        .forEach((own, count) -> votes.merge(inherited(own, object), count, Integer::sum)));
        return color(votes.keySet().stream().max(Comparator.comparing(votes::get)));
    }

    /** The colour that a run of an object's triangles shares, or null. */
    Color color(XmlTree.Element object, XmlTree.Element mesh, int first, int last) {
        return color(meshes.property(mesh, first, last).map(own -> inherited(own, object)));
    }

    private static List<String> inherited(List<String> property, XmlTree.Element object) {
        return List.of(
                Objects.requireNonNullElse(property.get(0), object.get("pid", "")),
                Objects.requireNonNullElse(property.get(1), object.get("pindex", "0")));
    }

    private Color color(Optional<List<String>> pidAndIndex) {
        return pidAndIndex
                .filter(property -> resources.containsKey(property.get(0)))
                .flatMap(property -> resources.get(property.get(0)).children().stream()
                        .skip(Math.max(0, (long) SourceFile.number(property.get(1))))
                        .findFirst())
                .map(entry -> entry.get("color", entry.get("displaycolor", "")).strip())
                .filter(hex -> hex.matches("#\\p{XDigit}{6}(\\p{XDigit}{2})?"))
                .map(Color::of)
                .orElse(null);
    }

    /** The format forbids reading a model without an extension that it requires. */
    private void requireKnownExtensions() {
        for (String prefix : root.get("requiredextensions", "").split("\\s+")) {
            String namespace = root.get("xmlns " + prefix, prefix);
            if (!prefix.isEmpty() && !KNOWN.contains(namespace)) {
                throw new AmalgamException("it requires the extension "
                        + SourceFile.quoted(namespace.replaceFirst("^https?://schemas\\.[^/]*/(3dmanufacturing/)?", ""))
                        + ", which is not supported; export it as a plain mesh");
            }
        }
    }

    static double number(XmlTree.Element element, String attribute) {
        double number = SourceFile.number(element.get(attribute));
        if (Double.isNaN(number)) {
            throw fault(element, attribute + " is missing or not a number");
        }
        return number;
    }

    private static AmalgamException fault(XmlTree.Element element, String fault) {
        return SourceFile.damaged("in the <" + element.name() + "> at line " + element.line() + ", " + fault);
    }
}
