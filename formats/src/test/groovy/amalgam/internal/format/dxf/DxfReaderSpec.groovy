package amalgam.internal.format.dxf

import static amalgam.testing.Drawings.circle
import static amalgam.testing.Drawings.dxf
import static amalgam.testing.Drawings.lines
import static java.lang.Math.PI

import amalgam.error.AmalgamException
import amalgam.internal.support.Json
import amalgam.modeling.Imports
import amalgam.shape.GeomType
import amalgam.testing.ImportSpecification
import spock.lang.Shared

class DxfReaderSpec extends ImportSpecification {

    static final double SLOT = (0.02 + PI * 0.0025) * 25.4 ** 2

    @Shared
    Object splineAreas

    def setupSpec() {
        splineAreas = Json.parse(python('write_drawings.py').readLines().last(), 'areas')
    }

    def 'arcs and ellipses stay exact, and inner outlines are holes'() {
        when:
        def gasket = read(SAMPLES.resolve('gasket.dxf'))

        then:
        gasket.valid && near(gasket.area, GASKET)
        gasket.edges()*.geomType.countBy { it } == [(GeomType.LINE): 4, (GeomType.CIRCLE): 5, (GeomType.ELLIPSE): 1]
        warnings.empty
    }

    def 'units, blocks, arrays, hidden layers and paper space are honoured in #file'() {
        when:
        def plate = Imports.dxf(folder.resolve(file), unit, [], 0.01)
        def holes = Imports.dxf(folder.resolve(file), unit, ['LÖCHER'], 0.01)

        then:
        near(plate.area, 2 * 25.4 ** 2 - 6 * SLOT) && near(corners(plate), [0, 0, 0, 50.8, 25.4, 0])
        near(holes.area, 6 * SLOT) && near(corners(holes), [0.45, 0.1, 0, 1.55, 0.9, 0]*.multiply(25.4))

        where:
        file           | unit
        'plate.dxf'    | null
        'legacy.dxf'   | null
        'binary.dxf'   | null
        'binary12.dxf' | 25.4d
    }

    def 'a #kind spline encloses the area that ezdxf finds'() {
        when:
        def face = read(folder.resolve("${kind}.dxf"))

        then:
        face.valid && near(face.area, splineAreas[kind], 1e-3) && face.edges().size() == edges

        where:
        kind       | edges
        'rational' | 2
        'periodic' | 1
        'cornered' | 3
        'fitted'   | 2
    }

    def 'an extrusion of -Z mirrors an arc and turns an ellipse the other way'() {
        when:
        def face = read(folder.resolve('mirrored.dxf'))

        then:
        near(corners(face), [5, -5, 0, 12, 5, 0]) && near(face.area, PI * (25 + 10) / 2)
    }

    def 'untidy drawings give what was meant: #fault'() {
        when:
        def shape = read('untidy.dxf', dxf(entities))

        then:
        shape.valid && shape.faces().size() == faces && near(shape.faces()*.area.sum(), area, 0.05)
        shape.dimension == (curves ? null : 2)

        where:
        fault                | entities                                                          | faces | area      | curves
        'an island'          | circle(0, 1) + circle(0, 3) + circle(0, 2)                        | 2     | 6 * PI    | false
        'a thin ring'        | circle(0, 100) + circle(0, 99.99)                                 | 1     | 2 * PI    | false
        'a doubled hole'     | circle(0, 3) + circle(0, 1) * 2                                   | 1     | 8 * PI    | false
        'a tangent hole'     | circle(0, 3) + circle(-2, 1)                                      | 1     | 8 * PI    | false
        'holes that overlap' | circle(0, 5) + circle(0, 1) + circle(1, 1)                        | 1     | 73.485    | false
        'doubled lines'      | lines([0, 0], [4, 0], [0, 3], [0, 0], [0, 3], [4, 0])             | 1     | 6         | false
        'a small gap'        | lines([0, 0], [4, 0], [0, 3], [0, 0.004])                         | 1     | 6         | false
        'a tail'             | lines([-5, 0], [0, 0], [4, 0], [0, 3], [0, 0])                    | 1     | 6         | true
        'a fold line'        | lines([0, 0], [4, 3], [4, 0], [0, 0], [0, 3], [4, 3])             | 1     | 12        | true
        'a bow tie'          | lines([0, 0], [4, 4], [4, 0], [0, 4], [0, 0])                     | 2     | 8         | false
    }

    def 'what is left out or left open draws a warning, also when the file comes from the cache'() {
        given:
        def file = save('open.dxf', dxf(lines([0, 0], [4, 0], [0, 3], [0, 0.25]) + '0 TEXT 1 A 0 TEXT 1 B'))

        when:
        def curves = (1..2).collect { read(file) }

        then:
        curves*.dimension == [1, 1] && near(curves[0].length, 11.75)
        warnings.count { it.contains('gap of 0.25 mm') } == 2 && warnings.count { it.contains('2 TEXT') } == 2
        Imports.dxf(file, null, [], 0.3).dimension == 2
    }

    def 'a pocket that crosses the outline draws a warning, and one that only touches it does not'() {
        when:
        read('pocket.dxf', dxf(circle(0, 5) + circle(x, 1)))

        then:
        warnings.count { it.contains('outlines cross at') } == count

        where:
        x | count
        5 | 1
        4 | 0
    }

    def 'a polyline has its width only if that is asked for'() {
        given:
        def file = save('track.dxf', dxf('0 LWPOLYLINE 90 2 70 1 43 2 10 -5 20 0 42 1 10 5 20 0 42 1'))

        expect:
        near(noting { Imports.dxf(file, null, [], 0.01, strokes, null) }.area, area)
        warnings.count { it.contains('strokes: true') } == count

        where:
        strokes | area    | count
        true    | 20 * PI | 0
        false   | 25 * PI | 0
        null    | 25 * PI | 1
    }

    def 'an outline in another colour is an inlay, and one in the same colour is a hole'() {
        when:
        def file = save('inlay.dxf', dxf(circle(0, 9) + '62 1 ' + circle(4, 2) + '420 255 ' + circle(-4, 1) + '62 1'))
        def badge = Imports.dxf(file, null, [], 0.01, null, true)

        then:
        badge.members*.name == ['#FF0000', '#0000FF'] && near(badge.members*.area, [76 * PI, 4 * PI])
    }

    def 'a drawing keeps the plane that it lies in'() {
        expect:
        near(corners(read('upright.dxf', dxf('0 CIRCLE 10 5 20 1 30 2 40 1 210 0 220 -1 230 0'))), [4, -2, 0, 6, -2, 2])
    }

    def 'a changed file is read again, and a misspelt layer is an error'() {
        expect:
        [1, 2].collect { read('changing.dxf', dxf(circle(0, it))).area / PI }*.round() == [1, 4]

        when:
        Imports.dxf(folder.resolve('plate.dxf'), null, ['Locher'], 0.01)

        then:
        def e = thrown(AmalgamException)
        e.message.contains("did you mean 'Löcher'")
    }

    def 'a bad file is refused: #message'() {
        expect:
        refusal('bad.dxf', content).contains(message)

        where:
        content                                                                  | message
        ''                                                                       | 'is empty'
        'AC1027\u0000'                                                           | 'DWG'
        'version https://git-lfs.github.com/spec/v1'                             | 'git lfs pull'
        dxf('')                                                                  | 'no geometry'
        dxf(circle(0, 1)) - '0\nENDSEC\n0\nEOF'                                  | 'ends in the middle'
        dxf('0 CIRCLE 10 0 20 0 40 NaN')                                         | "line 18 has 'NaN'"
        dxf('0 CIRCLE 10 0 20 0')                                                | 'lacks group code 40'
        dxf(circle(1e9, 1))                                                      | 'from the origin'
        dxf('0 LWPOLYLINE 90 3 10 0 20 0 10 1 20 1')                             | '2 of its 3 vertices'
        dxf('0 INSERT 2 A 10 0 20 0')                                            | "block 'A'"
        dxf('0 INSERT 2 A 10 0 20 0', '0 BLOCK 2 A 0 INSERT 2 A 10 0 20 0')      | 'within themselves'
        dxf('0 INSERT 2 A 10 0 20 0 70 30000 71 30000', '0 BLOCK 2 A 0 ENDBLK')  | 'limit of 200,000'
    }

}
