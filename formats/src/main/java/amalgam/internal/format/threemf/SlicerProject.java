package amalgam.internal.format.threemf;

import amalgam.internal.format.reading.XmlTree;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** What slicers note beside a model: its names, and which triangles are no material. */
final class SlicerProject {
    enum Role {
        MATERIAL,
        NEGATIVE,
        /** A modifier, or a blocker or enforcer of supports. */
        SETTING
    }

    /** A run of an object's triangles in PrusaSlicer, or one of its components in Bambu Studio and OrcaSlicer. */
    record Volume(XmlTree.Element notes) {
        String name() {
            return note(notes, "name");
        }

        Role role() {
            String kind = notes.get(
                    "subtype",
                    Objects.requireNonNullElse(
                            note(notes, "volume_type"), "1".equals(note(notes, "modifier")) ? "" : "ModelPart"));
            return switch (kind) {
                case "normal_part", "ModelPart" -> Role.MATERIAL;
                case "negative_part", "NegativeVolume" -> Role.NEGATIVE;
                default -> Role.SETTING;
            };
        }
    }

    private final Map<String, XmlTree.Element> objects = new HashMap<>();

    SlicerProject(Archive archive) {
        Stream.of(PrintVolumes.CONFIG, "Metadata/model_settings.config")
                .flatMap(path -> archive.part(path).stream())
                .flatMap(config -> config.all("object").stream())
                .forEach(object -> objects.put(object.get("id"), object));
    }

    /** Null if it has none. */
    String name(String object) {
        return objects.containsKey(object) ? note(objects.get(object), "name") : null;
    }

    List<Volume> runs(String object) {
        return volumes(object, "volume");
    }

    /** Parts are listed in the order of the components, of which several may use one object. */
    Optional<Volume> component(String object, int index, String used) {
        List<Volume> parts = volumes(object, "part");
        return Stream.concat(parts.stream().skip(index).limit(1), parts.stream())
                .filter(part -> used.equals(part.notes.get("id")))
                .findFirst();
    }

    private List<Volume> volumes(String object, String kind) {
        return objects.containsKey(object)
                ? objects.get(object).all(kind).stream().map(Volume::new).toList()
                : List.of();
    }

    private static String note(XmlTree.Element element, String key) {
        return element.all("metadata").stream()
                .filter(note -> key.equals(note.get("key")))
                .map(note -> note.get("value", ""))
                .findFirst()
                .orElse(null);
    }
}
