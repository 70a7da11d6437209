package amalgam.internal.shape;

import amalgam.geometry.Axis;
import amalgam.geometry.Vector;
import amalgam.internal.shape.Instructions.Exit;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A member of a group with what the group knows of it, all in world coordinates.
 *
 * @param parent the index of the member that it hangs on, or {@link #NO_PARENT}
 * @param jointAxis null if it hangs on no joint
 * @param exit null unless the assembly chose one
 */
public record GroupMember(ShapeValue shape, int parent, Vector jointAxis, Exit exit) {
    public static final int NO_PARENT = -1;

    /** None if the shape is no group. */
    public static List<GroupMember> allOf(ShapeValue shape) {
        if (!shape.isGroup()) {
            return List.of();
        }
        List<ShapeValue> placed = shape.children().stream().map(shape::placed).toList();
        Map<Integer, Joint> joints =
                shape.group().joints().stream().collect(Collectors.toMap(Joint::child, joint -> joint));
        return IntStream.range(0, placed.size())
                .mapToObj(i -> of(
                        placed, i, joints.get(i), shape.instructions().exits().get(i)))
                .toList();
    }

    /** One that hangs on nothing. */
    public static GroupMember loose(ShapeValue shape) {
        return new GroupMember(shape, NO_PARENT, null, null);
    }

    private static GroupMember of(List<ShapeValue> placed, int index, Joint joint, Exit exit) {
        ShapeValue shape = placed.get(index);
        return new GroupMember(
                shape,
                joint == null ? NO_PARENT : joint.parent(),
                joint == null
                        ? null
                        : placed.get(joint.parent())
                                .getLocation()
                                .multiply(joint.on())
                                .turn(Axis.Z.direction()),
                exit == null ? null : new Exit(shape.getLocation().turn(exit.way()), exit.exact()));
    }
}
