package amalgam.internal.check;

import amalgam.geometry.Location;
import amalgam.geometry.Vector;
import amalgam.internal.mesh.Rays;
import amalgam.internal.shape.Motion;
import amalgam.internal.shape.Prints;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A solid member of an assembly at a location.
 *
 * @param unit the bought part or the print that it is a piece of, or else the member itself
 * @param box three lows and three highs
 */
record CheckedBody(Member member, Member unit, Form form, Location location, double[] box) {
    static List<CheckedBody> of(List<Member> members) {
        Map<List<Object>, Form> forms = new HashMap<>();
        return members.stream()
                .filter(member -> !member.shape().isGroup() && Prints.isSolid(member.shape()))
                .map(member -> {
                    Form form = forms.computeIfAbsent(
                            List.of(member.shape().baseKey(), Core.bites(member.bought())),
                            key -> new Form(member.shape()));
                    Location location = member.shape().getLocation();
                    return new CheckedBody(member, unitOf(member), form, location, form.box(location));
                })
                .toList();
    }

    /** The members of a print may overlap, unless they move or are bought. */
    private static Member unitOf(Member leaf) {
        Optional<Member> bought =
                leaf.outwards().filter(member -> member.bought() != null).reduce((inner, outer) -> outer);
        return bought.or(() -> leaf.outwards()
                        .takeWhile(member -> !Motion.hasMovingJoint(member.shape()))
                        .filter(member -> member.shape().label().printing() != null)
                        .reduce((inner, outer) -> outer))
                .orElse(leaf);
    }

    CheckedBody moved(Location by) {
        Location moved = by.multiply(location);
        return new CheckedBody(member, unit, form, moved, form.box(moved));
    }

    /** Whether its box and another overlap by more than the skin. */
    boolean reaches(double... other) {
        for (int axis = 0; axis < 3; axis++) {
            if (box[axis] > other[axis + 3] - Core.SKIN || other[axis] > box[axis + 3] - Core.SKIN) {
                return false;
            }
        }
        return true;
    }

    /** How far a ray goes before it enters this body; infinity if it does not within a length. */
    double entering(Vector from, Vector direction, double length) {
        if (!reaches(Rays.box(2 * Core.SKIN, from, from.plus(direction.multiply(length))))) {
            return Double.POSITIVE_INFINITY;
        }
        Location back = location.inverse();
        return form.surface
                .entering(from.moved(back), back.turn(direction), length)
                .map(Rays.Hit::distance)
                .orElse(Double.POSITIVE_INFINITY);
    }
}
