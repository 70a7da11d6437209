package amalgam.internal.curve2d;

import amalgam.error.AmalgamException;
import amalgam.geometry.Plane;
import amalgam.internal.kernel.Cells;
import amalgam.internal.kernel.Edges;
import amalgam.internal.kernel.Measures;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.booleans.CheckedBoolean;
import amalgam.internal.ops.checking.Validation;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.UnionFind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The faces that layers of paint leave on XY. Where they overlap or touch, they are merged. */
public final class Fill {
    private static final double[] FUZZINESS = {1e-6, 2e-5, 3e-4};

    /** The kernel's check of a face grows with the square of its holes. */
    private static final int MAX_CHECKED = 100;

    private final List<FillLayer> layers;
    private final List<Contour> contours = new ArrayList<>();
    private final Map<Contour, Integer> layerOf = new HashMap<>();

    Fill(List<FillLayer> layers) {
        this.layers = layers;
        for (int i = 0; i < layers.size(); i++) {
            for (Contour contour : layers.get(i).contours()) {
                contours.add(contour);
                layerOf.put(contour, i);
            }
        }
    }

    /** They face up. */
    public static List<Topo> faces(List<FillLayer> layers) {
        Fill fill = new Fill(layers);
        return fill.clusters().stream()
                .flatMap(cluster -> fill.facesOf(cluster).pieces().stream())
                .toList();
    }

    boolean covers(Point point) {
        return covers(windings(contours, point));
    }

    private boolean covers(Map<Contour, Integer> windings) {
        Map<Integer, Integer> byLayer = new TreeMap<>(Comparator.reverseOrder());
        windings.forEach((contour, turns) -> byLayer.merge(layerOf.get(contour), turns, Integer::sum));
        return byLayer.keySet().stream()
                .filter(layer -> layers.get(layer).reaches(byLayer.get(layer)))
                .findFirst()
                .map(layer -> layers.get(layer).fills())
                .orElse(false);
    }

    private static Map<Contour, Integer> windings(List<Contour> contours, Point point) {
        Map<Contour, Integer> windings = new LinkedHashMap<>();
        for (Contour contour : contours) {
            int turns = contour.winding(point);
            if (turns != 0) {
                windings.put(contour, turns);
            }
        }
        return windings;
    }

    /** Groups of contours that cannot affect each other. */
    private Collection<List<Contour>> clusters() {
        UnionFind linked = new UnionFind(contours.size());
        BoxTree.anyPair(contours.stream().map(Contour::box).toList(), (one, other) -> {
            linked.join(one, other);
            return false;
        });
        return linked.groups(contours);
    }

    private Topo facesOf(List<Contour> cluster) {
        List<Supplier<Topo>> routes = new ArrayList<>();
        routes.add(() -> isTangled(cluster) ? null : nested(cluster));
        for (double fuzziness : FUZZINESS) {
            routes.add(() -> merged(cluster, fuzziness));
        }
        return Validation.first(
                        routes,
                        faces -> faces.pieces().stream()
                                .allMatch(face -> face.count(TopoType.WIRE) > MAX_CHECKED
                                        || Measures.isValid(face) && Measures.size(face, 2) > 0))
                .orElseThrow(
                        () -> new AmalgamException(
                                "the outlines near " + cluster.get(0).point().toVector()
                                        + " graze each other, and the kernel cannot fill them; unite them in the program that drew them"));
    }

    /** Whether contours cross or touch, themselves or each other. */
    private static boolean isTangled(List<Contour> cluster) {
        List<Chord> chords = new ArrayList<>();
        List<Integer> next = new ArrayList<>();
        for (Contour contour : cluster) {
            int first = chords.size();
            int count = contour.chords().size();
            chords.addAll(contour.chords());
            IntStream.rangeClosed(1, count).forEach(i -> next.add(first + i % count));
        }
        return BoxTree.anyPair(
                chords.stream().map(Chord::box).toList(),
                (i, j) -> !next.get(i).equals(j)
                        && !next.get(j).equals(i)
                        && chords.get(i).meets(chords.get(j)));
    }

    /** For contours that lie apart: each is a border if there is paint on just one side of it. */
    private Topo nested(List<Contour> cluster) {
        Map<Contour, List<Topo>> holesByOutline = new LinkedHashMap<>();
        Comparator<Contour> bySize = Comparator.comparingDouble(contour -> Math.abs(contour.area()));
        for (Contour contour : cluster.stream().sorted(bySize.reversed()).toList()) {
            Map<Contour, Integer> around = windings(cluster, contour.point());
            around.remove(contour);
            boolean outside = covers(around);
            around.put(contour, contour.area() > 0 ? 1 : -1);
            if (covers(around) == outside || Math.abs(contour.area()) < Joints.SHORTEST * Joints.SHORTEST) {
                continue;
            }
            if (outside) {
                around.keySet().stream()
                        .filter(holesByOutline::containsKey)
                        .min(bySize)
                        .ifPresent(outline -> holesByOutline.get(outline).add(contour.wire()));
            } else {
                holesByOutline.put(contour, new ArrayList<>());
            }
        }
        return Topology.compound(cluster.stream()
                .filter(holesByOutline::containsKey)
                .map(outline ->
                        Edges.planarFace(ShapeQueries.frame(Plane.XY), outline.wire(), holesByOutline.get(outline)))
                .toList());
    }

    /** For any contours: the kernel cuts the plane along them, and the cells that have paint are joined. */
    private Topo merged(List<Contour> cluster, double fuzziness) {
        List<Topo> edges = cluster.stream()
                .flatMap(contour -> contour.curves().stream())
                .flatMap(KernelEdges::untangled)
                .filter(curve -> !curve.isWithin(Contour.GAP / 2))
                .map(KernelEdges::of)
                .toList();
        Topo faces = Cells.joined(Cells.between(edges, fuzziness).stream()
                .filter(cell -> covers(windings(cluster, Point.of(ShapeQueries.pointOn(cell)))))
                .toList());
        return agrees(cluster, faces) ? CheckedBoolean.cleaned(faces, 2) : null;
    }

    /** A crossing that the kernel misses loses a whole cell, which shows against an estimate of the area. */
    private boolean agrees(List<Contour> cluster, Topo faces) {
        return Math.abs(ShapeQueries.size(faces.pieces(), 2) - Scanlines.area(cluster, this::covers))
                <= Scanlines.slack(cluster);
    }
}
