package amalgam.internal.build;

import amalgam.internal.build.BomRow.Action;
import amalgam.internal.hardware.Bought;
import amalgam.internal.script.Export;
import amalgam.internal.shape.Prints;
import amalgam.internal.shape.ShapeValue;
import amalgam.material.Material;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One thing within an export that is printed, cut, made or bought, where it is. */
public record BomItem(String name, ShapeValue shape, Action action) {
    private static final Pattern SHEET = Pattern.compile("(?i)MDF|plywood|acrylic");

    /** A group that is bought or printed whole is one piece. The whole goes by the name of the export. */
    public static List<BomItem> of(Export export) {
        return of(export, export.shape().with(export.shape().label().withName(null)), true);
    }

    /** The same, but each body of a print by itself, since each has its own filament. */
    static List<BomItem> bodiesOf(Export export) {
        return of(export, export.shape(), false);
    }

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

    private static List<BomItem> of(Export export, ShapeValue whole, boolean wholePrints) {
        boolean flat = export.formats() != null
                && export.formats().stream().anyMatch(format -> format.matches("(?i)dxf|svg"))
                && !export.shape().isGroup();
        return pieces(whole, export.name(), flat ? Action.CUT : null, wholePrints)
                .toList();
    }

    /** A member with no name takes that of the nearest group that has one. {@code told} is null unless the script says how it is made. */
    private static Stream<BomItem> pieces(ShapeValue shape, String inherited, Action told, boolean wholePrints) {
        String name = Objects.requireNonNullElse(shape.getName(), inherited);
        Bought bought = shape.label().bought();
        if (bought != null) {
            return Stream.of(new BomItem(name, shape, bought.kind().isCutToLength() ? Action.CUT : Action.BUY));
        }
        boolean printed = shape.label().printing() != null;
        Action action = printed ? Action.PRINT : told;
        if (shape.isGroup() && !(printed && wholePrints)) {
            return shape.getMembers().stream()
                    .flatMap(member -> pieces(ShapeValue.of(member), name, action, wholePrints));
        }
        return shape.isEmpty()
                ? Stream.empty()
                : Stream.of(new BomItem(name, shape, action == null ? likelyAction(shape) : action));
    }

    private static Action likelyAction(ShapeValue shape) {
        Material material = shape.getMaterial();
        if (!Prints.isSolid(shape)
                || material != null && SHEET.matcher(material.getName()).find()) {
            return Action.CUT;
        }
        return Prints.mayBeFilament(material) ? Action.PRINT : Action.MAKE;
    }
}
