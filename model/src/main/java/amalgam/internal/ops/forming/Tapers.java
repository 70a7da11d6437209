package amalgam.internal.ops.forming;

import amalgam.error.AmalgamException;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Blends;
import amalgam.internal.kernel.Edges;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.Measures;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.booleans.CheckedBoolean;
import amalgam.internal.ops.booleans.Slices;
import amalgam.internal.ops.checking.LargestSize;
import amalgam.internal.ops.checking.Validation;
import amalgam.internal.ops.curves.Corner;
import amalgam.internal.ops.curves.OffsetCurve;
import amalgam.internal.ops.curves.PlanarFaces;
import amalgam.internal.ops.planar.CornerBlends;
import amalgam.internal.ops.planar.PlanarOffset;
import amalgam.internal.ops.topology.Chain;
import amalgam.internal.ops.topology.Chains;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.ops.topology.SubShapes;
import amalgam.internal.support.Checks;
import amalgam.internal.support.Numbers;
import amalgam.internal.support.Tolerance;
import amalgam.shape.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sloping walls: tapered extrusions and drafted faces. Corners stay sharp. */
public final class Tapers {
    private Tapers() {}

    /** A positive angle narrows. */
    public static Topo extruded(Topo face, Vector by, double angle) {
        if (!ShapeQueries.isFlat(face) || !ShapeQueries.plane(face).normal().isParallelTo(by)) {
            throw new AmalgamException(
                    "extrude: a taper needs a flat face pushed along its normal; leave out dir:, or use loft");
        }
        Topo base = ShapeQueries.facing(face, by);
        Plane plane = ShapeQueries.plane(base);
        double inset = by.getLength() * Math.tan(Math.toRadians(angle));
        boolean plain = Chains.edgesOf(base).stream()
                .allMatch(edge -> Geometry.type(edge).compareTo(Geometry.Type.CIRCLE) <= 0);
        Topo prism = ShapeQueries.extruded(base, by);
        List<Supplier<Topo>> routes = List.of(
                () -> Blends.drafted(
                        prism,
                        walls(prism, plane),
                        ShapeQueries.frame(plane),
                        plane.normal().toArray(),
                        Math.toRadians(angle)),
                () -> byWedges(prism, base, by, inset));
        return Validation.first(
                        plain ? routes : List.of(),
                        solid -> Validation.isSound(solid, 3) && hasSections(solid, base, by, inset))
                .or(() -> Validation.attempt(
                        () -> RuledTaper.on(base, by, inset),
                        solid -> solid.type() == TopoType.SOLID && Measures.isValid(solid)))
                .map(solid -> Topology.group(solid.pieces()))
                .orElseThrow(() -> Checks.refuse(
                        "extrude",
                        "taper",
                        angle,
                        "the walls then run into each other within " + Numbers.text(by.getLength())
                                + " mm; use a smaller taper or amount"));
    }

    public static Topo drafted(Topo shape, List<Topo> faces, Plane neutral, double angle) {
        for (Topo face : faces) {
            if (!List.of(Geometry.Type.PLANE, Geometry.Type.CYLINDER, Geometry.Type.CONE, Geometry.Type.EXTRUSION)
                    .contains(Geometry.type(face))) {
                throw new AmalgamException(
                        "draft: " + SubShapes.describe(face)
                                + " cannot be tilted, since it is not flat, cylindrical or conical; leave it out, or draft before filleting");
            }
        }
        return SubShapes.change("draft", shape, faces, (solid, indices) -> {
            DoubleFunction<Optional<Topo>> at = size -> Validation.attempt(
                    () -> Blends.drafted(
                            solid,
                            indices,
                            ShapeQueries.frame(neutral),
                            neutral.normal().toArray(),
                            Math.toRadians(Math.copySign(size, angle))),
                    result -> Validation.isSound(result, 3));
            return at.apply(Math.abs(angle))
                    .map(result -> Topology.group(result.pieces()))
                    .orElseThrow(() -> {
                        OptionalDouble largest = LargestSize.below(
                                Math.abs(angle), size -> at.apply(size).isPresent());
                        return Checks.refuse(
                                "draft",
                                "angle",
                                angle,
                                largest.isPresent()
                                        ? "faces then run into each other; the largest that works is "
                                                + Numbers.text(Math.copySign(largest.getAsDouble(), angle))
                                        : "these faces cannot be tilted: select flat, cylindrical or conical faces that cross the neutral plane");
                    });
        });
    }

    /** It must reach its height, and halfway and near the top be as large as the offset outline. */
    private static boolean hasSections(Topo solid, Topo base, Vector by, double inset) {
        return DoubleStream.of(0.47, 0.999).allMatch(height -> {
            Plane level = ShapeQueries.plane(base).offset(height * by.getLength());
            double found = ShapeQueries.size(Slices.section(solid, level).pieces(), 2);
            double expected = ShapeQueries.size(
                    PlanarOffset.offset(base, -inset * height, Kind.INTERSECTION)
                            .pieces(),
                    2);
            return found > 0 && Math.abs(found - expected) <= 2e-3 * Measures.size(base, 2);
        });
    }

    private static int[] walls(Topo prism, Plane plane) {
        List<Topo> faces = prism.subShapes(TopoType.FACE);
        return IntStream.range(0, faces.size())
                .filter(i -> !ShapeQueries.isFlat(faces.get(i))
                        || !ShapeQueries.plane(faces.get(i)).normal().isParallelTo(plane.normal()))
                .toArray();
    }

    /** A wedge along each edge and a pyramid at each open corner. This copes with edges that vanish on the way up. */
    private static Topo byWedges(Topo prism, Topo base, Vector by, double inset) {
        Vector up = by.normalized();
        List<Topo> wedges = new ArrayList<>();
        for (Chain chain : CornerBlends.outlines("extrude", base)) {
            for (int i = 0; i < chain.edges().size(); i++) {
                Topo edge = chain.edges().get(i);
                Corner corner = Corner.at(chain, i);
                Vector foot = corner.point();
                Topo profile = PlanarFaces.polygon(
                        foot,
                        foot.plus(by),
                        new OffsetCurve(edge, up, inset).at(0).plus(by));
                if (Geometry.type(edge) == Geometry.Type.LINE) {
                    wedges.add(ShapeQueries.extruded(
                            profile, ShapeQueries.position(edge, 1).minus(foot)));
                } else {
                    wedges.add(Lofts.alongArc(profile, edge));
                }
                if (PlanarOffset.opens(corner, up, inset)) {
                    List<Vector> top = Stream.concat(Stream.of(foot), PlanarOffset.mitre(corner, up, inset).stream())
                            .map(by::plus)
                            .toList();
                    wedges.add(pyramid(foot, top));
                }
            }
        }
        wedges.replaceAll(Validation::rightWayOut);
        return inset > 0
                ? CheckedBoolean.cut(prism, wedges)
                : CheckedBoolean.union(
                        Stream.concat(Stream.of(prism), wedges.stream()).toList());
    }

    private static Topo pyramid(Vector tip, List<Vector> base) {
        List<Topo> faces = new ArrayList<>(List.of(PlanarFaces.polygon(base.toArray(Vector[]::new))));
        for (int i = 0; i < base.size(); i++) {
            faces.add(PlanarFaces.polygon(tip, base.get(i), base.get((i + 1) % base.size())));
        }
        return Edges.sewn(faces, Tolerance.TOUCHING);
    }
}
