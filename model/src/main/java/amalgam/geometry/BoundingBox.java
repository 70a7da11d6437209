package amalgam.geometry;

import amalgam.internal.support.Tolerance;
import java.util.Arrays;

/** A box along the world's axes. Its predicates take distances under a millionth of a millimetre for touching. */
public record BoundingBox(Vector min, Vector max) implements Region<BoundingBox> {

    /** Its extent along each axis, in mm. */
    public Vector getSize() {
        return max.minus(min);
    }

    /** Its middle. */
    public Vector getCenter() {
        return min.plus(max).div(2);
    }

    /** The distance from {@code min} to {@code max}, in mm. */
    public double getDiagonal() {
        return getSize().getLength();
    }

    /** {@code a + b}: the box round both. */
    public BoundingBox plus(BoundingBox other) {
        return new BoundingBox(
                new Vector(
                        Math.min(min.x(), other.min.x()),
                        Math.min(min.y(), other.min.y()),
                        Math.min(min.z(), other.min.z())),
                new Vector(
                        Math.max(max.x(), other.max.x()),
                        Math.max(max.y(), other.max.y()),
                        Math.max(max.z(), other.max.z())));
    }

    @Override
    public boolean contains(BoundingBox other) {
        return Math.min(least(min, other.min), least(other.max, max)) >= -Tolerance.TOUCHING;
    }

    @Override
    public boolean contains(Vector point) {
        return contains(new BoundingBox(point, point));
    }

    @Override
    public boolean containsProperly(BoundingBox other) {
        return Math.min(least(min, other.min), least(other.max, max)) > Tolerance.TOUCHING;
    }

    @Override
    public boolean containsProperly(Vector point) {
        return containsProperly(new BoundingBox(point, point));
    }

    @Override
    public boolean isInside(BoundingBox other) {
        return other.contains(this);
    }

    @Override
    public boolean isInside(Vector point) {
        return isInside(new BoundingBox(point, point));
    }

    @Override
    public boolean intersects(BoundingBox other) {
        return least(min, other.max) >= -Tolerance.TOUCHING && least(other.min, max) >= -Tolerance.TOUCHING;
    }

    @Override
    public boolean overlaps(BoundingBox other) {
        return spansMeet(min.x(), max.x(), other.min.x(), other.max.x())
                && spansMeet(min.y(), max.y(), other.min.y(), other.max.y())
                && spansMeet(min.z(), max.z(), other.min.z(), other.max.z());
    }

    @Override
    public boolean crosses(BoundingBox other) {
        BoundingBox shared = new BoundingBox(
                new Vector(
                        Math.max(min.x(), other.min.x()),
                        Math.max(min.y(), other.min.y()),
                        Math.max(min.z(), other.min.z())),
                new Vector(
                        Math.min(max.x(), other.max.x()),
                        Math.min(max.y(), other.max.y()),
                        Math.min(max.z(), other.max.z())));
        return overlaps(other)
                && !contains(other)
                && !other.contains(this)
                && shared.dimension() < Math.max(dimension(), other.dimension());
    }

    private long dimension() {
        return Arrays.stream(getSize().toArray())
                .filter(side -> side > Tolerance.TOUCHING)
                .count();
    }

    /** Two flat boxes, such as those of sketches, overlap within the plane that they share. */
    private static boolean spansMeet(double low, double high, double otherLow, double otherHigh) {
        boolean sameLevel = Math.max(high, otherHigh) - Math.min(low, otherLow) <= Tolerance.TOUCHING;
        return sameLevel || otherHigh - low > Tolerance.TOUCHING && high - otherLow > Tolerance.TOUCHING;
    }

    /** The smallest step, over the three axes, from one point up to another. */
    private static double least(Vector from, Vector to) {
        return Math.min(to.x() - from.x(), Math.min(to.y() - from.y(), to.z() - from.z()));
    }

    @Override
    public String toString() {
        return "box from " + min + " to " + max;
    }
}
