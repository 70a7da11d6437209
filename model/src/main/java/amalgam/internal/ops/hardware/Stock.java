package amalgam.internal.ops.hardware;

import amalgam.geometry.Axis;
import amalgam.geometry.Location;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Primitives;
import amalgam.internal.kernel.Topo;
import amalgam.internal.ops.curves.Arcs;
import amalgam.internal.ops.curves.PlanarFaces;
import amalgam.internal.ops.forming.Extrusions;
import amalgam.internal.ops.forming.Revolutions;
import amalgam.internal.ops.topology.Chain;
import amalgam.internal.ops.topology.ShapeQueries;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The plain solids along Z that bodies and their holes are made of. Each lies between two heights. */
public final class Stock {
    private Stock() {}

    public static Topo round(double diameter, double bottom, double top) {
        return ShapeQueries.moved(
                Primitives.cone(diameter / 2, diameter / 2, top - bottom, 2 * Math.PI), Location.at(0, 0, bottom));
    }

    /** With a corner on +X. */
    public static Topo hexagon(double flats, double bottom, double top) {
        Vector corner = Vector.of(flats / Math.sqrt(3), 0);
        return prism(
                Chain.through(
                        IntStream.range(0, 6)
                                .mapToObj(i -> corner.rotated(Axis.Z, 60 * i))
                                .toList(),
                        true),
                bottom,
                top);
    }

    public static Topo block(double width, double breadth, double bottom, double top) {
        return ShapeQueries.moved(
                Primitives.box(width, breadth, top - bottom), Location.at(-width / 2, -breadth / 2, bottom));
    }

    /** A circle with a roof of 45° on +Y. */
    public static Topo teardrop(double diameter, double bottom, double top) {
        double side = diameter / 2 / Math.sqrt(2);
        Vector left = Vector.of(-side, side);
        Vector right = Vector.of(side, side);
        Vector tip = Vector.of(0, 2 * side);
        return prism(
                new Chain(List.of(
                        Arcs.through(left, Vector.of(0, -diameter / 2), right),
                        ShapeQueries.line(right, tip),
                        ShapeQueries.line(tip, left))),
                bottom,
                top);
    }

    static Topo prism(Chain outline, double bottom, double top) {
        return prism(PlanarFaces.face(outline, Plane.XY), bottom, top);
    }

    static Topo prism(Topo face, double bottom, double top) {
        return Extrusions.straight(ShapeQueries.moved(face, Location.at(0, 0, bottom)), new Vector(0, 0, top - bottom));
    }

    /** A turned ring. Each point of its outside is a radius and a height. */
    static Topo bored(double bore, List<Vector> outside) {
        List<Vector> section = new ArrayList<>(outside);
        section.add(Vector.of(bore / 2, outside.get(outside.size() - 1).y()));
        section.add(Vector.of(bore / 2, outside.get(0).y()));
        return turned(Chain.through(section, true));
    }

    static Topo tube(double bore, double outside, double bottom, double top) {
        return bored(bore, band(outside, bottom, top));
    }

    /** A section on XY, whose x is the radius and whose y is the height. */
    static Topo turned(Chain section) {
        Topo upright = ShapeQueries.moved(PlanarFaces.face(section, Plane.XY), Plane.XZ.getLocation());
        return Revolutions.revolve(upright, Axis.Z, 360);
    }

    /** The outside of a turned part from the bottom up, as each diameter and the height at which it ends. */
    static List<Vector> steps(double bottom, double... diametersAndTops) {
        List<Vector> outside = new ArrayList<>();
        for (int i = 0; i < diametersAndTops.length; i += 2) {
            outside.addAll(
                    band(diametersAndTops[i], i == 0 ? bottom : diametersAndTops[i - 1], diametersAndTops[i + 1]));
        }
        return withoutStraightCorners(outside);
    }

    static List<Topo> copies(Topo shape, List<Vector> places) {
        return places.stream()
                .map(place -> ShapeQueries.moved(shape, Location.at(place)))
                .toList();
    }

    private static List<Vector> band(double diameter, double bottom, double top) {
        return top > bottom ? List.of(Vector.of(diameter / 2, bottom), Vector.of(diameter / 2, top)) : List.of();
    }

    /** Steps of one diameter become one face. */
    private static List<Vector> withoutStraightCorners(List<Vector> points) {
        return IntStream.range(0, points.size())
                .filter(i -> i == 0
                        || i == points.size() - 1
                        || points.get(i - 1).x() != points.get(i + 1).x())
                .mapToObj(points::get)
                .toList();
    }
}
