package amalgam.shape;

import amalgam.internal.support.Numbers;

/**
 * Two members of an assembly that overlap.
 *
 * @param first a member's path, such as {@code frame/corner}
 * @param volume of the overlap, in mm³
 */
public record Interference(String first, String second, double volume) {
    @Override
    public String toString() {
        return first + " and " + second + " overlap by " + Numbers.text(volume) + " mm³";
    }
}
