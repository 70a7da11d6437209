package amalgam.internal.ops.meshes;

import amalgam.geometry.Axis;
import amalgam.geometry.BoundingBox;
import amalgam.geometry.Location;
import amalgam.geometry.OrientedBox;
import amalgam.geometry.Vector;
import amalgam.internal.mesh.Mesh;
import amalgam.internal.ops.topology.OrientedBoxes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Gives {@link OrientedBoxes} its points and its likely directions from triangles. */
public final class MeshBoxes {
    private static final int MAX_SAMPLES = 4000;
    private static final int MAX_DIRECTIONS = 20;

    private MeshBoxes() {}

    /** {@code boxes} gives the shape's upright box after a move. */
    public static OrientedBox round(List<Piece> pieces, List<Axis> principal, Function<Location, BoundingBox> boxes) {
        Mesh mesh = Mesh.joined(
                pieces.stream().map(piece -> piece.triangles().mesh()).toList());
        List<Vector> directions =
                new ArrayList<>(principal.stream().map(Axis::direction).toList());
        sample(mesh.triangleCount())
                .mapToObj(mesh::areaVector)
                .filter(normal -> normal.getLength() > 0)
                .sorted(Comparator.comparingDouble(normal -> -normal.getLength()))
                .map(normal -> normal.div(normal.getLength()))
                .forEach(normal -> {
                    if (directions.size() < MAX_DIRECTIONS
                            && directions.stream().noneMatch(normal::isParallelTo)) {
                        directions.add(normal);
                    }
                });
        return OrientedBoxes.round(
                sample(mesh.pointCount()).mapToObj(mesh::point).toList(), directions, principal, boxes);
    }

    private static IntStream sample(int count) {
        return IntStream.iterate(0, index -> index < count, index -> index + count / MAX_SAMPLES + 1);
    }
}
