package amalgam.internal.kernel

import static java.lang.Math.PI

import spock.lang.Specification

/** Shapes made straight on the kernel, with none of the model's checks or fallbacks. */
abstract class KernelSpecification extends Specification {

    static final double TURN = 2 * PI

    static double[] numbers(Number... values) {
        values as double[]
    }

    /** A frame parallel to XY. */
    static double[] level(Number x = 0, Number y = 0, Number z) {
        numbers(x, y, z, 0, 0, 1, 1, 0, 0)
    }

    static Topo at(Topo shape, Number x, Number y, Number z) {
        Topology.transformed(shape, numbers(1, 0, 0, x, 0, 1, 0, y, 0, 0, 1, z))
    }

    static Topo cylinder(Number radius, Number height) {
        Primitives.cone(radius, radius, height, TURN)
    }

    static Topo cut(Topo body, Topo... tools) {
        Booleans.combined(Booleans.Operation.CUT, [body], tools as List, 0).pieces().first()
    }

    static Topo wire(List<Topo> edges) {
        Edges.wire(edges, 1e-6)
    }

    /** Equal arcs round the centres, counter-clockwise from the angle `start`, joined by lines. */
    static Topo rounded(List<List<Number>> centers, Number radius, Number z, Number start = 0) {
        double step = TURN / centers.size()
        List<Topo> arcs = centers.withIndex().collect { center, i ->
            Edges.ellipse(level(*center, z), radius, radius, start + i * step, start + (i + 1) * step)
        }
        wire(arcs.withIndex().collectMany { arc, i ->
            [arc, Edges.line(pointOf(arc, 1), pointOf(arcs[(i + 1) % arcs.size()], 0))]
        })
    }

    static double[] pointOf(Topo edge, Number fraction) {
        Geometry.along(edge, fraction)[0..2] as double[]
    }

    /** The indices of the faces that lie in a plane parallel to XY. */
    static int[] levelFaces(Topo solid) {
        solid.subShapes(TopoType.FACE).findIndexValues { Measures.bounds(it).with { it[5] - it[2] < 1e-4 } } as int[]
    }

    /** Pins of radius 2 on a square grid of pitch 10, through a plate that lies from 0 to 3 in z. */
    static List<Topo> pins(int side) {
        (0..<side * side).collect { at(cylinder(2, 5), 5 + 10 * (it % side), 5 + 10 * it.intdiv(side), -1) }
    }

    static boolean near(Number value, Number expected, Number share = 1e-7) {
        Math.abs(value - expected) <= share * Math.abs(expected)
    }

}
