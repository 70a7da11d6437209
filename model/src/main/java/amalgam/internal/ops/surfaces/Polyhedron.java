package amalgam.internal.ops.surfaces;

import amalgam.error.AmalgamException;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Measures;
import amalgam.internal.kernel.Topo;
import amalgam.internal.mesh.Mesh;
import amalgam.internal.ops.booleans.CheckedBoolean;
import amalgam.internal.ops.checking.Definition;
import amalgam.internal.ops.checking.Strategies;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.ops.topology.Welding;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A solid from faces that are loops of point indices, each wound either way. Messages count from 0, as scripts do. */
public final class Polyhedron {
    private record Use(int face, boolean ascending) {}

    private final List<Vector> points;
    private final IndexedPolygons polygons;
    /** By the script's own numbers. Faces that welding has left without an area are gone. */
    private final Map<Integer, int[]> faces = new TreeMap<>();

    private final Map<List<Integer>, List<Use>> uses = new LinkedHashMap<>();

    private Polyhedron(List<Vector> points, List<List<Integer>> given) {
        this.points = points;
        polygons = new IndexedPolygons(points);
        int[] welded = Welding.firstAlike(points, Tolerance.TOUCHING);
        for (int face = 0; face < given.size(); face++) {
            int[] all =
                    given.get(face).stream().mapToInt(corner -> welded[corner]).toArray();
            int[] loop = IntStream.range(0, all.length)
                    .filter(i -> all[i] != all[(i + 1) % all.length])
                    .map(i -> all[i])
                    .toArray();
            if (loop.length > 2) {
                add(face, loop);
            }
        }
    }

    /** The indices must be in range. A face that is not flat becomes triangles. */
    public static Topo of(List<Vector> points, List<List<Integer>> faces) {
        Polyhedron given = new Polyhedron(points, faces);
        given.requireClosed();
        List<List<int[]>> shells = given.shells();
        int[] triangles = shells.stream()
                .flatMap(List::stream)
                .flatMap(loop -> given.polygons.triangles(loop).stream())
                .flatMapToInt(IntStream::of)
                .toArray();
        SelfCrossing.flawIn(new Mesh(ShapeQueries.numbers(points), triangles), Tolerance.ON)
                .ifPresent(flaw -> {
                    throw refusal(flaw + "; check the points and the indices of the faces there");
                });
        return ShellBuilder.nested(shells.stream().map(given::solid).toList());
    }

    /** A valid solid with the volume and the area that the faces give, whose corners are among theirs. */
    static Definition definition(List<Vector> points, List<int[]> faces) {
        IndexedPolygons polygons = new IndexedPolygons(points);
        double area = faces.stream()
                .mapToDouble(face -> polygons.area(face).getLength())
                .sum();
        double volume = polygons.volume(faces);
        return Definition.of(Measures::isValid, "its faces touch or overlap each other")
                .and(Definition.of(
                        solid -> Math.abs(ShapeQueries.volume(solid) - volume) <= Tolerance.ON * area
                                && Math.abs(Measures.size(solid, 2) - area) <= Tolerance.MEASURE * area,
                        "its volume or its area is not that of the faces"))
                .and(Definition.of(
                        solid -> Set.copyOf(points).containsAll(Samples.corners(solid)), "a corner has moved"));
    }

    private Topo solid(List<int[]> shell) {
        double volume = polygons.volume(shell);
        Vector place = points.get(shell.get(0)[0]);
        if (Math.abs(volume) < Tolerance.ROUNDING) {
            throw refusal("the faces at " + place + " enclose no volume; check their points");
        }
        List<int[]> outward =
                volume > 0 ? shell : shell.stream().map(Polyhedron::reversed).toList();
        return Strategies.of("polyhedron", definition(points, outward))
                .then("merged faces", () -> CheckedBoolean.cleaned(ShellBuilder.polyhedral(points, outward), 3))
                .then("the faces as given", () -> ShellBuilder.polyhedral(points, outward))
                .orElseThrow(cause -> refusal("the body at " + place + " is not a solid: " + cause
                        + "; check the points and the indices of its faces"));
    }

    private void add(int face, int... loop) {
        if (IntStream.of(loop).distinct().count() < loop.length
                || polygons.area(loop).getLength() < Tolerance.ZERO
                || polygons.triangles(loop).isEmpty()) {
            throw refusal("face " + face + ", " + Arrays.toString(loop) + ", at " + points.get(loop[0])
                    + " crosses itself or has no area; list its corners in their order round it");
        }
        faces.put(face, loop);
        for (int i = 0; i < loop.length; i++) {
            int next = loop[(i + 1) % loop.length];
            uses.computeIfAbsent(edge(loop[i], next), key -> new ArrayList<>()).add(new Use(face, loop[i] < next));
        }
    }

    private void requireClosed() {
        if (faces.isEmpty()) {
            throw refusal("no face has three different corners, so it encloses nothing; check the points");
        }
        uses.forEach((edge, sides) -> {
            if (sides.size() > 2) {
                throw refusal("faces " + sides.stream().map(Use::face).toList() + " all meet at " + describe(edge)
                        + ", but only two may; remove a face that is given twice or lies inside");
            }
        });
        List<List<Integer>> open = uses.keySet().stream()
                .filter(edge -> uses.get(edge).size() == 1)
                .toList();
        if (!open.isEmpty()) {
            throw refusal("it is open: face " + uses.get(open.get(0)).get(0).face() + " has no neighbour at "
                    + describe(open.get(0)) + "; add the missing face among the points "
                    + open.stream()
                            .flatMap(List::stream)
                            .distinct()
                            .sorted()
                            .limit(12)
                            .toList());
        }
    }

    /** The flat faces of each connected surface, all wound as its first is. */
    private List<List<int[]>> shells() {
        Map<Integer, Boolean> turned = new HashMap<>();
        List<List<int[]>> shells = new ArrayList<>();
        for (int first : faces.keySet()) {
            if (turned.putIfAbsent(first, false) == null) {
                List<Integer> found = new ArrayList<>(List.of(first));
                for (int i = 0; i < found.size(); i++) {
                    windNeighbours(found.get(i), turned, found);
                }
                shells.add(found.stream()
                        .sorted()
                        .map(face -> turned.get(face) ? reversed(faces.get(face)) : faces.get(face))
                        .flatMap(loop -> polygons.isFlat(loop) ? Stream.of(loop) : polygons.triangles(loop).stream())
                        .toList());
            }
        }
        return shells;
    }

    /** Two faces agree if they run opposite ways along the edge between them. */
    private void windNeighbours(int face, Map<Integer, Boolean> turned, List<Integer> found) {
        int[] loop = faces.get(face);
        for (int i = 0; i < loop.length; i++) {
            List<Integer> edge = edge(loop[i], loop[(i + 1) % loop.length]);
            List<Use> sides = uses.get(edge);
            int other = sides.get(sides.get(0).face == face ? 1 : 0).face;
            boolean turn = turned.get(face) ^ sides.get(0).ascending == sides.get(1).ascending;
            Boolean known = turned.putIfAbsent(other, turn);
            if (known == null) {
                found.add(other);
            } else if (known != turn) {
                throw refusal("its surface has only one side, as faces " + face + " and " + other + " show at "
                        + describe(edge) + "; check their indices");
            }
        }
    }

    private String describe(List<Integer> edge) {
        return "the edge from point " + edge.get(0) + ", " + points.get(edge.get(0)) + ", to point " + edge.get(1)
                + ", " + points.get(edge.get(1));
    }

    private static List<Integer> edge(int one, int other) {
        return List.of(Math.min(one, other), Math.max(one, other));
    }

    private static int[] reversed(int... loop) {
        return IntStream.range(0, loop.length)
                .map(i -> loop[(loop.length - i) % loop.length])
                .toArray();
    }

    private static AmalgamException refusal(String fault) {
        return new AmalgamException("polyhedron: " + fault);
    }
}
