package amalgam.internal.binding;

import amalgam.internal.support.Suggestions;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.groovy.internal.util.UncheckedThrow;

/** One word: its method, and what a script can give it. */
public final class WordDefinition {
    private final Method method;
    private final List<Slot> slots = new ArrayList<>();

    WordDefinition(Method method) {
        this.method = method;
        method.setAccessible(true);
        for (Parameter parameter : method.getParameters()) {
            if (Options.class.isAssignableFrom(parameter.getType())) {
                for (RecordComponent component : parameter.getType().getRecordComponents()) {
                    slots.add(Slot.of(component.getName(), component.getGenericType(), component));
                }
            } else if (!CallContext.class.isAssignableFrom(parameter.getType())) {
                slots.add(Slot.of(parameter.getName(), parameter.getParameterizedType(), parameter));
            }
        }
    }

    public String name() {
        return method.getName();
    }

    public Word word() {
        return method.getAnnotation(Word.class);
    }

    /** The class that declares it, which is its chapter of the reference. */
    public Class<?> chapter() {
        return method.getDeclaringClass();
    }

    public Class<?> result() {
        return method.getReturnType();
    }

    public List<Slot> slots() {
        return Collections.unmodifiableList(slots);
    }

    /** Such as {@code extrude([faces], amount, both:)}. */
    public String signature() {
        return Stream.concat(
                                slots.stream().filter(Slot::isPositional),
                                slots.stream().filter(slot -> slot.option() != null))
                        .map(Slot::toString)
                        .collect(Collectors.joining(", ", name() + "(", ")"))
                + (slots.stream().anyMatch(Slot::isBlock) ? " { }" : "");
    }

    /** Whether an argument may be given by this name. */
    public boolean takes(String option) {
        return slots.stream().anyMatch(slot -> slot.name().equals(option));
    }

    /** What is said of an option that it does not take. */
    public String refusal(String option) {
        return name() + " has no option '" + option + "'"
                + FamiliarNames.ofOption(option, names()).orElseGet(() -> Suggestions.hint(option, names()));
    }

    /** The name to write in place of an option that it does not take, if that is the whole remedy. */
    public Optional<String> nearestOption(String option) {
        return FamiliarNames.ofOption(option, names()).isPresent()
                ? FamiliarNames.synonym(option, names())
                : Suggestions.nearest(option, names());
    }

    /** {@code arguments} are as Groovy passes them: named ones in a leading map, and a block last. */
    public Object call(List<CallContext> contexts, Object... arguments) {
        Map<String, Object> values = new Call(this, arguments).values();
        try {
            Parameter[] parameters = method.getParameters();
            Object[] passed = new Object[parameters.length];
            for (int i = 0; i < passed.length; i++) {
                Class<?> type = parameters[i].getType();
                if (CallContext.class.isAssignableFrom(type)) {
                    passed[i] = contexts.stream()
                            .filter(type::isInstance)
                            .findFirst()
                            .orElseThrow();
                } else {
                    passed[i] = Options.class.isAssignableFrom(type)
                            ? options(type, values)
                            : values.get(parameters[i].getName());
                }
            }
            return method.invoke(null, passed);
        } catch (InvocationTargetException e) {
            // What a block throws belongs to the script, which may want to catch it as it is.
            UncheckedThrow.rethrow(e.getCause());
            return null;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot call " + method, e);
        }
    }

    private List<String> names() {
        return slots.stream().filter(slot -> !slot.isBlock()).map(Slot::name).toList();
    }

    private static Object options(Class<?> type, Map<String, Object> values) throws ReflectiveOperationException {
        Constructor<?> constructor = type.getDeclaredConstructors()[0];
        constructor.setAccessible(true);
        return constructor.newInstance(Stream.of(constructor.getParameters())
                .map(component -> values.get(component.getName()))
                .toArray());
    }
}
