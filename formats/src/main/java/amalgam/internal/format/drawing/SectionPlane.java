package amalgam.internal.format.drawing;

import amalgam.geometry.BoundingBox;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.hlr.Body;
import amalgam.internal.mesh.Mesh;
import amalgam.internal.mesh.MeshGeometry;
import amalgam.internal.mesh.Rays;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses where a part is cut: the plane, parallel to a view, that opens the greatest length of the walls that no view shows. */
final class SectionPlane {
    /** Of the planes through the axes of holes, this many are tried in each direction. */
    private static final int MAX_PLACES = 10;

    /** Of each face that a plane cuts, this many stretches are tried. */
    private static final int PROBES = 6;

    /** A plane replaces an earlier one only if it opens this many times as much. */
    private static final double WORTHWHILE = 1.05;

    private final MeshGeometry solid;
    private final int[] faces;
    private final BoundingBox box;

    /** Where a plane cuts a triangle. */
    record Stretch(int triangle, Vector from, Vector to) {}

    /** @param faces for each triangle, a number that it shares with the others of its face */
    SectionPlane(MeshGeometry solid, int[] faces, BoundingBox box) {
        this.solid = solid;
        this.faces = faces.clone();
        this.box = box;
    }

    /** One of the planes of the views, moved along its normal; none if the part hides nothing. */
    Optional<Plane> among(List<Plane> views, List<Round> rounds) {
        Plane best = null;
        double most = 0;
        for (Plane view : views) {
            for (double place : places(view.normal(), rounds)) {
                double opened = wallsOpened(view.offset(place));
                if (opened > most * WORTHWHILE) {
                    best = view.offset(place);
                    most = opened;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** Just behind a plane, so that a face which lies in it does not count. They join into closed outlines. */
    List<Stretch> cutBy(Plane plane) {
        Mesh mesh = solid.mesh();
        double level = plane.origin().dot(plane.normal()) - Band.SAME;
        double[] heights = new double[mesh.pointCount()];
        for (int point = 0; point < heights.length; point++) {
            heights[point] = mesh.point(point).dot(plane.normal()) - level;
        }
        List<Stretch> stretches = new ArrayList<>();
        List<Vector> ends = new ArrayList<>();
        for (int corner = 0; corner < mesh.corners().length; corner++) {
            double from = heights[mesh.corners()[corner]];
            double to = heights[mesh.corners()[Mesh.next(corner)]];
            if (from > 0 != to > 0) {
                ends.add(mesh.at(corner).plus(mesh.side(corner).multiply(from / (from - to))));
            }
            if (ends.size() == 2) {
                stretches.add(new Stretch(corner / 3, ends.get(0), ends.get(1)));
                ends.clear();
            }
        }
        return stretches;
    }

    /** Through the axes of what is round, the most frequent first; through the middle; and through closed cavities. */
    private List<Double> places(Vector normal, List<Round> rounds) {
        Map<Long, List<Double>> axes = rounds.stream()
                .filter(round -> Math.abs(round.direction().dot(normal)) < Body.EDGE_ON)
                .map(round -> round.from().dot(normal))
                .collect(Collectors.groupingBy(
                        place -> Math.round(place / Band.SAME), LinkedHashMap::new, Collectors.toList()));
        double middle = box.getCenter().dot(normal);
        return Stream.of(
                        axes.values().stream()
                                .sorted(Comparator.comparingInt((List<Double> alike) -> -alike.size())
                                        .thenComparingLong(
                                                alike -> Math.round(Math.abs(alike.get(0) - middle) / Band.SAME)))
                                .limit(MAX_PLACES)
                                .map(alike -> alike.get(0)),
                        Stream.of(middle),
                        betweenWalls(normal))
                .flatMap(places -> places)
                .toList();
    }

    /** Halfway between each flat wall that faces along the normal and the next that faces back: within pockets. */
    private Stream<Double> betweenWalls(Vector normal) {
        Mesh mesh = solid.mesh();
        Map<Integer, Double> middles = new LinkedHashMap<>();
        Map<Integer, Integer> probes = new HashMap<>();
        for (int triangle = 0; triangle < faces.length && middles.size() < MAX_PLACES; triangle++) {
            int face = faces[triangle];
            Vector area = mesh.areaVector(triangle);
            if (area.dot(normal) > 0.99 * area.getLength() && probes.merge(face, 1, Integer::sum) <= PROBES) {
                Vector start = mesh.pointOn(triangle);
                Rays.entering(solid, start.plus(normal.multiply(Band.SAME)), normal, box.getDiagonal())
                        .ifPresent(
                                hit -> middles.putIfAbsent(face, start.dot(normal) + (Band.SAME + hit.distance()) / 2));
            }
        }
        return middles.values().stream();
    }

    /** The length of the hidden walls in the cut. */
    private double wallsOpened(Plane plane) {
        return cutBy(plane).stream()
                .collect(Collectors.groupingBy(stretch -> faces[stretch.triangle]))
                .values()
                .stream()
                .mapToDouble(wall -> wall.stream()
                                .mapToDouble(stretch -> stretch.from.distanceTo(stretch.to))
                                .sum()
                        * IntStream.range(0, PROBES)
                                .mapToDouble(
                                        i -> worth(wall.get((2 * i + 1) * wall.size() / (2 * PROBES)), plane.normal()))
                                .sum()
                        / PROBES)
                .sum();
    }

    /** From 0 to 1. A wall that is cut aslant looks other than it is, and so counts for less. */
    private double worth(Stretch stretch, Vector view) {
        Vector area = solid.mesh().areaVector(stretch.triangle);
        double upright = 1 - Math.abs(area.dot(view)) / area.getLength();
        return upright > Body.EDGE_ON && isHidden(stretch, area, view) ? upright * upright : 0;
    }

    /** Whether it faces another wall, across a gap that has material both before it and behind it. */
    private boolean isHidden(Stretch stretch, Vector area, Vector view) {
        Vector out = area.minus(view.multiply(area.dot(view))).normalized();
        Vector start = stretch.from.plus(stretch.to).div(2).plus(out.multiply(Band.SAME));
        double reach = box.getDiagonal();
        return Rays.entering(solid, start, out, reach)
                .map(hit -> start.plus(out.multiply(hit.distance() / 2)))
                .filter(gap -> Stream.of(view, view.negative())
                        .allMatch(way -> Rays.entering(solid, gap, way, reach).isPresent()))
                .isPresent();
    }
}
