package amalgam.internal.ops.forming;

import amalgam.geometry.Location;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Booleans;
import amalgam.internal.kernel.Edges;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.KernelException;
import amalgam.internal.kernel.Sweeps;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.ops.booleans.CheckedBoolean;
import amalgam.internal.ops.checking.Validation;
import amalgam.internal.ops.curves.Corner;
import amalgam.internal.ops.curves.OffsetCurve;
import amalgam.internal.ops.curves.PlanarFaces;
import amalgam.internal.ops.planar.CornerBlends;
import amalgam.internal.ops.planar.PlanarOffset;
import amalgam.internal.ops.topology.Chain;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A taper on any outline, splines included, of which no edge vanishes: each is joined straight to its parallel. */
final class RuledTaper {
    private RuledTaper() {}

    /** The base faces the way of {@code by}. */
    static Topo on(Topo base, Vector by, double inset) {
        Vector up = by.normalized();
        List<Topo> faces = new ArrayList<>();
        List<Chain> bottoms = new ArrayList<>();
        List<Chain> tops = new ArrayList<>();
        for (Chain chain : CornerBlends.outlines("extrude", base)) {
            int count = chain.edges().size();
            List<Topo> parallels = chain.edges().stream()
                    .map(edge -> parallel(edge, up, inset))
                    .toList();
            List<Topo> bottom =
                    chain.edges().stream().map(edge -> parallel(edge, up, 0)).toList();
            List<Topo> top = new ArrayList<>();
            double[][] cuts = IntStream.range(0, count)
                    .mapToObj(i -> cut(Corner.at(chain, i), Corner.at(new Chain(parallels), i), up, inset))
                    .toArray(double[][]::new);
            for (int i = 0; i < count; i++) {
                Corner corner = Corner.at(chain, i);
                if (PlanarOffset.opens(corner, up, inset)) {
                    List<Vector> mitre = PlanarOffset.mitre(corner, up, inset).stream()
                            .map(by::plus)
                            .toList();
                    for (int side = 1; side < mitre.size(); side++) {
                        top.add(ShapeQueries.line(mitre.get(side - 1), mitre.get(side)));
                        faces.add(PlanarFaces.polygon(corner.point(), mitre.get(side - 1), mitre.get(side)));
                    }
                }
                double from = cuts[i][1];
                double to = cuts[(i + 1) % count][0];
                if (from >= to) {
                    return null;
                }
                Topo upper = ShapeQueries.moved(Edges.trimmed(parallels.get(i), from, to), Location.at(by));
                top.add(upper);
                faces.add(Sweeps.ruled(bottom.get(i), upper));
            }
            bottoms.add(new Chain(bottom));
            tops.add(new Chain(top));
        }
        List<Topo> lid = PlanarFaces.nested(tops, ShapeQueries.plane(base).offset(by.getLength()));
        // The outline moves steadily one way, so walls that are apart at the top are apart all the way up.
        if (lid.size() != 1 || Validation.sound(2).flawIn(lid.get(0)).isPresent()) {
            return null;
        }
        faces.addAll(lid);
        faces.addAll(PlanarFaces.nested(bottoms, ShapeQueries.plane(base)));
        return CheckedBoolean.cleaned(Edges.sewn(faces, Tolerance.GAP), 3);
    }

    /** At distance 0 too a spline is laid anew, so that both sides of a wall run at one pace. */
    private static Topo parallel(Topo edge, Vector up, double inset) {
        List<Topo> pieces = new OffsetCurve(edge, up, inset).pieces();
        if (pieces.size() != 1) {
            throw new KernelException("an edge bends too tightly");
        }
        return pieces.get(0);
    }

    /** The fractions at which the two parallels of a corner cross, or else their ends. */
    private static double[] cut(Corner corner, Corner parallels, Vector up, double inset) {
        if (PlanarOffset.opens(corner, up, inset) || !PlanarOffset.opens(corner, up, -inset)) {
            return new double[] {1, 0};
        }
        double[] crossing =
                Booleans.divided(List.of(parallels.before()), List.of(parallels.after()))
                        .subShapes(TopoType.VERTEX)
                        .stream()
                        .map(ShapeQueries::center)
                        .filter(point -> ShapeQueries.distance(point, parallels.before()) < Tolerance.GAP
                                && ShapeQueries.distance(point, parallels.after()) < Tolerance.GAP)
                        .min(Comparator.comparingDouble(corner.point()::distanceTo))
                        .orElseThrow(() -> new KernelException("an edge vanishes"))
                        .toArray();
        return new double[] {
            Geometry.fractionNearest(parallels.before(), crossing),
            Geometry.fractionNearest(parallels.after(), crossing)
        };
    }
}
