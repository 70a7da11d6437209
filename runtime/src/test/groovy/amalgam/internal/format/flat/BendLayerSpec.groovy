package amalgam.internal.format.flat

import static java.lang.Math.PI

import amalgam.internal.format.Format
import amalgam.modeling.Imports
import amalgam.modeling.SheetMetal
import amalgam.shape.Shape
import amalgam.testing.ExportSpecification
import amalgam.testing.Scripts

/** Blanks in DXF and SVG, as ezdxf and svgpathtools read them. */
class BendLayerSpec extends ExportSpecification {
    /** A Z: 2 thick, with a slot of 10 through its upward bend. */
    static final String BENT = '''
        def plate = box(60, 40, 2, align: [MIN, MIN, MAX])
        def bent = flange(plate.faces().highest(Z).edges().highest(X), 20, radius: 1)
        bent = flange(bent.faces().lowest(Z).edges().lowest(X), 20, angle: 45, flush: false)
        bent -= pos(60, 15, 0) * box(20, 10, 20)
    '''

    def 'bend lines lie midway through their bends, stop at holes, and say how to bend'() {
        given:
        Shape blank = Scripts.shape("$BENT; unfold(bent, kFactor: 0.5)")

        when:
        def dxf = report('read_dxf.py', [export(Format.DXF, blank)])[0]
        def svg = report('read_svg.py', [export(Format.SVG, blank)])[0]
        def lines = dxf.entities.findAll { it.layer == 'BEND' }.sort { it.length }

        then:
        dxf.faults == []
        dxf.entities.findAll { it.layer != 'BEND' }*.closed == [true, true]
        near(lines*.length, [10, 20, 40])
        near(lines*.min*.first(), [57 + PI / 2, 57 + PI / 2, -3 * PI / 8])
        dxf.texts.collect { [it.layer, it.text] } == [['BEND', 'DOWN 45° R2'], ['BEND', 'UP 90° R1']]
        near(dxf.texts*.at*.last(), [20, 30])
        near(svg.outlines.findAll { it.layer == 'BEND' }*.length.sort(), [10, 20, 40])
        svg.outlines*.stroke.unique().size() == 2
        svg.texts == dxf.texts*.text
    }

    def 'a blank that is turned over, mirrored, or laid out with others keeps true notes'() {
        when:
        Shape layout = Scripts.shape("$BENT; def blank = unfold(bent); $arrangement")

        then:
        report('read_dxf.py', [export(Format.DXF, layout)])[0].texts*.text*.split(' R')*.first().sort() == notes

        where:
        arrangement                                           | notes
        'blank.mirrored(YZ)'                                  | ['DOWN 45°', 'UP 90°']
        'XZ * extrude(blank, 2)'                              | ['DOWN 45°', 'UP 90°']
        'compound(blank, pos(0, -5) * rot(180, 0, 0) * blank)' | ['DOWN 45°', 'DOWN 90°', 'UP 45°', 'UP 90°']
    }

    def 'a part that has been through a STEP file unfolds to the same blank'() {
        given:
        Shape bent = Scripts.shape("$BENT; rot(20, 30, 40) * bent")

        when:
        Shape blank = SheetMetal.unfold(Imports.step(export(Format.STEP, bent)), 0.5)

        then:
        near(blank.area * 2, bent.volume)
        near(blank.bends*.angle.sort(), [45, 90])
    }

    def "the manual's bracket is one piece, and its blank holds as much metal"() {
        when:
        def result = Scripts.run(Scripts.CHECKOUT.resolve('docs/examples/folded_bracket.groovy'), [kFactor: '0.5'])
        def (bracket, blank) = result.exports*.shape()

        then:
        result.warnings == []
        bracket.solids().size() == 1
        near(blank.area * 2, bracket.volume)
    }
}
