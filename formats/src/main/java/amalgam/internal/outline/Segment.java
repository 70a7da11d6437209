package amalgam.internal.outline;

import amalgam.geometry.Vector;
import amalgam.internal.kernel.Topo;
import java.util.List;

/** A smooth piece of an outline. */
public sealed interface Segment permits Line, Arc, Spline {
    /** The point at a fraction of its parameter range. */
    Vector at(double fraction);

    default Vector start() {
        return at(0);
    }

    default Vector end() {
        return at(1);
    }

    /** Into how many equal steps of its parameter it must be cut for each to bend only gently. */
    int steps();

    Segment reversed();

    /** Its image. That of an arc which is seen edge-on is its chord. */
    Segment mapped(Affine map);

    /** Segments that run the same course from and to points that are very near its own ends. */
    List<Segment> stretched(Vector start, Vector end);

    /** The same course in pieces of which none crosses itself. */
    default List<Segment> untangled() {
        return List.of(this);
    }

    Topo edge();

    /** Whether it stays within a distance of its start. */
    default boolean isWithin(double distance) {
        Vector start = start();
        for (int i = 2 * steps(); i > 0; i--) {
            if (at(0.5 * i / steps()).distanceTo(start) > distance) {
                return false;
            }
        }
        return true;
    }
}
