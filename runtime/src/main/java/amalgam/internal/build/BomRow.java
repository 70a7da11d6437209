package amalgam.internal.build;

import amalgam.internal.hardware.Bought;
import amalgam.internal.manifest.VendoredFile;
import amalgam.internal.script.Export;
import amalgam.internal.shape.Prints;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.shape.Summaries;
import amalgam.internal.support.Json;
import amalgam.material.Material;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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

    private static final Pattern SHEET = Pattern.compile("(?i)MDF|plywood|acrylic");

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

    /** A bought part, or a shape that is no group. */
    private record Piece(String name, ShapeValue shape, Action action) {
        Bought bought() {
            return shape.label().bought();
        }

        /** Bought parts are alike by what is ordered. Of others, mirror images and shapes of one name stay apart. */
        List<Object> kind(Map<String, Double> prices) {
            Material material = shape.getMaterial();
            return Arrays.asList(
                    bought() == null ? name : bought().title(),
                    bought() == null ? shape.baseKey() : price(prices),
                    action,
                    material == null ? null : material.getName(),
                    material == null ? null : material.getDensity());
        }

        /** A price that is given once holds for all copies that have none. */
        Double price(Map<String, Double> prices) {
            return bought().price() == null ? prices.get(bought().title()) : bought().price();
        }
    }

    static List<BomRow> of(Export export, String source, List<VendoredFile> vendored) {
        boolean flat = export.formats() != null
                && export.formats().stream().anyMatch(format -> format.matches("(?i)dxf|svg"))
                && !export.shape().isGroup();
        List<Piece> pieces = pieces(export.shape(), export.name(), flat ? Action.CUT : null).toList();
        Map<String, Double> prices = new HashMap<>();
        pieces.stream()
                .map(Piece::bought)
                .filter(bought -> bought != null && bought.price() != null)
                .forEach(bought -> prices.putIfAbsent(bought.title(), bought.price()));
        return pieces.stream()
                .collect(Collectors.groupingBy(piece -> piece.kind(prices), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(alike -> {
                    Piece first = alike.get(0);
                    Material material = first.shape.getMaterial();
                    OptionalDouble mass = Summaries.knownMass(first.shape);
                    return new BomRow(
                            export.name(),
                            alike.stream().allMatch(piece -> piece.name.equals(first.name)) ? first.name : first.bought().title(),
                            alike.size(),
                            material == null ? null : material.getName(),
                            SidecarContent.rounded(first.shape.getVolume()),
                            mass.isPresent() ? SidecarContent.rounded(mass.getAsDouble()) : null,
                            source,
                            vendored,
                            first.action,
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

    public boolean isBought() {
        return purchase.designation != null;
    }

    public Map<String, Object> toJson() {
        return Json.object(
                "export", export, "name", name, "quantity", quantity, "material", material,
                "unit_volume_mm3", unitVolume, "unit_mass_g", unitMass, "total_mass_g", totalMass(),
                "source", source, "vendored", vendored.stream().map(SidecarContent::origin).toList(),
                "action", action.word(), "designation", purchase.designation, "length_mm", purchase.length,
                "unit_price", purchase.price, "total_price", totalPrice(), "url", purchase.url);
    }

    private static Purchase purchase(List<Piece> alike, Double price) {
        Bought bought = alike.get(0).bought();
        return new Purchase(
                bought.designation(),
                bought.kind().isCutToLength() ? SidecarContent.rounded(bought.length()) : null,
                price,
                alike.stream().map(piece -> piece.bought().url()).filter(Objects::nonNull).findFirst().orElse(null));
    }

    /** A member with no name takes that of the nearest group that has one. {@code told} is null unless the script says how it is made. */
    private static Stream<Piece> pieces(ShapeValue shape, String inherited, Action told) {
        String name = Objects.requireNonNullElse(shape.getName(), inherited);
        Bought bought = shape.label().bought();
        if (bought != null) {
            return Stream.of(new Piece(name, shape, bought.kind().isCutToLength() ? Action.CUT : Action.BUY));
        }
        Action action = shape.label().printing() == null ? told : Action.PRINT;
        if (shape.isGroup()) {
            return shape.getMembers().stream().flatMap(member -> pieces(ShapeValue.of(member), name, action));
        }
        return shape.isEmpty() ? Stream.empty() : Stream.of(new Piece(name, shape, action == null ? likelyAction(shape) : action));
    }

    private static Action likelyAction(ShapeValue shape) {
        Material material = shape.getMaterial();
        if (!Prints.isSolid(shape) || material != null && SHEET.matcher(material.getName()).find()) {
            return Action.CUT;
        }
        return Prints.mayBeFilament(material) ? Action.PRINT : Action.MAKE;
    }
}
