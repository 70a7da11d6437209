package amalgam.internal.ops.surfaces;

import amalgam.error.AmalgamException;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Offsets;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.booleans.CheckedBoolean;
import amalgam.internal.ops.checking.Definition;
import amalgam.internal.ops.checking.Sampling;
import amalgam.internal.ops.checking.Sampling.Sample;
import amalgam.internal.ops.checking.Strategies;
import amalgam.internal.ops.checking.Validation;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Joined faces made thick as one wall, which is mitred where they meet at an angle. */
public final class ShellThickening {
    /** The share of the depth by which the far surface may be off. */
    private static final double SLACK = 0.02;

    private static final int MAX_PROBES = 200;

    private ShellThickening() {}

    /** The wall between the shell and a distance along its normals. */
    public static Topo of(Topo shell, double depth) {
        return Strategies.of("thicken", definition(shell, depth))
                .then(
                        "the shell as a whole",
                        () -> CheckedBoolean.cleaned(Validation.rightWayOut(Offsets.thickened(shell, depth)), 3))
                .orElseThrow(cause -> new AmalgamException(
                        "thicken: the faces at " + ShapeQueries.center(shell) + " give no one wall: " + cause));
    }

    /** Whether some of its faces meet at an angle. */
    public static boolean isCreased(Topo shell) {
        return shell.type() == TopoType.SHELL && !creases(shell).isEmpty();
    }

    /** What lies within the depth on one side of the faces and of their creases is in the wall, and little else is. */
    static Definition definition(Topo shell, double depth) {
        List<Sample> onFaces = ShapeQueries.sample(Sampling.onFaces(shell.subShapes(TopoType.FACE), 3), MAX_PROBES);
        List<Sample> all = Stream.concat(onFaces.stream(), ShapeQueries.sample(creases(shell), MAX_PROBES).stream())
                .toList();
        List<Vector> within = clear(shell, all, depth * (1 - SLACK));
        List<Vector> beyond = Stream.concat(
                        clear(shell, onFaces, depth * (1 + SLACK)).stream(),
                        clear(shell, onFaces, -depth * SLACK).stream())
                .toList();
        return Validation.sound(3)
                .and(wall -> Stream.concat(
                                Sampling.outside(wall, within).stream(), Sampling.inside(wall, beyond).stream())
                        .findFirst()
                        .map(at -> "it has the wrong thickness at " + at));
    }

    /** The samples at a height, but for those that are then nearer to another face. */
    private static List<Vector> clear(Topo shell, List<Sample> samples, double height) {
        return Sampling.fartherThan(
                Math.abs(height) * (1 - SLACK / 2),
                List.of(shell),
                samples.stream().map(sample -> sample.lifted(height)).toList());
    }

    /** The middle of each edge where faces meet at an angle, with their mean normal. */
    private static List<Sample> creases(Topo shell) {
        List<Topo> faces = shell.subShapes(TopoType.FACE);
        List<Topo> edges = shell.subShapes(TopoType.EDGE);
        int[] sides = Topology.facesByEdge(shell);
        List<Sample> creases = new ArrayList<>();
        for (int i = 0; i < edges.size(); i++) {
            if (sides[2 * i + 1] >= 0 && !Topology.isDegenerate(edges.get(i))) {
                Vector point = ShapeQueries.position(edges.get(i), 0.5);
                Vector one = ShapeQueries.normal(faces.get(sides[2 * i]), point);
                Vector other = ShapeQueries.normal(faces.get(sides[2 * i + 1]), point);
                if (one.angleTo(other) > Tolerance.SMOOTH_FACES) {
                    creases.add(new Sample(point, one.plus(other).normalized()));
                }
            }
        }
        return creases;
    }
}
