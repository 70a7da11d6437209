package amalgam.internal.kernel

class KernelMeshingSpec extends KernelSpecification {

    static final double DEFLECTION = 0.01

    def "a face with many holes has as many triangles as Euler's formula says, and they cover it once"() {
        given:
        Topo plate = Booleans.seated(Booleans.Operation.CUT, Primitives.box(100, 100, 3), pins(10))
        def mesh = meshOf(plate.subShapes(TopoType.FACE)[levelFaces(plate)[0]])
        int nodes = mesh.points().length.intdiv(3)
        int sides = (nodes - 4).intdiv(100)

        expect:
        trianglesOf(mesh).size() == nodes + 2 * 100 - 2
        near(trianglesOf(mesh).sum { a, b, c -> ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])).abs() / 2 },
                100 * 100 - 100 * 2 * sides * Math.sin(TURN / sides))
    }

    def 'the triangles of a spring keep near its surface'() {
        given: 'a wire of radius 1, round two turns of a helix of radius 5 and pitch 5'
        Topo path = wire((0..1).collect { Edges.helixTurn(5, 0, numbers(it * TURN, it * 5), numbers((it + 1) * TURN, it * 5 + 5)) })
        Topo section = wire([Edges.ellipse(numbers(5, 0, 0, 0, 5 * TURN, 5, 1, 0, 0), 1, 1, 0, TURN)])
        Topo spring = Sweeps.swept([section], path, true, numbers(), 0, false)

        when:
        List<List<Double>> middles = trianglesOf(meshOf(spring)).collect { it.transpose()*.average() }
        List<Double> radii = Distances.nearest(path, middles.flatten() as double[], 2).toList().collate(4)*.first()

        then:
        radii.min() > 1 - DEFLECTION
        radii.max() < 1 + DEFLECTION
    }

    private static Meshing.Tessellation meshOf(Topo shape) {
        Meshing.of(shape, Meshing.Algorithm.QUICK, DEFLECTION, 0.2, DEFLECTION / 10)
    }

    private static List<List<List<Double>>> trianglesOf(Meshing.Tessellation mesh) {
        List<List<Double>> points = mesh.points().toList().collate(3)
        mesh.triangles().collect { points[it] }.collate(3)
    }

}
