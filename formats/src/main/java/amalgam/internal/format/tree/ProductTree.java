package amalgam.internal.format.tree;

import amalgam.geometry.Location;
import amalgam.internal.format.writing.Document;
import amalgam.internal.shape.Label;
import amalgam.internal.shape.ShapeValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The products of a document. Bodies with the same geometry, colour and material are one product, and so are assemblies with
 * the same uses; {@link Names} has the exception.
 *
 * @param products each after all that it uses, and so the whole part last
 * @param location where the whole part stands if it is a single body; an assembly has passed its own to its uses
 */
public record ProductTree(List<Product> products, Location location) {
    /** Without the bodies that {@code kept} refuses, and the groups that this leaves empty. Something must remain. */
    public static ProductTree of(Document document, Predicate<ShapeValue> kept) {
        Drafts drafts = new Drafts(kept);
        ShapeValue shape = document.shape();
        drafts.add(shape, shape.label(), shape.getLocation())
                .orElseThrow()
                .names
                .add(document.title());
        return new ProductTree(drafts.products(document), shape.isGroup() ? Location.ORIGIN : shape.getLocation());
    }

    public Product root() {
        return products.get(products.size() - 1);
    }

    private record Member(String name, Location location, int draft) {}

    /** A product whose uses are still being found. */
    private record Draft(int index, ShapeValue shape, Label label, List<Member> members, Set<String> names) {}

    private static final class Drafts {
        private final Predicate<ShapeValue> kept;
        private final Map<Object, Draft> byContent = new LinkedHashMap<>();

        Drafts(Predicate<ShapeValue> kept) {
            this.kept = kept;
        }

        Optional<Draft> add(ShapeValue shape, Label label, Location outer) {
            List<Member> members = new ArrayList<>();
            for (ShapeValue child : shape.children()) {
                Optional<Draft> added = add(child, child.label().within(label), Location.ORIGIN);
                if (added.isPresent()) {
                    Draft draft = added.get();
                    String name = Objects.requireNonNullElse(
                            child.getName(), (child.isGroup() ? "group " : "body ") + (draft.index + 1));
                    draft.names.add(name);
                    members.add(new Member(name, outer.multiply(child.getLocation()), draft.index));
                }
            }
            if (shape.isGroup() ? members.isEmpty() : !kept.test(shape)) {
                return Optional.empty();
            }
            Object content =
                    shape.isGroup() ? members : Arrays.asList(shape.baseKey(), label.color(), label.material());
            return Optional.of(byContent.computeIfAbsent(
                    content, key -> new Draft(byContent.size(), shape, label, members, new LinkedHashSet<>())));
        }

        List<Product> products(Document document) {
            List<Product> products = new ArrayList<>();
            List<Map<String, Product>> byDraftAndName = new ArrayList<>();
            for (Draft draft : byContent.values()) {
                List<Use> uses = new ArrayList<>();
                for (Member member : draft.members) {
                    uses.add(new Use(
                            member.name,
                            member.location,
                            byDraftAndName.get(member.draft).get(member.name)));
                }
                Map<String, Product> byName = new HashMap<>();
                for (Map.Entry<String, List<String>> names :
                        Names.byProduct(draft.names).entrySet()) {
                    Product product = new Product(
                            products.size(),
                            names.getKey(),
                            draft.shape,
                            draft.label,
                            document.colorOf(draft.label),
                            uses);
                    products.add(product);
                    names.getValue().forEach(name -> byName.put(name, product));
                }
                byDraftAndName.add(byName);
            }
            return products;
        }
    }
}
