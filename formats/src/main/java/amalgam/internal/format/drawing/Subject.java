package amalgam.internal.format.drawing;

import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.curve2d.Curve;
import amalgam.internal.hlr.Camera;
import amalgam.internal.hlr.PlacedBody;
import amalgam.internal.hlr.Profiles;
import amalgam.internal.hlr.VisibleLines;
import amalgam.internal.shape.ShapeValue;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;

/**
 * All that a drawing shows, before it has a sheet and a scale.
 *
 * @param views front, top and side; or the one view of a sketch
 * @param isometric null for a sketch
 * @param size the overall width and height of the first view, and the depth
 */
record Subject(List<View> views, View isometric, Vector size, Features features, List<Callout> callouts) {
    private static final Plane ISOMETRIC = new Plane(Vector.ZERO, new Vector(1, -1, 1), new Vector(1, 1, 0));
    private static final Plane FROM_LEFT = new Plane(Vector.ZERO, new Vector(-1, 0, 0), new Vector(0, -1, 0));

    static Subject of(ShapeValue shape, boolean firstAngle) {
        List<PlacedBody> members = PlacedBody.of(shape);
        Optional<Plane> flat = members.stream().anyMatch(member -> member.body().isSolid())
                ? Optional.empty()
                : Profiles.planeOf(members);
        if (flat.isPresent() && isLevel(members, flat.get())) {
            List<VisibleLines> sights = VisibleLines.ofProfiles(members, flat.get());
            View view = new View("", flat.get(), sights, hidden -> hidden);
            Features features = Features.ofSketch(sights, flat.get());
            Vector size = new Vector(view.box().width(), view.box().height(), 0);
            return new Subject(List.of(view), null, size, features, Callout.of(features, List.of(view)));
        }
        Features features = Features.ofSolids(members);
        // Either way the side view stands right of the front view.
        List<View> views = List.of(
                view("FRONT", Plane.XZ, members, features),
                view("TOP", Plane.XY, members, features),
                firstAngle
                        ? view("LEFT SIDE", FROM_LEFT, members, features)
                        : view("RIGHT SIDE", Plane.YZ, members, features));
        View isometric = new View("ISOMETRIC", ISOMETRIC, VisibleLines.visible(members, ISOMETRIC), hidden -> hidden);
        Vector size = shape.getBoundingBox().getSize();
        return new Subject(
                views, isometric, new Vector(size.x(), size.z(), size.y()), features, Callout.of(features, views));
    }

    /** Whether sketches that are parallel to a plane also lie at one height. */
    private static boolean isLevel(List<PlacedBody> members, Plane plane) {
        DoubleSummaryStatistics heights = members.stream()
                .mapToDouble(member -> new Camera(plane)
                        .within(member.location())
                        .curve(member.body().edges().get(0))
                        .start()
                        .height())
                .summaryStatistics();
        return heights.getMax() - heights.getMin() < Band.SAME;
    }

    private static View view(String caption, Plane plane, List<PlacedBody> members, Features features) {
        return new View(caption, plane, VisibleLines.of(members, plane), hidden -> {
            List<Curve> shown = hidden;
            for (ThreadFeature screw : features.screws()) {
                shown = screw.simplified(shown, new Camera(plane));
            }
            return shown;
        });
    }
}
