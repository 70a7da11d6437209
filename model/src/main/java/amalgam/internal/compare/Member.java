package amalgam.internal.compare;

import amalgam.internal.shape.ShapeValue;

/**
 * One body of a version, where it is, and what became of it.
 *
 * @param shape of the later version, unless it was removed
 */
public record Member(String name, ShapeValue shape, Change change) {
    Member as(Change newChange) {
        return new Member(name, shape, newChange);
    }
}
