/** Triangle meshes: the one mesh class and its BVH, repair, and the ways from faces to triangles and back. */
package amalgam.internal.mesh;
