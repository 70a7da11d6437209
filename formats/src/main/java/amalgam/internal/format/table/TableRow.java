package amalgam.internal.format.table;

import amalgam.error.AmalgamException;
import amalgam.internal.support.Suggestions;
import java.util.LinkedHashMap;

/** A row's cells by the names of their columns. A misspelt name is an error, where a plain map would give null. */
final class TableRow extends LinkedHashMap<String, Object> {
    private final String table;

    TableRow(String table) {
        this.table = table;
    }

    /** Failing an exact match, case does not count. */
    @Override
    public Object get(Object column) {
        if (containsKey(column)) {
            return super.get(column);
        }
        String name = String.valueOf(column);
        return super.get(keySet().stream()
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new AmalgamException(
                        table + " has no column '" + name + "'" + Suggestions.hint(name, keySet()))));
    }
}
