package amalgam.internal.hlr;

import amalgam.geometry.Vector;
import amalgam.internal.curve2d.Curve;
import amalgam.internal.curve2d.Fits;
import amalgam.internal.curve2d.Point;
import amalgam.internal.curve2d.Spline;
import amalgam.internal.kernel.Survey;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.List;

/**
 * An edge or a silhouette before it is known what hides it.
 *
 * @param tangent whether the faces meet smoothly there, and neither turns away
 * @param buried whether its own solid is known to hide it
 */
record ProjectedEdge(Curve curve, boolean tangent, boolean buried) {
    /** The least share of a silhouette that a cusp may cut off. */
    private static final double SHORTEST = 1e-4;

    static List<ProjectedEdge> of(Body body, Camera camera) {
        Vector towardsViewer = camera.plane().normal();
        List<ProjectedEdge> edges = new ArrayList<>();
        for (Survey.Edge edge : body.edges()) {
            Body.EdgeKind kind = body.kind(edge, towardsViewer);
            if (kind != Body.EdgeKind.NONE) {
                edges.add(new ProjectedEdge(camera.curve(edge), kind == Body.EdgeKind.TANGENT, false));
            }
        }
        if (!body.faces().stream().allMatch(Body::isPlane)) {
            body.silhouettes(towardsViewer).forEach(numbers -> addSilhouette(numbers, camera, body.isSolid(), edges));
        }
        edges.removeIf(edge -> edge.curve.length() < Curve.TOLERANCE);
        return edges;
    }

    /** Where the face changes from bulging to hollow, the silhouette has a cusp and goes behind it. */
    private static void addSilhouette(double[] numbers, Camera camera, boolean solid, List<ProjectedEdge> edges) {
        List<Point> all = new ArrayList<>();
        for (int i = 0; i < numbers.length; i += 4) {
            all.add(camera.point(numbers, i));
        }
        List<Integer> kept = thinned(all);
        List<Point> points = kept.stream().map(all::get).toList();
        double[] hollow = kept.stream()
                .mapToDouble(i -> numbers[4 * i + 3] - Tolerance.ROUNDING)
                .toArray();
        Curve curve = Fits.through(points);
        double from = 0;
        if (curve instanceof Spline) {
            double[] along = Spline.stations(points);
            for (int i = 1; i < hollow.length; i++) {
                double cusp = along[i - 1] + (along[i] - along[i - 1]) * hollow[i - 1] / (hollow[i - 1] - hollow[i]);
                if (hollow[i - 1] > 0 != hollow[i] > 0 && cusp > from + SHORTEST && cusp < 1 - SHORTEST) {
                    edges.add(new ProjectedEdge(curve.piece(from, cusp), false, solid && hollow[i - 1] > 0));
                    from = cusp;
                }
            }
        }
        boolean buried = curve instanceof Spline && hollow[hollow.length - 2] > 0 && hollow[hollow.length - 1] > 0;
        edges.add(new ProjectedEdge(from == 0 ? curve : curve.piece(from, 1), false, solid && buried));
    }

    /** The indices of the points that crowd no neighbour, which would make a spline through them swing. */
    private static List<Integer> thinned(List<Point> points) {
        double total = 0;
        for (int i = 1; i < points.size(); i++) {
            total += points.get(i - 1).spaceTo(points.get(i));
        }
        double least = Math.max(Curve.TOLERANCE, 0.2 * total / points.size());
        Point end = points.get(points.size() - 1);
        List<Integer> kept = new ArrayList<>(List.of(0));
        for (int i = 1; i < points.size(); i++) {
            Point point = points.get(i);
            if (point.spaceTo(points.get(kept.get(kept.size() - 1))) > least && point.spaceTo(end) > least) {
                kept.add(i);
            }
        }
        kept.add(points.size() - 1);
        return kept;
    }
}
