package amalgam.modeling

import static amalgam.modeling.Solids.box
import static amalgam.modeling.Solids.cylinder
import static amalgam.modeling.Solids.sphere
import static amalgam.testing.Meshes.binary
import static amalgam.testing.Meshes.facets
import static amalgam.testing.Meshes.insideOut
import static amalgam.testing.Meshes.tiledCube
import static amalgam.testing.Meshes.unpairedSides
import static amalgam.testing.Meshes.volumeOf
import static java.lang.Math.PI

import amalgam.error.AmalgamException
import amalgam.geometry.Axis
import amalgam.geometry.Location
import amalgam.geometry.Plane
import amalgam.geometry.Vector
import amalgam.internal.format.Format
import amalgam.internal.shape.ShapeValue
import amalgam.shape.GeomType
import amalgam.shape.Keep
import amalgam.shape.Shape
import amalgam.testing.ImportSpecification
import java.nio.ByteBuffer
import java.nio.ByteOrder
import spock.lang.Shared

/** Imported meshes that are too large to get their faces at once. */
class MeshShapeSpec extends ImportSpecification {

    /** From the origin to (13, 13, 13), in 2,028 triangles. */
    @Shared
    Shape cube

    /** From the origin to (145, 145, 145), in 252,300 triangles. Whatever made its faces would fail. */
    @Shared
    Shape huge

    def setupSpec() {
        cube = Imports.read(save('cube.stl', binary(tiledCube(13))))
        huge = Imports.read(save('huge.stl', binary(tiledCube(145))))
    }

    static Shape at(Shape shape, double x, double y, double z) {
        shape.moved(Location.at(x, y, z))
    }

    def 'moves, measures, booleans and mesh exports make no faces'() {
        when:
        def turned = huge.mirrored(Plane.YZ).scaled(0.2).moved(Location.rotation(Axis.Z, 180))
        def drilled = turned - at(box(2, 2, 99), 10, -10, 0)
        ['stl', 'glb'].each { Exports.write(drilled, folder.resolve("drilled.$it")) }

        then:
        near(corners(turned), [0, -29, 0, 29, 0, 29]) && near(turned.center.toArray(), [14.5, -14.5, 14.5])
        drilled.valid && near(drilled.volume, 29 ** 3 - 4 * 29) && near(drilled.area, 6 * 29 ** 2 - 8 + 8 * 29)
        !drilled.contains(Vector.of(10, -10, 5)) && near(drilled.distanceTo(Vector.of(10, -10, 5)), 1)
        drilled.toString() =~ /^solid, 29 × 29 × 29 mm, 24273 mm³, 25\d+ triangles$/
    }

    def 'what needs the faces of too many triangles is refused, until a boolean has left few enough'() {
        when:
        huge.faces()

        then:
        def failure = thrown(AmalgamException)
        failure.message.contains('252,300 triangles, and the limit for that is 250,000')
        [Format.STEP, Format.BREP, Format.DXF, Format.DRAWINGS].every { !it.writer().suits(ShapeValue.of(huge)) }
        (huge & box(9, 9, 9)).faces().size() == 6
    }

    def 'selectors and STEP get the faces of the exact boolean'() {
        given:
        def drilled = cube - at(cylinder(2, 99), 6, 6, 0)

        when:
        Exports.write(drilled, folder.resolve('drilled.step'))

        then:
        near(drilled.faces().filterBy(GeomType.CYLINDER)*.radius, [2])
        near(Editing.fillet(cube, cube.edges().filterBy(Axis.Z), 1).volume, 13 * (165 + PI))
        near(read(folder.resolve('drilled.step')).volume, 13 * (169 - 4 * PI))

        and: 'the mesh has the hole to within the tolerance'
        near(drilled.volume, 13 * (169 - 4 * PI), 0.01 * 13 * 4 * PI)
    }

    def 'a boolean gives a closed file: #kind'() {
        given:
        def file = folder.resolve('result.stl')

        when:
        def result = operation(cube)
        Exports.write(result, file)

        then:
        ShapeValue.of(result).hasMesh() && near(result.volume, volume)
        unpairedSides(facets(file)) == 0 && near(volumeOf(facets(file)), volume, 0.01)

        where:
        kind                      | operation                                                                      | volume
        'a mesh as the tool'      | { at(box(20, 20, 2), 6.5, 6.5, 1) - it }                                       | 2 * (400 - 169)
        'two meshes'              | { it + at(it, 6.5, 0, 0) }                                                     | 1.5 * 2197
        'a group of tools'        | { it & Arranging.compound([box(4, 4, 4), at(it, 12, 0, 0), at(it, 11, 0, 0)]) } | 8 + 2 * 169
        'a group that is cut'     | { Arranging.compound([it, at(box(2, 2, 2), -5, 0, 0)]) - box(99, 1, 1) }       | 2197 - 3.25 + 6
        'holes and bosses by turns' | { (1..5).inject(it) { s, i -> s - at(box(1, 1, 99), 2 * i, 3, 0) + at(box(1, 1, 2), 2 * i, 9, 14) } } | 2197 - 65 + 10
    }

    def 'a plane splits a mesh into closed meshes'() {
        when:
        def halves = Editing.split(huge, new Plane(Vector.of(72.5, 72.5, 72.5), Vector.of(1, 1, 1)), Keep.BOTH)

        then: 'the cut is a regular hexagon'
        halves.toString().startsWith('2 solids') && near(halves.volume, 145 ** 3, 1e-3)
        near(halves.area, 145 ** 2 * (6 + 1.5 * Math.sqrt(3)), 1e-3)
    }

    def 'second moments and the oriented box come from the triangles'() {
        given:
        def brick = Editing.scale(huge, Vector.of(3, 2, 1) / 145, Vector.ZERO).moved(Location.rotation(10, 20, 30))

        expect: 'the sum of the moments about three axes is V (a² + b² + c²) / 6'
        near(brick.secondMoments.matrix().indexed().collect { i, row -> row.toArray()[i] }.sum(), 14)
        near(brick.orientedBox.size().toArray(), [3, 2, 1])
    }

    def 'a cut that leaves nothing gives an empty shape'() {
        expect:
        (cube - cube).empty && (cube & at(cube, 13, 0, 0)).empty && near((cube - cube + cube).volume, 2197)
    }

    def 'predicates and distances: #kind'() {
        expect:
        [huge.intersects(other), huge.overlaps(other), huge.contains(other), huge.containsProperly(other)] == answers*.asBoolean()
        near([huge.distanceTo(other), other.distanceTo(huge)], [distance] * 2)
        other.isInside(huge) == answers[2].asBoolean()

        where:
        kind                  | other                                                      | answers      | distance
        'a ball apart'        | at(sphere(3).moved(Location.rotation(9, 7, 0)), -5, 9, 9)  | [0, 0, 0, 0] | 2
        'a ball off a corner' | at(sphere(1), -2, -3, -6)                                  | [0, 0, 0, 0] | 6
        'a box that touches'  | at(box(2, 2, 2), -1, 9, 9)                                 | [1, 0, 0, 0] | 0
        'a box flush inside'  | at(box(2, 2, 2), 1, 9, 9)                                  | [1, 1, 1, 0] | 0
        'a mesh inside'       | at(cube, 9, 9, 9)                                          | [1, 1, 1, 1] | 0
        'a face inside'       | at(Faces.circle(2), 9, 9, 9)                               | [1, 1, 1, 1] | 0
        'a curve apart'       | at(Faces.circle(2).outerWire(), -9, 9, 9)                  | [0, 0, 0, 0] | 7
    }

    def 'a face that crosses the surface is compared through faces'() {
        given:
        def disc = at(Faces.circle(2), 0, 5, 5)

        expect:
        cube.overlaps(disc) && !cube.contains(disc) && near((disc & cube).area, 2 * PI)
    }

    def 'shells become solids and voids: #kind'() {
        when:
        def shape = read('shells.stl', binary(tiledCube(13) + more))

        then:
        ShapeValue.of(shape).isMesh() && near(shape.volume, volume) && shape.toString().startsWith(start)
        near(shape.solids()*.volume.sum(), volume)
        warnings.empty

        where:
        kind                  | more                                   | volume | start
        'apart, inside out'   | insideOut(tiledCube(2, [20, 0, 0]))    | 2205   | '2 solids'
        'a void'              | insideOut(tiledCube(2, [2, 2, 2]))     | 2189   | 'solid'
        'overlapping'         | tiledCube(2, [12, 0.5, 0.5])           | 2201   | 'solid'
        'flush on a face'     | tiledCube(2, [13, 0.5, 0.5])           | 2205   | 'solid'
    }

    def 'an open mesh is measured and moved as it is'() {
        when:
        def sheet = Imports.stl(save('open.stl', binary(tiledCube(145).drop(2))), 1, true)

        then:
        sheet.dimension == 2 && sheet.volume == 0 && near(at(sheet, 1, 2, 3).area, 6 * 145 ** 2 - 1)
    }

    def 'a file past the limit is refused by its header, unread'() {
        given: 'a sparse file'
        def file = save('vast.stl', ByteBuffer.allocate(84).order(ByteOrder.LITTLE_ENDIAN).putInt(80, 30_000_000).array())
        new RandomAccessFile(file.toFile(), 'rw').withCloseable { it.length = 84 + 50 * 30_000_000L }

        when:
        read(file)

        then:
        def failure = thrown(AmalgamException)
        failure.message.contains('vast.stl: it has more than the limit of 5,000,000 triangles')
    }

}
