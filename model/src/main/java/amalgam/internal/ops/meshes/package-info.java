/** Booleans, distances and predicates that work on a mesh's own triangles, and make no faces. */
package amalgam.internal.ops.meshes;
