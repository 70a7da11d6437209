/** Operations within a plane: offsets, corner blends, hulls and projections. */
package amalgam.internal.ops.planar;
