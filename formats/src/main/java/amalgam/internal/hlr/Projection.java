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
    private final Occluders screen;
    private final Box box;
    private Crossings outline;
    private List<Curve> hidden;

    Projection(Body body, Camera camera) {
        screen = new Occluders(body, camera);
        List<ProjectedEdge> tracks = ProjectedEdge.of(body, camera);
        Crossings crossings = crossings(tracks);
        for (ProjectedEdge track : tracks) {
            VisibilitySplit parting = new VisibilitySplit(List.of(), List.of(track.curve()));
            if (!track.buried()) {
                List<Double> passes = crossings.along(track.curve());
                passes.addAll(Fits.folds(track.curve()));
                parting = VisibilitySplit.of(track.curve(), passes, screen::lead, false);
            }
            parting.seen().forEach(piece -> seen.add(new ProjectedEdge(piece, track.tangent(), false)));
            unseen.addAll(track.tangent() ? List.of() : parting.unseen());
        }
        box = tracks.stream().map(track -> track.curve().box()).reduce(Box.NONE, Box::with);
    }

    private static Crossings crossings(List<ProjectedEdge> tracks) {
        return new Crossings(distinct(tracks.stream()
                .filter(track -> !track.tangent() && !track.buried())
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

    Occluders screen() {
        return screen;
    }

    Box box() {
        return box;
    }
}
