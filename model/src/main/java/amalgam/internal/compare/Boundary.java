package amalgam.internal.compare;

import amalgam.geometry.Vector;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.mesh.Mesh;
import amalgam.internal.mesh.MeshGeometry;
import amalgam.internal.mesh.Mesher;
import amalgam.internal.ops.checking.Sampling;
import amalgam.internal.ops.meshes.MeshRelations;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.support.Evaluation;
import amalgam.internal.support.MeshTolerance;
import java.util.AbstractList;
import java.util.List;
import java.util.stream.Stream;

/** The faces and edges of a shape, before its location, as points that can be looked for on another's. */
sealed interface Boundary {
    /** Points on every face and edge. */
    List<Vector> samples();

    /** Points that any moved copy has too, such as corners. */
    List<Vector> landmarks();

    /** Whether each of the points is within a distance of it. */
    boolean holds(List<Vector> points, double distance);

    static Boundary exact(ShapeValue shape) {
        List<Topo> faces = shape.base().subShapes(TopoType.FACE);
        int grid = Math.max(2, Math.min(Exact.MAX_GRID, (int)
                Math.sqrt((double) Exact.BUDGET / Math.max(1, faces.size()))));
        return new Exact(
                shape.base(),
                Stream.concat(
                                Sampling.onFaces(faces, grid).stream().map(Sampling.Sample::point),
                                Sampling.onEdges(List.of(shape.base())).stream())
                        .toList());
    }

    static Boundary meshed(ShapeValue shape) {
        MeshTolerance tolerance = Evaluation.current().meshTolerance();
        List<Mesh> meshes = shape.leaves().stream()
                .flatMap(leaf -> (leaf.isMesh()
                                ? Stream.of(leaf.baseMesh(tolerance).mesh())
                                : leaf.base().pieces().stream()
                                        .filter(piece -> piece.type().dimension() >= 2)
                                        .map(piece ->
                                                Mesher.of(piece, tolerance).welded()))
                        .map(mesh -> mesh.moved(shape.getLocation().inverse().multiply(leaf.getLocation()))))
                .toList();
        return new Triangles(new MeshGeometry(Mesh.joined(meshes), false));
    }

    record Exact(Topo shape, List<Vector> samples) implements Boundary {
        /** The faces share about so many samples. */
        private static final int BUDGET = 1000;

        private static final int MAX_GRID = 8;

        @Override
        public List<Vector> landmarks() {
            return Stream.of(TopoType.FACE, TopoType.VERTEX)
                    .flatMap(type -> shape.subShapes(type).stream())
                    .map(ShapeQueries::center)
                    .toList();
        }

        @Override
        public boolean holds(List<Vector> points, double distance) {
            return Sampling.fartherThan(distance, List.of(shape), points).isEmpty();
        }
    }

    record Triangles(MeshGeometry geometry) implements Boundary {
        /** Every point, then the middle of every triangle. They are made on demand, since there may be millions. */
        @Override
        public List<Vector> samples() {
            Mesh mesh = geometry.mesh();
            return new AbstractList<>() {
                @Override
                public Vector get(int index) {
                    return index < mesh.pointCount() ? mesh.point(index) : mesh.pointOn(index - mesh.pointCount());
                }

                @Override
                public int size() {
                    return mesh.pointCount() + mesh.triangleCount();
                }
            };
        }

        @Override
        public List<Vector> landmarks() {
            return samples().subList(0, geometry.mesh().pointCount());
        }

        @Override
        public boolean holds(List<Vector> points, double distance) {
            return points.stream().allMatch(point -> MeshRelations.isNearSurface(geometry, point, distance));
        }
    }
}
