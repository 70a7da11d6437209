package amalgam.internal.repl;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The inputs that have succeeded, and the script that they make together. */
final class Transcript {
    private record Step(Snippet snippet, List<String> exportNames) {}

    private final List<Step> entries = new ArrayList<>();

    void add(Snippet snippet, List<String> exportNames) {
        entries.add(new Step(snippet, exportNames));
    }

    /** The import statements in force, but for those that a new snippet replaces. */
    String importsBeside(Snippet next) {
        Map<String, String> imports = new LinkedHashMap<>();
        entries.forEach(entry -> imports.putAll(entry.snippet.imports()));
        imports.keySet().removeAll(next.imports().keySet());
        return String.join("\n", imports.values());
    }

    /**
     * A script for some folder, whose result is the latest shape.
     *
     * @param maker the snippet that gave that shape; null if none has, or if an input exports it
     * @param variable holds that shape at the end, or else is unused
     * @param held which of the two it is
     */
    String script(Path folder, Snippet maker, String variable, boolean held) {
        Map<String, Snippet> last = new HashMap<>();
        Set<String> repeated = new HashSet<>();
        entries.forEach(entry -> entry.snippet.definitions().keySet().stream()
                .filter(name -> last.put(name, entry.snippet) != null)
                .forEach(repeated::add));
        last.keySet().retainAll(repeated);
        boolean exports = entries.stream().anyMatch(entry -> !entry.exportNames.isEmpty());
        boolean needsEnding = maker != null && (exports || !maker.equals(entries.get(entries.size() - 1).snippet));
        StringBuilder script = new StringBuilder();
        for (int i = 0; i < entries.size(); i++) {
            Step entry = entries.get(i);
            List<String> later = entries.stream()
                    .skip(i + 1L)
                    .flatMap(other -> other.exportNames.stream())
                    .toList();
            boolean assigns = needsEnding && !held && entry.snippet.equals(maker);
            script.append(entry.snippet
                            .textFor(
                                    folder,
                                    last,
                                    !entry.exportNames.isEmpty() && later.containsAll(entry.exportNames),
                                    assigns ? variable : null)
                            .strip())
                    .append('\n');
        }
        return script + (needsEnding ? (exports ? "export(" + variable + ")" : variable) + "\n" : "");
    }
}
