package amalgam.internal.build;

import amalgam.internal.manifest.VendoredFile;
import amalgam.internal.script.Export;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.shape.Summaries;
import amalgam.internal.support.Json;
import java.io.Serializable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Like members of one export.
 *
 * @param material null where there is none
 * @param unitMass in grams; null where it is unknown
 * @param source the script, from the project's root
 * @param vendored the outside files that the script uses
 */
public record BomRow(
        String export,
        String name,
        int quantity,
        String material,
        double unitVolume,
        Double unitMass,
        String source,
        List<VendoredFile> vendored)
        implements Serializable {
    private record NamedLeaf(String name, ShapeValue shape) {
        /** Mirror images and other shapes of one name stay apart. */
        List<Object> kind() {
            return Arrays.asList(
                    name,
                    shape.baseKey(),
                    shape.getMaterial() == null ? null : shape.getMaterial().getName(),
                    shape.getMaterial() == null ? null : shape.getMaterial().getDensity());
        }
    }

    static List<BomRow> of(Export export, String source, List<VendoredFile> vendored) {
        Map<List<Object>, List<NamedLeaf>> alike = pieces(export.shape(), export.name())
                .collect(Collectors.groupingBy(NamedLeaf::kind, LinkedHashMap::new, Collectors.toList()));
        return alike.values().stream()
                .map(pieces -> {
                    ShapeValue shape = pieces.get(0).shape;
                    OptionalDouble mass = Summaries.knownMass(shape);
                    return new BomRow(
                            export.name(),
                            pieces.get(0).name,
                            pieces.size(),
                            shape.getMaterial() == null
                                    ? null
                                    : shape.getMaterial().getName(),
                            SidecarContent.rounded(shape.getVolume()),
                            mass.isPresent() ? SidecarContent.rounded(mass.getAsDouble()) : null,
                            source,
                            vendored);
                })
                .toList();
    }

    public Double totalMass() {
        return unitMass == null ? null : SidecarContent.rounded(unitMass * quantity);
    }

    public Map<String, Object> toJson() {
        return Json.object(
                "export",
                export,
                "name",
                name,
                "quantity",
                quantity,
                "material",
                material,
                "unit_volume_mm3",
                unitVolume,
                "unit_mass_g",
                unitMass,
                "total_mass_g",
                totalMass(),
                "source",
                source,
                "vendored",
                vendored.stream().map(SidecarContent::origin).toList());
    }

    /** A member with no name takes that of the nearest group that has one. */
    private static Stream<NamedLeaf> pieces(ShapeValue shape, String inherited) {
        String name = Objects.requireNonNullElse(shape.getName(), inherited);
        if (shape.isGroup()) {
            return shape.getMembers().stream().flatMap(member -> pieces(ShapeValue.of(member), name));
        }
        return shape.isEmpty() ? Stream.empty() : Stream.of(new NamedLeaf(name, shape));
    }
}
