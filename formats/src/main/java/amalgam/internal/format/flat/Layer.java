package amalgam.internal.format.flat;

import amalgam.error.AmalgamException;
import amalgam.geometry.Plane;
import amalgam.internal.curve2d.Box;
import amalgam.internal.curve2d.Curve;
import amalgam.internal.curve2d.Outline;
import amalgam.internal.curve2d.Overlaps;
import amalgam.internal.format.writing.Document;
import amalgam.internal.hlr.PlacedBody;
import amalgam.internal.hlr.Profiles;
import amalgam.internal.hlr.VisibleLines;
import amalgam.internal.shape.Label;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.support.Evaluation;
import amalgam.internal.support.Numbers;
import amalgam.material.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * The outlines of the members that share a name and a colour.
 *
 * @param name theirs, or else their colour's; empty if they have neither
 * @param color null if they were given none
 * @param notes what each line of the layer of bends is for; empty on any other layer
 */
public record Layer(String name, Color color, List<Outline> outlines, List<BendLayer.Note> notes) {
    private record Key(String name, Color color) {}

    /** A line that two layers share goes to the first. */
    public static List<Layer> of(Document document) {
        // DXF and SVG of one part ask one after the other.
        Last last = Evaluation.current().state(Last.class, Last::new);
        if (last.shape != document.shape()) {
            last.layers = flatten(document);
            last.shape = document.shape();
        }
        return last.layers;
    }

    private static List<Layer> flatten(Document document) {
        // A group's name is the title of the file, not that of a member.
        ShapeValue shape = document.shape();
        Label label = shape.label();
        List<PlacedBody> members =
                PlacedBody.of(shape.isGroup() ? shape.with(new Label(null, label.color(), label.material())) : shape);
        Optional<Plane> flat = Profiles.planeOf(members);
        List<VisibleLines> views = flat.map(plane -> VisibleLines.ofProfiles(members, plane))
                .orElseGet(() -> VisibleLines.visible(members, Plane.XY));
        Map<Key, List<Curve>> groups = new LinkedHashMap<>();
        for (int i = 0; i < members.size(); i++) {
            Label own = members.get(i).label();
            String name = Objects.requireNonNullElse(
                    own.name(), own.color() == null ? "" : own.color().toString());
            List<Curve> curves = groups.computeIfAbsent(new Key(name, own.color()), key -> new ArrayList<>());
            curves.addAll(views.get(i).sharp());
            curves.addAll(views.get(i).tangent());
        }
        Iterator<List<Curve>> kept =
                Overlaps.removed(List.copyOf(groups.values())).iterator();
        List<Layer> layers = new ArrayList<>();
        groups.keySet()
                .forEach(key -> layers.add(
                        new Layer(key.name, key.color, cuttingOrder(Outline.joining(kept.next())), List.of())));
        if (layers.stream().allMatch(layer -> layer.outlines.isEmpty())) {
            throw new AmalgamException(
                    "export: '" + document.name() + "' has no line longer than " + Numbers.text(Curve.TOLERANCE)
                            + " mm to put in a flat file; scale it up, or choose another format");
        }
        BendLayer.of(shape, flat.orElse(Plane.XY)).ifPresent(layers::add);
        return layers;
    }

    /** A cutter that follows the file should cut holes before the outline frees the piece. */
    private static List<Outline> cuttingOrder(List<Outline> outlines) {
        Map<Outline, Long> sizes = new IdentityHashMap<>();
        for (Outline outline : outlines) {
            Box box = Outline.bounds(List.of(outline));
            sizes.put(outline, Math.round((box.width() + box.height()) * 1000));
        }
        return outlines.stream().sorted(Comparator.comparing(sizes::get)).toList();
    }

    public static Box bounds(List<Layer> layers) {
        return Outline.bounds(
                layers.stream().flatMap(layer -> layer.outlines.stream()).toList());
    }

    private static final class Last {
        private ShapeValue shape;
        private List<Layer> layers;
    }
}
