package amalgam.internal.outline;

import amalgam.error.AmalgamException;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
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

/** The faces that coats of paint leave on XY. Where they overlap or touch, they are merged. */
public final class Fill {
    private static final double[] FUZZINESS = {1e-6, 2e-5, 3e-4};

    /** The kernel's check of a face grows with the square of its holes. */
    private static final int MAX_CHECKED = 100;

    private final List<FillLayer> coats;
    private final List<Contour> contours = new ArrayList<>();
    private final Map<Contour, Integer> coatOf = new HashMap<>();

    Fill(List<FillLayer> coats) {
        this.coats = coats;
        for (int i = 0; i < coats.size(); i++) {
            for (Contour contour : coats.get(i).contours()) {
                contours.add(contour);
                coatOf.put(contour, i);
            }
        }
    }

    /** They face up. */
    public static List<Topo> faces(List<FillLayer> coats) {
        Fill fill = new Fill(coats);
        return fill.clusters().stream()
                .flatMap(cluster -> fill.facesOf(cluster).pieces().stream())
                .toList();
    }

    boolean covers(Vector point) {
        return covers(windings(contours, point));
    }

    private boolean covers(Map<Contour, Integer> windings) {
        Map<Integer, Integer> byCoat = new TreeMap<>(Comparator.reverseOrder());
        windings.forEach((contour, turns) -> byCoat.merge(coatOf.get(contour), turns, Integer::sum));
        return byCoat.keySet().stream()
                .filter(coat -> coats.get(coat).reaches(byCoat.get(coat)))
                .findFirst()
                .map(coat -> coats.get(coat).fills())
                .orElse(false);
    }

    private static Map<Contour, Integer> windings(List<Contour> contours, Vector point) {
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
        Extent.anyPair(contours.stream().map(Contour::extent).toList(), (one, other) -> {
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
                                "the outlines near " + cluster.get(0).point()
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
        return Extent.anyPair(
                chords.stream().map(Chord::extent).toList(),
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
                .flatMap(contour -> contour.segments().stream())
                .flatMap(segment -> segment.untangled().stream())
                .filter(segment -> !segment.isWithin(Contour.GAP / 2))
                .map(Segment::edge)
                .toList();
        Topo faces = Cells.joined(Cells.between(edges, fuzziness).stream()
                .filter(cell -> covers(windings(cluster, ShapeQueries.pointOn(cell))))
                .toList());
        return agrees(cluster, faces) ? CheckedBoolean.cleaned(faces, 2) : null;
    }

    /** A crossing that the kernel misses loses a whole cell, which shows against an estimate of the area. */
    private boolean agrees(List<Contour> cluster, Topo faces) {
        return Math.abs(ShapeQueries.size(faces.pieces(), 2) - Scanlines.area(cluster, this::covers))
                <= Scanlines.slack(cluster);
    }
}
