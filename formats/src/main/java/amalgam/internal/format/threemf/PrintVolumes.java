package amalgam.internal.format.threemf;

import amalgam.error.AmalgamException;
import amalgam.internal.format.writing.Document;
import amalgam.internal.format.writing.Printable;
import amalgam.internal.mesh.Mesh;
import amalgam.internal.shape.Label;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.support.Numbers;
import amalgam.material.Color;
import amalgam.shape.PrintSettings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The bodies of a printed part, as runs of one object's triangles. PrusaSlicer takes each component for an object of its
 * own, so only this form keeps them together. It learns the runs, their extruders and the settings from a file beside
 * the model, which it reads whatever program wrote the package.
 */
record PrintVolumes(Document document, List<Volume> volumes) {
    static final String CONFIG = "Metadata/Slic3r_PE_model.config";

    private static final int MAX_TRIANGLES = 20_000_000;
    private static final int SOLID_INFILL = 100;

    record Volume(String name, Label label, Color color, Mesh mesh) {}

    /** Of a part that lies on the bed. */
    static PrintVolumes of(Document document) {
        List<Volume> volumes = new ArrayList<>();
        long triangles = 0;
        for (ShapeValue leaf : document.shape().leaves()) {
            List<Mesh> solids = Printable.solids(
                    leaf, leaf.getLocation(), document.options().mesh());
            triangles += solids.stream().mapToLong(Mesh::triangleCount).sum();
            if (triangles > MAX_TRIANGLES) {
                throw new AmalgamException(
                        "'" + document.name() + "' has more than " + MAX_TRIANGLES
                                + " triangles, the limit for one print; set a coarser mesh tolerance, or mark its members as printed and not the group");
            }
            if (!solids.isEmpty()) {
                String unnamed = document.shape().isGroup() ? "body " + (volumes.size() + 1) : document.title();
                volumes.add(new Volume(
                        Objects.requireNonNullElse(leaf.getName(), unnamed),
                        leaf.label(),
                        document.colorOf(leaf.label()),
                        Printable.rounded(solids, document)));
            }
        }
        return new PrintVolumes(document, volumes);
    }

    /** The content of {@link #CONFIG}. Colours take extruders in the order in which they first appear. */
    String config(int objectId) {
        List<Color> colors = volumes.stream().map(Volume::color).distinct().toList();
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<config>\n");
        xml.append("<object id=\"" + objectId + "\">\n");
        Map<String, Object> whole = keys(document.title(), document.shape().label(), true);
        xml.append(metadata("object", whole));
        int first = 0;
        for (Volume volume : volumes) {
            int end = first + volume.mesh.triangleCount();
            Map<String, Object> own = keys(volume.name, document.shape().isGroup() ? volume.label : Label.NONE, false);
            if (colors.size() > 1) {
                own.put("extruder", colors.indexOf(volume.color) + 1);
            }
            xml.append("<volume firstid=\"" + first + "\" lastid=\"" + (end - 1) + "\">\n");
            xml.append(metadata("volume", own)).append("</volume>\n");
            first = end;
        }
        return xml.append("</object>\n</config>\n").toString();
    }

    /** Supports are a setting of a whole object only. */
    private static Map<String, Object> keys(String name, Label label, boolean wholeObject) {
        PrintSettings settings =
                label.printing() == null ? PrintSettings.NONE : label.printing().settings();
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("name", name);
        if (settings.infill() != null) {
            keys.put("fill_density", Numbers.text(settings.infill()) + "%");
            if (settings.infill() == SOLID_INFILL) {
                // Most patterns cannot fill solidly.
                keys.put("fill_pattern", "rectilinear");
            }
        }
        if (settings.perimeters() != null) {
            keys.put("perimeters", settings.perimeters());
        }
        if (settings.supports() != null && wholeObject) {
            keys.put("support_material", settings.supports() ? 1 : 0);
            keys.put("support_material_auto", 1);
        }
        return keys;
    }

    private static String metadata(String type, Map<String, Object> keys) {
        StringBuilder xml = new StringBuilder();
        keys.forEach((key, value) -> xml.append("<metadata type=\"" + type + "\" key=\"" + key + "\" value=\""
                + ThreeMfModel.escaped(value.toString()) + "\"/>\n"));
        return xml.toString();
    }
}
