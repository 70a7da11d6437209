package amalgam.internal.script;

import amalgam.error.AmalgamException;
import amalgam.internal.project.Settings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The parameters that a run has declared, each with its value: from --set, else amalgam.toml, else its default. */
final class Parameters {
    private final Map<String, String> chosen;
    private final Map<String, Parameter> declared = new LinkedHashMap<>();

    /** {@code chosen} holds the texts that --set gave, by name. */
    Parameters(Map<String, String> chosen) {
        this.chosen = chosen;
    }

    Parameters copy() {
        Parameters copy = new Parameters(chosen);
        copy.declared.putAll(declared);
        return copy;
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
        Parameter set;
        if (chosen.containsKey(parameter.name())) {
            set = parameter.set(chosen.get(parameter.name()), "from --set");
        } else if (configured != null) {
            set = parameter.set(configured.toString(), "from amalgam.toml");
        } else {
            set = parameter.set(parameter.defaultValue().toString(), "its default");
        }
        declared.put(set.name(), set);
        return set.value();
    }
}
