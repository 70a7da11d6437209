package amalgam.internal.compare;

import amalgam.geometry.Vector;
import amalgam.internal.shape.ShapeValue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/** Pairs off the bodies of two versions: those that stayed, then those that moved, then those that were reshaped. */
final class Pairing {
    /** Bodies whose centres are farther apart, in millimetres, cannot coincide. */
    private static final double SAME_PLACE = 1;

    /** Those that have no partner yet. */
    private final List<ComparedBody> earlier;

    /** Each counts as added until it has a partner. */
    private final List<ComparedBody> later;

    private final Map<ShapeValue, Vector> centers = new IdentityHashMap<>();

    private Pairing(List<ComparedBody> earlier, List<ComparedBody> later) {
        this.earlier = new ArrayList<>(earlier);
        this.later = new ArrayList<>(later);
    }

    /** The earlier members are marked as removed, and the later as added. */
    static Difference of(List<ComparedBody> earlier, List<ComparedBody> later, Congruence congruence) {
        return new Pairing(earlier, later).difference(congruence);
    }

    private Difference difference(Congruence congruence) {
        BiPredicate<ComparedBody, ComparedBody> namedAlike =
                (one, other) -> one.name().equals(other.name());
        BiPredicate<ComparedBody, ComparedBody> congruent =
                (one, other) -> congruence.motion(one.shape(), other.shape()).isPresent();
        pair(
                Change.SAME,
                (one, other) -> apart(one, other) < SAME_PLACE && congruence.coincide(one.shape(), other.shape()));
        pair(Change.MOVED, namedAlike.and(congruent));
        pair(Change.MOVED, congruent);
        List<ShapeValue> before = earlier.stream().map(ComparedBody::shape).toList();
        List<ShapeValue> after = later.stream()
                .filter(member -> member.change() == Change.ADDED)
                .map(ComparedBody::shape)
                .toList();
        pair(Change.CHANGED, namedAlike);
        return new Difference(
                Change.CHANGED,
                null,
                Stream.concat(later.stream(), earlier.stream()).toList(),
                before,
                after);
    }

    /** Gives each body that has no partner the nearest that matches. */
    private void pair(Change change, BiPredicate<ComparedBody, ComparedBody> matches) {
        later.replaceAll(member -> member.change() != Change.ADDED
                ? member
                : earlier.stream()
                        .filter(old -> matches.test(old, member))
                        .min(Comparator.comparingDouble(old -> apart(old, member)))
                        .map(partner -> {
                            earlier.removeIf(old -> old == partner);
                            return member.as(change);
                        })
                        .orElse(member));
    }

    private double apart(ComparedBody one, ComparedBody other) {
        return centers.computeIfAbsent(one.shape(), ShapeValue::getCenter)
                .distanceTo(centers.computeIfAbsent(other.shape(), ShapeValue::getCenter));
    }
}
