package amalgam.internal.project;

import amalgam.error.AmalgamException;
import amalgam.internal.format.writing.WriteOptions;
import amalgam.internal.support.Printer;
import amalgam.internal.support.Suggestions;
import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * What amalgam.toml says, with defaults for the rest.
 *
 * @param formats null where the file names none
 * @param parameters values for the scripts' parameters, by name
 * @param variants more such values, which win over those, by the name of each variant
 * @param index whether a folder of exports gets a README
 */
public record Settings(
        List<String> formats,
        boolean drawings,
        WriteOptions writing,
        Printer printer,
        Map<String, Object> parameters,
        Map<String, Map<String, Object>> variants,
        About about,
        boolean index)
        implements Serializable {
    public static final Settings DEFAULTS = new Settings(
            null, false, WriteOptions.DEFAULTS, Printer.DEFAULT, Map.of(), Map.of(), new About("", "", ""), false);

    /** What [project] says; each is empty where it says nothing. */
    public record About(String name, String description, String version) implements Serializable {}

    /** The variant of that name, which must be there. */
    public Variant variant(String name) {
        if (!variants.containsKey(name)) {
            throw new AmalgamException(
                    variants.isEmpty()
                            ? "there are no variants; add a table such as [variants."
                                    + (Variant.ALL.equals(name) ? "large" : name) + "] to amalgam.toml"
                            : "there is no variant '" + name + "' in amalgam.toml"
                                    + Suggestions.hint(name, variants.keySet()));
        }
        return new Variant(name);
    }

    /** The values that a variant gives to parameters, by name. */
    public Map<String, Object> valuesOf(Variant variant) {
        return variant.isNamed() ? variants.get(variant(variant.name()).name()) : Map.of();
    }
}
