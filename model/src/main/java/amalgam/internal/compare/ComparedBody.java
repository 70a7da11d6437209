package amalgam.internal.compare;

import amalgam.internal.shape.ShapeValue;

/**
 * One body of a version, where it is, and what became of it.
 *
 * @param shape of the later version, unless it was removed
 */
public record ComparedBody(String name, ShapeValue shape, Change change) {
    ComparedBody as(Change newChange) {
        return new ComparedBody(name, shape, newChange);
    }
}
