"""usage: scan.py FILE drill|convert. Does that work with manifold3d and trimesh, and prints the volume."""

import sys

import manifold3d
import numpy
import trimesh

# As many sides as keep a radius of 3 within 0.01 mm and 0.2 rad in Amalgam.
SIDES = 63


def drilled(mesh: trimesh.Trimesh) -> trimesh.Trimesh:
    solid = manifold3d.Manifold(manifold3d.Mesh(mesh.vertices.astype(numpy.float32), mesh.faces.astype(numpy.uint32)))
    drill = manifold3d.Manifold.cylinder(50, 3, quality=SIDES, center=True).translate((30, 0, 0))
    result = (solid - drill).to_mesh()
    return trimesh.Trimesh(result.vert_properties[:, :3], result.tri_verts, process=False)


def main() -> None:
    file, work = sys.argv[1:]
    mesh = trimesh.load_mesh(file)
    result = drilled(mesh) if work == "drill" else mesh
    result.export("peer.stl" if work == "drill" else "peer.3mf")
    print("volume", result.volume)


if __name__ == "__main__":
    main()
