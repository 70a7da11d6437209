/** Arcs, helices, offset curves, and the flat faces that curves enclose. */
package amalgam.internal.ops.curves;
