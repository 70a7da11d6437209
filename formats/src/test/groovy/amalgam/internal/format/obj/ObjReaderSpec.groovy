package amalgam.internal.format.obj

import amalgam.internal.format.reading.TextScanner
import amalgam.modeling.Imports
import amalgam.testing.ImportSpecification

class ObjReaderSpec extends ImportSpecification {

    static final List<String> SIDES = ['1 3 4 2', '5 6 8 7', '1 2 6 5', '3 7 8 4', '1 5 7 3', '2 4 8 6']
    static final String CUBE = points(10) + faces(SIDES)
    static final String MTL = 'newmtl red paint\nKd 1 0 0\nnewmtl glass\nd 0.2\nKd 0.2\n'

    static String points(Number size, Number shift = 0) {
        (0..7).collect { i -> "v ${shift + size * (i & 1)} ${shift + size * (i >> 1 & 1)} ${shift + size * (i >> 2)}\n" }.join()
    }

    static String faces(List<String> sides) {
        sides.collect { "f $it\n" }.join()
    }

    /** Counted back from the last eight points. */
    static String backwards(List<String> sides) {
        faces(sides*.replaceAll(/\d/) { it.toInteger() - 9 })
    }

    def 'it reads #form'() {
        expect:
        near(read('cube.OBJ', content).volume, 1000)
        warnings.empty

        where:
        form                          | content
        'quadrilaterals'              | CUBE
        'textures and normals'        | points(10) + 'vt 0 0\nvn 0 0 1\ns off\n' + faces(SIDES*.replaceAll(/\d/, '$0/1/1'))
        'indices from the end'        | points(3) + points(10) + backwards(SIDES)
        'colours after the points'    | points(10).replace('\n', ' 0.5 0.5 1\n') + faces(SIDES)
        'a mark, tabs and CRLF'       | '\uFEFF' + CUBE.replace(' ', '\t').replace('\n', '\r\n')
        'UTF-16 and bare returns'     | CUBE.replace('\n', '\r').getBytes('UTF-16')
        'comments and continuations'  | '# f 1\n' + CUBE.replace('f 1 3', 'f 1\\\r\n3').replace('8 6\n', '8 6 # last')
        'decimal commas, exponents'   | CUBE.replace('v 10', 'v 10,0').replace(' 10\n', ' +1e1\n')
        'an object for each side'     | points(10) + SIDES.collect { "o $it\nf $it\n" }.join()
    }

    def 'a concave polygon is filled within its outline'() {
        given:
        def outline = [[3, 1], [1, 1], [1, 3], [0, 3], [0, 0], [1.5, 0], [3, 0]]
        def walls = (1..7).collect { "$it ${it % 7 + 1} ${it % 7 + 8} ${it + 7}" }

        when:
        def prism = read('ell.obj', [0, 2].collectMany { z -> outline.collect { x, y -> "v $x $y $z\n" } }.join() +
            faces(walls + [(7..1).join(' '), (8..14).join(' ')]))

        then:
        near([prism.volume, prism.area], [10, 34])
    }

    def 'objects and groups become members, with the colours of #library'() {
        given:
        save(saved, MTL)
        def text = "mtllib $library\no Fuß\nusemtl red paint\n$CUBE" +
            "o pair\ng one\nusemtl glass\n${points(2, 20)}${backwards(SIDES)}g two\n${points(2, 30)}${backwards(SIDES)}"

        when:
        def shape = read('named.obj', text.getBytes('windows-1252'))

        then:
        shape.members*.name == ['Fuß', 'one', 'two']
        shape.members*.color*.toString() == ['#FF0000', '#33333333', '#33333333']

        where:
        library                   | saved
        'my colours.mtl'          | 'my colours.mtl'
        'none.mtl second.mtl'     | 'second.mtl'
        'C:\\Users\\me\\far.mtl'  | 'far.mtl'
        'renamed.mtl'             | 'named.mtl'
    }

    def 'one body in several colours stays one, voids included, and takes the colour of most of it'() {
        given:
        save('two.mtl', MTL)

        when:
        def shape = read('two.obj', "mtllib two.mtl\no box\n${points(10)}usemtl red paint\n${faces(SIDES)}usemtl glass\n" +
            points(2, 1) + backwards(SIDES*.reverse()))

        then:
        near(shape.volume, 992) && shape.name == 'box' && shape.color.toString() == '#FF0000'
    }

    def 'a change to the MTL file alone is noticed'() {
        given:
        def file = save('late.obj', "mtllib late.mtl\nusemtl glass\n${CUBE}l 1 2\n")

        expect:
        read(file).color == null
        warnings.any { it.contains('MTL file is not beside it') } && warnings.any { it.contains('only polygons') }
        save('late.mtl', MTL) && read(file).color.toString() == '#33333333'
    }

    def 'an open object is named, unless its faces are asked for'() {
        expect:
        refusal('open.obj', "o lid\n${points(10)}${faces(SIDES.tail())}").contains("'lid' is not closed")
        near(Imports.obj(folder.resolve('open.obj'), 2, true).area, 2000)
    }

    def 'a bad file is refused: #message'() {
        expect:
        refusal('bad.obj', content).contains(message)

        where:
        content                   | message
        CUBE + 'f 1 2 9'          | "in line 15, a polygon has the vertex '9', but 8 come before it"
        CUBE + 'f 1 2 0'          | "the vertex '0'"
        CUBE + 'f 1 2'            | 'fewer than three corners'
        'v 1 nan 3\n'             | 'in line 1, a coordinate'
        'v 1 2\nv 3\n'            | 'a coordinate is missing'
        'hello'                   | 'no geometry'
        '\nf 1 1 1' * 5_000_001   | 'limit of 5,000,000 triangles'
    }

    def 'numbers are read as Java reads them'() {
        given:
        def random = new Random(1)
        def texts = (1..2000).collect {
            def format = "%.${random.nextInt(18)}${'feg'[random.nextInt(3)]}"
            String.format(Locale.ROOT, format, random.nextGaussian() * Math.pow(10, random.nextInt(40) - 20))
        }
        def words = new TextScanner(texts.join(' ').bytes)

        expect:
        texts.findAll { !(words.next() && words.number() == Double.parseDouble(it)) } == []
    }

}
