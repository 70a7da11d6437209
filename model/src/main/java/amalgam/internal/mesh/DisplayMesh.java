package amalgam.internal.mesh;

import amalgam.internal.kernel.Meshing.Tessellation;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.ops.topology.Fingerprint;
import amalgam.internal.ops.topology.SubShapes;
import amalgam.internal.support.MeshTolerance;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A shape as a renderer wants it: the triangles of the shared mesh, smooth within a face and sharp between faces, and
 * its true edges as polylines. All is in the shape's own coordinates, in millimetres; the arrays must not be changed.
 */
public final class DisplayMesh {
    /** A run of triangles, or of the points of a polyline. */
    public record Range(int first, int count) {}

    private final Topo shape;
    private final double[] points;
    private final double[] normals;
    private final double[] unrolled;
    private final int[] triangles;
    private final double[] lines;
    private final List<Range> faces = new ArrayList<>();
    private final List<Range> edges = new ArrayList<>();
    private final List<Range> curves = new ArrayList<>();

    private DisplayMesh(Topo shape, List<Tessellation> pieces) {
        this.shape = shape;
        points = joined(pieces, Tessellation::points);
        normals = joined(pieces, Tessellation::normals);
        unrolled = joined(pieces, Tessellation::unrolled);
        lines = joined(pieces, Tessellation::lines);
        IntBuffer corners = IntBuffer.allocate(
                pieces.stream().mapToInt(piece -> piece.triangles().length).sum());
        int nodesBefore = 0;
        int linePointsBefore = 0;
        for (Tessellation piece : pieces) {
            addFaces(piece, nodesBefore, corners);
            addEdges(piece, linePointsBefore);
            nodesBefore += piece.twins().length;
            linePointsBefore += piece.lines().length / 3;
        }
        triangles = Arrays.copyOf(corners.array(), corners.position());
    }

    /** Give it {@code ShapeValue.base()}, so that moved copies and the exports share the meshing. */
    public static DisplayMesh of(Topo shape, MeshTolerance tolerances) {
        List<Tessellation> pieces = new ArrayList<>();
        for (Topo piece : shape.pieces()) {
            pieces.add(Mesher.of(piece, tolerances).faces());
        }
        return new DisplayMesh(shape, pieces);
    }

    /** One patch, with no edges. It has no {@link #faces} or {@link #edges}. */
    public static DisplayMesh of(MeshGeometry geometry) {
        return new DisplayMesh(null, List.of(SmoothShading.of(geometry)));
    }

    /** Three numbers a node. */
    public double[] points() {
        return points;
    }

    /** Three numbers a node, of unit length. */
    public double[] normals() {
        return normals;
    }

    /** Two numbers a node: where it lies on its face laid flat and seen from outside, to the right and up. */
    public double[] unrolled() {
        return unrolled;
    }

    /** Three nodes a triangle, counter-clockwise from outside. */
    public int[] triangles() {
        return triangles;
    }

    /** The points of all polylines, three numbers each. */
    public double[] lines() {
        return lines;
    }

    /** The triangles of every face, in the order of {@link #triangles}. */
    public List<Range> patches() {
        return faces;
    }

    /** The polyline of every edge, in no stated order. */
    public List<Range> polylines() {
        return edges.stream().filter(edge -> edge.count() > 1).toList();
    }

    /** The polylines of the edges that bound no face. */
    public List<Range> curves() {
        return curves;
    }

    /** The triangles of each face, in the order of {@link SubShapes#of}, which costs a measurement of each. */
    public List<Range> faces() {
        return inSelectionOrder(TopoType.FACE, faces);
    }

    /** The polyline of each edge, in the order of {@link SubShapes#of}, which costs a measurement of each. */
    public List<Range> edges() {
        return inSelectionOrder(TopoType.EDGE, edges);
    }

    private void addFaces(Tessellation piece, int nodesBefore, IntBuffer corners) {
        int triangle = 0;
        for (int end : piece.faceEnds()) {
            int first = corners.position() / 3;
            for (; triangle < end; triangle++) {
                for (int i = 0; i < 3 && !Mesh.isCollapsed(piece, triangle); i++) {
                    corners.put(nodesBefore + piece.triangles()[3 * triangle + i]);
                }
            }
            faces.add(new Range(first, corners.position() / 3 - first));
        }
    }

    private void addEdges(Tessellation piece, int pointsBefore) {
        int start = 0;
        for (int end : piece.edgeEnds()) {
            Range edge = new Range(pointsBefore + start, end - start);
            edges.add(edge);
            if (piece.faceEnds().length == 0 && edge.count() > 1) {
                curves.add(edge);
            }
            start = end;
        }
    }

    private List<Range> inSelectionOrder(TopoType type, List<Range> ranges) {
        Map<Fingerprint, Deque<Range>> bySignature = new HashMap<>();
        Iterator<Range> next = ranges.iterator();
        for (Topo piece : shape.pieces()) {
            for (Topo part : piece.subShapes(type)) {
                Range range = next.next();
                if (range.count() > 0) {
                    bySignature
                            .computeIfAbsent(Fingerprint.of(part), key -> new ArrayDeque<>())
                            .add(range);
                }
            }
        }
        List<Range> ordered = new ArrayList<>();
        for (Topo part : SubShapes.of(shape, type)) {
            Deque<Range> alike = bySignature.get(Fingerprint.of(part));
            ordered.add(alike == null || alike.isEmpty() ? new Range(0, 0) : alike.remove());
        }
        return ordered;
    }

    private static double[] joined(List<Tessellation> pieces, Function<Tessellation, double[]> array) {
        if (pieces.size() == 1) {
            return array.apply(pieces.get(0));
        }
        DoubleBuffer all = DoubleBuffer.allocate(
                pieces.stream().mapToInt(piece -> array.apply(piece).length).sum());
        pieces.forEach(piece -> all.put(array.apply(piece)));
        return all.array();
    }
}
