package amalgam.geometry;

/** Something that a location or a plane can place: {@code location * thing}. */
public interface Movable<T> {
    T moved(Location location);
}
