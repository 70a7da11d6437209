package amalgam.internal.ops.sheet;

import amalgam.error.AmalgamException;
import amalgam.geometry.Axis;
import amalgam.geometry.Location;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.ops.booleans.CheckedBoolean;
import amalgam.internal.ops.checking.Sampling;
import amalgam.internal.ops.curves.PlanarFaces;
import amalgam.internal.ops.topology.Chains;
import amalgam.internal.ops.topology.Crease;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.ops.topology.SubShapes;
import amalgam.internal.support.Tolerance;
import java.util.List;
import java.util.Optional;

/**
 * A straight edge where a flat of a sheet meets its rim, with coordinates of its own: u runs along it from its start, y
 * out of the rim, and z out of the flat, so that the sheet lies from z = -thickness to 0.
 */
record SheetEdge(Topo edge, Topo flat, Vector origin, Vector along, Vector out, Vector up, double thickness) {
    /** A step that is small beside any sheet, and large beside the kernel's tolerance. */
    static final double HAIR = 10 * Tolerance.GAP;

    /** With {@code beneath}, the coordinates are those of the edge opposite, on the sheet's other side. */
    static SheetEdge of(Topo solid, int index, boolean beneath) {
        Topo edge = solid.subShapes(TopoType.EDGE).get(index);
        List<Topo> faces = solid.subShapes(TopoType.FACE);
        Crease crease = Crease.all(solid).stream()
                .filter(each -> each.edgeIndex() == index
                        && Geometry.type(edge) == Geometry.Type.LINE
                        && ShapeQueries.isFlat(faces.get(each.one()))
                        && ShapeQueries.isFlat(faces.get(each.other()))
                        && Math.abs(each.turn() - 90) < Tolerance.SMOOTH_EDGES)
                .findFirst()
                .orElseThrow(
                        () -> refusal(edge, "is not a straight edge between a flat of the sheet and a square rim"));
        Vector one = crease.normal(crease.one(), 0.5);
        Vector other = crease.normal(crease.other(), 0.5);
        Vector middle = ShapeQueries.position(edge, 0.5);
        double[] depths = Thickness.depths(
                solid,
                List.of(
                        new Sampling.Sample(middle.minus(other.multiply(HAIR)), one),
                        new Sampling.Sample(middle.minus(one.multiply(HAIR)), other)));
        boolean firstIsFlat = depths[0] < depths[1];
        double thickness = Math.min(depths[0], depths[1]);
        if (ShapeQueries.length(edge) < thickness) {
            throw refusal(edge, "runs across the sheet's thickness");
        }
        Vector up = firstIsFlat ? one : other;
        Vector start = ShapeQueries.position(edge, 0);
        return new SheetEdge(
                edge,
                ShapeQueries.moved(
                        faces.get(firstIsFlat ? crease.one() : crease.other()),
                        Location.at(up.multiply(beneath ? -thickness : 0))),
                beneath ? start.minus(up.multiply(thickness)) : start,
                ShapeQueries.tangent(edge, 0),
                firstIsFlat ? other : one,
                beneath ? up.negative() : up,
                thickness);
    }

    private static AmalgamException refusal(Topo edge, String fault) {
        return new AmalgamException("flange: " + SubShapes.describe(edge) + " " + fault
                + "; select edges of the sheet's face, as with faces().highest(Z).edges().filterBy(X)");
    }

    double length() {
        return ShapeQueries.length(edge);
    }

    Vector at(double u, double y, double z) {
        return origin.plus(along.multiply(u)).plus(out.multiply(y)).plus(up.multiply(z));
    }

    /** The stretch of u round a place over which the flat lies under a line at some depth from the edge, if it does. */
    Optional<Span> flatAt(double depth, double u) {
        double reach = ShapeQueries.reach(origin, ShapeQueries.roughBox(flat));
        Topo line = ShapeQueries.line(at(-reach, -depth, 0), at(reach, -depth, 0));
        Axis axis = new Axis(origin, along);
        return Chains.of(CheckedBoolean.common(line, flat)).stream()
                .map(chain -> Span.between(axis.positionOf(chain.start()), axis.positionOf(chain.end())))
                .filter(span -> span.from() < u && u < span.to())
                .findFirst();
    }

    /** The rectangle of the flat that lies within some depth of a stretch of the edge. */
    Topo strip(Span span, double depth) {
        return PlanarFaces.polygon(
                at(span.from(), 0, 0), at(span.to(), 0, 0), at(span.to(), -depth, 0), at(span.from(), -depth, 0));
    }

    /** Where the middle lines of two rims, drawn on, meet beyond the ends of both or at them. */
    Optional<Vector> cornerWith(SheetEdge other) {
        if (along.isParallelTo(other.along)) {
            return Optional.empty();
        }
        Vector normal = along.cross(other.along);
        Vector apart = other.at(0, 0, -other.thickness / 2).minus(at(0, 0, -thickness / 2));
        double u = apart.cross(other.along).dot(normal) / normal.dot(normal);
        double otherU = apart.cross(along).dot(normal) / normal.dot(normal);
        return Math.abs(apart.dot(normal.normalized())) < Tolerance.GAP && !spans(u) && !other.spans(otherU)
                ? Optional.of(at(u, 0, -thickness / 2))
                : Optional.empty();
    }

    private boolean spans(double u) {
        return u > Tolerance.GAP && u < length() - Tolerance.GAP;
    }
}
