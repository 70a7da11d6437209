package amalgam.internal.script;

import amalgam.error.AmalgamException;
import amalgam.error.SourceLine;
import amalgam.internal.project.Project;
import amalgam.internal.project.Variant;
import amalgam.internal.support.Json;
import amalgam.internal.support.Suggestions;
import amalgam.internal.support.Switches;
import amalgam.internal.worker.Problem;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.codehaus.groovy.runtime.typehandling.DefaultTypeTransformation;

/**
 * A value that a script lets its user choose. Its type is its default's: a number, a whole number, a boolean or text.
 *
 * @param min this and all after it may be null
 * @param includedFrom the name of the included script that declared it
 */
public record Parameter(
        String name,
        Object value,
        Object defaultValue,
        Number min,
        Number max,
        Number step,
        List<Object> choices,
        String doc,
        String group,
        String includedFrom)
        implements Serializable {
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d{1,30}\\.?\\d{0,30}|\\.\\d{1,30})([eE][-+]?\\d{1,2})?");

    /** "boolean", "integer", "number" or "text". A step that is not whole lets a whole default take decimals. */
    public String type() {
        if (defaultValue instanceof Number) {
            return isWholeType(defaultValue) && (step == null || step.doubleValue() % 1 == 0) ? "integer" : "number";
        }
        return defaultValue instanceof Boolean ? "boolean" : "text";
    }

    /** With a value that is parsed, never evaluated, and checked. {@code origin} says where it came from. */
    Parameter set(String text, String origin) {
        Object parsed = parse(text.strip(), text, origin);
        if (parsed instanceof Number number
                        && (min != null && number.doubleValue() < min.doubleValue()
                                || max != null && number.doubleValue() > max.doubleValue())
                || choices != null
                        && choices.stream()
                                .noneMatch(choice -> DefaultTypeTransformation.compareEqual(choice, parsed))) {
            throw refuse(text, origin, limits());
        }
        return new Parameter(name, parsed, defaultValue, min, max, step, choices, doc, group, includedFrom);
    }

    /** The values that it may have, in words; empty if there are no limits. */
    public String limits() {
        if (choices != null) {
            return "one of: " + choices.stream().map(String::valueOf).collect(Collectors.joining(", "));
        }
        return min == null
                ? max == null ? "" : "at most " + max
                : max == null ? "at least " + min : "from " + min + " to " + max;
    }

    /** What it is listed under: the included script that it is from, and its group. Null if there is neither. */
    public String heading() {
        return includedFrom == null ? group : includedFrom + (group == null ? "" : ": " + group);
    }

    /** As they are listed: the script's own before those of what it includes, and each group together. */
    public static List<Parameter> grouped(List<Parameter> parameters) {
        List<String> headings = parameters.stream().map(Parameter::heading).toList();
        return parameters.stream()
                .sorted(Comparator.comparing((Parameter parameter) -> parameter.includedFrom != null)
                        .thenComparingInt(
                                parameter -> parameter.heading() == null ? -1 : headings.indexOf(parameter.heading())))
                .toList();
    }

    /**
     * The problem, if --set or a variant gives a value to a name that none of these scripts declares. A variant's names
     * may be meant for other parts, so they are judged only when the scripts are all of the project's.
     */
    public static Optional<Problem> unknown(
            List<Path> scripts, Variant variant, Set<String> chosen, Set<String> declared) {
        return unknown(chosen, declared)
                .or(() -> scripts.stream()
                        .findFirst()
                        .map(Project::of)
                        .filter(project ->
                                variant.isNamed() && !project.parts().isEmpty() && scripts.containsAll(project.parts()))
                        .flatMap(project -> unknown(project, variant, declared)));
    }

    private static Optional<Problem> unknown(Project project, Variant variant, Set<String> declared) {
        return SettingsFile.read(project).valuesOf(variant).keySet().stream()
                .filter(name -> !declared.contains(name))
                .findFirst()
                .map(name -> new Problem(
                        "[variants." + variant.name() + "] sets '" + name + "', but no part has such a parameter"
                                + (declared.isEmpty() ? "" : Suggestions.hint(name, declared)),
                        new SourceLine(project.settingsFile().toString(), 0)));
    }

    /** The problem, if a name was given to --set that is not among those declared. */
    public static Optional<Problem> unknown(Set<String> chosen, Set<String> declared) {
        return chosen.stream()
                .filter(name -> !declared.contains(name))
                .findFirst()
                .map(name -> new Problem(
                        "--set: there is no parameter '" + name + "'"
                                + (declared.isEmpty()
                                        ? "; declare it with param('" + name + "', default)"
                                        : Suggestions.hint(name, declared)),
                        null));
    }

    /** By name, as sidecars give them. */
    public static Map<String, Object> toJson(List<Parameter> parameters) {
        Map<String, Object> json = new LinkedHashMap<>();
        parameters.forEach(parameter -> json.put(parameter.name, parameter.toJson()));
        return json;
    }

    private Map<String, Object> toJson() {
        Map<String, Object> json = Json.object(
                "value",
                value,
                "default",
                defaultValue,
                "type",
                type(),
                "min",
                min,
                "max",
                max,
                "step",
                step,
                "choices",
                choices,
                "doc",
                doc,
                "group",
                heading(),
                "included",
                includedFrom == null ? null : true);
        json.values().removeIf(Objects::isNull);
        return json;
    }

    private Object parse(String stripped, String text, String origin) {
        if (defaultValue instanceof Boolean) {
            return Switches.parse(stripped).orElseThrow(() -> refuse(text, origin, "true or false"));
        }
        if (!(defaultValue instanceof Number)) {
            return text;
        }
        if (!NUMBER.matcher(stripped).matches()) {
            throw refuse(text, origin, "a plain number such as 12.5");
        }
        BigDecimal number = new BigDecimal(stripped);
        boolean whole = number.stripTrailingZeros().scale() <= 0 && number.abs().doubleValue() <= Long.MAX_VALUE / 2.0;
        if (isWholeType(defaultValue) && whole) {
            return defaultValue instanceof Integer && number.abs().doubleValue() <= Integer.MAX_VALUE
                    ? (Object) number.intValue()
                    : (Object) number.longValue();
        }
        if ("integer".equals(type())) {
            throw refuse(
                    text,
                    origin,
                    "a whole number, like its default; write the default as " + defaultValue + ".0 to allow decimals");
        }
        return defaultValue instanceof Double || defaultValue instanceof Float ? (Object) number.doubleValue() : number;
    }

    private static boolean isWholeType(Object number) {
        return number instanceof Integer || number instanceof Long || number instanceof BigInteger;
    }

    private AmalgamException refuse(String text, String origin, String wanted) {
        return new Refusal("param: " + name + " is " + (NUMBER.matcher(text).matches() ? text : "'" + text + "'") + " ("
                + origin + "), but it must be " + wanted);
    }
}
