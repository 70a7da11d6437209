/** Wavefront OBJ, with the colours of its MTL file. */
package amalgam.internal.format.obj;
