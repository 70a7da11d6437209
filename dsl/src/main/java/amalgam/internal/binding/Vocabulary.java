package amalgam.internal.binding;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The words that some classes declare. Such a class keeps its other static methods private, so that words can be
 * listed without reading annotations, which is slow.
 */
public final class Vocabulary {
    private final List<Class<?>> chapters;
    private final Map<String, Method> methods = new TreeMap<>();
    private final Map<String, WordDefinition> definitions = new ConcurrentHashMap<>();

    public Vocabulary(List<Class<?>> chapters) {
        this.chapters = List.copyOf(chapters);
        for (Class<?> chapter : chapters) {
            for (Method method : chapter.getDeclaredMethods()) {
                int modifiers = method.getModifiers();
                if (Modifier.isStatic(modifiers)
                        && !Modifier.isPrivate(modifiers)
                        && methods.put(method.getName(), method) != null) {
                    throw new IllegalStateException("two methods declare the word " + method.getName());
                }
            }
        }
    }

    public List<Class<?>> chapters() {
        return chapters;
    }

    /** In alphabetical order. */
    public Set<String> names() {
        return Collections.unmodifiableSet(methods.keySet());
    }

    public Optional<WordDefinition> find(String name) {
        return Optional.ofNullable(methods.get(name))
                .map(method -> definitions.computeIfAbsent(name, key -> new WordDefinition(method)));
    }

    public List<WordDefinition> all() {
        return names().stream().flatMap(name -> find(name).stream()).toList();
    }
}
