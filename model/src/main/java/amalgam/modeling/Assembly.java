package amalgam.modeling;

import amalgam.error.AmalgamException;
import amalgam.geometry.Axis;
import amalgam.geometry.Location;
import amalgam.geometry.Vector;
import amalgam.internal.shape.Assembler;
import amalgam.internal.shape.DegreeOfFreedom;
import amalgam.internal.support.Checks;
import amalgam.shape.Shape;
import java.util.stream.Stream;

/**
 * Collects named members and the joints between them. A joint hangs a child on a parent: the child's frame {@code at}
 * meets the parent's frame {@code on}, each given where its member was added, and it moves along or about their z.
 */
public final class Assembly {
    /** The value of one of a joint's freedoms, and its limits. */
    public record Travel(double value, double min, double max) {
        /** A value, in mm or degrees, with no limits that matter. */
        public static Travel free(double value) {
            return new Travel(value, -Checks.LARGEST, Checks.LARGEST);
        }
    }

    private final String name;
    private final Assembler assembler = new Assembler();

    /** An assembly with no members yet. The name may be null. */
    public Assembly(String name) {
        this.name = name;
    }

    /** Adds a member where it is. Joints find it by the shape's name. */
    public Assembly add(Shape member) {
        assembler.add(member);
        return this;
    }

    /** Adds a member that exploded views move along an axis, as far as it needs to be clear of the others. */
    public Assembly add(Shape member, Axis explode) {
        assembler.add(member, explode.direction(), false);
        return this;
    }

    /** Adds a member that exploded views move by an offset in mm. With none, it stays whole, on what it is fitted to. */
    public Assembly add(Shape member, Vector explode) {
        assembler.add(member, explode, true);
        return this;
    }

    /**
     * Begins a step of the assembly guide, with a name and a line of text. The members that are added from here on are
     * that step's, and any that come before the first step are the first's.
     *
     * <p>The text may be null. The view is the direction from the assembly towards the viewer, or null to suit the step.
     *
     * @throws AmalgamException if the name is blank, or the view has no length
     */
    public Assembly step(String stepName, String text, Vector view) {
        if (stepName == null || stepName.isBlank()) {
            throw new AmalgamException("step: it has no name; give one, as in step('Lid', 'Screw the lid on.')");
        }
        if (view != null) {
            Checks.size("step", "the length of the view", view.getLength());
        }
        assembler.step(stepName.strip(), text == null ? "" : text.strip(), view);
        return this;
    }

    /**
     * Fixes one member to another, so that it follows it.
     *
     * @throws AmalgamException if a member is unknown, the child already hangs on a joint, or the joint would close a
     *     loop
     */
    public Assembly rigidJoint(String parent, String child, Location on, Location at) {
        return join("rigidJoint", parent, child, on, at);
    }

    /**
     * A hinge: the child turns about the joint's z.
     *
     * <p>Angles are in degrees.
     *
     * @throws AmalgamException if the angle is out of its range, and as {@code rigidJoint} does
     */
    public Assembly revoluteJoint(String parent, String child, Location on, Location at, Travel angle) {
        return join("revoluteJoint", parent, child, on, at, freedom("angle", Axis.Z, true, angle));
    }

    /**
     * A slide: the child moves along the joint's z.
     *
     * <p>Lengths are in mm.
     *
     * @throws AmalgamException if the position is out of its range, and as {@code rigidJoint} does
     */
    public Assembly linearJoint(String parent, String child, Location on, Location at, Travel position) {
        return join("linearJoint", parent, child, on, at, freedom("position", Axis.Z, false, position));
    }

    /**
     * The child slides along the joint's z and turns about it.
     *
     * <p>Lengths are in mm, angles in degrees.
     *
     * @throws AmalgamException if a value is out of its range, and as {@code rigidJoint} does
     */
    public Assembly cylindricalJoint(
            String parent, String child, Location on, Location at, Travel position, Travel angle) {
        return join(
                "cylindricalJoint",
                parent,
                child,
                on,
                at,
                freedom("position", Axis.Z, false, position),
                freedom("angle", Axis.Z, true, angle));
    }

    /**
     * The child turns about the joint's x, then about the turned y, then about the twice-turned z.
     *
     * <p>Angles are in degrees.
     *
     * @throws AmalgamException if an angle is out of its range, and as {@code rigidJoint} does
     */
    public Assembly ballJoint(String parent, String child, Location on, Location at, Travel x, Travel y, Travel z) {
        return join(
                "ballJoint",
                parent,
                child,
                on,
                at,
                freedom("the x angle", Axis.X, true, x),
                freedom("the y angle", Axis.Y, true, y),
                freedom("the z angle", Axis.Z, true, z));
    }

    /** The assembly as a shape, with each child where its joint holds it. */
    public Shape build() {
        return assembler.build(name);
    }

    private Assembly join(
            String operation, String parent, String child, Location on, Location at, DegreeOfFreedom... freedoms) {
        assembler.join(
                operation,
                parent,
                child,
                on,
                at,
                Stream.of(freedoms)
                        .map(freedom -> freedom.set(operation, freedom.value()))
                        .toList());
        return this;
    }

    private static DegreeOfFreedom freedom(String name, Axis axis, boolean turns, Travel travel) {
        return new DegreeOfFreedom(name, axis, turns, travel.min, travel.max, travel.value);
    }
}
