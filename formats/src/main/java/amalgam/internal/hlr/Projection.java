package amalgam.internal.hlr;

import amalgam.internal.curve2d.Box;
import amalgam.internal.curve2d.Crossings;
import amalgam.internal.curve2d.Curve;
import amalgam.internal.curve2d.Fits;
import amalgam.internal.curve2d.Overlaps;
import java.util.ArrayList;
import java.util.List;

/**
 * One body seen alone, about its own origin. All members that are turned alike share it.
 *
 * <p>The kernel's hidden-line removal is slow on threads and meshes. Here each exact curve is cut where it passes
 * another in the view, since only there can it go out of sight, and a mesh decides about each piece.
 */
final class Projection {
    private final List<ProjectedEdge> seen = new ArrayList<>();
    private final List<Curve> unseen = new ArrayList<>();
    private final Occluders occluders;
    private final Box box;
    private Crossings outline;
    private List<Curve> hidden;

    Projection(Body body, Camera camera) {
        occluders = new Occluders(body, camera);
        List<ProjectedEdge> edges = ProjectedEdge.of(body, camera);
        Crossings crossings = crossings(edges);
        for (ProjectedEdge edge : edges) {
            VisibilitySplit split = new VisibilitySplit(List.of(), List.of(edge.curve()));
            if (!edge.buried()) {
                List<Double> passes = crossings.along(edge.curve());
                passes.addAll(Fits.folds(edge.curve()));
                split = VisibilitySplit.of(edge.curve(), passes, occluders::lead, false);
            }
            split.seen().forEach(piece -> seen.add(new ProjectedEdge(piece, edge.tangent(), false)));
            unseen.addAll(edge.tangent() ? List.of() : split.unseen());
        }
        box = edges.stream().map(edge -> edge.curve().box()).reduce(Box.NONE, Box::with);
    }

    private static Crossings crossings(List<ProjectedEdge> edges) {
        return new Crossings(distinct(edges.stream()
                .filter(edge -> !edge.tangent() && !edge.buried())
                .map(ProjectedEdge::curve)
                .toList()));
    }

    private static List<Curve> distinct(List<Curve> curves) {
        return Overlaps.removed(List.of(curves.stream()
                        .flatMap(curve -> Fits.simplest(curve).stream())
                        .toList()))
                .get(0);
    }

    /** With their heights, since other members may yet hide them. */
    List<ProjectedEdge> seen() {
        return seen;
    }

    List<Curve> hidden() {
        if (hidden == null) {
            hidden = distinct(unseen);
        }
        return hidden;
    }

    Crossings outline() {
        if (outline == null) {
            outline = crossings(seen);
        }
        return outline;
    }

    Occluders occluders() {
        return occluders;
    }

    Box box() {
        return box;
    }
}
