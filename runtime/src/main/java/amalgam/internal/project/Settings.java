package amalgam.internal.project;

import amalgam.internal.format.writing.WriteOptions;
import amalgam.internal.support.Printer;
import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * What amalgam.toml says, with defaults for the rest.
 *
 * @param formats null where the file names none
 * @param parameters values for the scripts' parameters, by name
 */
public record Settings(List<String> formats, boolean drawings, WriteOptions writing, Printer printer, Map<String, Object> parameters)
        implements Serializable {
    public static final Settings DEFAULTS = new Settings(null, false, WriteOptions.DEFAULTS, Printer.DEFAULT, Map.of());
}
