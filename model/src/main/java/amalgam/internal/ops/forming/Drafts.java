package amalgam.internal.ops.forming;

import amalgam.error.AmalgamException;
import amalgam.geometry.BoundingBox;
import amalgam.geometry.Plane;
import amalgam.internal.kernel.Blends;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.booleans.Slivers;
import amalgam.internal.ops.booleans.SolidChanges;
import amalgam.internal.ops.checking.LargestSize;
import amalgam.internal.ops.checking.Strategies;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.ops.topology.SubShapes;
import amalgam.internal.support.Checks;
import amalgam.internal.support.Numbers;
import java.util.List;
import java.util.OptionalDouble;

/** Faces of solids tilted about their lines in a neutral plane. */
public final class Drafts {
    private static final List<Geometry.Type> TILTABLE =
            List.of(Geometry.Type.PLANE, Geometry.Type.CYLINDER, Geometry.Type.CONE, Geometry.Type.EXTRUSION);

    private final Topo solid;
    private final int[] faces;
    private final Plane neutral;

    private Drafts(Topo solid, int[] faces, Plane neutral) {
        this.solid = solid;
        this.faces = faces;
        this.neutral = neutral;
    }

    /** A positive angle narrows the solid on the side that the plane faces. */
    public static Topo drafted(Topo shape, List<Topo> faces, Plane neutral, double angle) {
        for (Topo face : faces) {
            if (!TILTABLE.contains(Geometry.type(face))) {
                throw new AmalgamException("draft: " + SubShapes.describe(face) + " cannot be tilted, since it is not"
                        + " flat, cylindrical or conical; leave it out, or draft before filleting");
            }
        }
        return SolidChanges.applied("draft", shape, faces, (solid, indices) -> {
            Drafts drafts = new Drafts(solid, indices, neutral);
            return Strategies.rememberingHangs(
                    () -> drafts.strategies(angle).orElseThrow(cause -> drafts.refusal(angle, cause)));
        });
    }

    private Strategies strategies(double angle) {
        return Strategies.of("draft", new DraftDefinition(solid, faces, neutral, angle))
                .then("kernel", () -> Strategies.unlessHung(() -> byKernel(solid, faces, neutral, angle)))
                .then("without slivers", () -> {
                    BoundingBox box = ShapeQueries.box(solid, neutral);
                    double height = Math.max(box.max().z(), -box.min().z());
                    double slope = Math.tan(Math.toRadians(angle)) - Math.copySign(Slivers.HAIR / height, angle);
                    return Slivers.removed(Strategies.unlessHung(
                            () -> byKernel(solid, faces, neutral, Math.toDegrees(Math.atan(slope)))));
                });
    }

    static Topo byKernel(Topo solid, int[] faces, Plane neutral, double angle) {
        return Topology.group(Blends.drafted(
                        solid,
                        faces,
                        ShapeQueries.frame(neutral),
                        neutral.normal().toArray(),
                        Math.toRadians(angle))
                .pieces());
    }

    private AmalgamException refusal(double angle, String cause) {
        OptionalDouble largest = LargestSize.below(
                Math.abs(angle),
                LargestSize.USEFUL_ANGLE,
                solid,
                size -> strategies(Math.copySign(size, angle)).result().isPresent());
        String remedy;
        if (largest.isPresent()) {
            remedy = "faces then run into each other (" + cause + "); the largest that works is "
                    + Numbers.text(Math.copySign(largest.getAsDouble(), angle));
        } else if (Strategies.hasHung()) {
            remedy = "the kernel never ends on these faces, as happens where two round ones meet at an angle; use"
                    + " extrude with taper:, or draft the pieces before you unite them";
        } else {
            remedy = "these faces cannot be tilted by any angle of use (" + cause + "). Select faces that cross the"
                    + " neutral plane, draft before filleting, or use extrude with taper:";
        }
        return Checks.refuse("draft", "angle", angle, remedy);
    }
}
