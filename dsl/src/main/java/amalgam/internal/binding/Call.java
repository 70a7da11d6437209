package amalgam.internal.binding;

import amalgam.error.AmalgamException;
import groovy.lang.Closure;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Matches the arguments of one call to the slots of its word. */
final class Call {
    private final WordDefinition word;
    private final Deque<Optional<Object>> positional = new ArrayDeque<>();
    private final Map<String, Object> given = new HashMap<>();

    Call(WordDefinition word, Object... arguments) {
        this.word = word;
        Stream.of(arguments).map(Optional::ofNullable).forEach(positional::add);
        if (arguments.length > 0 && arguments[0] instanceof Map<?, ?> named) {
            positional.removeFirst();
            named.forEach((name, value) -> takeNamed(String.valueOf(name), value));
        }
        word.slots().stream().filter(Slot::isBlock).findFirst().ifPresent(this::takeBlock);
        takePositional();
    }

    /** The converted value of each slot, by name. */
    Map<String, Object> values() {
        Map<String, Object> values = new HashMap<>();
        for (Slot slot : word.slots()) {
            Object value = given.get(slot.name());
            boolean leftOut =
                    value == null && slot.omittable() && !(slot.isPositional() && given.containsKey(slot.name()));
            values.put(
                    slot.name(),
                    leftOut ? slot.fallback() : Conversions.convert(slot.type(), word.name(), slot.name(), value));
        }
        return values;
    }

    private void takeNamed(String name, Object value) {
        if (!word.takes(name)) {
            throw new AmalgamException(word.refusal(name));
        }
        given.put(name, value);
    }

    private void takeBlock(Slot slot) {
        if (!positional.isEmpty() && positional.getLast().orElse(null) instanceof Closure) {
            given.put(slot.name(), positional.removeLast().orElseThrow());
        } else if (!slot.omittable()) {
            throw misuse("it needs a block in braces");
        }
    }

    private void takePositional() {
        List<Slot> open = word.slots().stream()
                .filter(slot -> slot.isPositional() && !given.containsKey(slot.name()))
                .toList();
        for (int i = 0; i < open.size(); i++) {
            Slot slot = open.get(i);
            List<Slot> later = open.subList(i + 1, open.size());
            long spare = positional.size()
                    - later.stream().filter(next -> !next.omittable()).count();
            if (slot.spread()) {
                List<Object> items = new ArrayList<>();
                while (items.size() < spare) {
                    items.add(positional.remove().orElse(null));
                }
                if (items.isEmpty() && !slot.omittable()) {
                    throw misuse(slot.name() + " are missing");
                }
                given.put(slot.name(), items.isEmpty() ? List.of() : items.size() == 1 ? items.get(0) : items);
            } else if (!slot.omittable()
                    || spare > 0 && (positional.size() > later.size() || !suitsOnlyLater(slot, later))) {
                if (positional.isEmpty()) {
                    throw misuse(slot.name() + " is missing");
                }
                given.put(slot.name(), positional.remove().orElse(null));
            }
        }
        if (!positional.isEmpty()) {
            throw misuse(
                    positional.getLast().orElse(null) instanceof Closure
                            ? "it takes no block"
                            : "there is no place for the argument "
                                    + Conversions.shown(positional.getFirst().orElse(null)) + "; options go by name");
        }
    }

    /** Whether the next argument fits a later slot but not this one, which the script has then left out. */
    private boolean suitsOnlyLater(Slot slot, List<Slot> later) {
        return !suits(slot) && later.stream().anyMatch(this::suits);
    }

    private boolean suits(Slot slot) {
        try {
            Conversions.convert(slot.type(), positional.getFirst().orElse(null));
            return true;
        } catch (TypeMismatch e) {
            return false;
        }
    }

    private AmalgamException misuse(String fault) {
        return new AmalgamException(word.name() + ": " + fault + ". Write " + word.signature());
    }
}
