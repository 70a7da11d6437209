package amalgam.internal.format.tree;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Names the product behind the uses of one shape. Many programs show only a product's name and not that of its use, so
 * "left" and "right" are two products. "bolt 1" and "bolt 2" are one, "bolt"; so is a shape with many names.
 */
final class Names {
    private static final Pattern NUMBERING = Pattern.compile("[\\s_#.:-]*+\\d[\\d\\s_#.:,-]*+$");
    private static final int MAX_PRODUCTS = 8;

    private Names() {}

    /** The names of the uses, by the name of their product. */
    static Map<String, List<String>> byProduct(Set<String> names) {
        if (names.size() == 1) {
            return Map.of(names.iterator().next(), List.copyOf(names));
        }
        Map<String, List<String>> byStem = new LinkedHashMap<>();
        for (String name : names) {
            byStem.computeIfAbsent(NUMBERING.matcher(name).replaceFirst(""), stem -> new ArrayList<>())
                    .add(name);
        }
        Map<String, List<String>> products = new LinkedHashMap<>();
        byStem.forEach((stem, alike) -> products.put(alike.size() == 1 || stem.isEmpty() ? alike.get(0) : stem, alike));
        return products.size() <= MAX_PRODUCTS
                ? products
                : Map.of(products.keySet().iterator().next(), List.copyOf(names));
    }
}
