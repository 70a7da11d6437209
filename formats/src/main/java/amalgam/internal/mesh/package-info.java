/** One checked mesh for each solid, face or curve, shared by all that need triangles; and the formats for slicers. */
package amalgam.internal.mesh;
