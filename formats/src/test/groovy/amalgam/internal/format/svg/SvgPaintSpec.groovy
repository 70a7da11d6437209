package amalgam.internal.format.svg

import static amalgam.testing.Drawings.svg
import static java.lang.Math.PI

import amalgam.modeling.Exports
import amalgam.modeling.Forming
import amalgam.modeling.Imports
import amalgam.shape.Shape
import amalgam.testing.ImportSpecification
import java.awt.BasicStroke
import java.awt.geom.Path2D

/** Colours and strokes. */
class SvgPaintSpec extends ImportSpecification {

    static final String PEN = 'fill="none" stroke="black" stroke-width="2"'
    static final String GROUND = '<rect width="20" height="20" fill="#092E20"/>'
    static final String CORNER = 'd="M0 0h10v10"'

    def 'a motif in #fill erases what lies under it'() {
        expect:
        near(painted(GROUND + motif(fill)).area, 300)
        warnings.empty

        where:
        fill << ['#FFFFFD', '#f0f0f0', 'snow', 'rgb(99%, 99%, 100%)', 'hsl(0, 0%, 98%)']
    }

    def 'a motif in another colour vanishes with a warning, unless the option is given'() {
        when:
        def logo = painted(GROUND + motif('gold'), colors: colors)

        then:
        near(logo.area, 400)
        warnings.count { it.contains('colors: true') } == count

        where:
        colors | count
        null   | 1
        false  | 0
    }

    def 'each colour is a member that holds what shows of it, and is extruded by itself'() {
        when:
        def logo = painted(GROUND + motif('white') + '<circle cx="20" cy="20" r="4" fill="red"/>', colors: true)
        def solids = Forming.extrude(logo, 2)

        then:
        near(logo.members*.area, [300 - 4 * PI, 100, 16 * PI])
        near(solids.members*.volume, [600 - 8 * PI, 200, 32 * PI])
        solids.members*.name == ['#092E20', '#FFFFFF', '#FF0000']
        solids.members*.color*.toString() == solids.members*.name
    }

    def 'a stroke gives what it paints: #body'() {
        when:
        def shape = painted(body, strokes: true)

        then:
        shape.valid && shape.dimension == 2 && near(shape.area, area, 1e-4)
        warnings.empty

        where:
        body                                                                        | area
        "<circle $PEN r='10'/>"                                                     | 40 * PI
        "<circle $PEN r='0.5'/>"                                                    | 2.25 * PI
        "<line $PEN x2='10'/>"                                                      | 20
        "<line $PEN x2='10' stroke-linecap='square'/>"                              | 24
        "<line $PEN x2='10' stroke-linecap='round'/>"                               | 20 + PI
        "<path $PEN d='M5 5z' stroke-linecap='round'/>"                             | PI
        "<path $PEN $CORNER/>"                                                      | 40
        "<path $PEN $CORNER stroke-linejoin='bevel'/>"                              | 39.5
        "<path $PEN $CORNER stroke-miterlimit='1.4'/>"                              | 39.5
        "<path $PEN $CORNER stroke-linejoin='round'/>"                              | 39 + PI / 4
        "<path $PEN d='M0 5h10M5 0v10'/>"                                           | 36
        "<line $PEN x2='10' stroke-dasharray='3 1'/>"                               | 16
        "<circle $PEN r='10' transform='scale(2 3)'/>"                              | 240 * PI
        "<rect width='10' height='10' stroke='black' stroke-width='2'/>"            | 144
        "<rect width='10' height='10' stroke='white' stroke-width='2'/>"            | 64
        "<rect width='10' height='10' stroke='white' paint-order='stroke'/>"        | 100
    }

    def 'the stroke of a random curve covers what Java 2D paints, and can be printed'() {
        given:
        def random = new Random(seed)
        double[] p = (0..<10).collect { 10 + random.nextInt(30) }
        def path = new Path2D.Double().tap {
            moveTo(p[0], p[1])
            curveTo(p[2], p[3], p[4], p[5], p[6], p[7])
            lineTo(p[8], p[9])
        }
        def oracle = new BasicStroke(2, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND).createStrokedShape(path)
        def data = "M${p[0]} ${p[1]}C${p[2..7].join(' ')}L${p[8]} ${p[9]}"

        when:
        def shape = painted("<path $PEN stroke-linecap='round' stroke-linejoin='round' d='$data'/>", strokes: true)
        Exports.write(Forming.extrude(shape, 1), folder.resolve('stroke.stl'))

        then:
        near(shape.area / sampledArea(oracle), 1, 0.02)
        near(read(folder.resolve('stroke.stl')).volume / shape.area, 1, 0.01)

        where:
        seed << (1..4)
    }

    def 'a stroke #width mm wide draws #count warnings with strokes: #strokes'() {
        when:
        def disc = painted("<circle r='40' fill='none' stroke='black' stroke-width='$width'/>", strokes: strokes)

        then:
        near(disc.area, 1600 * PI)
        warnings.count { it.contains('strokes: true') } == count

        where:
        width | strokes | count
        2     | null    | 1
        2     | false   | 0
        0.1   | null    | 0
    }

    def 'outlines that cross draw a warning'() {
        when:
        def plate = painted("<g $PEN><rect width='10' height='10'/><circle cx='10' cy='5' r='2'/></g>", strokes: false)

        then:
        near(plate.area, 100 + 2 * PI)
        warnings.size() == 1 && warnings[0].contains('outlines cross at')
    }

    def 'extrude takes the faces, and warns of a stray line'() {
        when:
        def drawing = painted(GROUND + "<path $PEN d='M30 0h10'/>", strokes: false)
        def solid = noting { Forming.extrude(drawing, 2) }

        then:
        near(solid.volume, 800)
        warnings.size() == 1 && warnings[0].contains('1 stray line')
    }

    def 'a sliver narrower than the mesh tolerance is meshed'() {
        when:
        def sliver = painted("<path d='M0 0C3 3 7 3 10 0C7 2.995 3 2.995 0 0'/>")
        Exports.write(Forming.extrude(sliver, 1), folder.resolve('sliver.stl'))

        then:
        near(read(folder.resolve('sliver.stl')).volume / sliver.area, 1, 0.2)
    }

    private Shape painted(Map<String, Boolean> options = [:], String body) {
        noting { Imports.svg(save('paint.svg', svg(body)), null, [], Imports.TOLERANCE, options.strokes, options.colors) }
    }

    private static String motif(String fill) {
        "<rect x='5' y='5' width='10' height='10' fill='$fill'/>"
    }

    /** On a grid of 0.25 mm that is in line with no edge. */
    private static double sampledArea(java.awt.Shape shape) {
        [0..<200, 0..<200].combinations().count { x, y -> shape.contains(x / 4d + 0.071d, y / 4d + 0.113d) } / 16d
    }

}
