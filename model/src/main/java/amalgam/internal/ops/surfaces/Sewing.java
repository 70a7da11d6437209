package amalgam.internal.ops.surfaces;

import amalgam.error.AmalgamException;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Measures;
import amalgam.internal.kernel.Surfaces;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.checking.Definition;
import amalgam.internal.ops.checking.Strategies;
import amalgam.internal.ops.checking.Validation;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.ops.topology.SubShapes;
import amalgam.internal.support.Numbers;
import amalgam.internal.support.Tolerance;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** Faces joined edge to edge. */
public final class Sewing {
    private static final int MAX_GAP_EDGES = 60;

    private record Gap(Vector at, double width) {}

    private Sewing() {}

    /** The solids that faces enclose, with voids; or, where {@code open} allows, the shells of faces that enclose none. */
    public static Topo of(List<Topo> faces, double tolerance, boolean open) {
        List<Topo> shells = Surfaces.stitched(faces, tolerance);
        List<Topo> free = shells.stream()
                .flatMap(shell -> ShellBuilder.freeEdges(shell).stream())
                .toList();
        if (!open && !free.isEmpty()) {
            throw new AmalgamException("sew: the faces do not close: " + describe(free));
        }
        return Strategies.of("sew", definition(faces, tolerance))
                .then("edge to edge", () -> open ? Topology.group(shells) : solids(shells))
                .orElseThrow(cause -> new AmalgamException("sew: the faces join, but " + cause
                        + "; trim them to each other with split, and give each only once"));
    }

    /** All the faces and no others, joined validly, and with none passing through another. */
    static Definition definition(List<Topo> faces, double tolerance) {
        double area = ShapeQueries.size(faces, 2);
        double slack = Tolerance.MEASURE * area + tolerance * ShapeQueries.size(faces, 1);
        List<Vector> points = ShapeQueries.sample(faces, 12).stream()
                .map(ShapeQueries::pointOn)
                .toList();
        return Definition.of(
                        result -> result.pieces().stream()
                                .allMatch(piece ->
                                        piece.type() != TopoType.SOLID || Measures.size(piece, 3) > Tolerance.ROUNDING),
                        "they enclose no volume")
                .and(Definition.of(
                        result -> Math.abs(ShapeQueries.size(result.pieces(), 2) - area) <= slack,
                        "some of them lie on each other"))
                .and(result -> SurfaceChecks.through(points, tolerance).flawIn(ShapeQueries.skin(result)))
                .and(Definition.of(Measures::isValid, "they bound no valid solid"));
    }

    private static Topo solids(List<Topo> shells) {
        return ShellBuilder.nested(shells.stream()
                .map(Surfaces::enclosed)
                .map(Validation::rightWayOut)
                .toList());
    }

    /** The first free edge, and how far it is to the next: a crack is narrow beside the length of its edges. */
    private static String describe(List<Topo> free) {
        Topo edge = free.get(0);
        List<Topo> others = free.stream()
                .skip(1)
                .sorted(Comparator.comparingDouble(
                        other -> ShapeQueries.center(other).distanceTo(ShapeQueries.center(edge))))
                .limit(MAX_GAP_EDGES)
                .toList();
        String count = Numbers.count(free.size(), "edge") + (free.size() == 1 ? " has" : " have")
                + " no neighbour, such as " + SubShapes.describe(edge);
        Optional<Gap> crack = DoubleStream.of(0, 0.25, 0.5, 0.75, 1)
                .filter(at -> !others.isEmpty())
                .mapToObj(at -> ShapeQueries.position(edge, at))
                .map(point -> new Gap(point, ShapeQueries.distance(point, Topology.compound(others))))
                .max(Comparator.comparingDouble(Gap::width))
                .filter(gap -> gap.width < ShapeQueries.length(edge) / 20);
        return crack.map(gap -> gap.width < Tolerance.GAP
                        ? count
                                + ", where more than two faces meet; leave out a face that lies inside or is given twice"
                        : count + ". There is a gap of " + Numbers.text(gap.width, 4) + " mm at " + gap.at
                                + "; make the edges meet, or give a larger tolerance:")
                .orElse(count + ". Fill the gap with patch, or give open: true to join them as they are");
    }
}
