package amalgam.internal.ops.blends;

import amalgam.geometry.Vector;
import amalgam.internal.kernel.Blends;
import amalgam.internal.kernel.Topo;
import amalgam.internal.ops.checking.Sampling;
import amalgam.internal.ops.checking.Sampling.Sample;
import amalgam.internal.ops.topology.Crease;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import java.util.Optional;

/** The surface that a ball leaves as it rolls along an edge, touching both faces. */
record Fillet(double size) implements Blend {
    @Override
    public String operation() {
        return "fillet";
    }

    @Override
    public String sizeName() {
        return "radius";
    }

    @Override
    public Blend withSize(double radius) {
        return new Fillet(radius);
    }

    @Override
    public Topo byKernel(Topo solid, int[] edges) {
        return Blends.filleted(solid, edges, size);
    }

    /** Newton's method finds the ball's centre: in the plane across the edge, and at the radius from both surfaces. */
    @Override
    public Optional<BlendSection> sectionAt(Crease crease, double fraction) {
        double turn = crease.turnAt(fraction);
        Vector corner = ShapeQueries.position(crease.edge(), fraction);
        Vector along = ShapeQueries.tangent(crease.edge(), fraction);
        double height = turn > 0 ? -size : size;
        Vector center = corner;
        for (int step = 0; step < MAX_STEPS && Math.abs(turn) > Tolerance.SMOOTH_FACES; step++) {
            Sample one = Sampling.onSurface(crease.face(crease.one()), center);
            Sample other = Sampling.onSurface(crease.face(crease.other()), center);
            double determinant = one.normal().cross(other.normal()).dot(along);
            if (determinant * Math.signum(turn) < Tolerance.PARALLEL) {
                break;
            }
            Vector move = other.normal()
                    .cross(along)
                    .multiply(one.lifted(height).minus(center).dot(one.normal()))
                    .plus(along.cross(one.normal())
                            .multiply(other.lifted(height).minus(center).dot(other.normal())))
                    .div(determinant);
            if (move.getLength() < Tolerance.CONFUSION / 10) {
                Vector outward = one.normal().plus(other.normal()).normalized();
                return Optional.of(new BlendSection(
                        crease, turn > 0, corner, one.point(), center.minus(outward.multiply(height)), other.point()));
            }
            center = center.plus(move);
        }
        return Optional.empty();
    }
}
