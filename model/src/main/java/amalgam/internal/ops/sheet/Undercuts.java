package amalgam.internal.ops.sheet;

import amalgam.geometry.Vector;
import amalgam.internal.kernel.Topo;
import amalgam.internal.ops.checking.Sampling;
import amalgam.internal.ops.topology.Chains;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds walls that have metal both above and below them, as a groove or a cross hole in a rim has. */
final class Undercuts {
    /** The share of the thickness by which a hole that is drilled aslant, or across a bend, may undercut. */
    private static final double BORE_SLACK = 0.25;

    private Undercuts() {}

    /** A point of one, on the solid. */
    static Optional<Vector> in(SheetBody sheet) {
        return deeperThan(BlankCheck.WALL_SLACK, sheet)
                .filter(point -> !sheet.isOnBore(point))
                .findFirst()
                .or(() -> deeperThan(BORE_SLACK, sheet).findFirst());
    }

    /** The points of walls that lie under both sides, by more than a share of the thickness from their outlines. */
    private static Stream<Vector> deeperThan(double share, SheetBody sheet) {
        List<Vector> flat =
                sheet.wallPoints().stream().map(SheetBody.WallPoint::flat).toList();
        for (Skin side : List.of(sheet.top(), sheet.bottom())) {
            List<Topo> edges = side.pieces().stream()
                    .flatMap(piece -> Chains.edgesOf(piece).stream())
                    .toList();
            List<Vector> offOutline = Sampling.fartherThan(share * sheet.gauge().thickness(), edges, flat);
            flat = Sampling.nearerThan(sheet.gauge().slack(), side.pieces(), offOutline);
        }
        Set<Vector> covered = Set.copyOf(flat);
        return sheet.wallPoints().stream()
                .filter(wall -> covered.contains(wall.flat()))
                .map(SheetBody.WallPoint::point);
    }
}
