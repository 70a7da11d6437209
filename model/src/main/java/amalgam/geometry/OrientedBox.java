package amalgam.geometry;

/**
 * A box that may be turned any way.
 *
 * @param location takes a box that is centred on the origin to this one
 * @param size its sides in mm, along the location's x, y and z: the longest first
 */
public record OrientedBox(Location location, Vector size) {
    /** Its middle. */
    public Vector getCenter() {
        return location.getPosition();
    }

    /** Its volume, in mm³. */
    public double getVolume() {
        return size.x() * size.y() * size.z();
    }
}
