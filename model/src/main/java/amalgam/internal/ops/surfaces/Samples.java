package amalgam.internal.ops.surfaces;

import amalgam.geometry.Vector;
import amalgam.internal.kernel.KernelException;
import amalgam.internal.kernel.Measures;
import amalgam.internal.kernel.Meshing;
import amalgam.internal.kernel.Meshing.Tessellation;
import amalgam.internal.kernel.Survey;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.ops.topology.SubShapes;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Points and rough meshes that stand for a shape in a hull or a check. */
public final class Samples {
    /** The share of a shape's size by which a coarse mesh may stray. */
    public static final double COARSE = 0.002;

    private static final double MAX_TURN = 0.5;

    private Samples() {}

    public static List<Vector> corners(Topo shape) {
        return shape.subShapes(TopoType.VERTEX).stream()
                .map(vertex -> Vector.of(Measures.center(vertex, 0)))
                .toList();
    }

    /** Whether all its edges are straight and all its faces flat. */
    public static boolean isPolyhedral(Topo shape) {
        return shape.pieces().stream()
                .allMatch(piece -> piece.remember(
                        Samples.class,
                        () -> Survey.edges(piece).stream().allMatch(edge -> edge.form() == Survey.Form.LINE)
                                && piece.subShapes(TopoType.FACE).stream().allMatch(ShapeQueries::isFlat)));
    }

    /** The corners of a shape, and the nodes of a mesh that strays no further from it than the tolerance. */
    public static List<Vector> points(Topo shape, double tolerance) {
        if (isPolyhedral(shape)) {
            return corners(shape);
        }
        return shape.remember(List.of(Vector.class, tolerance), () -> {
            Tessellation mesh = mesh(shape, tolerance);
            return Stream.of(corners(shape), vectors(mesh.points()), vectors(mesh.lines()))
                    .flatMap(List::stream)
                    .distinct()
                    .toList();
        });
    }

    public static Tessellation coarseMesh(Topo shape) {
        return shape.remember(
                List.of(Samples.class, COARSE),
                () -> mesh(shape, COARSE * ShapeQueries.roughBox(shape).getDiagonal()));
    }

    /** The polyline of each edge of a shape. */
    static List<List<Vector>> polylines(Topo shape) {
        Tessellation mesh = coarseMesh(shape);
        List<Vector> points = vectors(mesh.lines());
        return IntStream.range(0, mesh.edgeEnds().length)
                .mapToObj(edge -> points.subList(edge == 0 ? 0 : mesh.edgeEnds()[edge - 1], mesh.edgeEnds()[edge]))
                .toList();
    }

    static List<Vector> vectors(double[] numbers) {
        return IntStream.range(0, numbers.length / 3)
                .mapToObj(i -> ShapeQueries.vector(numbers, 3 * i))
                .toList();
    }

    private static Tessellation mesh(Topo shape, double tolerance) {
        int bare = 0;
        for (Meshing.Algorithm algorithm : List.of(Meshing.Algorithm.QUICK, Meshing.Algorithm.WATSON)) {
            Tessellation mesh = Meshing.of(shape, algorithm, tolerance, MAX_TURN, tolerance / 10);
            int[] ends = mesh.faceEnds();
            bare = IntStream.range(0, ends.length)
                    .filter(face -> ends[face] == (face == 0 ? 0 : ends[face - 1]))
                    .findFirst()
                    .orElse(-1);
            if (bare < 0) {
                return mesh;
            }
        }
        throw new KernelException(
                SubShapes.describe(shape.subShapes(TopoType.FACE).get(bare)) + " cannot be meshed");
    }
}
