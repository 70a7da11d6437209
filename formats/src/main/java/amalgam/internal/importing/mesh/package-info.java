/** Reads STL and 3MF, and turns their triangles into solids with shared edges, without sewing. */
package amalgam.internal.importing.mesh;
