package amalgam.internal.kernel

/** Round faces are triangulated from their outlines. Their surfaces' formulas and OCCT's own mesher are the judges. */
class RoundFaceMeshingSpec extends KernelSpecification {

    static final double DEFLECTION = 0.02

    def 'a #name, whole or cut at random, is closed, and as near its surface as by OCCT'() {
        given:
        Random random = new Random(name.hashCode())
        List<Topo> solids = [solid] + (1..3).collect {
            Topo notch = at(Primitives.box(9, 9, 9), random.nextDouble() * 4, random.nextDouble() * 2 - 1, random.nextDouble())
            cut(solid, notch, at(cylinder(0.4 + random.nextDouble() / 2, 20), -3.2, random.nextDouble() - 0.5, -10))
        }

        expect:
        solids.each { Topo each ->
            Meshing.Tessellation ours = Meshing.of(each, Meshing.Algorithm.QUICK, DEFLECTION, 0.5, DEFLECTION / 10)
            Meshing.Tessellation theirs = Meshing.of(each, Meshing.Algorithm.WATSON, DEFLECTION, 0.5, DEFLECTION / 10)
            List<Topo> faces = each.subShapes(TopoType.FACE)
            int face = faces.indexOf(faces.findAll { Geometry.type(it).name() == name.toUpperCase(Locale.ROOT) }.max { Measures.size(it, 2) })
            assert isClosed(ours)
            assert ours.triangles().length < 1.1 * theirs.triangles().length
            assert sag(ours, face, height) < Math.max(DEFLECTION, 1.2 * sag(theirs, face, height))
        }

        where:
        name       | solid                                      | height
        'cylinder' | cylinder(4, 6)                             | { x, y, z -> Math.hypot(x, y) - 4 }
        'cone'     | Primitives.cone(6, 0, 8, TURN)             | { x, y, z -> 0.8 * Math.hypot(x, y) + 0.6 * z - 4.8 }
        'sphere'   | Primitives.sphere(4, -TURN / 4, TURN / 4, TURN) | { x, y, z -> Math.hypot(Math.hypot(x, y), z) - 4 }
        'torus'    | Primitives.torus(4, 1.5, TURN)             | { x, y, z -> Math.hypot(Math.hypot(x, y) - 4, z) - 1.5 }
    }

    def 'a sheet with so many holes that it is meshed in portions is closed, and keeps to the formula of Euler'() {
        given:
        Topo sheet = Booleans.seated(Booleans.Operation.CUT, Primitives.box(460, 460, 3), pins(46))
        Meshing.Tessellation mesh = Meshing.of(sheet, Meshing.Algorithm.QUICK, 1, 1.5, 0.1)

        expect:
        isClosed(mesh)
        mesh.triangles().length / 3 == 2 * mesh.twins().toSet().size() + 4 * 46 * 46 - 4
    }

    def 'the normals of a sphere point away from its centre, at the poles too'() {
        given:
        Topo ball = at(Primitives.sphere(2, -TURN / 4, TURN / 4, TURN), 5, 5, 5)
        Meshing.Tessellation mesh = Meshing.of(ball, Meshing.Algorithm.QUICK, DEFLECTION, 0.5, DEFLECTION / 10)

        expect:
        mesh.points().length > 300
        (0..<mesh.points().length).every { Math.abs(mesh.normals()[it] - (mesh.points()[it] - 5) / 2) < 1e-3 }
    }

    /** Whether each side is run along once in each direction. */
    private static boolean isClosed(Meshing.Tessellation mesh) {
        List<List<Integer>> sides = mesh.triangles().collect { mesh.twins()[it] }.collate(3)
            .findAll { it.toSet().size() == 3 }
            .collectMany { a, b, c -> [[a, b], [b, c], [c, a]] }
        Set<List<Integer>> distinct = sides.toSet()
        distinct.size() == sides.size() && sides.every { it.reverse() in distinct }
    }

    /** How far from its surface the centres of a face's triangles lie, at most. */
    private static double sag(Meshing.Tessellation mesh, int face, Closure<Double> height) {
        List<List<Double>> points = mesh.points().toList().collate(3)
        int first = face == 0 ? 0 : mesh.faceEnds()[face - 1]
        mesh.triangles()[3 * first..<3 * mesh.faceEnds()[face]].collect { points[it] }.collate(3)
            .collect { Math.abs(height(*it.transpose()*.average())) }
            .max()
    }

}
