package amalgam.internal.check;

import amalgam.geometry.BoundingBox;
import amalgam.geometry.Location;
import amalgam.geometry.Vector;
import amalgam.internal.format.writing.Printable;
import amalgam.internal.hardware.Bought;
import amalgam.internal.mesh.Mesh;
import amalgam.internal.mesh.MeshGeometry;
import amalgam.internal.mesh.Rays;
import amalgam.internal.mesh.Shells;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.support.MeshTolerance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** What all copies of a body share, in its own coordinates, and the test of whether it enters another. */
final class Form {
    /** A point counts only if it is this deep in the other body, in mm: more than two meshes can differ. */
    private static final double DEPTH = 0.03;

    /** About so many small triangles are left in a sparse core. */
    private static final int SPARSE = 500;

    /** Where two forms overlap, and the triangles of the other that are cut, both in the other's coordinates. */
    record Overlap(Vector at, int[] triangles) {}

    final Surface surface;
    private final Bought bought;
    private MeshGeometry core;
    private MeshGeometry sparseCore;
    private int[] seeds;

    Form(ShapeValue leaf) {
        surface = new Surface(Mesh.joined(Printable.meshes(leaf, 3, MeshTolerance.DEFAULT)));
        bought = leaf.label().bought() == null
                ? null
                : leaf.label().bought().moved(leaf.getLocation().inverse());
    }

    /** Of two forms, that with the higher rank is tested against the other: a screw before an insert before the rest. */
    int rank() {
        return Core.bites(bought) ? bought.kind() == Bought.Kind.INSERT ? 1 : 2 : 0;
    }

    /** Round the box that it has at a location. */
    double[] box(Location location) {
        BoundingBox box = surface.geometry.box(Location.ORIGIN);
        return Rays.box(
                0,
                IntStream.range(0, 8)
                        .mapToObj(corner -> new Vector(
                                        (corner % 2 == 0 ? box.min() : box.max()).x(),
                                        (corner / 2 % 2 == 0 ? box.min() : box.max()).y(),
                                        (corner / 4 == 0 ? box.min() : box.max()).z())
                                .moved(location))
                        .toArray(Vector[]::new));
    }

    /**
     * Whether its {@link Core} enters another form, in whose coordinates it is at a location. A sparse test leaves out most
     * of a fine mesh, and so may miss a small overlap.
     */
    Optional<Overlap> entering(Form other, Location location, boolean sparse) {
        if (core == null) {
            core = new MeshGeometry(Core.of(surface, bought), true);
            sparseCore = thinnedOut();
        }
        MeshGeometry tested = sparse ? sparseCore : core;
        Location back = location.inverse();
        List<Vector> points = new ArrayList<>();
        IntStream.Builder cut = IntStream.builder();
        tested.bvh().near(other.box(back), triangle -> {
            Vector[] own = corners(tested.mesh(), triangle);
            Arrays.setAll(own, corner -> own[corner].moved(location));
            other.surface.geometry.bvh().near(Rays.box(0, own), theirs -> {
                Vector point = crossing(own, other.surface, theirs);
                if (point != null
                        && (!points.isEmpty()
                                || surface.holds(other.beneath(point, theirs).moved(back)))) {
                    points.add(point);
                    cut.add(theirs);
                }
            });
        });
        if (points.isEmpty()) {
            return swallowed(other, location).map(point -> new Overlap(point, new int[0]));
        }
        double[] box = Rays.box(0, points.toArray(Vector[]::new));
        Vector middle = new Vector(box[0] + box[3], box[1] + box[4], box[2] + box[5]).div(2);
        return Optional.of(new Overlap(middle, cut.build().distinct().toArray()));
    }

    /** Of the core's triangles that are smaller than the cells of a grid, one in each cell; and all others. */
    private MeshGeometry thinnedOut() {
        Mesh mesh = core.mesh();
        if (mesh.triangleCount() < 2 * SPARSE) {
            return core;
        }
        double cell = Math.sqrt(surface.geometry.properties().area() / SPARSE);
        Set<List<Long>> taken = new HashSet<>();
        int[] kept = IntStream.range(0, mesh.triangleCount())
                .filter(triangle -> Math.max(mesh.length(3 * triangle), mesh.length(3 * triangle + 1)) > cell
                        || taken.add(Surface.cell(mesh.at(3 * triangle), cell)))
                .toArray();
        return new MeshGeometry(mesh.only(kept).compacted(), false);
    }

    /** A point of a solid of either form that lies wholly within the other, given that no surfaces cross. */
    private Optional<Vector> swallowed(Form other, Location location) {
        Location back = location.inverse();
        return IntStream.of(seeds())
                .mapToObj(triangle -> core.mesh().pointOn(triangle))
                .filter(surface::holds)
                .map(point -> point.moved(location))
                .filter(other.surface::holds)
                .findFirst()
                .or(() -> IntStream.of(other.seeds())
                        .mapToObj(triangle -> other.beneath(other.surface.mesh.pointOn(triangle), triangle))
                        .filter(point -> core.winding(point.moved(back)) > 0 && surface.holds(point.moved(back)))
                        .findFirst());
    }

    /** The largest triangle of each shell. */
    private int[] seeds() {
        if (seeds == null) {
            Shells shells = surface.geometry.shells();
            seeds = IntStream.range(0, shells.count())
                    .map(shell -> IntStream.of(shells.triangles(shell))
                            .boxed()
                            .max(Comparator.comparingDouble(surface::area))
                            .orElseThrow())
                    .toArray();
        }
        return seeds;
    }

    private Vector beneath(Vector point, int triangle) {
        return point.minus(surface.normal(triangle).multiply(DEPTH));
    }

    /** A point where two triangles pass through each other, or null. */
    private static Vector crossing(Vector[] own, Surface other, int triangle) {
        double level = other.facing(triangle, other.mesh.at(3 * triangle));
        boolean above = other.facing(triangle, own[0]) > level;
        if (above == other.facing(triangle, own[1]) > level && above == other.facing(triangle, own[2]) > level) {
            return null;
        }
        Vector[] theirs = corners(other.mesh, triangle);
        Vector point = piercing(own, theirs);
        return point != null ? point : piercing(theirs, own);
    }

    private static Vector piercing(Vector[] sides, Vector... face) {
        for (int i = 0; i < 3; i++) {
            Vector side = sides[(i + 1) % 3].minus(sides[i]);
            double share = Rays.crossing(face[0], face[1], face[2], sides[i], side);
            if (share >= 0) {
                return sides[i].plus(side.multiply(share));
            }
        }
        return null;
    }

    private static Vector[] corners(Mesh mesh, int triangle) {
        return new Vector[] {mesh.at(3 * triangle), mesh.at(3 * triangle + 1), mesh.at(3 * triangle + 2)};
    }
}
