package amalgam.internal.format.step;

import amalgam.error.AmalgamException;
import amalgam.geometry.Location;
import amalgam.internal.format.reading.Item;
import amalgam.internal.format.reading.SourceFile;
import amalgam.internal.format.reading.TranslatedShapes;
import amalgam.internal.kernel.KernelException;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.exchange.StepReading;
import amalgam.internal.kernel.exchange.StepReading.Look;
import amalgam.internal.kernel.exchange.StepReading.Piece;
import amalgam.internal.kernel.exchange.StepReading.Product;
import amalgam.internal.kernel.exchange.StepReading.Use;
import amalgam.internal.math.Affine;
import amalgam.internal.support.Tolerance;
import amalgam.internal.support.UserFiles;
import amalgam.material.Color;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads STEP: parts with their names and colours, and assemblies that share them. */
public final class StepReader {
    /** What programs write where the user gave no name. */
    private static final Pattern FILLER = Pattern.compile(
            "=>.*|Open CASCADE STEP translator.*|COMPOUND|SOLID|SHELL|ASSEMBLY|NONE|NAUO\\d+|Next assembly relationship");

    private final SourceFile source;
    private final List<Item> items = new ArrayList<>();

    private StepReader(SourceFile source) {
        this.source = source;
    }

    public static Item read(SourceFile source) {
        String text = UserFiles.text(source.bytes());
        StepPrescan.check(text);
        StepReader reader = new StepReader(source);
        List<Item> roots = new ArrayList<>();
        for (Product product : products(text)) {
            Item item = labelled(
                    product.uses().isEmpty() ? reader.part(product) : reader.assembly(product), product.look());
            reader.items.add(item);
            if (product.root() && !item.isEmpty()) {
                roots.add(item);
            }
        }
        return Item.group(roots);
    }

    private static List<Product> products(String text) {
        try {
            return StepReading.read(text.getBytes(StandardCharsets.UTF_8));
        } catch (KernelException e) {
            if (StepReading.EXTERNAL.equals(e.getMessage())) {
                throw new AmalgamException("it keeps its parts in other files; export the assembly as one file", e);
            }
            throw e;
        }
    }

    private Item assembly(Product product) {
        return Item.of(product.uses().stream()
                .map(this::member)
                .filter(member -> !member.isEmpty())
                .toList());
    }

    /** A use with no name of its own goes by its number, which says less than its product's name. */
    private Item member(Use use) {
        Location location = Affine.of(use.matrix())
                .rigid(Tolerance.PARALLEL)
                .orElseThrow(() -> new AmalgamException("it scales or mirrors "
                        + SourceFile.quoted(use.look().name()) + " as it places it; export that as a part of its own"));
        Look look = use.look().name().matches("\\d+") ? new Look("", use.look().color()) : use.look();
        return labelled(items.get(use.product()), look).moved(location);
    }

    /** Bodies become members of their own only where names or colours tell them apart. */
    private Item part(Product product) {
        Map<Look, List<Topo>> bodies = new LinkedHashMap<>();
        for (Piece piece : product.pieces()) {
            if (!TranslatedShapes.hasGeometry(piece.shape())) {
                continue;
            }
            bodies.computeIfAbsent(piece.look(), look -> new ArrayList<>())
                    .add(TranslatedShapes.checked(
                            source,
                            piece.shape(),
                            "the part " + SourceFile.quoted(product.look().name())));
        }
        return Item.group(bodies.keySet().stream()
                .map(look -> labelled(Item.ofPieces(bodies.get(look)), look))
                .toList());
    }

    /** build123d encodes names twice. */
    private static Item labelled(Item item, Look look) {
        int rgba = (int) look.color();
        return item.labelled(
                FILLER.matcher(look.name()).matches() ? null : SourceFile.redecoded(look.name()),
                look.color() < 0 ? null : new Color(rgba >>> 24, rgba >> 16 & 0xFF, rgba >> 8 & 0xFF, rgba & 0xFF));
    }
}
