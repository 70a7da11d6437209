package amalgam.internal.format.stl

import static amalgam.testing.Meshes.binary
import static amalgam.testing.Meshes.cube
import static amalgam.testing.Meshes.insideOut
import static amalgam.testing.Meshes.text
import static amalgam.testing.Meshes.torus

import amalgam.geometry.Axis
import amalgam.geometry.Location
import amalgam.geometry.Vector
import amalgam.modeling.Editing
import amalgam.modeling.Imports
import amalgam.modeling.Solids
import amalgam.testing.ImportSpecification

class StlReaderSpec extends ImportSpecification {

    static final List CUBE = cube(10)

    /** The first triangle is split in the middle of a side, and its neighbour is not. */
    static final List JUNCTION = [[[0, 0, 0], [0, 5, 0], [10, 10, 0]], [[0, 5, 0], [0, 10, 0], [10, 10, 0]]] + CUBE.tail()

    def 'flat sides become single faces, which fillets and booleans accept'() {
        when:
        def bracket = read(SAMPLES.resolve('bracket.stl'))
        def rounded = Editing.fillet(bracket, bracket.edges().filterBy(Axis.Z).lowest(Axis.X), 2) - Solids.cylinder(2, 50)

        then:
        bracket.faces().size() == 8 && bracket.edges().size() == 18
        near(rounded.volume, 5500 - 2 * 10 * (4 - Math.PI) - 5 * 4 * Math.PI)
    }

    def 'a curved mesh is a solid of its exact volume, and half of it can be cut away'() {
        given:
        def volume = 30 * 24 * Math.sin(Math.PI / 12) * 1200 * Math.sin(Math.PI / 12)

        when:
        def ring = read('ring.stl', binary(torus(24)))
        def half = ring - Solids.box(100, 100, 100).moved(Vector.of(0, 0, 50))

        then:
        ring.valid && near(ring.volume, volume, 0.05) && ring.faces().size() == 24 * 24
        half.valid && near(half.volume, volume / 2, 0.05)
    }

    def 'it reads #form'() {
        expect:
        near(read('cube.STL', content).volume, 1000)

        where:
        form                          | content
        'binary that starts as text'  | binary(CUBE)
        'binary with trailing bytes'  | (binary(CUBE).toList() + [1, 2, 3]) as byte[]
        'binary with a count of 0'    | binary(CUBE).tap { it[80] = 0 }
        'capitals and bare returns'   | text(CUBE).toUpperCase(Locale.ROOT).replace('\n', '\r')
        'UTF-16'                      | text(CUBE).getBytes('UTF-16')
        'odd normals and exponents'   | text(CUBE).replace('normal 0 0 0', 'normal nan -1.#IND').replace(' 10', '\t1.0E+001')
        'two solids and no end'       | text(CUBE.take(5)) + text(CUBE.drop(5)).replaceAll('endsolid.*', '')
    }

    def 'shells become solids and voids: #kind'() {
        when:
        def shape = read('shells.stl', binary(triangles))

        then:
        shape.valid && near(shape.volume, volume, 0.01) && shape.solids().size() == solids && shape.faces().size() == faces
        warnings.empty

        where:
        kind                   | triangles                                                | volume | solids | faces
        'inside out'           | insideOut(CUBE)                                          | 1000   | 1      | 6
        'some turned over'     | insideOut(CUBE.take(3)) + CUBE.drop(3)                   | 1000   | 1      | 6
        'repeats and specks'   | CUBE + CUBE.take(2) + [[[1, 1, 1], [1, 1, 1], [2, 2, 2]]] | 1000  | 1      | 6
        'with two sides'       | CUBE + insideOut(CUBE)                                   | 1000   | 1      | 6
        'a T-junction'         | JUNCTION                                                 | 1000   | 1      | 6
        'a sliver'             | JUNCTION + [[[0, 0, 0], [0, 10, 0], [0, 5, 0]]]          | 1000   | 1      | 6
        'a crack'              | cube(10, [3e-5, 0, 0]).take(2) + CUBE.drop(2)            | 1000   | 1      | 6
        'apart'                | CUBE + insideOut(cube(2, [20, 0, 0]))                    | 1008   | 2      | 12
        'a void'               | CUBE + insideOut(cube(6, [2, 2, 2]))                     | 784    | 1      | 12
        'a void, inside out'   | insideOut(CUBE) + cube(6, [2, 2, 2])                     | 784    | 1      | 12
        'a body in a void'     | CUBE + insideOut(cube(6, [2, 2, 2])) + cube(2, [4, 4, 4]) | 792   | 2      | 18
        'touching on an edge'  | CUBE + cube(10, [10, 10, 0])                             | 2000   | 2      | 12
        'touching on a face'   | CUBE + cube(10, [10, 0, 0])                              | 2000   | 1      | 6
        'overlapping'          | CUBE + cube(10, [5, 0, 0])                               | 1500   | 1      | 6
    }

    def 'random heaps of cubes, turned and shuffled, keep their volume'() {
        given:
        def random = new Random(seed)
        def cells = [0..2, 0..2, 0..2].combinations().findAll { random.nextInt(3) > 0 }
        def place = Location.at(40, 0, 9) * Location.rotation(*(1..3).collect { random.nextDouble() * 360 })
        def triangles = cells.collectMany { cube(1, it) }.collect { triangle ->
            triangle.collect { Vector.of(it as double[]).multiply(5).moved(place).toArray().toList() }
        }
        triangles.shuffle(random)

        when:
        def heap = read('heap.stl', binary(triangles))

        then:
        heap.valid && near(heap.volume, 125 * cells.size(), 0.01)

        where:
        seed << (1..12)
    }

    def 'an open mesh is an error unless its faces are asked for'() {
        expect:
        refusal('open.stl', binary(CUBE.drop(2))) =~ /not closed.* 4 triangle sides/
        with(Imports.stl(folder.resolve('open.stl'), 10, true)) {
            dimension == 2 && near(area, 50_000)
        }
    }

    def 'a mesh that passes through itself draws a warning'() {
        when:
        read('dented.stl', binary(CUBE.collect { triangle -> triangle.collect { it == [10, 10, 10] ? [4, 3, -5] : it } }))

        then:
        warnings[0].contains('passes through itself')
    }

    def 'a bad file is refused: #message'() {
        expect:
        refusal('bad.stl', content).contains(message)

        where:
        content                                              | message
        binary(CUBE)[0..<400] as byte[]                      | 'announces 12 triangles, but has room for 6'
        binary(CUBE, '').tap { Arrays.fill(it, 80, 84, -1 as byte) } | 'announces 4294967295'
        binary([[[0, 0, Float.NaN], [1, 0, 0], [0, 1, 0]]])  | 'not a finite number'
        binary([])                                           | 'no geometry'
        text(CUBE).take(text(CUBE).lastIndexOf('vertex 1'))  | 'middle of triangle 12'
        text([[[0, 0, 0], [1, 0, 0]]])                       | 'triangle 1 has 2 vertices'
        text(cube(1e20))                                     | 'from the origin'
        'hello'                                              | 'too short'
    }

}
