package amalgam.internal.ops.sheet;

import amalgam.error.AmalgamException;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Topo;
import amalgam.internal.ops.booleans.Relations;
import amalgam.internal.ops.checking.Sampling;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.ops.topology.SubShapes;
import amalgam.internal.support.Checks;
import amalgam.internal.support.Numbers;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.List;

/**
 * How much of an edge a flange may use, and how much of the sheet makes way for it. A relief slot lies within the
 * edge's own length, so that it never cuts what stands beside it.
 *
 * @param free the stretch that the leg may take
 * @param attached the part of it along which the bend has sheet to start from
 * @param cut the stretch that is cut back to the start of the bend, reliefs included
 */
record Reliefs(Span free, Span attached, Span cut) {
    /** A rounded or slanted corner that ends within this many depths of the cut goes with it, or it would be a horn. */
    private static final double MAX_RUN_OUT = 2;

    /** The same for one end, measured inwards from it. */
    private record End(double free, double cut) {}

    /** {@code depth} is how far behind the edge the bend starts. */
    static Reliefs of(Topo solid, SheetEdge edge, FlangeSpec spec, double depth, double relief) {
        double length = edge.length();
        Span asked = new Span(spec.startMargin(), length - spec.endMargin());
        if (asked.width() < Checks.SMALLEST) {
            throw tooNarrow(edge);
        }
        Span flat = depth == 0
                ? new Span(0, length)
                : edge.flatAt(depth, asked.middle())
                        .orElseThrow(() -> inTheWay(edge, edge.at(asked.middle(), -depth, 0), depth));
        End start = end(spec.startMargin(), -flat.from(), goesOn(solid, edge, 0, flat.from(), -1, depth), relief, edge);
        End end = end(
                spec.endMargin(), flat.to() - length, goesOn(solid, edge, length, flat.to(), 1, depth), relief, edge);
        Span free = new Span(start.free, length - end.free);
        Span cut = new Span(start.cut, length - end.cut);
        if (depth > 0) {
            requireNoHole(edge, cut, depth);
        }
        return new Reliefs(free, free.within(flat), cut);
    }

    static AmalgamException tooNarrow(SheetEdge edge) {
        return new AmalgamException("flange: margins, reliefs and mitres leave nothing of "
                + SubShapes.describe(edge.edge()) + "; use a smaller margin:, relief: or radius:");
    }

    /** {@code runOut} is how far the flat reaches past this end, along the start of the bend. */
    private static End end(double margin, double runOut, boolean sheetGoesOn, double relief, SheetEdge edge) {
        double free = sheetGoesOn ? Math.max(margin, relief) : margin;
        boolean sliver = !sheetGoesOn && free - relief < edge.thickness();
        return new End(free, sliver ? -Math.max(0, runOut) : free - relief);
    }

    /** Whether there is sheet beside an end of the edge, which the bend would tear: {@code way} is outwards from it. */
    private static boolean goesOn(Topo solid, SheetEdge edge, double end, double flatEnd, int way, double depth) {
        double middle = -edge.thickness() / 2;
        List<Vector> beside =
                new ArrayList<>(List.of(edge.at(end + way * 10 * SheetEdge.HAIR, SheetEdge.HAIR, middle)));
        if (depth > 0) {
            beside.add(edge.at(flatEnd + way * 10 * SheetEdge.HAIR, SheetEdge.HAIR - depth, middle));
        }
        return way * (flatEnd - end) > MAX_RUN_OUT * depth + Tolerance.GAP
                || !Sampling.inside(solid, beside).isEmpty();
    }

    private static void requireNoHole(SheetEdge edge, Span cut, double depth) {
        Topo strip = edge.strip(cut, depth);
        for (Topo hole : ShapeQueries.holes(edge.flat())) {
            if (Relations.intersects(hole, strip) && ShapeQueries.distance(edge.origin(), hole) > Tolerance.GAP) {
                throw inTheWay(edge, ShapeQueries.center(hole), depth);
            }
        }
    }

    private static AmalgamException inTheWay(SheetEdge edge, Vector at, double depth) {
        return new AmalgamException("flange: the bend takes " + Numbers.text(depth, 4) + " mm of sheet behind "
                + SubShapes.describe(edge.edge()) + ", but at " + at + " there is a hole, or the flat has ended;"
                + " use a smaller radius: or flush: false, or make the hole afterwards");
    }
}
