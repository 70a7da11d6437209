package amalgam.internal.hlr;

import amalgam.geometry.Axis;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.curve2d.Curve;
import amalgam.internal.kernel.Survey;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Recognises what is flat: sketches and curves in one plane, and solids of one thickness. */
public final class Profiles {
    private Profiles() {}

    /** The heights, along some direction, between which a body lies. */
    private record Slab(double low, double high) {
        double thickness() {
            return high - low;
        }
    }

    /** The plane in which all members are one flat profile, if there is one. */
    public static Optional<Plane> planeOf(List<PlacedBody> members) {
        PlacedBody first = members.stream()
                .filter(member -> member.body().isSolid())
                .findFirst()
                .orElse(members.get(0));
        Vector best = null;
        double thinnest = Double.MAX_VALUE;
        for (Vector normal : candidates(first, members)) {
            Slab slab = slab(first, normal);
            if (slab != null
                    && slab.thickness() < thinnest - Curve.TOLERANCE
                    && members.stream().allMatch(member -> fits(slab(member, normal), slab))) {
                best = normal;
                thinnest = slab.thickness();
            }
        }
        return Optional.ofNullable(best).map(normal -> ProfileFrames.facing(normal, first, members));
    }

    /** Solids must lie between the same two levels, or one might hide another; sketches may lie at any. */
    private static boolean fits(Slab slab, Slab first) {
        return slab != null
                && (slab.thickness() < Curve.TOLERANCE
                        || Math.abs(slab.low - first.low) + Math.abs(slab.high - first.high) < Curve.TOLERANCE);
    }

    /** A member's profile, if it is flat in the camera's plane; else null. */
    static List<Curve> profile(PlacedBody member, Camera camera) {
        Slab slab = slab(member, camera.plane().normal());
        if (slab == null) {
            return null;
        }
        Camera local = camera.within(member.location());
        Body body = member.body();
        Vector normal = local.plane().normal();
        List<Curve> curves = new ArrayList<>();
        for (Survey.Edge edge : body.edges()) {
            long tops = edge.sides().stream()
                    .filter(side -> Body.vector(side.normals(), 0).dot(normal) > 0.5)
                    .count();
            if (body.isSolid() ? tops == 1 : edge.sides().size() < 2) {
                curves.add(local.curve(edge));
            }
        }
        return curves;
    }

    /** Upwards first, so that it wins a tie. A prism has walls square to both its ends, so few faces qualify. */
    private static List<Vector> candidates(PlacedBody first, List<PlacedBody> members) {
        List<Vector> normals = new ArrayList<>(List.of(Axis.Z.direction()));
        Vector own = first.location().turn(Axis.Z.direction());
        normals.addAll(List.of(own, Axis.Y.direction(), Axis.X.direction()));
        List<Survey.Face> faces = first.body().faces();
        if (faces.isEmpty()) {
            normals.addAll(spanned(members));
            return normals;
        }
        Vector some = Body.vector(faces.get(0).samples(), 3);
        normals.add(first.location().turn(some));
        for (Survey.Face face : faces) {
            Vector normal = Body.vector(face.samples(), 3);
            Vector turned = first.location().turn(normal);
            if (Math.abs(normal.dot(some)) < 10 * Body.ALIGNED
                    && normal.getLength() > 0.5
                    && isLevel(face, normal)
                    && normals.stream().noneMatch(known -> known.cross(turned).getLength() < Body.ALIGNED)) {
                normals.add(turned);
            }
        }
        return normals.stream().filter(normal -> normal.getLength() > 0.5).toList();
    }

    /** The normal of a plane through three far points of the members' edges, or through the one line they are on. */
    private static List<Vector> spanned(List<PlacedBody> members) {
        List<Vector> points = new ArrayList<>();
        members.forEach(member -> hull(member.body()).forEach(point -> points.add(point.moved(member.location()))));
        Vector origin = points.get(0);
        Vector run = Collections.max(points, Comparator.comparingDouble(origin::distanceTo))
                .minus(origin);
        Vector normal = points.stream()
                .map(point -> point.minus(origin).cross(run))
                .max(Comparator.comparingDouble(Vector::getLength))
                .orElseThrow();
        if (normal.getLength() > Curve.TOLERANCE * run.getLength()) {
            return List.of(normal.normalized());
        }
        return run.getLength() > Curve.TOLERANCE ? List.of(new Plane(origin, run).xDir()) : List.of();
    }

    /** Points that lie in a plane exactly when all the edges do. */
    private static List<Vector> hull(Body body) {
        List<Vector> points = new ArrayList<>();
        for (Survey.Edge edge : body.edges()) {
            double[] numbers = edge.numbers();
            if (edge.form() == Survey.Form.SPLINE) {
                for (int i = 0; i < numbers[1]; i++) {
                    points.add(Body.vector(numbers, 2 + 4 * i));
                }
            } else if (edge.form() == Survey.Form.LINE) {
                points.addAll(List.of(Body.vector(numbers, 0), Body.vector(numbers, 3)));
            } else {
                Vector center = Body.vector(numbers, 0);
                points.addAll(
                        List.of(center, center.plus(Body.vector(numbers, 3)), center.plus(Body.vector(numbers, 6))));
            }
        }
        return points;
    }

    /** Null unless the member is flat, or has only walls along the direction and two levels across it. */
    private static Slab slab(PlacedBody member, Vector worldNormal) {
        Vector normal = member.location().inverse().turn(worldNormal);
        Body body = member.body();
        List<Vector> levels = new ArrayList<>();
        for (Survey.Face face : body.faces()) {
            if (isLevel(face, normal)) {
                levels.add(Body.vector(face.samples(), 0));
            } else if (!body.isSolid() || !isWall(face, normal)) {
                return null;
            }
        }
        double[] heights = (body.faces().isEmpty() ? hull(body) : levels)
                .stream().mapToDouble(normal::dot).sorted().toArray();
        if (heights.length == 0) {
            return null;
        }
        double low = heights[0];
        double high = heights[heights.length - 1];
        for (double height : heights) {
            if (height - low > Curve.TOLERANCE / 10 && (!body.isSolid() || high - height > Curve.TOLERANCE / 10)) {
                return null;
            }
        }
        double lift = member.location().getPosition().dot(worldNormal);
        return new Slab(low + lift, high + lift);
    }

    private static boolean isLevel(Survey.Face face, Vector normal) {
        for (int i = 3; i < face.samples().length; i += 6) {
            if (Body.vector(face.samples(), i).cross(normal).getLength() > Body.ALIGNED) {
                return false;
            }
        }
        return true;
    }

    private static boolean isWall(Survey.Face face, Vector normal) {
        for (int i = 3; i < face.samples().length; i += 6) {
            if (Math.abs(Body.vector(face.samples(), i).dot(normal)) > 10 * Body.ALIGNED) {
                return false;
            }
        }
        return true;
    }
}
