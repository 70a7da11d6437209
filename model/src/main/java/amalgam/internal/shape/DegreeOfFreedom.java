package amalgam.internal.shape;

import amalgam.geometry.Axis;
import amalgam.geometry.Location;
import amalgam.internal.support.Checks;

/** One way in which a joint can move: along or about an axis of its frame, within a range. */
public record DegreeOfFreedom(String name, Axis axis, boolean turns, double low, double high, double value) {
    /** {@code operation} names the joint if the value is out of range. */
    public DegreeOfFreedom set(String operation, double newValue) {
        return new DegreeOfFreedom(name, axis, turns, low, high, Checks.within(operation, name, newValue, low, high));
    }

    Location motion() {
        return turns
                ? Location.rotation(axis, value)
                : Location.at(axis.direction().multiply(value));
    }
}
