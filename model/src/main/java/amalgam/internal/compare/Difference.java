package amalgam.internal.compare;

import amalgam.geometry.BoundingBox;
import amalgam.geometry.Location;
import amalgam.internal.shape.ShapeValue;
import amalgam.shape.Shape;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * How a later version of a shape differs from an earlier one.
 *
 * @param motion what takes the earlier on to the later as a whole; null if nothing does, or nothing is needed
 * @param members the bodies of the later one, then those that were removed
 * @param before the bodies of the earlier one that are not in the later, moved or not
 * @param after the bodies of the later one that were not in the earlier
 */
public record Difference(
        Change change, Location motion, List<ComparedBody> members, List<ShapeValue> before, List<ShapeValue> after) {
    /**
     * A shape that was turned within its own bounding box has changed, since its holes are elsewhere; it has a motion too.
     *
     * @param earlier null if it was added
     * @param later null if it was removed
     * @param name for bodies that have none
     * @param whole the names of groups that count as one member
     * @param tolerance in millimetres; null to suit the shapes
     */
    public static Difference of(
            ShapeValue earlier, ShapeValue later, String name, Set<String> whole, Double tolerance) {
        if (earlier == null || later == null) {
            return later == null
                    ? new Difference(
                            Change.REMOVED,
                            null,
                            members(earlier, name, whole, Change.REMOVED),
                            List.of(earlier),
                            List.of())
                    : new Difference(
                            Change.ADDED, null, members(later, name, whole, Change.ADDED), List.of(), List.of(later));
        }
        Congruence congruence = new Congruence(tolerance);
        Difference byMembers = Pairing.of(
                members(earlier, name, whole, Change.REMOVED), members(later, name, whole, Change.ADDED), congruence);
        if (byMembers.members.stream().allMatch(member -> member.change() == Change.SAME)
                || congruence.coincide(earlier, later)) {
            return new Difference(Change.SAME, null, members(later, name, whole, Change.SAME), List.of(), List.of());
        }
        return congruence
                .motion(earlier, later)
                .map(motion -> areAlike(
                                earlier.getBoundingBox(), later.getBoundingBox(), congruence.tolerance(earlier, later))
                        ? new Difference(
                                Change.CHANGED,
                                motion,
                                members(later, name, whole, Change.MOVED),
                                List.of(earlier),
                                List.of(later))
                        : new Difference(
                                Change.MOVED, motion, members(later, name, whole, Change.MOVED), List.of(), List.of()))
                .orElse(byMembers);
    }

    private static boolean areAlike(BoundingBox one, BoundingBox other, double tolerance) {
        return one.min().distanceTo(other.min()) <= tolerance && one.max().distanceTo(other.max()) <= tolerance;
    }

    /** Null also for the names that Amalgam's files give to what has none, since their numbers shift. */
    private static String nameOf(Shape shape) {
        return shape.getName() == null || shape.getName().matches("(body|group) \\d+") ? null : shape.getName();
    }

    /** Bodies with no names are one member, as the letters of a word are. */
    private static List<ComparedBody> members(ShapeValue shape, String name, Set<String> whole, Change change) {
        if (whole.contains(name)
                || shape.children().stream().allMatch(child -> !child.isGroup() && nameOf(child) == null)) {
            return List.of(new ComparedBody(name, shape, change));
        }
        return shape.getMembers().stream()
                .flatMap(member ->
                        members(ShapeValue.of(member), Objects.requireNonNullElse(nameOf(member), name), whole, change)
                                .stream())
                .filter(member -> !member.shape().isEmpty())
                .toList();
    }
}
