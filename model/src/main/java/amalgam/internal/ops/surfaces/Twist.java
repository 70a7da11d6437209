package amalgam.internal.ops.surfaces;

import amalgam.error.AmalgamException;
import amalgam.geometry.Axis;
import amalgam.geometry.Location;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.ops.checking.Definition;
import amalgam.internal.ops.checking.Strategies;
import amalgam.internal.ops.topology.Chain;
import amalgam.internal.ops.topology.Chains;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.ops.topology.SubShapes;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;

/**
 * An extrusion that turns and scales its section on the way.
 *
 * @param plane the section's plane, whose origin it turns and scales about
 * @param by from the section to the far end
 * @param both whether it goes that far the other way too
 * @param degrees from end to end; a positive angle makes a right-handed screw
 * @param scale the size at the far ends, along the plane's x and y
 */
public record Twist(Plane plane, Vector by, boolean both, double degrees, Vector scale) {
    /** The kernel finds where lines and surfaces meet a face only if it goes round once at most. */
    private static final double MAX_LEG = 360;

    /** The solid of a flat face, or the faces of a wire. */
    public Topo of(Topo given) {
        Topo section = ShapeQueries.moved(given, plane.getLocation().inverse());
        if (scale.x() == 0 && section.type() == TopoType.FACE && section.count(TopoType.WIRE) > 1) {
            throw new AmalgamException("extrude: scale is 0, but " + SubShapes.describe(given)
                    + " has a hole, which would meet its outline in a point; use a scale above 0");
        }
        SectionMotion motion = motion(degrees);
        Function<Topo, Tube> simplest =
                wire -> degrees == 0 || isRound(wire) ? Tube.ruled(wire, motion(0)) : Tube.following(wire, motion);
        return Strategies.of("extrude", definition(given))
                .then("ruled where it can be", () -> Tube.swept(section, motion, simplest))
                .then("splines", () -> Tube.swept(section, motion, wire -> Tube.following(wire, motion.finer(2))))
                .orElseThrow(cause -> new AmalgamException("extrude: " + SubShapes.describe(given)
                        + " cannot be twisted or scaled so: " + cause + "; twist it less, or over a greater height"));
    }

    Definition definition(Topo given) {
        return new MotionCheck(ShapeQueries.moved(given, plane.getLocation().inverse()), motion(degrees));
    }

    /** Whether a twist leaves a wire as it is. */
    private boolean isRound(Topo wire) {
        return scale.x() == scale.y()
                && new Chain(Chains.edgesOf(wire)).isClosed()
                && Chains.edgesOf(wire).stream()
                        .allMatch(edge -> Geometry.type(edge) == Geometry.Type.CIRCLE
                                && ShapeQueries.vector(Geometry.round(edge), 1).getLength() < Tolerance.CONFUSION);
    }

    private SectionMotion motion(double turn) {
        boolean kinked = both && (scale.x() != 1 || scale.y() != 1);
        int count = Math.max(1, (int) Math.ceil(Math.abs(turn) / MAX_LEG / (kinked ? 2 : 1))) * (kinked ? 2 : 1);
        double start = both ? -1 : 0;
        double rate = turn / (1 - start) * Math.signum(by.dot(plane.normal()));
        List<DoubleFunction<Pose>> legs = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int leg = i;
            legs.add(time -> pose(start + (1 - start) * (leg + time) / count, rate));
        }
        return SectionMotion.turning(legs, turn / count);
    }

    private Pose pose(double share, double rate) {
        Location place = plane.getLocation()
                .multiply(Location.rotation(Axis.Z, share * rate))
                .moved(Location.at(by.multiply(share)));
        double x = 1 + (scale.x() - 1) * Math.abs(share);
        double y = 1 + (scale.y() - 1) * Math.abs(share);
        return new Pose(place, new Vector(x, y, x == y ? x : 1));
    }
}
