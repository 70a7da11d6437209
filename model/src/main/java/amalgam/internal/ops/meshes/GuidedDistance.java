package amalgam.internal.ops.meshes;

import amalgam.error.AmalgamException;
import amalgam.internal.kernel.Measures;
import amalgam.internal.kernel.Meshing.Tessellation;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.mesh.Mesh;
import amalgam.internal.mesh.MeshGeometry;
import amalgam.internal.mesh.Mesher;
import amalgam.internal.ops.booleans.Relations;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.MeshTolerance;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Exact distances between shapes of many faces. The kernel would measure every two faces, edges or vertices whose boxes
 * come near. Here meshes tell which of them can be the nearest, and it measures only those.
 */
public final class GuidedDistance {
    /** With fewer faces in the two shapes together, meshing costs more than it saves. */
    private static final int MIN_FACES = 24;

    /** The mesh of a large shape may stray by this share of its size. */
    private static final double COARSEST = 1e-4;

    /** Triangles for all faces, edges and vertices of a piece, and the one that each triangle stands for. */
    private record Guide(Piece piece, MeshGeometry triangles, List<Topo> owners) {
        static Guide of(Topo exact) {
            MeshTolerance tolerance = new MeshTolerance(
                    Math.max(
                            Tolerance.MESH,
                            COARSEST * ShapeQueries.roughBox(exact).getDiagonal()),
                    MeshTolerance.DEFAULT.angular());
            Tessellation meshed = Mesher.of(exact, tolerance).faces();
            List<Topo> owners = new ArrayList<>();
            List<Topo> faces = exact.subShapes(TopoType.FACE);
            for (int i = 0; i < faces.size(); i++) {
                owners.addAll(Collections.nCopies(meshed.faceEnds()[i] - owners.size(), faces.get(i)));
            }
            List<Topo> edges = exact.subShapes(TopoType.EDGE);
            for (int i = 0; i < edges.size(); i++) {
                int points = meshed.edgeEnds()[i] - (i == 0 ? 0 : meshed.edgeEnds()[i - 1]);
                owners.addAll(Collections.nCopies(Math.max(0, points - 1), edges.get(i)));
            }
            List<Topo> vertices = exact.subShapes(TopoType.VERTEX);
            owners.addAll(vertices);
            Mesh dots = new Mesh(
                    ShapeQueries.numbers(
                            vertices.stream().map(ShapeQueries::center).toList()),
                    IntStream.range(0, 3 * vertices.size()).map(i -> i / 3).toArray());
            Mesh all =
                    Mesh.joined(List.of(new Mesh(meshed.points(), meshed.triangles()), Piece.segments(meshed), dots));
            return new Guide(Piece.of(exact, tolerance), new MeshGeometry(all, false), owners);
        }
    }

    private GuidedDistance() {}

    /** Neither shape is empty. */
    public static double of(Topo one, Topo other) {
        double least = Double.POSITIVE_INFINITY;
        for (Topo a : one.pieces()) {
            for (Topo b : other.pieces()) {
                least = least == 0 ? 0 : Math.min(least, guided(a, b).orElseGet(() -> Relations.distance(a, b)));
            }
        }
        return least;
    }

    public static boolean intersects(Topo one, Topo other) {
        return one.pieces().stream()
                .anyMatch(a -> other.pieces().stream()
                        .anyMatch(b -> ShapeQueries.roughBox(a).intersects(ShapeQueries.roughBox(b))
                                && of(a, b) <= Tolerance.TOUCHING));
    }

    /** Empty where the kernel's own search is as quick, or is needed. */
    private static OptionalDouble guided(Topo one, Topo other) {
        int faces = one.count(TopoType.FACE);
        int otherFaces = other.count(TopoType.FACE);
        if (faces == 0 || otherFaces == 0 || faces + otherFaces < MIN_FACES) {
            return OptionalDouble.empty();
        }
        try {
            return guided(Guide.of(one), Guide.of(other));
        } catch (AmalgamException e) {
            // A shape that cannot be meshed can still be measured.
            return OptionalDouble.empty();
        }
    }

    private static OptionalDouble guided(Guide one, Guide other) {
        if (one.piece.holdsPartOf(other.piece) || other.piece.holdsPartOf(one.piece)) {
            return OptionalDouble.of(0);
        }
        double error = one.piece.error() + other.piece.error();
        List<Map.Entry<List<Topo>, Double>> pairs = MeshDistance.nearest(
                one.triangles,
                other.triangles,
                2 * error,
                (own, theirs) -> List.of(one.owners.get(own), other.owners.get(theirs)));
        double least = Double.POSITIVE_INFINITY;
        for (Map.Entry<List<Topo>, Double> pair : pairs) {
            if (pair.getValue() - error < least && least > Tolerance.ZERO) {
                least = Measures.nearestWithin(
                        pair.getKey().get(0), pair.getKey().get(1), least);
            }
        }
        if (least <= Tolerance.ZERO) {
            return OptionalDouble.of(0);
        }
        // The kernel can miss where two faces cross, so its word counts only if the meshes bear it out.
        double meshed = pairs.get(0).getValue();
        return meshed > 0 && least <= meshed + error ? OptionalDouble.of(least) : OptionalDouble.empty();
    }
}
