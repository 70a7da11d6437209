package amalgam.internal.ops.surfaces;

import amalgam.error.AmalgamException;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Surfaces;
import amalgam.internal.kernel.Topo;
import amalgam.internal.ops.checking.Definition;
import amalgam.internal.ops.checking.Strategies;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import java.util.List;
import java.util.stream.IntStream;

/** Faces through grids of points. They face up, or outwards if they go round. */
public final class GridSurfaces {
    private GridSurfaces() {}

    /** The rows are equally long. Where the last row or column repeats the first, the face closes smoothly. */
    public static Topo through(List<List<Vector>> rows) {
        List<List<Vector>> columns = IntStream.range(0, rows.get(0).size())
                .mapToObj(column -> rows.stream().map(row -> row.get(column)).toList())
                .toList();
        boolean closedDown = isClosed("row", rows);
        boolean closedAcross = isClosed("column", columns);
        List<Vector> points = rows.stream().flatMap(List::stream).toList();
        Topo face = Strategies.of("surface", definition(points))
                .then(
                        "bicubic spline",
                        () -> Surfaces.throughGrid(
                                ShapeQueries.numbers(points), columns.size(), closedDown, closedAcross))
                .orElseThrow(cause -> new AmalgamException("surface: no sound face passes through these points: "
                        + cause + "; give them in order, row by row, and evenly spread"));
        return closedDown || closedAcross ? ShellBuilder.facingOut(face) : ShellBuilder.facingUp(face);
    }

    static Definition definition(List<Vector> points) {
        return SurfaceChecks.through(points, Tolerance.ON);
    }

    /** It refuses neighbours that are the same, since no spline passes a place twice in no time. */
    private static boolean isClosed(String noun, List<List<Vector>> lines) {
        for (int i = 1; i < lines.size(); i++) {
            if (areSame(lines.get(i - 1), lines.get(i))) {
                throw new AmalgamException("surface: " + noun + "s " + (i - 1) + " and " + i + " are the same, from "
                        + lines.get(i).get(0) + "; leave one out");
            }
        }
        return areSame(lines.get(0), lines.get(lines.size() - 1));
    }

    private static boolean areSame(List<Vector> one, List<Vector> other) {
        return IntStream.range(0, one.size()).allMatch(i -> one.get(i).distanceTo(other.get(i)) < Tolerance.TOUCHING);
    }
}
