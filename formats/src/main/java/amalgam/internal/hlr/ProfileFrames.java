package amalgam.internal.hlr;

import amalgam.geometry.Axis;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.curve2d.Curve;
import amalgam.internal.kernel.Survey;
import java.util.Comparator;
import java.util.List;

/** Chooses the side from which a flat profile is seen, and which way is right. */
final class ProfileFrames {
    /** Up, and for an upright profile the front, and failing that the right. */
    private static final Vector ABOVE = new Vector(1e-6, -1e-3, 1);

    private ProfileFrames() {}

    static Plane facing(Vector normal, PlacedBody first, List<PlacedBody> members) {
        Plane own = first.location().getPlane();
        boolean level = normal.isParallelTo(Axis.Z.direction());
        boolean shared = members.stream()
                .allMatch(member -> member.location().getPlane().normal().dot(own.normal()) > 0);
        boolean upsideDownSketch = own.normal().z() < 0 && !first.body().isSolid() && shared;
        if (level && !upsideDownSketch) {
            return Plane.XY;
        }
        if (own.normal().isParallelTo(normal)) {
            return own;
        }
        for (Plane plane : List.of(Plane.XY, Plane.XZ, Plane.YZ)) {
            if (plane.normal().isParallelTo(normal)) {
                return plane;
            }
        }
        // A face is seen from its front, so that lettering reads; anything else from above.
        boolean face = !first.body().isSolid() && !first.body().faces().isEmpty();
        Vector front = face
                ? first.location().turn(Body.vector(first.body().faces().get(0).samples(), 3))
                : ABOVE;
        Plane plane = new Plane(Vector.ZERO, normal.dot(front) < 0 ? normal.negative() : normal);
        return first.body().edges().stream()
                .filter(edge -> edge.form() == Survey.Form.LINE)
                .map(edge ->
                        first.location().turn(Body.vector(edge.numbers(), 3).minus(Body.vector(edge.numbers(), 0))))
                .filter(run -> run.cross(normal).getLength() > Curve.TOLERANCE)
                .max(Comparator.comparingLong(
                        run -> Math.round(run.cross(normal).getLength() * 1000)))
                .map(run -> new Plane(Vector.ZERO, plane.normal(), run.dot(plane.xDir()) < 0 ? run.negative() : run))
                .orElse(plane);
    }
}
