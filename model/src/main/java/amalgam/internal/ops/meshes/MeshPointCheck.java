package amalgam.internal.ops.meshes;

import amalgam.geometry.Vector;
import amalgam.internal.kernel.Booleans.Operation;
import amalgam.internal.mesh.Mesh;
import amalgam.internal.mesh.MeshGeometry;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The definition of a boolean, tried at points on either side of the triangles of its operands and its result. */
final class MeshPointCheck {
    private static final int SAMPLES = 24;

    /** How many tolerances a point lies off its triangle, and how many it must be from every other to count. */
    private static final double DEPTH = 16;

    private static final double CLEAR = 4;

    private MeshPointCheck() {}

    static boolean agrees(
            Operation operation, MeshGeometry object, MeshGeometry tool, MeshGeometry result, double tolerance) {
        int count = result.mesh().triangleCount();
        // The new triangles come last, so some samples close in on the end.
        IntStream newest = IntStream.iterate(1, back -> back <= count, back -> back + back / 2 + 1)
                .map(back -> count - back);
        return Stream.of(
                        near(object.mesh(), spread(object), tolerance),
                        near(tool.mesh(), spread(tool), tolerance),
                        near(result.mesh(), IntStream.concat(spread(result), newest), tolerance))
                .flatMap(points -> points)
                .filter(point ->
                        result.winding(point) != expected(operation, object.winding(point), tool.winding(point)))
                .allMatch(point -> Stream.of(object, tool)
                        .anyMatch(operand -> MeshDistance.of(operand, point) < CLEAR * tolerance));
    }

    /** For winding numbers of 0 and 1, this is the operation's truth table. */
    private static int expected(Operation operation, int inObject, int inTool) {
        return switch (operation) {
            case FUSE -> inObject + inTool - inObject * inTool;
            case CUT -> inObject - inObject * inTool;
            case COMMON -> inObject * inTool;
        };
    }

    private static IntStream spread(MeshGeometry geometry) {
        int count = geometry.mesh().triangleCount();
        return IntStream.iterate(0, triangle -> triangle < count, triangle -> triangle + count / SAMPLES + 1);
    }

    private static Stream<Vector> near(Mesh mesh, IntStream triangles, double tolerance) {
        return triangles.boxed().flatMap(triangle -> {
            double[] normal = new double[3];
            mesh.normal(triangle, normal);
            Vector step = Vector.of(normal).multiply(DEPTH * tolerance);
            return Stream.of(
                    mesh.pointOn(triangle).plus(step), mesh.pointOn(triangle).minus(step));
        });
    }
}
