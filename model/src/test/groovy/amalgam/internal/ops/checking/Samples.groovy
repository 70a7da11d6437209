package amalgam.internal.ops.checking

import amalgam.geometry.Axis
import amalgam.geometry.Vector
import amalgam.internal.kernel.Topo
import amalgam.internal.ops.blends.BlendedEdges
import amalgam.internal.ops.offsets.Offset
import amalgam.internal.ops.topology.SubShapes
import amalgam.internal.shape.ShapeValue
import amalgam.shape.Kind
import amalgam.shape.Shape

/** Turns shapes into what the operations' own classes take. */
class Samples {

    static Topo topo(Shape shape) {
        ShapeValue.of(shape).topo().pieces().with { size() == 1 ? first() : ShapeValue.of(shape).topo() }
    }

    static Shape at(Number x, Number y, Number z, Shape shape) {
        shape.moved(new Vector(x as double, y as double, z as double))
    }

    static List<Shape> top(Shape solid) {
        solid.faces().highest(Axis.Z)
    }

    static List<Shape> uprights(Shape solid) {
        solid.edges().filterBy(Axis.Z)
    }

    static int[] indices(Shape solid, List<Shape> selection) {
        selection ? SubShapes.locate('test', topo(solid), selection.collect { topo(it) })[topo(solid)] : new int[0]
    }

    static blended(Shape solid, List<Shape> edges) {
        new BlendedEdges(topo(solid), indices(solid, edges))
    }

    static offsetOf(Shape solid, List<Shape> openings, double amount) {
        new Offset(topo(solid), indices(solid, openings), amount, Kind.ARC)
    }

}
