package amalgam.internal.format.flat

import static amalgam.modeling.Solids.box
import static java.lang.Math.PI

import amalgam.error.AmalgamException
import amalgam.geometry.Location
import amalgam.internal.format.Format
import amalgam.modeling.Imports
import amalgam.modeling.Solids
import amalgam.shape.Shape
import amalgam.testing.ExportSpecification
import amalgam.testing.Scripts
import javax.imageio.ImageIO

class FlatFilesSpec extends ExportSpecification {
    static final int MILLIMETRES = 4

    /** Of an ellipse of 10 by 5, from the complete elliptic integral E(m = 0.75). */
    static final double ELLIPSE_LENGTH = 40 * 1.2110560276

    def "a disc with a hole is two circles, as a sketch or as a solid, however it lies"() {
        when:
        def drawings = dxf(shapes('''
            def disc = circle(10) - circle(3)
            [disc, XZ * disc, disc.mirrored(YZ), extrude(disc, 2), extrude(disc, 50), rot(20, 30, 40) * extrude(disc, 2),
             revolve(XZ * polygon([3, 0], [10, 0], [10, 2], [3, 2]), Z)]'''))

        then:
        drawings.each {
            assert it.entities*.type == ['CIRCLE'] * 2
            assert near(it.entities*.radius, [3, 10])
        }
    }

    def "a flat part gives its profile as closed outlines at true size, holes first"() {
        given:
        def plates = shapes('''
            def plate = extrude(rectangleRounded(60, 40, 5) - pos(10, 5, 0) * slotOverall(20, 6), 3)
            [plate, YZ * plate, pos(7, 8, 9) * rot(10, 100, 45) * plate, plate.mirrored(XY)]''')
        def lengths = [28 + 6 * PI, 160 + 10 * PI]

        expect:
        dxf(plates).each {
            assert it.entities*.type == ['LWPOLYLINE'] * 2
            assert it.entities.every { it.closed }
            assert near(it.entities*.length, lengths, 1e-3)
            assert near(sizeOf(it.entities[1]), [60, 40], 1e-3)
        }
        svg(plates).each {
            assert it.size == ['60mm', '40mm', '0 0 60 40']
            assert it.outlines.every { it.closed && it.segments == ['Arc', 'Line'] && it.fill == 'none' }
            assert near(it.outlines*.length, lengths, 1e-5)
        }
    }

    def "any other solid gives what is seen from the top, and no line twice"() {
        when:
        def (steps, ball, ring, tilted, pocketed, cone, dome, pair) = dxf(shapes('''[
            box(20, 20, 4) + pos(0, 0, 4) * box(10, 20, 4) + pos(0, 0, 7) * box(10, 6, 2),
            sphere(5),
            torus(10, 2),
            rot(0, 60, 0) * (cylinder(10, 1) + pos(0, 0, 1) * cylinder(1, 1)),
            box(20, 10, 6) - pos(0, 0, -3) * cylinder(2, 4),
            cone(5, 2, 9),
            revolve(rectangle(4.5, 5, align: MIN) + (pos(4.5, 0, 0) * ellipse(10, 5) & pos(4.5, 0, 0) * rectangle(10, 5, align: MIN)), Y),
            compound(box(10, 10, 2), pos(5, 0, 5) * box(10, 4, 2))]'''))

        then:
        near(steps.entities*.length.sum(), 80 + 2 * 20 + 2 * 10)
        near([ball, ring, cone]*.entities*.radius*.sort(), [[5], [8, 12], [2, 5]], 1e-4)
        tilted.entities.any { it.type == 'ELLIPSE' && near(it.length, ELLIPSE_LENGTH, 1e-3) }
        near(pocketed.entities*.length, [60])
        near(dome.entities*.length.sum(), 29 + 9 + ELLIPSE_LENGTH / 2, 0.01)
        near(pair.entities*.length.sum(), 40 - 4 + 28)
    }

    def "arcs, ellipses and splines stay exact and in place when they are mirrored"() {
        given:
        def curves = shapes('''
            [centerArc([0, 0], 10, 0, 90), ellipticalCenterArc([0, 0], 10, 5, startAngle: 0, arcSize: 90), bezier([0, 0], [5, 10], [10, 0])]
                .collectMany { [it, it.mirrored(YZ), it.mirrored(XZ)] }''')
        def parabola = 5 * Math.sqrt(5) + 2.5 * Math.log(2 + Math.sqrt(5))
        def lengths = [5 * PI, ELLIPSE_LENGTH / 4, parabola].collectMany { [it] * 3 }

        when:
        def entities = dxf(curves)*.entities.flatten()
        def outlines = svg(curves)*.outlines.flatten()

        then:
        entities*.type == ['ARC', 'ELLIPSE', 'SPLINE'].collectMany { [it] * 3 }
        near(entities*.length, lengths, 1e-3)
        near(entities.collect { [it.min, it.max] }, [10, 5, 5].collect { [0, 0, 10, it, -10, 0, 0, it, 0, -it, 10, 0] }, 1e-3)
        outlines*.segments.flatten() == ['Arc'] * 6 + ['CubicBezier'] * 3
        near(outlines*.length, lengths, 1e-4)
    }

    def "#format reads back with the same area and kinds of curve"() {
        given:
        def face = Scripts.shape('(ellipse(10, 5, rotation: 30) - pos(2, 1, 0) * slotOverall(6, 2)).mirrored(YZ)')
        def file = export(format, face)

        when:
        def read = evaluated { Imports.read(file) }

        then:
        near(read.area, 50 * PI - 8 - PI)
        near(read.center.minus(read.boundingBox.center).toArray(), [2, -1, 0].collect { it * (8 + PI) / (49 * PI - 8) }, 1e-5)
        read.edges()*.geomType*.name().toSet() == ['LINE', 'CIRCLE', 'ELLIPSE'] as Set

        where:
        format << [Format.DXF, Format.SVG]
    }

    def "named or coloured members become layers, and a line that they share is cut once"() {
        given:
        def sheet = Scripts.shape('''compound(
            rectangle(10, 10).named('cut: a/b'), (pos(10, 0, 0) * rectangle(10, 10)).colored('red'),
            circle(1).named('cut? a*b').colored('#102030'))''')

        when:
        def (drawing, odd) = dxf([sheet, oddlyNamed()])
        def (picture, oddPicture) = svg([sheet, oddlyNamed()])

        then:
        drawing.entities*.layer == ['cut_ a_b', '#FF0000', 'cut_ a_b_2']
        near(drawing.entities*.length, [40, 30, 2 * PI], 1e-3)
        drawing.layers['#FF0000'] == [index: 1, rgb: [255, 0, 0]]
        drawing.layers['cut_ a_b_2'].rgb == [16, 32, 48]
        picture.outlines*.layer == ['cut: a/b', '#FF0000', 'cut? a*b']
        picture.outlines*.stroke == ['#000000', '#FF0000', '#102030']

        and:
        odd.entities*.layer.take(4) == ['Scheibe _ä_ & Co', "it's", '_1+1', '歯車']
        oddPicture.title == ODD_NAMES[0]
        oddPicture.outlines*.layer == ODD_NAMES
    }

    def "librsvg draws it at true size, and the right way up"() {
        given:
        def file = export(Format.SVG, Scripts.shape('polygon([0, 0], [25.4, 0], [0, 50.8])'))
        def png = folder.resolve('part.png')

        when:
        output(['rsvg-convert', '--dpi-x=100', '--dpi-y=100', '--output', png, file])
        def image = ImageIO.read(png.toFile())

        then:
        [image.width, image.height] == [100, 200]
        image.getRGB(25, 50) != 0
        image.getRGB(75, 50) == 0
    }

    def "the top view of random blocks on a grid has a line just where the height changes"() {
        given:
        def random = new Random(4)
        def heights = (1..8).collect { (0..<4).collect { (0..<4).collect { 1 + random.nextInt(4) } } }
        def solids = heights.collect { rows ->
            def blocks = [0..<4, 0..<4].combinations { x, y -> at(box(1, 1, rows[x][y]), x, y, rows[x][y] / 2) }
            blocks.head().plus(blocks.tail())
        }
        def steps = { rows -> rows.sum { row -> (1..<4).count { row[it] != row[it - 1] } } }

        expect:
        near(dxf(solids)*.entities*.length*.sum(), heights.collect { 16 + steps(it) + steps(it.transpose()) })
    }

    def "a rod of random length and attitude lies flat as one circle"() {
        given:
        def random = new Random(5)
        def rods = (1..20).collect {
            Solids.cylinder(it, 0.1 + 50 * random.nextDouble()).moved(Location.rotation(random.nextInt(360), random.nextInt(360), 0))
        }

        expect:
        near(dxf(rods)*.entities*.radius, 1..20)
    }

    def "a shape with no line long enough to write is refused"() {
        when:
        export(Format.DXF, Scripts.shape('helix(1, 1, 0.00001)'))

        then:
        def error = thrown(AmalgamException)
        error.message.contains('scale it up')
    }

    private static List<Shape> shapes(String list) {
        def result = Scripts.run("({ $list })().eachWithIndex { shape, i -> export(shape, 'n' + i) }")
        assert !result.problem
        result.exports*.shape()
    }

    private static List sizeOf(Map outline) {
        [outline.max, outline.min].transpose().collect { high, low -> high - low }
    }

    /** As ezdxf reads them. Its audit must find nothing, and mend nothing. */
    private List<Map> dxf(List<Shape> shapes) {
        report('read_dxf.py', shapes.indexed().collect { i, shape -> export(Format.DXF, shape, "n$i") }).each {
            assert it.faults == [] && it.units == MILLIMETRES
        }
    }

    private List<Map> svg(List<Shape> shapes) {
        report('read_svg.py', shapes.indexed().collect { i, shape -> export(Format.SVG, shape, "n$i") })
    }
}
