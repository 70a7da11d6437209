package amalgam.internal.format.reading;

import amalgam.internal.kernel.Topo;
import amalgam.internal.mesh.MeshGeometry;
import java.util.function.Supplier;

/** Triangles from a file that stay a mesh, and the way to make faces of them if something needs those. */
public record ImportedMesh(MeshGeometry geometry, Supplier<Topo> faces) {}
