/** Shapes, lists of them, and the choices that select from them. {@code amalgam.modeling} makes shapes. */
package amalgam.shape;
