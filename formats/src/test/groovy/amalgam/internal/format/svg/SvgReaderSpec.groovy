package amalgam.internal.format.svg

import static amalgam.testing.Drawings.svg
import static java.lang.Math.PI

import amalgam.shape.GeomType
import amalgam.testing.ImportSpecification

class SvgReaderSpec extends ImportSpecification {

    static final String LINE = 'fill="none" stroke="red"'
    static final String SQUARES = 'M0 0h10v10h-10z M2 2h4v4h-4z'

    def 'a drawing from build123d keeps its size, arcs and holes'() {
        when:
        def gasket = read(SAMPLES.resolve('gasket.svg'))

        then:
        gasket.valid && near(gasket.area, GASKET, 0.01)
        gasket.edges()*.geomType.toSet() == [GeomType.LINE, GeomType.CIRCLE, GeomType.ELLIPSE] as Set
    }

    def 'the page sets the scale, and y points up: #page'() {
        expect:
        near(corners(read('page.svg', svg('<rect x="12" y="24" width="48" height="12"/>', page))), box)

        where:
        page                                                                          | box
        'width="96mm" height="96mm" viewBox="0 0 96 96"'                              | [12, 60, 0, 60, 72, 0]
        'width="96" height="96"'                                                      | [3.175, 15.875, 0, 15.875, 19.05, 0]
        'width="25.4mm" height="72pt"'                                                | [3.175, 15.875, 0, 15.875, 19.05, 0]
        'width="100%" viewBox="0,0,96,96"'                                            | [3.175, 15.875, 0, 15.875, 19.05, 0]
        'width="4.8cm" viewBox="12 -24 96 96"'                                        | [0, 18, 0, 24, 24, 0]
        'width="200mm" height="100mm" viewBox="0 0 100 100"'                          | [62, 64, 0, 110, 76, 0]
        'width="200mm" height="100mm" viewBox="0 0 100 100" preserveAspectRatio="none"' | [24, 64, 0, 120, 76, 0]
    }

    def 'a file of Illustrator draws a warning only if it has no physical size: #page'() {
        when:
        read('logo.svg', '<!-- Generator: Adobe Illustrator 24.0.0 -->' + svg('<rect width="9" height="9"/>', page))

        then:
        warnings.count { it.contains('unit: 1.inch / 72') } == count

        where:
        page                                           | count
        'viewBox="0 0 72 72"'                          | 1
        'width="72px" height="72px"'                   | 1
        'width="1in" height="1in" viewBox="0 0 72 72"' | 0
    }

    def 'it encloses what a viewer shows: #body'() {
        when:
        def shape = read('shape.svg', svg(body))

        then:
        shape.valid && shape.dimension == 2 && near(shape.area, area)

        where:
        body                                                                                     | area
        "<path d='$SQUARES'/>"                                                                   | 100
        "<g fill-rule='evenodd'><path d='$SQUARES'/></g>"                                        | 84
        "<path d='M0 0h10v10h-10z m2 2v4h4v-4'/>"                                                | 84
        "<style>/* } */ g .a.b { fill: none; stroke: #000 }</style><g><path class='b a' d='$SQUARES'/></g>" | 84
        "<rect $LINE width='10' height='10'/><circle $LINE cx='5' cy='5' r='2'/>"                | 100 - 4 * PI
        "<rect width='10' height='10'/><circle fill='#FFF' cx='10' cy='5' r='2'/>"               | 100 - 2 * PI
        "<rect width='100%' height='100%' fill='white'/><ellipse rx='3' ry='2'/>"                | 6 * PI
        "<path fill='none' d='M0 0h24v24H0z'/><circle r='1' fill='white'/>"                      | PI
        "<rect width='10' height='10'/><rect x='5' y='5' width='10' height='10'/>"               | 175
        "<rect width='10' height='10'/><rect $LINE width='10' height='10'/>"                     | 100
        "<rect width='10' height='4' rx='3'/>"                                                   | 16 + 6 * PI
        "<rect width='96px' height='.25in'/><g style='display:none'><circle r='500'/></g>"       | 96 * 24
        "<path d='m0.5.5 10-0 0 1e1z'/>"                                                         | 50
        "<path d='M0 0a1 1 0 0110 0z'/>"                                                         | 12.5 * PI
        "<path d='M0 0A5 5 0 1 0 5 5L5 0A0 3 0 0 0 0 0A2 2 0 0 0 0 0'/>"                         | 25 + 18.75 * PI
        "<path d='M0 0Q3 6 6 0T12 0V9H0'/>"                                                      | 108
        "<path d='M0 0C0 4 6 4 6 0S12 -4 12 0z'/>"                                               | 28.8
        "<circle r='1' transform='skewX(30) scale(2,3) rotate(10 4 4)'/>"                        | 6 * PI
        "<g $LINE><line x2='4'/><polyline points='4,0 0,3 0,0'/></g>"                            | 6
        "<defs><circle id='c' r='1'/></defs><use href='#c'/><use xlink:href='#c' x='5'/>"        | 2 * PI
        "<symbol id='s' viewBox='0 0 1 1'><rect width='1' height='1'/></symbol><use href='#s' width='3' height='5'/>" | 9
    }

    def 'transforms apply from the innermost out, and an open stroke stays a curve'() {
        when:
        def curve = read('open.svg', svg("<g transform='translate(10 20)'><path $LINE transform='rotate(90)' d='M0 0a2 2 0 0 1 4 0'/></g>"))

        then:
        curve.dimension == 1 && near(curve.length, 2 * PI) && near(corners(curve), [10, 76, 0, 12, 80, 0])
    }

    def 'both fill rules cover the squares that random walks on a grid wind round'() {
        given:
        def random = new Random(seed)
        def stops = (0..<7).collect { [random.nextInt(8), random.nextInt(8)] }
        def path = "M${stops.last().join(' ')}" + stops.collect { x, y -> "H${x}V$y" }.join()
        def windings = [0..7, 0..7].combinations { x, y ->
            (0..<7).sum { i -> stops[i][0] > x ? (stops[i][1] > y ? 1 : 0) - (stops[i - 1][1] > y ? 1 : 0) : 0 }
        }

        when:
        def shapes = ['nonzero', 'evenodd'].collect { read('walk.svg', svg("<path fill-rule='$it' d='$path'/>")) }

        then:
        shapes*.valid.every()
        near(shapes*.area, [windings.count { it != 0 }, windings.count { it % 2 != 0 }])

        where:
        seed << (1..15)
    }

    def 'entities of its own are expanded, and outside ones are never loaded'() {
        given:
        def outside = save('outside.xml', '<circle r="5"/>').toUri()
        def own = "<!DOCTYPE svg SYSTEM '$outside' [<!ENTITY r '2'>]>"
        def laughs = (1..9).collect { "<!ENTITY e$it '${"&e${it - 1};" * 10}'>" }.join()

        expect:
        near(read('own.svg', own + svg('<circle r="&r;"/>')).area, 4 * PI)
        refusal('outside.svg', "<!DOCTYPE svg [<!ENTITY x SYSTEM '$outside'>]>" + svg('&x;')).contains('never loaded')
        refusal('laughs.svg', "<!DOCTYPE svg [<!ENTITY e0 'a'>$laughs]>" + svg('&e9;')).contains('entity expansions')
    }

    def 'a bad file is refused: #message'() {
        expect:
        refusal('bad.svg', content).contains(message)

        where:
        content                                         | message
        svg('<circle r="1"/>') - '</svg>'               | 'not well-formed'
        '<!DOCTYPE html><html></html>'                  | 'web page'
        '<model/>'                                      | 'not SVG'
        svg('<text>A</text>')                           | 'no geometry'
        svg('<path d="M0 0 L 1 1 L 2 x"/>')             | "'x' where a number belongs"
        svg('<circle r="1" transform="spin(3)"/>')      | 'unknown transform'
        svg('<use href="other.svg#a"/>')                | 'not in this file'
        svg('<g id="a"><use href="#a"/></g>')           | 'uses itself'
        svg('<g>' * 300 + '</g>' * 300)                 | 'levels of nested XML'
    }

}
