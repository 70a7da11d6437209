package amalgam.internal.check;

import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.mesh.Mesh;
import amalgam.internal.mesh.Rays;
import amalgam.internal.shape.Rule;
import amalgam.internal.support.Tolerance;
import amalgam.internal.support.UnionFind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds walls that are thinner than two lines of plastic, by rays from points on the surface into the material. The two
 * sides must be nearly parallel, which spares edges and wedges, and thicker material must be some way off, which spares
 * lettering, the crests of threads and the tips of teeth.
 */
final class ThinWalls {
    /** The cosine of the most that the two sides of a wall may differ from parallel. */
    private static final double PARALLEL = Math.cos(Math.toRadians(20));

    /** A floor is made of layers and not of lines, so it only needs this share of a nozzle's width. */
    private static final double FLOOR = 0.25;

    /** How far a thin feature may stand out from thicker material, in nozzle widths. */
    private static final double RELIEF = 2.5;

    /** Of both sides together, in mm². Less is a sliver, as beside a nut trap, that the part does without. */
    private static final double MIN_AREA = 10;

    /** A wall of this area is an error if it is too thin to be printed at all. */
    private static final double LARGE_AREA = 50;

    private static final double SAMPLES_A_MM2 = 6;
    private static final int MAX_SAMPLES = 20_000;
    private static final int MAX_PROBED = 60;
    private static final int DIRECTIONS = 8;

    /** A point halfway through a wall, and the triangles on its two sides. */
    private record Spot(Vector middle, double thickness, int front, int back) {}

    private record Wall(List<Spot> spots, Spot typical, double area) {}

    private final Surface surface;
    private final Vector up;
    private final double nozzle;

    /** Two lines, less what the mesh can take from a curved wall. */
    private final double limit;

    private ThinWalls(Orientation print, double nozzle) {
        this.nozzle = nozzle;
        surface = print.surface();
        up = print.up();
        limit = 2 * nozzle - 2 * Tolerance.MESH;
    }

    static Optional<Flaw> of(Orientation print, double nozzle) {
        return new ThinWalls(print, nozzle).flaw();
    }

    private Optional<Flaw> flaw() {
        int[] triangles = IntStream.range(0, surface.mesh.triangleCount())
                .filter(this::mayBeThin)
                .toArray();
        double density = Math.min(
                SAMPLES_A_MM2,
                MAX_SAMPLES / IntStream.of(triangles).mapToDouble(surface::area).sum());
        List<Wall> walls = clusters(spots(triangles, density), 2 / Math.sqrt(density)).stream()
                .flatMap(spots -> wall(spots, density).stream())
                .sorted(Comparator.comparing((Wall wall) -> !isLost(wall))
                        .thenComparingDouble(wall -> wall.typical.thickness))
                .toList();
        if (walls.isEmpty()) {
            return Optional.empty();
        }
        Spot worst = walls.get(0).typical;
        Mesh painted = surface.mesh.only(walls.stream()
                .flatMap(wall -> wall.spots.stream())
                .flatMapToInt(spot -> IntStream.of(spot.front, spot.back))
                .distinct()
                .toArray());
        String message =
                "a wall is only " + Flaw.mm(worst.thickness) + " thick at " + Flaw.places(worst.middle, walls.size())
                        + "; make it at least " + Flaw.mm(2 * nozzle) + ", which is two nozzle widths";
        return Optional.of(new Flaw(Rule.THIN_WALL, isLost(walls.get(0)), message, worst.middle, painted));
    }

    private boolean isLost(Wall wall) {
        return wall.area >= LARGE_AREA && wall.typical.thickness < nozzle - 2 * Tolerance.MESH;
    }

    /** A large triangle is ruled out at once if nothing lies opposite. For a small one, its rays cost less than that. */
    private boolean mayBeThin(int triangle) {
        if (surface.area(triangle) * SAMPLES_A_MM2 < DIRECTIONS) {
            return true;
        }
        Mesh mesh = surface.mesh;
        Vector corner = mesh.at(3 * triangle);
        Vector normal = surface.normal(triangle);
        boolean[] found = {false};
        surface.geometry
                .bvh()
                .near(Rays.box(limit, corner, mesh.at(3 * triangle + 1), mesh.at(3 * triangle + 2)), other -> {
                    if (!found[0] && surface.facing(other, normal) < -PARALLEL) {
                        double[] depths = IntStream.range(3 * other, 3 * other + 3)
                                .mapToDouble(at -> corner.minus(mesh.at(at)).dot(normal))
                                .sorted()
                                .toArray();
                        found[0] = depths[0] < limit && depths[2] > 0;
                    }
                });
        return found[0];
    }

    private List<Spot> spots(int[] triangles, double density) {
        List<Spot> spots = new ArrayList<>();
        double due = 0.5;
        int number = 0;
        for (int triangle : triangles) {
            for (due += surface.area(triangle) * density; due >= 1; due--) {
                Vector point = surface.sample(triangle, ++number);
                Vector inwards = surface.normal(triangle).negative();
                surface.leaving(point, inwards, needed(inwards))
                        .filter(hit ->
                                hit.distance() > Tolerance.MESH && surface.facing(hit.triangle(), inwards) > PARALLEL)
                        .ifPresent(hit -> spots.add(new Spot(
                                point.plus(inwards.multiply(hit.distance() / 2)),
                                hit.distance(),
                                triangle,
                                hit.triangle())));
            }
        }
        return spots;
    }

    /** A wall that leans is wider within a layer than it is thick. */
    private double needed(Vector normal) {
        return Math.max(FLOOR * nozzle - Tolerance.GAP, limit * normal.cross(up).getLength());
    }

    /** Spots hang together if they are in the same cell of a grid, or in neighbouring ones. */
    private static Collection<List<Spot>> clusters(List<Spot> spots, double cell) {
        UnionFind together = new UnionFind(spots.size());
        Map<List<Long>, Integer> firsts = new HashMap<>();
        for (int i = 0; i < spots.size(); i++) {
            together.join(i, firsts.merge(Surface.cell(spots.get(i).middle, cell), i, Math::min));
        }
        firsts.forEach((at, first) -> {
            for (int near = 0; near < 27 / 2; near++) {
                together.join(
                        first,
                        firsts.getOrDefault(
                                List.of(
                                        at.get(0) + near / 9 - 1,
                                        at.get(1) + near / 3 % 3 - 1,
                                        at.get(2) + near % 3 - 1),
                                first));
            }
        });
        return together.groups(spots);
    }

    private Optional<Wall> wall(List<Spot> spots, double density) {
        if (spots.size() / density < MIN_AREA) {
            return Optional.empty();
        }
        int probed = Math.min(spots.size(), MAX_PROBED);
        List<Spot> free = IntStream.range(0, probed)
                .mapToObj(i -> spots.get(i * spots.size() / probed))
                .filter(spot -> !isNearThickMaterial(spot))
                .sorted(Comparator.comparingDouble(Spot::thickness))
                .toList();
        double area = spots.size() / density * free.size() / probed;
        return area < MIN_AREA ? Optional.empty() : Optional.of(new Wall(spots, free.get(free.size() / 4), area));
    }

    private boolean isNearThickMaterial(Spot spot) {
        Plane wall = new Plane(spot.middle, surface.normal(spot.front));
        double reach = RELIEF * nozzle;
        return IntStream.range(0, DIRECTIONS)
                .mapToDouble(step -> 2 * Math.PI * step / DIRECTIONS)
                .mapToObj(angle -> wall.xDir()
                        .multiply(Math.cos(angle))
                        .plus(wall.getYDir().multiply(Math.sin(angle))))
                .anyMatch(along -> surface.leaving(spot.middle, along, reach).isEmpty()
                        && thickness(spot.middle.plus(along.multiply(reach)), wall.normal()) >= needed(wall.normal()));
    }

    /** Through a point within the material. */
    private double thickness(Vector point, Vector direction) {
        return Stream.of(direction, direction.negative())
                .mapToDouble(way -> surface.leaving(point, way, limit)
                        .map(Rays.Hit::distance)
                        .orElse(limit))
                .sum();
    }
}
