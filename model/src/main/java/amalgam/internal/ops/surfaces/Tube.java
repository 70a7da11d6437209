package amalgam.internal.ops.surfaces;

import amalgam.geometry.Plane;
import amalgam.internal.kernel.Edges;
import amalgam.internal.kernel.Surfaces;
import amalgam.internal.kernel.Sweeps;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.topology.Chains;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** The faces that a wire covers in a motion, and the wires or vertices at their two ends. */
record Tube(List<Topo> faces, Topo first, Topo last) {
    /** Splines that follow any motion. */
    static Tube following(Topo wire, SectionMotion motion) {
        List<Topo> faces = new ArrayList<>();
        for (DoubleFunction<Pose> leg : motion.legs()) {
            double[] matrices = SectionMotion.poses(leg, motion.steps()).stream()
                    .flatMapToDouble(pose -> Arrays.stream(pose.matrix()))
                    .toArray();
            Chains.edgesOf(wire).forEach(edge -> faces.add(Surfaces.carried(edge, matrices)));
        }
        return new Tube(faces, motion.first().apply(wire), motion.last().apply(wire));
    }

    /** Straight from the start of each leg to its end, so that planes and cones are true ones. */
    static Tube ruled(Topo wire, SectionMotion motion) {
        List<Topo> faces = motion.legs().stream()
                .map(leg -> Sweeps.lofted(
                        List.of(leg.apply(0).apply(wire), leg.apply(1).apply(wire)), true, false))
                .flatMap(shell -> shell.subShapes(TopoType.FACE).stream())
                .toList();
        return new Tube(faces, motion.first().apply(wire), motion.last().apply(wire));
    }

    /** The faces of a wire, or the solid of a flat face, given the tube of each wire in the motion. */
    static Topo swept(Topo section, SectionMotion motion, Function<Topo, Tube> tubeOf) {
        if (section.type() != TopoType.FACE) {
            return ShellBuilder.joined(tubeOf.apply(section).faces, Tolerance.GAP);
        }
        List<Tube> tubes = Stream.concat(Stream.of(Topology.outerWire(section)), ShapeQueries.holes(section).stream())
                .map(tubeOf)
                .toList();
        if (motion.isClosed()) {
            return ShellBuilder.nested(tubes.stream()
                    .map(tube -> ShellBuilder.solid(tube.faces, Tolerance.GAP))
                    .toList());
        }
        List<Topo> faces = new ArrayList<>();
        tubes.forEach(tube -> faces.addAll(tube.faces));
        faces.addAll(
                cap(section, motion.first(), tubes.stream().map(Tube::first).toList()));
        faces.addAll(cap(section, motion.last(), tubes.stream().map(Tube::last).toList()));
        return ShellBuilder.solid(faces, Tolerance.GAP);
    }

    private static List<Topo> cap(Topo section, Pose pose, List<Topo> wires) {
        Plane own = ShapeQueries.plane(section);
        double[] frame = ShapeQueries.frame(
                new Plane(pose.apply(own.origin()), pose.place().turn(own.normal())));
        return pose.isPoint()
                ? List.of()
                : List.of(Edges.planarFace(frame, wires.get(0), wires.subList(1, wires.size())));
    }
}
