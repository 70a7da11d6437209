package amalgam.internal.reference;

import amalgam.internal.binding.Slot;
import amalgam.internal.binding.WordDefinition;
import amalgam.internal.script.Language;
import amalgam.internal.words.Constants;
import amalgam.shape.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Describes the vocabulary in IntelliJ IDEA's GroovyDSL. */
public final class Gdsl {
    private Gdsl() {}

    public static String text() {
        List<String> lines = new ArrayList<>();
        Language.WORDS.all().forEach(word -> lines.addAll(methods(word)));
        Stream.of(Constants.class.getFields())
                .forEach(constant -> lines.add(property(constant.getName(), constant.getType())));
        lines.add(property("current", Shape.class));
        return "// Completion for part scripts in IntelliJ IDEA. 'amalgam completion gdsl' prints this file.\n"
                + "contributor(context(scope: scriptScope())) {\n    " + String.join("\n    ", lines) + "\n}\n";
    }

    /** One for each number of positional arguments, without options and with them. */
    private static List<String> methods(WordDefinition word) {
        List<Slot> positional = word.slots().stream().filter(Slot::isPositional).toList();
        String options = word.slots().stream()
                .filter(slot -> slot.option() != null)
                .map(slot -> "parameter(name: '" + slot.name() + "', type: '" + typeOf(slot) + "', doc: "
                        + quoted(slot.option().doc()) + ")")
                .collect(Collectors.joining(", "));
        return Stream.of(
                        positional,
                        positional.stream().filter(slot -> !slot.omittable()).toList())
                .distinct()
                .map(slots -> Stream.concat(
                                slots.stream(), word.slots().stream().filter(Slot::isBlock))
                        .map(slot -> "'" + slot.name() + "': '" + typeOf(slot) + "'")
                        .toList())
                .flatMap(parameters -> options.isEmpty()
                        ? Stream.of(parameters)
                        : Stream.of(
                                parameters,
                                Stream.concat(Stream.of("options: [" + options + "]"), parameters.stream())
                                        .toList()))
                .map(parameters -> "method name: '" + word.name() + "', type: '"
                        + word.result().getName() + "', params: ["
                        + (parameters.isEmpty() ? ":" : String.join(", ", parameters)) + "], doc: "
                        + quoted(Reference.bundled().description(word)))
                .toList();
    }

    /** Most arguments take several kinds of value, such as a list for a point. */
    private static String typeOf(Slot slot) {
        if (slot.isBlock() || slot.spread()) {
            return slot.isBlock() ? "groovy.lang.Closure" : "java.lang.Object...";
        }
        if (List.of(double.class, Double.class, int.class, Integer.class).contains(slot.type())) {
            return "java.lang.Number";
        }
        return slot.type() instanceof Class<?> type && (type.isEnum() || type == boolean.class)
                ? type.getName()
                : "java.lang.Object";
    }

    private static String property(String name, Class<?> type) {
        return "property name: '" + name + "', type: '" + type.getName() + "'";
    }

    private static String quoted(String text) {
        return "'" + text.replace("\\", "\\\\").replace("'", "\\'").replace("\n", "\\n") + "'";
    }
}
