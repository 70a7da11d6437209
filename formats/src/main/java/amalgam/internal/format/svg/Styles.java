package amalgam.internal.format.svg;

import amalgam.internal.format.reading.XmlTree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The properties that decide what an element paints, from attributes, style sheets and its ancestors. */
final class Styles {
    private static final Set<String> INHERITED = Set.of(
            "fill",
            "fill-rule",
            "fill-opacity",
            "stroke",
            "stroke-opacity",
            "stroke-width",
            "stroke-linecap",
            "stroke-linejoin",
            "stroke-miterlimit",
            "stroke-dasharray",
            "stroke-dashoffset",
            "paint-order",
            "marker",
            "marker-start",
            "marker-mid",
            "marker-end",
            "color",
            "visibility");
    private static final Set<String> OWN = Set.of(
            "display",
            "opacity",
            "transform",
            "transform-origin",
            "clip-path",
            "mask",
            "vector-effect",
            "stop-color",
            "stop-opacity");
    private static final Pattern TEST = Pattern.compile("[.#]?[^.#]+");

    /** Its selector is a list of steps from an ancestor down, and each step a list of a name, classes and an id. */
    private record Rule(List<List<String>> selector, int weight, int order, Map<String, String> properties) {}

    /** By the last test of their selector. */
    private final Map<String, List<Rule>> rules = new HashMap<>();

    private int count;

    void addSheet(String sheet) {
        int depth = 0;
        String selectors = "";
        for (String part : withoutComments(sheet).split("(?<=[{}])")) {
            String content = part.substring(0, Math.max(0, part.length() - 1));
            if (part.endsWith("{")) {
                selectors = depth == 0 ? content.substring(content.lastIndexOf(';') + 1) : "";
                depth++;
            } else if (part.endsWith("}")) {
                for (String selector : selectors.split(",")) {
                    addRule(selector.strip(), declarations(content));
                }
                selectors = "";
                depth = Math.max(0, depth - 1);
            }
        }
    }

    /** {@code path} runs from the element up to the root, and {@code outer} is the style of its parent. */
    Map<String, String> of(Deque<XmlTree.Element> path, Map<String, String> outer) {
        XmlTree.Element element = path.peek();
        Map<String, String> own = new HashMap<>();
        Stream.concat(INHERITED.stream(), OWN.stream())
                .filter(property -> element.get(property) != null)
                .forEach(property -> own.put(property, element.get(property).strip()));
        traits(element).stream()
                .flatMap(trait -> rules.getOrDefault(trait, List.of()).stream())
                .filter(rule -> matches(rule.selector, path))
                .sorted(Comparator.comparingInt(Rule::weight).thenComparingInt(Rule::order))
                .forEach(rule -> own.putAll(rule.properties));
        own.putAll(declarations(element.get("style", "")));
        own.values().removeIf(value -> value.isEmpty() || "inherit".equals(value));
        INHERITED.stream()
                .filter(outer::containsKey)
                .forEach(property -> own.putIfAbsent(property, outer.get(property)));
        return own;
    }

    private void addRule(String selector, Map<String, String> properties) {
        List<List<String>> steps = Stream.of(selector.split("[\\s>]+"))
                .map(step ->
                        TEST.matcher(step).results().map(MatchResult::group).toList())
                .filter(step -> !step.isEmpty())
                .toList();
        if (!steps.isEmpty()) {
            List<String> last = steps.get(steps.size() - 1);
            int weight = steps.stream()
                    .flatMap(List::stream)
                    .mapToInt(test ->
                            test.startsWith("#") ? 10_000 : test.startsWith(".") ? 100 : "*".equals(test) ? 0 : 1)
                    .sum();
            count++;
            rules.computeIfAbsent(last.get(last.size() - 1), test -> new ArrayList<>())
                    .add(new Rule(steps, weight, count, properties));
        }
    }

    private static boolean matches(List<List<String>> selector, Deque<XmlTree.Element> path) {
        int step = selector.size() - 1;
        for (XmlTree.Element element : path) {
            if (step >= 0 && traits(element).containsAll(selector.get(step))) {
                step--;
            } else if (step == selector.size() - 1) {
                return false;
            }
        }
        return step < 0;
    }

    /** The tests that an element passes. */
    private static Set<String> traits(XmlTree.Element element) {
        Set<String> traits = new HashSet<>(List.of("*", element.name(), "#" + element.get("id", "")));
        Stream.of(element.get("class", "").split("\\s+")).forEach(name -> traits.add("." + name));
        return traits;
    }

    private static Map<String, String> declarations(String block) {
        Map<String, String> properties = new HashMap<>();
        for (String declaration : withoutComments(block).split(";")) {
            String[] sides = declaration.split(":", 2);
            if (sides.length == 2) {
                properties.put(
                        sides[0].strip().toLowerCase(Locale.ROOT),
                        sides[1].replace("!important", "").strip());
            }
        }
        return properties;
    }

    private static String withoutComments(String css) {
        return css.contains("/*") ? css.replaceAll("(?s)/\\*.*?(\\*/|$)", " ") : css;
    }
}
