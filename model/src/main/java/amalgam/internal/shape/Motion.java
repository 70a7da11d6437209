package amalgam.internal.shape;

import amalgam.geometry.Axis;
import amalgam.geometry.Location;
import amalgam.internal.support.Checks;
import java.util.ArrayList;
import java.util.List;

/**
 * One freedom of a joint, where its assembly now is.
 *
 * @param members the indices of the group's members that it moves, the joint's child first
 */
public record Motion(DegreeOfFreedom freedom, Axis axis, List<Integer> members) {
    private static final double HALF_TURN = 180;

    /** Those of a group's own joints, and not of the groups within it. */
    public static List<Motion> of(ShapeValue shape) {
        List<Motion> motions = new ArrayList<>();
        for (Joint joint : shape.isGroup() ? shape.group().joints() : List.<Joint>of()) {
            Location frame = shape.getLocation()
                    .multiply(shape.children().get(joint.parent()).getLocation())
                    .multiply(joint.on());
            for (DegreeOfFreedom freedom : joint.freedoms()) {
                motions.add(new Motion(freedom, freedom.axis().moved(frame), followers(shape.group(), joint.child())));
                frame = frame.multiply(freedom.motion());
            }
        }
        return motions;
    }

    public static boolean hasMovingJoint(ShapeValue shape) {
        return shape.isGroup()
                && shape.group().joints().stream()
                        .anyMatch(joint -> !joint.freedoms().isEmpty());
    }

    private static List<Integer> followers(Group group, int child) {
        List<Integer> followers = new ArrayList<>(List.of(child));
        group.joints().stream()
                .filter(joint -> joint.parent() == child)
                .forEach(joint -> followers.addAll(followers(group, joint.child())));
        return followers;
    }

    public boolean isLimited() {
        return freedom.low() > -Checks.LARGEST && freedom.high() < Checks.LARGEST;
    }

    /** The two ends of its range. One with no limits turns half a turn each way, and does not slide. */
    public List<Double> ends() {
        double most = freedom.turns() ? isLimited() ? 2 * HALF_TURN : HALF_TURN : isLimited() ? 2 * Checks.LARGEST : 0;
        return List.of(
                Math.min(freedom.high(), freedom.value() + most), Math.max(freedom.low(), freedom.value() - most));
    }

    /** What moves its members from where they are to another value. */
    public Location to(double value) {
        double change = value - freedom.value();
        return freedom.turns()
                ? Location.rotation(axis, change)
                : Location.at(axis.direction().multiply(change));
    }
}
