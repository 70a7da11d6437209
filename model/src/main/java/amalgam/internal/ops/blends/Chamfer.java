package amalgam.internal.ops.blends;

import amalgam.geometry.Vector;
import amalgam.internal.kernel.Blends;
import amalgam.internal.kernel.Topo;
import amalgam.internal.ops.checking.Sampling;
import amalgam.internal.ops.topology.Crease;
import amalgam.internal.ops.topology.Fingerprint;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A bevel that begins {@code size} from the edge on one face, and {@code ratio} times as far on the other. The first
 * is the reference face, or where that is null or elsewhere, the face that faces most nearly up or down.
 */
record Chamfer(double size, double ratio, Topo reference) implements Blend {
    /** Tilted a little, so that two faces never tie. */
    private static final Vector UPRIGHT = new Vector(1e-6, 1e-3, 1);

    @Override
    public String operation() {
        return "chamfer";
    }

    @Override
    public String sizeName() {
        return "length";
    }

    @Override
    public Blend withSize(double length) {
        return new Chamfer(length, ratio, reference);
    }

    @Override
    public Topo byKernel(Topo solid, int[] edges) {
        int[] faces =
                Crease.among(solid, edges).stream().mapToInt(this::measuredFace).toArray();
        return Blends.chamfered(solid, edges, faces, size, size * ratio);
    }

    @Override
    public Optional<BlendSection> sectionAt(Crease crease, double fraction) {
        double turn = crease.turnAt(fraction);
        if (Math.abs(turn) < Tolerance.SMOOTH_FACES) {
            return Optional.empty();
        }
        Vector corner = ShapeQueries.position(crease.edge(), fraction);
        return contact(crease, fraction, crease.one())
                .flatMap(first -> contact(crease, fraction, crease.other())
                        .map(second -> new BlendSection(
                                crease,
                                turn > 0,
                                corner,
                                first,
                                first.plus(second).div(2),
                                second)));
    }

    /** The point of a face's surface, in the plane across the edge, whose straight distance is the face's length. */
    private Optional<Vector> contact(Crease crease, double fraction, int face) {
        double length = face == measuredFace(crease) ? size : size * ratio;
        Vector corner = ShapeQueries.position(crease.edge(), fraction);
        Vector along = ShapeQueries.tangent(crease.edge(), fraction);
        Vector point = corner.plus(crease.inward(face, fraction).multiply(length));
        for (int step = 0; step < MAX_STEPS; step++) {
            Vector chord = Sampling.onSurface(crease.face(face), point).point().minus(corner);
            Vector across = chord.minus(along.multiply(chord.dot(along)));
            if (across.getLength() < Tolerance.TOUCHING) {
                break;
            }
            Vector next = corner.plus(across.normalized().multiply(length));
            if (next.distanceTo(point) < Tolerance.CONFUSION / 10) {
                return Optional.of(next);
            }
            point = next;
        }
        return Optional.empty();
    }

    private int measuredFace(Crease crease) {
        Comparator<Integer> isReference = Comparator.comparing(
                face -> reference != null && Fingerprint.of(reference).equals(Fingerprint.of(crease.face(face))));
        return Collections.max(
                List.of(crease.one(), crease.other()),
                isReference.thenComparingDouble(
                        face -> Math.abs(crease.normal(face, 0.5).dot(UPRIGHT))));
    }
}
