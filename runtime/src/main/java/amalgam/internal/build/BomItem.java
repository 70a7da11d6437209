package amalgam.internal.build;

import amalgam.internal.assembly.NamedShape;
import amalgam.internal.build.BomRow.Action;
import amalgam.internal.hardware.Bought;
import amalgam.internal.script.Export;
import amalgam.internal.shape.Prints;
import amalgam.internal.shape.ShapeValue;
import amalgam.material.Material;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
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
        return NamedShape.partsOf(whole, export.name(), BomItem::isPrint)
                .flatMap(part -> isPrint(part.shape())
                        ? NamedShape.partsOf(part.shape(), part.name(), group -> wholePrints)
                                .map(body -> of(body, Action.PRINT))
                        : Stream.of(of(part, flat ? Action.CUT : null)))
                .toList();
    }

    /** {@code told} is null unless the script says how it is made. */
    private static BomItem of(NamedShape part, Action told) {
        Bought bought = part.shape().label().bought();
        if (bought != null) {
            return new BomItem(part.name(), part.shape(), bought.kind().isCutToLength() ? Action.CUT : Action.BUY);
        }
        return new BomItem(part.name(), part.shape(), told == null ? likelyAction(part.shape()) : told);
    }

    private static boolean isPrint(ShapeValue shape) {
        return shape.label().printing() != null;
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
