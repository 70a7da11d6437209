package amalgam.internal.words

import static amalgam.testing.Drawings.dxf
import static amalgam.testing.Drawings.lines
import static amalgam.testing.Drawings.svg
import static java.lang.Math.PI

import amalgam.testing.ImportSpecification
import amalgam.testing.Scripts

/** Imports as scripts use them. The readers have specs of their own. */
class ImportWordsSpec extends ImportSpecification {

    def 'a part from build123d is a solid that booleans accept: #word'() {
        expect:
        near(Scripts.shape("part { add($word('${SAMPLES.resolve(file)}')); hole(2) }").volume, 5500 - 20 * PI)

        where:
        word         | file
        'importStep' | 'bracket.step'
        'importBrep' | 'bracket.brep'
    }

    def 'layers, unit and tolerance are chosen by options, and text draws a warning'() {
        given:
        save('layers.svg', svg("<g id='cut' display='none'><rect width='2' height='1'/></g><circle r='9'/><text>A</text>"))
        save('open.dxf', dxf(lines([0, 0], [4, 0], [0, 3], [0, 0.25])))

        expect:
        near(Scripts.shape("importSvg('layers.svg', layers: 'cut', unit: 1.cm)", folder).area, 200)
        Scripts.run("importSvg('layers.svg')", folder).warnings[0].message().contains('left out 1 <text>')
        Scripts.shape("importDxf('open.dxf', tolerance: 0.3)", folder).dimension == 2
    }

}
