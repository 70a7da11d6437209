package amalgam.internal.format.guide

import amalgam.internal.format.writing.Document
import amalgam.internal.format.writing.PictureOptions
import amalgam.internal.format.writing.WriteOptions
import amalgam.internal.shape.ShapeValue
import amalgam.testing.Scripts
import java.awt.Color
import javax.imageio.ImageIO
import spock.lang.Specification

class GuideSpec extends Specification {
    static final String CART = '''
        def wheel = assembly('wheel') {
            step('Tyre') { add(cylinder(4, 2), name: 'hub'); add(cylinder(6, 2) - cylinder(4, 2), name: 'tyre') }
        }
        def cart = assembly('cart') {
            add(box(40, 20, 4).withMaterial('PLA'), name: 'deck')
            step('Posts', 'Press them in.') { gridLocations(30, 10, 2, 2) { add(pos(0, 0, 7) * box(2, 2, 10), name: 'post') } }
            step('Wheels')
            gridLocations(26, 22, 2, 2) { add(rot(90, 0, 0) * wheel) }
            step('Test', 'Roll it.')
        }
    '''

    static Document document(String script) {
        new Document('my cart', ShapeValue.of(Scripts.shape(script)), WriteOptions.DEFAULTS.with(PictureOptions.DEFAULTS.sized(120, 120)))
    }

    /** The solid pixels of a step's picture that are clearly coloured, as their rows. */
    static List<Integer> colouredRows(GuideStep step) {
        def image = ImageIO.read(new ByteArrayInputStream(step.png()))
        [0..<120, 0..<120].combinations().findResults { x, y ->
            new Color(image.getRGB(x, y), true).with { alpha == 255 && Math.abs(blue - red) > 50 ? y : null }
        }
    }

    def "each step lists what it adds, after the steps of the assemblies among that, for #script"() {
        expect:
        Guide.of(document(CART + script)).collect {
            [it.name(), it.text(), it.assembly(), it.times(), it.parts().collect { part -> "${part.quantity()} ${part.name()}" }.join(', ')]
        } == [
            ['Posts', 'Press them in.', null, 1, '1 deck, 4 post'],
            ['Tyre', '', 'wheel', 4, '1 hub, 1 tyre'],
            ['Wheels', '', null, 1, '4 wheel'],
            ['Test', 'Roll it.', null, 1, '']
        ]

        where:
        script << ['cart', "export(cart.withMemberMoved('deck', pos(1, 0)))"]
    }

    def "a mirrored assembly keeps its steps"() {
        expect:
        Guide.of(document(CART + 'export(cart.mirrored(YZ))'))*.name().unique() == ['Posts', 'Tyre', 'Wheels', 'Test']
    }

    def "an assembly that is needed twice doubles those within it"() {
        expect:
        Guide.of(document(CART + 'export(compound(cart, pos(60, 0) * cart))'))*.times() == [2, 8, 2, 2]
    }

    def "only a step's new members are coloured, and they stand off"() {
        given:
        def steps = Guide.of(document('''assembly {
            step('Base') { add(box(10).colored('red')) }
            step('Top', view: 'front') { add(pos(0, 0, 10) * box(10).colored('white')) }
        }'''))

        expect:
        colouredRows(steps[0]).max() > 100
        colouredRows(steps[1]).size() > 1500
        colouredRows(steps[1]).max() < 57
    }

    def "a step that is done from below is seen from there"() {
        given:
        def steps = Guide.of(document("assembly { step('Plate') { add(box(90, 90, 2)) }; step('Foot') { add(pos(0, 0, -2) * box(8, 8, 2)) } }"))

        expect:
        colouredRows(steps[1]).size() > 20
    }

    def "what comes in from behind shows through what is built"() {
        given:
        def steps = Guide.of(document('''assembly {
            step('Plate') { add(box(90, 90, 2)) }
            step('Foot', view: 'top') { add(pos(0, 0, -2) * box(30, 30, 2)) }
        }'''))

        expect:
        colouredRows(steps[1]).size() > 900
    }

    def "users' text stays text in the Markdown"() {
        given:
        def script = '''assembly('<b>') { step('*a*', '1. [x](y)\\n# z') { add(box(1), name: 'p|q') } }'''

        expect:
        new String(new GuideWriter().write(document(script)).md, 'UTF-8').readLines().findAll() == [
            '# &#60;b&#62;',
            '## 1. \\*a\\*',
            '1&#46; \\[x\\](y) \\# z',
            '![Step 1](my%20cart.step-1.png)',
            '| Quantity | Part | Material |',
            '|--:|---|---|',
            '| 1 | p&#124;q |  |'
        ]
    }
}
