package amalgam.internal.build;

import amalgam.internal.hardware.Bought;
import amalgam.internal.manifest.VendoredFile;
import amalgam.internal.script.Export;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.shape.Summaries;
import amalgam.internal.support.Json;
import amalgam.material.Material;
import java.io.Serializable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Like members of one export.
 *
 * @param material null where there is none
 * @param unitMass in grams; null where it is unknown
 * @param source the script, from the project's root
 * @param vendored the outside files that the script uses
 * @param purchase all null for a part that is not bought
 */
public record BomRow(
        String export,
        String name,
        int quantity,
        String material,
        double unitVolume,
        Double unitMass,
        String source,
        List<VendoredFile> vendored,
        Action action,
        Purchase purchase)
        implements Serializable {

    /** How a part is come by. */
    public enum Action {
        PRINT,
        CUT,
        MAKE,
        BUY;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * What to order. All but the designation may be null.
     *
     * @param length to cut, in mm
     * @param price of one piece
     */
    public record Purchase(String designation, Double length, Double price, String url) implements Serializable {
        static final Purchase NONE = new Purchase(null, null, null, null);
    }

    /** A printed part that is exported alone for its files, and is in an assembly too, is counted only there. */
    static List<BomRow> of(List<Export> exports, String source, List<VendoredFile> vendored) {
        Set<String> assembled = new HashSet<>();
        exports.forEach(export -> collectMembers(export.shape(), assembled));
        return exports.stream()
                .filter(export -> export.shape().label().printing() == null
                        || !assembled.contains(export.shape().baseKey()))
                .flatMap(export -> of(export, source, vendored).stream())
                .toList();
    }

    private static void collectMembers(ShapeValue group, Set<String> keys) {
        for (ShapeValue member : group.children()) {
            if (keys.add(member.baseKey())) {
                collectMembers(member, keys);
            }
        }
    }

    public static List<BomRow> of(Export export, String source, List<VendoredFile> vendored) {
        List<BomItem> pieces = BomItem.bodiesOf(export);
        Map<String, Double> prices = new HashMap<>();
        pieces.stream()
                .map(BomItem::bought)
                .filter(bought -> bought != null && bought.price() != null)
                .forEach(bought -> prices.putIfAbsent(bought.title(), bought.price()));
        return pieces.stream()
                .collect(Collectors.groupingBy(piece -> piece.kind(prices), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(alike -> {
                    BomItem first = alike.get(0);
                    Material material = first.shape().getMaterial();
                    OptionalDouble mass = Summaries.knownMass(first.shape());
                    return new BomRow(
                            export.name(),
                            alike.stream().allMatch(piece -> piece.name().equals(first.name()))
                                    ? first.name()
                                    : first.bought().title(),
                            alike.size(),
                            material == null ? null : material.getName(),
                            SidecarContent.rounded(first.shape().getVolume()),
                            mass.isPresent() ? SidecarContent.rounded(mass.getAsDouble()) : null,
                            source,
                            vendored,
                            first.action(),
                            first.bought() == null ? Purchase.NONE : purchase(alike, first.price(prices)));
                })
                .toList();
    }

    public Double totalMass() {
        return unitMass == null ? null : SidecarContent.rounded(unitMass * quantity);
    }

    public Double totalPrice() {
        return purchase.price == null ? null : SidecarContent.rounded(purchase.price * quantity);
    }

    /** A bought part leads with what to order. */
    public String title() {
        if (!isBought()) {
            return name;
        }
        String title = Bought.title(purchase.designation, purchase.length);
        return name.startsWith(purchase.designation) ? title : title + " (" + name + ")";
    }

    public boolean isBought() {
        return purchase.designation != null;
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
                vendored.stream().map(SidecarContent::origin).toList(),
                "action",
                action.word(),
                "designation",
                purchase.designation,
                "length_mm",
                purchase.length,
                "unit_price",
                purchase.price,
                "total_price",
                totalPrice(),
                "url",
                purchase.url);
    }

    private static Purchase purchase(List<BomItem> alike, Double price) {
        Bought bought = alike.get(0).bought();
        return new Purchase(
                bought.designation(),
                bought.kind().isCutToLength() ? SidecarContent.rounded(bought.length()) : null,
                price,
                alike.stream()
                        .map(piece -> piece.bought().url())
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null));
    }
}
