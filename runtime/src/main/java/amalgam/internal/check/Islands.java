package amalgam.internal.check;

import amalgam.geometry.Vector;
import amalgam.internal.mesh.Mesh;
import amalgam.internal.support.UnionFind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds what starts in mid-air and joins the part only higher up, however steep its sides are. The edges are joined from
 * the bed upwards; where two pieces meet, the one that began later hung from nothing until then.
 */
final class Islands {
    /** In mm. What joins the rest sooner than this is a ripple in an underside. */
    private static final double MIN_HEIGHT = 1;

    /** Less than a layer, in mm: the floor of a pocket has material this far below it. */
    private static final double JUST_BELOW = 0.05;

    private Islands() {}

    /** The lowest point of each. */
    static List<Vector> of(Orientation print) {
        Mesh mesh = print.surface().mesh;
        int[] corners = mesh.corners();
        // The bits of a float that is not negative sort as the number does.
        long[] sides = IntStream.range(0, corners.length)
                .filter(side -> corners[side] < corners[Mesh.next(side)])
                .mapToLong(side ->
                        (long) Float.floatToIntBits((float) Math.abs(top(print, side))) << Integer.SIZE | side)
                .toArray();
        Arrays.sort(sides);
        UnionFind pieces = new UnionFind(mesh.pointCount());
        int[] lowest = IntStream.range(0, mesh.pointCount()).toArray();
        double[] points = print.points();
        List<Vector> islands = new ArrayList<>();
        for (long key : sides) {
            int side = (int) key;
            int one = lowest[pieces.find(corners[side])];
            int other = lowest[pieces.find(corners[Mesh.next(side)])];
            int later = points[3 * one + 2] > points[3 * other + 2] ? one : other;
            double start = points[3 * later + 2];
            if (one != other
                    && start > Overhangs.GAP
                    && top(print, side) - start > MIN_HEIGHT
                    && hangs(print, mesh.point(later))) {
                islands.add(mesh.point(later));
            }
            pieces.join(one, other);
            lowest[pieces.find(one)] = one + other - later;
        }
        return islands;
    }

    private static double top(Orientation print, int side) {
        return Math.max(print.height(side), print.height(Mesh.next(side)));
    }

    private static boolean hangs(Orientation print, Vector point) {
        Vector below = point.minus(print.up().multiply(JUST_BELOW));
        return !print.surface().holds(below)
                && print.surface()
                        .entering(below, print.up().negative(), Overhangs.GAP)
                        .isEmpty();
    }
}
