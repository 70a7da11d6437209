package amalgam.internal.ops.blends;

import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Booleans;
import amalgam.internal.kernel.Edges;
import amalgam.internal.kernel.KernelException;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.ops.booleans.CheckedBoolean;
import amalgam.internal.ops.booleans.Slices;
import amalgam.internal.ops.checking.Sampling;
import amalgam.internal.ops.checking.Validation;
import amalgam.internal.ops.curves.Arcs;
import amalgam.internal.ops.curves.PlanarFaces;
import amalgam.internal.ops.planar.CornerBlends;
import amalgam.internal.ops.topology.Chain;
import amalgam.internal.ops.topology.Chains;
import amalgam.internal.ops.topology.Crease;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Blends whole outlines of flat faces whose walls stand square on them, as at the top or the foot of letters. The flat
 * face and the walls are trimmed back, a {@link RimBand} is laid between them, and all is sewn together. No surfaces
 * are intersected, which the kernel cannot do reliably where splines meet at a corner.
 */
final class RimBlends {
    /** Sweeps along splines are approximations. */
    private static final double SEWING = 10 * Tolerance.GAP;

    private final Blend blend;

    /** What has become of each face of the solid, by its index. */
    private final List<List<Topo>> faces;

    private RimBlends(BlendedEdges edges, Blend blend) {
        this.blend = blend;
        this.faces = edges.solid().subShapes(TopoType.FACE).stream()
                .map(List::of)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** Null unless all edges form such outlines. */
    static Topo blended(BlendedEdges edges, Blend blend) {
        Map<Integer, List<List<Crease>>> rimsByFace = new TreeMap<>();
        for (List<Crease> rim : edges.groups(edges.all())) {
            Optional<Integer> floor = floorOf(rim);
            if (floor.isEmpty()) {
                return null;
            }
            rimsByFace.computeIfAbsent(floor.get(), face -> new ArrayList<>()).add(rim);
        }
        RimBlends blends = new RimBlends(edges, blend);
        rimsByFace.forEach(blends::blendRims);
        return CheckedBoolean.cleaned(
                Edges.sewn(blends.faces.stream().flatMap(List::stream).toList(), SEWING), 3);
    }

    /** The flat face that all of a closed rim lies on, if it meets its walls there at one right angle. */
    private static Optional<Integer> floorOf(List<Crease> rim) {
        Crease first = rim.get(0);
        double square = Math.copySign(90, first.turn());
        boolean fits = rim.stream().allMatch(crease -> Math.abs(crease.turnAt(0.3) - square) < Tolerance.SMOOTH_EDGES)
                && Chains.of(rim.stream().map(Crease::edge).toList()).stream().allMatch(Chain::isClosed);
        return Stream.of(first.one(), first.other())
                .filter(face -> fits && ShapeQueries.isFlat(first.face(face)))
                .filter(face -> rim.stream().allMatch(crease -> crease.one() == face || crease.other() == face))
                .findFirst();
    }

    private void blendRims(int floor, List<List<Crease>> rims) {
        Topo face = rims.get(0).get(0).face(floor);
        Plane plane = ShapeQueries.plane(face);
        List<Chain> outlines = new ArrayList<>();
        List<Topo> added = new ArrayList<>();
        for (Chain outline : CornerBlends.outlines(blend.operation(), face)) {
            Vector point = outline.at(0.37).position();
            List<Crease> rim = rims.stream()
                    .filter(each -> !Sampling.nearerThan(
                                    Tolerance.GAP,
                                    each.stream().map(Crease::edge).toList(),
                                    List.of(point))
                            .isEmpty())
                    .findFirst()
                    .orElse(List.of());
            if (rim.isEmpty()) {
                outlines.add(outline);
                continue;
            }
            Topo profile = profile(rim.get(0), floor, plane);
            RimBand band = new RimBand(outline, plane.normal(), profile);
            outlines.add(band.inner());
            added.addAll(band.faces());
            double height = ShapeQueries.position(profile, 0).y();
            Plane cut = height > 0 ? plane.offset(height) : plane.offset(height).negative();
            rim.stream()
                    .map(crease -> crease.one() + crease.other() - floor)
                    .distinct()
                    .forEach(wall -> faces.set(wall, above(faces.get(wall), cut)));
        }
        List<Topo> remains = PlanarFaces.nested(outlines, plane);
        if (remains.size() != 1 || Validation.sound(2).flawIn(remains.get(0)).isPresent()) {
            throw new KernelException("the blends run into each other");
        }
        added.addAll(remains);
        faces.set(floor, added);
    }

    /** The blend's section from the wall to the flat face: x is the distance into that face, and y the height. */
    private Topo profile(Crease crease, int floor, Plane plane) {
        BlendSection section = blend.sectionAt(crease, 0.5).orElseThrow(() -> new KernelException("there is no room"));
        Vector inward = crease.inward(floor, 0.5);
        List<Vector> points = Stream.of(section.first(), section.middle(), section.second())
                .map(point -> point.minus(section.corner()))
                .map(step -> Vector.of(step.dot(inward), step.dot(plane.normal())))
                .sorted(Comparator.comparingDouble(Vector::x))
                .toList();
        return Arcs.orLine(points.get(0), points.get(1), points.get(2));
    }

    private static List<Topo> above(List<Topo> walls, Plane cut) {
        return walls.stream()
                .flatMap(wall ->
                        Booleans.divided(List.of(wall), List.of(Slices.sheet(wall, cut)))
                                .subShapes(TopoType.FACE)
                                .stream())
                .filter(piece -> cut.toLocal(ShapeQueries.pointOn(piece)).z() > 0)
                .toList();
    }
}
