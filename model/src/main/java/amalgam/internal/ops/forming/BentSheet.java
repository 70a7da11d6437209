package amalgam.internal.ops.forming;

import amalgam.error.AmalgamException;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.Topo;
import amalgam.internal.ops.booleans.CheckedBoolean;
import amalgam.internal.ops.curves.Corner;
import amalgam.internal.ops.curves.OffsetCurve;
import amalgam.internal.ops.curves.PlanarFaces;
import amalgam.internal.ops.planar.PlanarOffset;
import amalgam.internal.ops.topology.Chain;
import amalgam.internal.ops.topology.Chains;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.shape.Kind;
import java.util.ArrayList;
import java.util.List;

/** Sheet metal that follows a line, as a brake bends it. */
public final class BentSheet {
    private BentSheet() {}

    /** {@code left} is the thickness, negative for the right side; there is one width, or one for each vertex. */
    public static Topo of(Topo line, double left, List<Double> widths, Kind kind) {
        Chain chain = Chains.single("makeBrakeFormed", line);
        Plane plane = PlanarFaces.planeOf("makeBrakeFormed", line);
        int count = chain.edges().size();
        if (chain.isClosed() || widths.size() != 1 && widths.size() != count + 1) {
            throw new AmalgamException("makeBrakeFormed: it needs an open line, and 1 width or one for each of its "
                    + (count + 1) + " vertices, but has " + widths.size());
        }
        if (widths.stream().distinct().count() == 1) {
            Chain outline = PlanarOffset.strip(
                    chain, PlanarOffset.beside("makeBrakeFormed", chain, plane.normal(), left, kind));
            return Extrusions.straight(
                    PlanarFaces.enclosedBy("makeBrakeFormed", outline.edges()),
                    plane.normal().multiply(widths.get(0)));
        }
        List<Topo> legs = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            if (i > 0 && !Corner.at(chain, i).isSmooth()) {
                throw new AmalgamException("makeBrakeFormed: the line has a sharp corner at "
                        + Corner.at(chain, i).point()
                        + ", but widths that vary need round bends; draw it with filletPolyline");
            }
            Topo edge = chain.edges().get(i);
            List<Topo> ends = List.of(
                    section(edge, 0, plane, left, widths.get(i)), section(edge, 1, plane, left, widths.get(i + 1)));
            legs.add(
                    Geometry.type(edge) == Geometry.Type.LINE
                            ? Lofts.loft(ends, true)
                            : Sweep.of(widths.get(i).equals(widths.get(i + 1)) ? ends.subList(0, 1) : ends, edge));
        }
        return CheckedBoolean.union(legs);
    }

    private static Topo section(Topo edge, double fraction, Plane plane, double left, double width) {
        Vector on = ShapeQueries.position(edge, fraction);
        Vector beside = new OffsetCurve(edge, plane.normal(), left).at(fraction);
        Vector across = plane.normal().multiply(width);
        return PlanarFaces.polygon(on, beside, beside.plus(across), on.plus(across));
    }
}
