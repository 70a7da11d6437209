package amalgam.shape;

import amalgam.internal.support.Doc;

/** Something whose parts can be selected. They come in the same order on every run. */
public interface Selectable {
    @Doc("Its solids.")
    ShapeList solids();

    @Doc("Its faces.")
    ShapeList faces();

    @Doc("Its wires: the outlines of its faces, or its connected curves.")
    ShapeList wires();

    @Doc("Its edges. Those of a curve come in its own order.")
    ShapeList edges();

    @Doc("Its vertices.")
    ShapeList vertices();
}
