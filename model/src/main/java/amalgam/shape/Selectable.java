package amalgam.shape;

/** Something whose sub-shapes can be selected. They come in the same order on every run. */
public interface Selectable {
    /** Its solids. */
    ShapeList solids();

    /** Its faces. */
    ShapeList faces();

    /** Its wires: the outlines of its faces, or its connected curves. */
    ShapeList wires();

    /** Its edges. Those of a curve come in its own order. */
    ShapeList edges();

    /** Its vertices. */
    ShapeList vertices();
}
