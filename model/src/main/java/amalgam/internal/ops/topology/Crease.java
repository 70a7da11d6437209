package amalgam.internal.ops.topology;

import amalgam.geometry.Vector;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.kernel.Topology;
import amalgam.internal.support.Tolerance;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** An edge of a solid at which two faces meet; all three are given by their indices. */
public record Crease(Topo solid, int edgeIndex, int one, int other) {
    public static List<Crease> all(Topo solid) {
        int[] faces = solid.remember(Crease.class, () -> Topology.facesByEdge(solid));
        return IntStream.range(0, faces.length / 2)
                .filter(edge -> faces[2 * edge + 1] >= 0)
                .mapToObj(edge -> new Crease(solid, edge, faces[2 * edge], faces[2 * edge + 1]))
                .toList();
    }

    /** Those of the edges with some indices, in that order. Seams have none. */
    public static List<Crease> among(Topo solid, int[] edges) {
        Map<Integer, Crease> creases = all(solid).stream().collect(Collectors.toMap(Crease::edgeIndex, each -> each));
        return Arrays.stream(edges)
                .mapToObj(creases::get)
                .filter(Objects::nonNull)
                .toList();
    }

    public Topo edge() {
        return solid.subShapes(TopoType.EDGE).get(edgeIndex);
    }

    public Topo face(int index) {
        return solid.subShapes(TopoType.FACE).get(index);
    }

    /** Whether exactly one of its faces is among some, whose indices are sorted. */
    public boolean bordersOn(int[] faces) {
        return Arrays.binarySearch(faces, one) < 0 != Arrays.binarySearch(faces, other) < 0;
    }

    /** The degrees by which the surface turns at its middle: positive on a ridge, negative in a valley. */
    public double turn() {
        return turnAt(0.5);
    }

    /** The same at a fraction of its length. */
    public double turnAt(double fraction) {
        Vector first = normal(one, fraction);
        Vector second = normal(other, fraction);
        // The solid lists each edge as its first face runs along it, with that face on the left.
        return Math.copySign(first.angleTo(second), first.cross(second).dot(ShapeQueries.tangent(edge(), fraction)));
    }

    public boolean isSharp() {
        return DoubleStream.of(0.5, 0.15)
                .anyMatch(at -> normal(one, at).angleTo(normal(other, at)) > Tolerance.SMOOTH_FACES);
    }

    public Vector normal(int face, double fraction) {
        return ShapeQueries.normal(face(face), ShapeQueries.position(edge(), fraction));
    }

    /** The direction that leads square from the edge into one of its faces. */
    public Vector inward(int face, double fraction) {
        return normal(face, fraction)
                .cross(ShapeQueries.tangent(edge(), fraction))
                .multiply(face == one ? 1 : -1);
    }
}
