package amalgam.internal.ops.checking;

import amalgam.internal.kernel.Topo;
import java.util.Optional;
import java.util.function.Predicate;

/** What the result of an operation must be, whichever way it was made. A valid solid can still be the wrong one. */
@FunctionalInterface
public interface Definition {
    /** The first thing found wrong with a result, as a clause such as "it passes through itself". */
    Optional<String> flawIn(Topo result);

    /** A definition of one condition; {@code flaw} says what is wrong where that does not hold. */
    static Definition of(Predicate<Topo> holds, String flaw) {
        return result -> holds.test(result) ? Optional.empty() : Optional.of(flaw);
    }

    /** This, and then the other, which may therefore count on this one. */
    default Definition and(Definition other) {
        return result -> flawIn(result).or(() -> other.flawIn(result));
    }
}
