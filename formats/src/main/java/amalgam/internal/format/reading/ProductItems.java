package amalgam.internal.format.reading;

import amalgam.error.AmalgamException;
import amalgam.geometry.Location;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.kernel.exchange.StepReading.Look;
import amalgam.internal.kernel.exchange.StepReading.Piece;
import amalgam.internal.kernel.exchange.StepReading.Product;
import amalgam.internal.kernel.exchange.StepReading.Use;
import amalgam.internal.math.Affine;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Numbers;
import amalgam.internal.support.Tolerance;
import amalgam.material.Color;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Makes a tree of the products that the kernel found in a STEP or IGES file. */
public final class ProductItems {
    /** What programs write where the user gave no name. */
    private static final Pattern FILLER = Pattern.compile(
            "=>.*|Open CASCADE STEP translator.*|COMPOUND|SOLID|SHELL|ASSEMBLY|NONE|NAUO\\d+|Next assembly relationship");

    private final SourceFile source;
    private final boolean bodiesOnly;
    private final List<Item> items = new ArrayList<>();
    private final int[] leftOut = new int[3];

    private ProductItems(SourceFile source, boolean bodiesOnly) {
        this.source = source;
        this.bodiesOnly = bodiesOnly;
    }

    /**
     * @param construction whether points, curves and lone flat faces are kept beside solids; null leaves them out with
     *     a warning
     * @param hasNotes whether the file has notes, which that warning then names
     */
    public static Item of(SourceFile source, List<Product> products, Boolean construction, boolean hasNotes) {
        boolean solids = products.stream()
                .flatMap(product -> product.pieces().stream())
                .anyMatch(
                        piece -> piece.shape().type() == TopoType.SOLID && TranslatedShapes.hasGeometry(piece.shape()));
        ProductItems tree = new ProductItems(source, solids && !Boolean.TRUE.equals(construction));
        List<Item> roots = new ArrayList<>();
        for (Product product : products) {
            Item item =
                    labelled(product.uses().isEmpty() ? tree.part(product) : tree.assembly(product), product.look());
            tree.items.add(item);
            if (product.root() && !item.isEmpty()) {
                roots.add(item);
            }
        }
        if (construction == null) {
            tree.warnOfLeftOut(hasNotes);
        }
        return Item.group(roots);
    }

    private void warnOfLeftOut(boolean hasNotes) {
        List<String> things = new ArrayList<>();
        List<String> nouns = List.of("point", "construction curve", "datum plane");
        for (int dimension = 0; dimension < leftOut.length; dimension++) {
            if (leftOut[dimension] > 0) {
                things.add(Numbers.count(leftOut[dimension], nouns.get(dimension)));
            }
        }
        if (hasNotes) {
            things.add("its 3D notes");
        }
        if (!things.isEmpty()) {
            source.warn("left out " + String.join(", ", things)
                    + "; give construction: true to keep such geometry, or false to leave it out quietly");
        }
    }

    /** A surface that is curved, or has several faces, may be a real body that does not close. */
    private static boolean isConstruction(Topo piece) {
        return piece.type().dimension() < 2
                || piece.type().dimension() == 2
                        && piece.count(TopoType.FACE) == 1
                        && ShapeQueries.isFlat(piece.subShapes(TopoType.FACE).get(0));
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
            if (bodiesOnly && isConstruction(piece.shape())) {
                leftOut[piece.shape().type().dimension()]++;
                continue;
            }
            bodies.computeIfAbsent(piece.look(), look -> new ArrayList<>())
                    .add(TranslatedShapes.checked(
                            source,
                            piece.shape(),
                            product.look().name().isEmpty()
                                    ? "it"
                                    : "the part "
                                            + SourceFile.quoted(product.look().name())));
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
