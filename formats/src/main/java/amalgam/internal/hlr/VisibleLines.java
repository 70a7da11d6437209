package amalgam.internal.hlr;

import amalgam.geometry.Plane;
import amalgam.internal.curve2d.Curve;
import amalgam.internal.curve2d.Fits;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * What is seen of one member. Lines may still lie on top of each other.
 *
 * @param tangent the visible lines along which faces blend
 */
public record VisibleLines(List<Curve> sharp, List<Curve> tangent, List<Curve> hidden) {
    /** One for each member. Sketches that face the viewer, and curves, neither hide nor are hidden. */
    public static List<VisibleLines> of(List<PlacedBody> members, Plane plane) {
        return of(members, new Camera(plane), true);
    }

    /** Like {@link #of(List, Plane)}, without hidden lines. */
    public static List<VisibleLines> visible(List<PlacedBody> members, Plane plane) {
        return of(members, new Camera(plane), false);
    }

    /** One for each member, if they are flat in the plane: their profiles. */
    public static List<VisibleLines> ofProfiles(List<PlacedBody> members, Plane plane) {
        return members.stream()
                .map(member -> plain(Profiles.profile(member, new Camera(plane))))
                .toList();
    }

    private static List<VisibleLines> of(List<PlacedBody> members, Camera camera, boolean hiddenToo) {
        Map<PlacedBody, VisibleLines> plain = new IdentityHashMap<>();
        for (PlacedBody member : members) {
            List<Curve> profile = member.body().isSolid() ? null : Profiles.profile(member, camera);
            if (profile != null) {
                plain.put(member, plain(profile));
            } else if (member.body().faces().isEmpty()) {
                plain.put(
                        member,
                        plain(member.body().edges().stream()
                                .map(camera.within(member.location())::curve)
                                .toList()));
            }
        }
        OcclusionScene scene = new OcclusionScene(
                members.stream().filter(member -> !plain.containsKey(member)).toList(), camera);
        return members.stream()
                .map(member -> plain.containsKey(member) ? plain.get(member) : scene.linesOf(member, hiddenToo))
                .toList();
    }

    private static VisibleLines plain(List<Curve> curves) {
        return new VisibleLines(
                curves.stream().flatMap(curve -> Fits.simplest(curve).stream()).toList(), List.of(), List.of());
    }
}
