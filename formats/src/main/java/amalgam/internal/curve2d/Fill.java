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
import amalgam.internal.ops.checking.Definition;
import amalgam.internal.ops.checking.Strategies;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.UnionFind;
import amalgam.material.Color;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The faces that layers of paint leave on XY. Where paint of one colour overlaps or touches, it is merged. */
public final class Fill {
    /** For the overlay, as shares of the size of what is filled; tried in turn. */
    private static final double[] SNAPS = {1e-5, 1e-6, 5e-5, 2e-4};

    /** Snapping grows with what is filled up to this size, in millimetres. */
    private static final double MAX_SNAPPED_SIZE = 20;

    /** For the kernel, in millimetres; tried in turn. */
    private static final double[] FUZZINESS = {1e-6, 2e-5, 3e-4};

    /** The kernel's check of a face grows with the square of its holes, and is spared where no contours touch. */
    private static final int MAX_CHECKED = 100;

    private final Painting painting;
    private final List<Contour> cluster;
    private final boolean tangled;
    private final Map<Double, Overlay> overlays = new HashMap<>();

    private Fill(Painting painting, List<Contour> cluster) {
        this.painting = painting;
        this.cluster = cluster;
        tangled = Tangles.anyContact(cluster, (one, other) -> true);
    }

    /** They face up. */
    public static List<Topo> faces(List<FillLayer> layers) {
        return facesByColor(layers).values().stream().flatMap(List::stream).toList();
    }

    /** In the order in which the colours are first painted. One that is wholly covered has no faces. */
    public static Map<Color, List<Topo>> facesByColor(List<FillLayer> layers) {
        Painting painting = new Painting(layers);
        Map<Color, List<Topo>> faces = new LinkedHashMap<>();
        colors(painting, painting.contours()).forEach(color -> faces.put(color, new ArrayList<>()));
        for (List<Contour> cluster : clusters(painting.contours())) {
            Fill fill = new Fill(painting, cluster);
            colors(painting, cluster)
                    .forEach(
                            color -> faces.get(color).addAll(fill.facesOf(color).pieces()));
        }
        return faces;
    }

    private static Stream<Color> colors(Painting painting, List<Contour> contours) {
        return contours.stream().map(painting::colorOf).filter(Objects::nonNull).distinct();
    }

    /** Groups of contours that cannot affect each other. */
    private static Collection<List<Contour>> clusters(List<Contour> contours) {
        UnionFind linked = new UnionFind(contours.size());
        BoxTree.anyPair(contours.stream().map(Contour::box).toList(), (one, other) -> {
            linked.join(one, other);
            return false;
        });
        return linked.groups(contours);
    }

    private Topo facesOf(Color color) {
        Predicate<Map<Contour, Integer>> covers = windings -> color.equals(painting.colorAt(windings));
        Strategies strategies = Strategies.of("fill", Definition.of(this::isValid, "a face is not valid"))
                .then("nested outlines", () -> tangled ? null : nested(cluster, covers));
        for (double share : SNAPS) {
            strategies.then("overlay, snapped to " + share, () -> checked(overlaid(color, share), covers));
        }
        for (double fuzziness : FUZZINESS) {
            strategies.then(
                    "cells, fuzzy " + fuzziness + " mm", () -> checked(cells(cluster, covers, fuzziness), covers));
        }
        return strategies.orElseThrow(cause -> new AmalgamException("the outlines near "
                + cluster.get(0).point().toVector()
                + " graze each other, and the kernel cannot fill them; unite them in the program that drew them"));
    }

    private boolean isValid(Topo faces) {
        return faces.pieces().stream()
                .allMatch(face -> !tangled && face.count(TopoType.WIRE) > MAX_CHECKED
                        || Measures.isValid(face) && Measures.size(face, 2) > 0);
    }

    /** For contours that do not cross: each is a border if there is paint on just one side of it. */
    private static Topo nested(List<Contour> contours, Predicate<Map<Contour, Integer>> covers) {
        Map<Contour, List<Topo>> holesByOutline = new LinkedHashMap<>();
        Comparator<Contour> bySize = Comparator.comparingDouble(contour -> Math.abs(contour.area()));
        for (Contour contour : contours.stream().sorted(bySize.reversed()).toList()) {
            Map<Contour, Integer> around = Painting.windings(contours, contour.point());
            around.remove(contour);
            boolean outside = covers.test(around);
            around.put(contour, contour.area() > 0 ? 1 : -1);
            if (covers.test(around) == outside || contour.meanWidth() < Joints.SHORTEST) {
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
        return Topology.compound(contours.stream()
                .filter(holesByOutline::containsKey)
                .map(outline ->
                        Edges.planarFace(ShapeQueries.frame(Plane.XY), outline.wire(), holesByOutline.get(outline)))
                .toList());
    }

    /** For any contours. A hole that touches its outline needs the kernel to give the two a common vertex. */
    private Topo overlaid(Color color, double share) {
        Box box = cluster.stream().map(Contour::box).reduce(Box.NONE, Box::with);
        double snap =
                Math.max(Joints.SHORTEST, share * Math.min(MAX_SNAPPED_SIZE, Math.max(box.width(), box.height())));
        Predicate<Map<Contour, Integer>> enclosed = windings -> windings.size() % 2 != 0;
        return overlays.computeIfAbsent(snap, key -> new Overlay(cluster, painting::colorAt, snap))
                .outlineOf(color)
                .flatMap(loops -> Strategies.of("fill", Definition.of(this::isValid, "a face is not valid"))
                        .then("nested outlines", () -> nested(loops, enclosed))
                        .then("cells", () -> cells(loops, enclosed, FUZZINESS[0]))
                        .result())
                .orElse(null);
    }

    /** For any contours: the kernel cuts the plane along them, and the cells that have paint are joined. */
    private static Topo cells(List<Contour> contours, Predicate<Map<Contour, Integer>> covers, double fuzziness) {
        List<Topo> edges = contours.stream()
                .flatMap(contour -> contour.curves().stream())
                .flatMap(KernelEdges::untangled)
                .filter(curve -> !curve.isWithin(Contour.GAP / 2))
                .map(KernelEdges::of)
                .toList();
        return Cells.joined(Cells.between(edges, fuzziness).stream()
                .filter(cell -> covers.test(Painting.windings(contours, Point.of(ShapeQueries.pointOn(cell)))))
                .toList());
    }

    /** A missed crossing loses a whole cell, which shows against an estimate of the area. Null stands for a failure. */
    private Topo checked(Topo faces, Predicate<Map<Contour, Integer>> covers) {
        boolean agrees = faces != null
                && Math.abs(ShapeQueries.size(faces.pieces(), 2) - Scanlines.area(cluster, covers))
                        <= Scanlines.slack(cluster);
        return agrees ? CheckedBoolean.cleaned(faces, 2) : null;
    }
}
