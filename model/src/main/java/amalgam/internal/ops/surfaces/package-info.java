/** Free-form faces, and the solids that they bound: polyhedra, twists, guided sweeps, patches and wraps. */
package amalgam.internal.ops.surfaces;
