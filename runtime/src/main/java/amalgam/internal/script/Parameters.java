package amalgam.internal.script;

import amalgam.error.AmalgamException;
import amalgam.internal.project.Settings;
import amalgam.internal.project.Variant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The parameters that a run has declared, each with its value: from --set, else the variant, else [params], else its default. */
final class Parameters {
    private final Variant variant;
    private final Map<String, String> chosen;
    private final Map<String, Parameter> declared = new LinkedHashMap<>();

    /** {@code chosen} holds the texts that --set gave, by name. */
    Parameters(Variant variant, Map<String, String> chosen) {
        this.variant = variant;
        this.chosen = chosen;
    }

    Parameters copy() {
        Parameters copy = new Parameters(variant, chosen);
        copy.declared.putAll(declared);
        return copy;
    }

    Variant variant() {
        return variant;
    }

    /** In the order of their declaration. */
    List<Parameter> all() {
        return List.copyOf(declared.values());
    }

    void requireSameDefault(Parameter parameter) {
        Parameter earlier = declared.get(parameter.name());
        if (earlier != null && !earlier.defaultValue().equals(parameter.defaultValue())) {
            throw new AmalgamException("param: " + parameter.name() + " is already declared with the default "
                    + earlier.defaultValue() + "; use one default, or another name");
        }
    }

    /** Gives the parameter's value. */
    Object declare(Parameter parameter, Settings settings) {
        Object configured = settings.parameters().get(parameter.name());
        Object varied = settings.valuesOf(variant).get(parameter.name());
        Parameter set;
        if (chosen.containsKey(parameter.name())) {
            set = parameter.set(chosen.get(parameter.name()), "from --set");
        } else if (varied != null) {
            set = parameter.set(varied.toString(), "from [variants." + variant.name() + "] in amalgam.toml");
        } else if (configured != null) {
            set = parameter.set(configured.toString(), "from amalgam.toml");
        } else {
            set = parameter.set(parameter.defaultValue().toString(), "its default");
        }
        // One that the script declares itself stays its own, even if an included script declares it again.
        declared.merge(
                set.name(),
                set,
                (earlier, later) -> earlier.includedFrom() == null && later.includedFrom() != null ? earlier : later);
        return set.value();
    }
}
