package amalgam.internal.kernel

import static amalgam.internal.kernel.Booleans.Operation.CUT
import static java.lang.Math.PI

class KernelModelingSpec extends KernelSpecification {

    def 'holes cut #how give a valid plate of the right volume'() {
        when:
        Topo plate = cutting(Primitives.box(120, 120, 3), pins(12))

        then:
        near(Measures.size(plate, 3), 3 * (120 * 120 - 144 * 4 * PI))
        plate.count(TopoType.FACE) == 6 + 144
        Measures.isValid(plate)

        where:
        how                  | cutting
        'as planar features' | { body, tools -> Booleans.seated(CUT, body, tools) }
        'in batches'         | { body, tools -> Booleans.perforated(CUT, body, tools) }
    }

    def 'a tool that crosses an edge or another tool is no planar feature'() {
        given:
        List<Topo> tools = [[5, 5], [15, 5], [0, 15], [14, 15], [16, 15]].collect { at(cylinder(2, 5), *it, -1) }

        expect:
        Booleans.seatable(Primitives.box(20, 20, 3), tools).toList().toSorted() == [0, 1]
    }

    def 'merging is skipped only where there is nothing to merge'() {
        given:
        Topo cube = Primitives.box(4, 4, 4)
        Topo bar = Booleans.combined(Booleans.Operation.FUSE, [cube], [at(cube, 4, 0, 0)], 0)

        expect:
        !Booleans.canUnify(cut(Primitives.box(20, 20, 3), *pins(2)))
        Booleans.canUnify(bar)
        Booleans.unified(bar, true).count(TopoType.FACE) == 6
    }

    def 'a polyhedron shares its edges without sewing'() {
        given:
        def faces = [[0, 2, 1], [0, 1, 3], [1, 2, 3], [0, 3, 2]]
        int[] structure = [1, 4, faces.collect { [1, 3, it] }].flatten()

        when:
        Topo solid = Polyhedra.of(numbers(0, 0, 0, 3, 0, 0, 0, 4, 0, 0, 0, 5), structure, true).first()

        then:
        solid.count(TopoType.EDGE) == 6
        near(Measures.size(solid, 3), 3 * 4 * 5 / 6)
        Measures.isValid(solid)
    }

    def 'a shelled box lists its faces in the same order each time'() {
        when:
        def orders = (1..5).collect {
            Offsets.hollowed(Primitives.box(10, 20, 30), [5] as int[], 1, Offsets.Join.ARC, false)
                    .subShapes(TopoType.FACE).collect { face -> Measures.center(face, 2).collect { Math.round(it * 1000) } }
        }

        then:
        orders.unique().size() == 1
    }

    def 'the edges of a shelled loft reach its rims'() {
        given:
        def section = { x, y, radius, z -> rounded([[x, y], [-x, y], [-x, -y], [x, -y]], radius, z) }
        Topo loft = Sweeps.lofted([section(16, 11, 4, 0), section(22, 17, 8, 40)], false, true)

        when:
        Topo shell = Offsets.hollowed(loft, levelFaces(loft), 2, Offsets.Join.ARC, false)

        then: 'BREP keeps an edge only within the range of its curve'
        Measures.isValid(BrepFiles.read(BrepFiles.write(shell)))
    }

}
