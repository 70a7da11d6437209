package amalgam.internal.hlr;

import amalgam.geometry.Vector;
import amalgam.internal.curve2d.Curve;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.Measures;
import amalgam.internal.kernel.Silhouettes;
import amalgam.internal.kernel.Survey;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.support.Evaluation;
import amalgam.internal.support.Numbers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What views need of one solid, surface or curve. All moved copies of a shape share it. */
public final class Body {
    /** Radians within which directions count as parallel or square. */
    public static final double ALIGNED = 1e-6;

    /** A face is edge-on if the cosine between its normal and the view is below this. */
    public static final double EDGE_ON = 1e-4;

    /** Faces whose normals differ by fewer radians than this blend into each other. */
    private static final double SMOOTH = 0.02;

    /** A solid with this many faces, all flat, is taken for a mesh, whose slight creases stand for curved faces. */
    private static final int MESH_FACES = 300;

    private static final double MESH_CREASE = Math.toRadians(25);

    /** Nobody means a polygon whose sides meet at less than this. */
    private static final double FACET_CREASE = Math.toRadians(12.5);

    private final Topo topo;
    private final List<Survey.Edge> edges;
    private final List<Survey.Face> faces;
    private final boolean mesh;
    private final Map<Vector, List<double[]>> silhouettes = new HashMap<>();
    private Topo faceted;
    private double[] facets;

    /** How an edge shows in a view. */
    public enum EdgeKind {
        SHARP,
        TANGENT,
        NONE
    }

    public Body(Topo topo) {
        this.topo = topo;
        edges = Survey.edges(topo);
        faces = Survey.faces(topo);
        mesh = faces.size() >= MESH_FACES
                && faces.stream().filter(Body::isPlane).count() > 0.95 * faces.size();
    }

    /** The three numbers that begin at an index. */
    public static Vector vector(double[] numbers, int index) {
        return new Vector(numbers[index], numbers[index + 1], numbers[index + 2]);
    }

    public static boolean isPlane(Survey.Face face) {
        return face.type() == Geometry.Type.PLANE;
    }

    public List<Survey.Edge> edges() {
        return edges;
    }

    public List<Survey.Face> faces() {
        return faces;
    }

    public boolean isSolid() {
        return topo.type() == TopoType.SOLID;
    }

    /** How each edge that has a length shows where it is no outline. */
    public List<EdgeKind> edgeKinds() {
        return edges.stream().map(this::kind).toList();
    }

    /** Whether its flat faces stand for curved ones, as in a small mesh that was imported. */
    public boolean isFaceted() {
        if (mesh || !faces.stream().allMatch(Body::isPlane)) {
            return mesh;
        }
        long slight = edges.stream()
                .filter(edge -> edge.sides().size() == 2 && bend(edge) < FACET_CREASE)
                .count();
        return slight >= Math.PI / FACET_CREASE && slight > edges.size() / 5;
    }

    private static double bend(Survey.Edge edge) {
        double[] one = edge.sides().get(0).normals();
        double bend = 0;
        for (int i = 0; i < one.length; i += 3) {
            bend = Math.max(
                    bend, vector(one, i).distanceTo(vector(edge.sides().get(1).normals(), i)));
        }
        return bend;
    }

    EdgeKind kind(Survey.Edge edge, Vector towardsViewer) {
        return edge.sides().size() == 2 && isOutline(edge, towardsViewer) ? EdgeKind.SHARP : kind(edge);
    }

    private static boolean isOutline(Survey.Edge edge, Vector towardsViewer) {
        double[] normals = edge.sides().get(0).normals();
        boolean outline = true;
        for (int i = 0; i < normals.length; i += 3) {
            double facing = vector(normals, i).dot(towardsViewer);
            double otherFacing = vector(edge.sides().get(1).normals(), i).dot(towardsViewer);
            outline &= Math.min(facing, otherFacing) < EDGE_ON && Math.max(facing, otherFacing) > -EDGE_ON;
        }
        return outline;
    }

    private EdgeKind kind(Survey.Edge edge) {
        if (edge.sides().size() != 2) {
            return EdgeKind.SHARP;
        }
        double bend = bend(edge);
        Survey.Face face = faces.get(edge.sides().get(0).face());
        Survey.Face otherFace = faces.get(edge.sides().get(1).face());
        if (isPlane(face) && isPlane(otherFace)) {
            return bend > (mesh ? MESH_CREASE : ALIGNED) ? EdgeKind.SHARP : EdgeKind.NONE;
        }
        return bend > SMOOTH ? EdgeKind.SHARP : isOneSurface(face, otherFace) ? EdgeKind.NONE : EdgeKind.TANGENT;
    }

    /** Of faces that meet smoothly. Splines are cut into patches for no reason that a reader cares about. */
    private static boolean isOneSurface(Survey.Face one, Survey.Face other) {
        if (one.type() != other.type()) {
            return false;
        }
        Vector axis = vector(one.turn(), 3);
        Vector offset = vector(one.turn(), 0).minus(vector(other.turn(), 0));
        return axis.isParallelTo(vector(other.turn(), 3))
                && (one.type() == Geometry.Type.TORUS ? offset : offset.cross(axis)).getLength() < Curve.TOLERANCE;
    }

    double[] facets() {
        if (facets == null) {
            facets = Silhouettes.facets(faceted());
        }
        return facets;
    }

    List<double[]> silhouettes(Vector towardsViewer) {
        return silhouettes.computeIfAbsent(towardsViewer, key -> Silhouettes.seenAlong(faceted(), key.toArray()));
    }

    private Topo faceted() {
        if (faceted == null) {
            double[] box = Measures.roughBounds(topo);
            faceted = Silhouettes.faceted(topo, vector(box, 0).distanceTo(vector(box, 3)) / 4000, 0.4);
            int lost = Silhouettes.unfaceted(faceted);
            if (lost > 0) {
                Evaluation.current()
                        .warn(
                                "the kernel cannot mesh " + Numbers.count(lost, "face")
                                        + ", so the views may lack an outline"
                                        + " or show a hidden line there; look for surfaces that just touch, and move one slightly");
            }
        }
        return faceted;
    }
}
