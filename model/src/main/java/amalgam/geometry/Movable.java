package amalgam.geometry;

/** Something that a location or a plane can place: {@code location * thing}. */
public interface Movable<T> {
    /** The same thing, moved by a location. */
    T moved(Location location);
}
