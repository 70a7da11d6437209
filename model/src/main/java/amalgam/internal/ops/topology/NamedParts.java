package amalgam.internal.ops.topology;

import amalgam.internal.kernel.Topo;
import amalgam.internal.support.Evaluation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The sub-shapes that messages have named, so that a viewer can mark them. Only a kept history has any. */
public final class NamedParts {
    private final Map<String, Topo> byName = new LinkedHashMap<>();

    private NamedParts() {}

    /** Notes what a message is going to call a sub-shape, and gives that name. */
    public static String name(Topo part, String name) {
        if (Evaluation.current().keepsHistory()) {
            current().byName.put(name, part);
        }
        return name;
    }

    public static List<Topo> in(String message) {
        return current().byName.entrySet().stream()
                .filter(entry -> message.contains(entry.getKey()))
                .map(Map.Entry::getValue)
                .toList();
    }

    private static NamedParts current() {
        return Evaluation.current().state(NamedParts.class, NamedParts::new);
    }
}
