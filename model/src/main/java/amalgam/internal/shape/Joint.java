package amalgam.internal.shape;

import amalgam.error.AmalgamException;
import amalgam.geometry.Location;
import amalgam.internal.support.Numbers;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Attaches a child member of a group to a parent member.
 *
 * @param on the joint's frame in the parent's own coordinates
 * @param at the frame of the child, in its own coordinates, that meets it when all values are 0
 */
record Joint(int parent, int child, Location on, Location at, List<DegreeOfFreedom> freedoms) {
    Location place(Location parentLocation) {
        Location location = parentLocation.multiply(on);
        for (DegreeOfFreedom freedom : freedoms) {
            location = location.multiply(freedom.motion());
        }
        return location.multiply(at.inverse());
    }

    Joint set(String member, double... values) {
        if (values.length != freedoms.size()) {
            throw new AmalgamException(
                    "posed: the joint of '" + member + "' takes " + Numbers.count(freedoms.size(), "value") + " "
                            + freedoms.stream().map(DegreeOfFreedom::name).toList() + ", not " + values.length);
        }
        return new Joint(
                parent,
                child,
                on,
                at,
                IntStream.range(0, values.length)
                        .mapToObj(i -> freedoms.get(i).set("the joint of '" + member + "'", values[i]))
                        .toList());
    }
}
