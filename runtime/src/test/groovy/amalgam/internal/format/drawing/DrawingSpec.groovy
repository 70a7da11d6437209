package amalgam.internal.format.drawing

import static amalgam.modeling.Solids.box
import static amalgam.modeling.Solids.cylinder

import amalgam.internal.format.Format
import amalgam.internal.format.writing.WriteOptions
import amalgam.shape.Shape
import amalgam.testing.ExportSpecification
import amalgam.testing.Scripts
import java.awt.geom.Rectangle2D
import java.nio.file.Path
import javax.imageio.ImageIO

class DrawingSpec extends ExportSpecification {
    static final double POINTS_PER_MM = 72 / 25.4

    def "views are aligned and to scale, with dashed hidden lines and centre marks, in either angle"() {
        given:
        def block = Scripts.shape('box(90, 20, 30) - pos(10, 0, 0) * cylinder(4, 30)')
        def files = [true, false].collect { firstAngle ->
            sheet = new WriteOptions.Sheet('A4', firstAngle)
            exportAll(Format.DRAWINGS, block, "$firstAngle").svg
        }

        when:
        def (first, third) = report('read_svg.py', files)

        then:
        first.texts.containsAll(['FRONT', 'TOP', 'LEFT SIDE', 'ISOMETRIC (1:2)', 'FIRST ANGLE', '1:1', '90', '20', '30'])
        third.texts.containsAll(['RIGHT SIDE', 'THIRD ANGLE'])
        sized(first, 'visible', 90, 20).min[1] > sized(first, 'visible', 90, 30).max[1]
        sized(third, 'visible', 90, 20).max[1] < sized(third, 'visible', 90, 30).min[1]
        [first, third].each { drawing ->
            def (front, top, side, bore) = [[90, 30], [90, 20], [20, 30], [8, 8]].collect { sized(drawing, 'visible', *it) }
            def hidden = drawing.outlines.findAll { it.kind == 'hidden' }
            def marks = drawing.outlines.findAll { it.kind == 'center' }
            assert drawing.size == ['297mm', '210mm', '0 0 297 210']
            assert near([top.min[0], side.min[1]], front.min, 1e-3) && side.min[0] > front.max[0]
            assert near(middleOf(bore), [top.min[0] + 55, top.min[1] + 10], 1e-3)
            assert near(hidden*.min*.first().sort(), [51, 59].collect { front.min[0] + it } + [6, 14].collect { side.min[0] + it }, 1e-3)
            assert (hidden + marks).every { it.dashed } && !front.dashed
            assert marks.count { near(it.start, middleOf(bore), 1e-3) } == 4
        }
    }

    def "a cube of #side mm on #wanted is drawn at #scale on #paper"() {
        given:
        sheet = new WriteOptions.Sheet(wanted, true)

        when:
        def pdf = pdfOf(box(side, side, side))

        then:
        linesOf(pdf).containsAll([scale, paper, "$side" as String])
        output(['pdfinfo', pdf]).contains("pts ($paper)")

        where:
        side | wanted | scale  | paper
        0.4  | 'A4'   | '100:1' | 'A4'
        40   | 'auto' | '1:1'  | 'A4'
        40   | 'A3'   | '2:1'  | 'A3'
        90   | 'A4'   | '1:2'  | 'A4'
        90   | 'auto' | '1:1'  | 'A3'
        4000 | 'A3'   | '1:50' | 'A3'
    }

    def "the title block and the overall sizes can be extracted from the PDF"() {
        when:
        def pdf = pdfOf(box(50, 12.5, 100 / 3).named('Spacer').withMaterial('Aluminium 6061'))

        then:
        linesOf(pdf).containsAll(['Spacer', "Shop's", 'Aluminium 6061', '56.25 g', 'mm', '50', '12.5', '33.33'])
        output(['pdffonts', pdf]).readLines().drop(2).every { it =~ /yes +yes +yes/ }
    }

    def "#notes is called out"() {
        expect:
        linesOf(pdfOf(Scripts.shape("part { box(80, 60, 20); workplanes(XY.offset(10)) { $holes } }"))).containsAll(notes)

        where:
        holes                                                                       | notes
        'gridLocations(50, 30, 2, 2) { hole(1.625) }'                               | ['4× Ø3.25 THRU', '15', '65', '45']
        'hole(3, depth: 12); locations([20, 0], [-20, 0]) { hole(3) }'              | ['Ø6 × 12 DEEP', '2× Ø6 THRU']
        'counterBoreHole(2.25, 4, 4.4)'                                             | ['Ø4.5 THRU', 'CBORE Ø8 × 4.4 DEEP']
        'counterSinkHole(2, 4, angle: 90)'                                          | ['Ø4 THRU', 'CSK Ø8 × 90°']
        'polarLocations(20, 5) { hole(2) }'                                         | ['5× Ø4 THRU', 'EQUALLY SPACED ON Ø40']
        'sketch { slotOverall(30, 8) }; extrude(-5, mode: SUBTRACT)'                | ['SLOT 8 × 30 LONG × 5 DEEP']
        'hole(15, depth: 12); fillet(edges(Select.LAST).lowest(Z), 3)'              | ['Ø30 × 12 DEEP']
        'hole(15, depth: 12); fillet(edges(Select.LAST).lowest(Z), 3); hole(4)'     | ['Ø8 THRU', 'CBORE Ø30 × 12 DEEP']
    }

    def "a thread is called out by its size and pitch alone"() {
        expect:
        linesOf(pdfOf(Scripts.shape(script))).grep(~/M10.*|.*THRU.*/) == ['M10 × 1.5']

        where:
        script << ['thread(10, 6)', 'part { box(16, 16, 6); thread(10, 6, inside: true) }']
    }

    def "a slot that narrows is not called through, and a round outline has a diameter"() {
        expect:
        linesOf(pdfOf(Scripts.shape(Scripts.CHECKOUT.resolve('docs/examples/paste_sleeve.groovy')))).contains('SLOT 38 × 45 LONG × 30 DEEP')
        linesOf(pdfOf(cylinder(20, 7))).containsAll(['Ø40', '7'])
    }

    def "the centre lines of a tilted half round stay at their view"() {
        when:
        def (drawing) = report('read_svg.py', [exportAll(Format.DRAWINGS, Scripts.shape('rot(0, 40, 0) * cylinder(30, 3)')).svg])
        def (visible, marks) = ['visible', 'center'].collect { kind -> drawing.outlines.findAll { it.kind == kind } }

        then:
        marks.size() > 4
        marks.every { mark -> visible.any { line -> (0..1).every { mark.min[it] > line.min[it] - 5 && mark.max[it] < line.max[it] + 5 } } }
    }

    def "#what gets a section: #cut"() {
        expect:
        linesOf(pdfOf(Scripts.shape(script))).any { it.startsWith('SECTION A–A') } == cut

        where:
        what                   | script                                                  || cut
        'a cup'                | 'cylinder(20, 30) - pos(0, 0, 3) * cylinder(17, 30)'    || true
        'a bush'               | 'cylinder(8, 20) - cylinder(4, 20)'                     || true
        'a hollow ball'        | 'sphere(20) - sphere(17)'                               || true
        'a counterbored plate' | 'part { box(80, 60, 6); workplanes(XY.offset(3)) { counterBoreHole(2, 4, 2) } }' || true
        'a drilled plate'      | 'box(80, 60, 3) - cylinder(4, 9)'                       || false
        'a channel'            | 'box(60, 30, 20) - pos(0, 0, 3) * box(60, 24, 20)'      || false
        'a block'              | 'box(30, 20, 10)'                                       || false
    }

    def "a section passes through a cavity off the middle, and its hatching covers the material and no more"() {
        when:
        def part = Scripts.shape('box(60, 40, 30) - pos(15, 12, 3) * box(14, 8, 12)')
        def (drawing) = report('read_svg.py', [exportAll(Format.DRAWINGS, part).svg])
        def hatching = drawing.outlines.findAll { it.kind == 'hatch' }
        def cavity = sized(drawing, 'visible', 14, 12)
        def offsets = hatching.collect { Math.round((it.min[0] + it.max[1]) * 100) }.unique().sort()
        def pitch = (offsets.last() - offsets.first()) / (offsets.size() - 1) / 100 / Math.sqrt(2)
        def length = Math.sqrt(2) * hatching.sum { it.max[0] - it.min[0] }

        then:
        drawing.texts.count('A') == 2
        hatching.every { near(it.max[0] - it.min[0], it.max[1] - it.min[1], 0.01) }
        near(length * pitch, 60 * 30 - 14 * 12, 20)
        hatching.every { line -> (0..1).any { middleOf(line)[it] < cavity.min[it] || middleOf(line)[it] > cavity.max[it] } }
    }

    def "the radii of #what are given"() {
        expect:
        linesOf(pdfOf(Scripts.shape(script))).grep(~/R[\d.]+( TYP)?|UNMARKED.*/).toSorted() == notes

        where:
        what                  | script                                                                                    || notes
        'upright corners'     | 'part { box(60, 40, 20); fillet(edges().filterBy(Z), 7.5) }'                              || ['R7.5 TYP']
        'a turned shoulder'   | 'part { cylinder(20, 10); cylinder(8, 30); fillet(edges(Select.NEW).highest(Z), 2) }'     || ['R2']
        'two sizes'           | 'part { box(60, 40, 20); fillet(edges().filterBy(Z), 8); fillet(edges().highest(Z), 2) }' || ['R2 TYP', 'R8 TYP']
        'a free-form blend'   | 'part { cylinder(15, 60); add(rot(0, 90, 0) * cylinder(6, 60)); fillet(edges(Select.NEW), 3) }' || ['R3 TYP']
        'a slanting edge'     | 'rot(25, 35, 0) * part { box(40, 30, 20); fillet(edges().filterBy(Z)[0], 4) }'            || ['UNMARKED FILLETS: R4']
        'a sketch'            | 'rectangleRounded(60, 40, 6) - circle(4)'                                                 || ['R6 TYP']
        'no holes or slots'   | 'part { box(60, 40, 5); sketch { slotOverall(30, 8) }; extrude(9, mode: SUBTRACT) }'      || []
    }

    def "an assembly lists its parts, and each balloon points at its own"() {
        given:
        def pair = Scripts.shape('''assembly {
            add(box(20, 20, 20).withMaterial('PLA'), name: 'low <block>')
            locations([0, 0, 40], [0, 0, 70]) { add(box(10), name: 'high block') }
        }''')

        when:
        def (drawing) = report('read_svg.py', [exportAll(Format.DRAWINGS, pair).svg])
        def words = wordsOf(folder.resolve('part.pdf'))
        def circles = drawing.outlines.findAll { it.kind == 'thin' && near([it.max[0] - it.min[0], it.max[1] - it.min[1]], [7.2, 7.2], 0.01) }
        def heights = circles.collectEntries { circle -> [words.find { it.box.contains(*middleOf(circle)) }.text, circle.min[1]] }

        then:
        drawing.texts.join('|').contains('ITEM|QTY|PART|MATERIAL|1|1|low <block>|PLA|2|2|high block')
        drawing.texts.contains('PLA (some members)')
        heights.keySet() == ['1', '2'] as Set
        heights['1'] > heights['2']
        drawing.texts.any { it.startsWith('ISOMETRIC') }
    }

    def "an assembly that hides a part is drawn exploded, and its bought parts get no notes"() {
        when:
        def lines = linesOf(pdfOf(Scripts.shape('''assembly {
            add(box(40, 30, 20) - pos(0, 0, 2) * box(36, 26, 20), name: 'tub')
            add(pos(0, 0, -8) * nut('M8'))
            add(pos(0, 0, 11) * box(40, 30, 2), name: 'lid')
        }''')))

        then:
        lines.any { it.startsWith('EXPLODED') }
        lines.contains('Nut ISO 4032 M8')
        !lines.any { it.contains('THRU') }
        warnings == []
    }

    def "a list of #count parts on #paper clashes with nothing, and leaves out #left"() {
        given:
        sheet = new WriteOptions.Sheet(paper, firstAngle)

        when:
        def pdf = pdfOf(group('many', (1..count).collect { at(box(8, 8, 4 + it / 9), it % 8 * 20, it.intdiv(8) * 20, 0).named("Block$it") }))

        then:
        clashesIn(pdf) == []
        wordsOf(pdf).count { it.text.startsWith('Block') } == count - left
        warnings.sum(0) { (it =~ /point at (\d+) item/)[0][1] as int } == left

        where:
        count | paper  | firstAngle || left
        30    | 'auto' | true       || 0
        20    | 'A4'   | false      || 4
    }

    def "a sketch has one view"() {
        when:
        def lines = linesOf(pdfOf(Scripts.shape('XZ * (rectangle(70, 45) - circle(4) - pos(20, 0, 0) * slotOverall(12, 5))')))

        then:
        lines.containsAll(['70', '45', 'Ø8', 'SLOT 5 × 12 LONG'])
        !lines.contains('ISOMETRIC')
    }

    def "any name is the title of both files, and is printed"() {
        given:
        def names = ODD_NAMES.take(4)
        def sheets = names.collect { exportAll(Format.DRAWINGS, box(9, 9, 9).named(it), "n${names.indexOf(it)}") }

        expect:
        sheets.collect { output(['pdfinfo', '-enc', 'UTF-8', it.pdf]).find(/Title: +(.*)/) { it[1] } } == names
        sheets.collect { linesOf(it.pdf).intersect(names) }.flatten() == names
        report('read_svg.py', sheets*.svg).collect { [it.title, it.texts.find { it in names }] } == [names, names].transpose()
        warnings == []
    }

    def "a letter that no font has draws a warning"() {
        when:
        pdfOf(box(9, 9, 9).named('a' + Character.toString(0x10FFFD)))

        then:
        warnings.size() == 1
        warnings[0].contains('U+10FFFD')
    }

    def "no label overlaps another or leaves the frame on the sheet of #script"() {
        when:
        def pdf = pdfOf(Scripts.shape(Scripts.CHECKOUT.resolve(script)))

        then:
        clashesIn(pdf) == []
        warnings == []

        where:
        script << ['parts/corner_standard.groovy'] +
            'bearing_bracket clamp_base corner_tie flanged_hub paste_sleeve post_cap'.split().collect { "docs/examples/${it}.groovy" }
    }

    def "nor with random holes and long names, where each hole is called out or warned of (seed #seed)"() {
        given:
        def random = new Random(seed)
        def (length, width) = (1..2).collect { 12 + random.nextInt(150) }
        def holes = (1..2 + 4 * seed).collect { n ->
            at(cylinder(0.1 + 0.01 * n, 9), length * (n / (3 + 4 * seed) - 0.5), 0.9 * width * (random.nextDouble() - 0.5), 0)
        }
        sheet = new WriteOptions.Sheet(seed % 2 ? 'A4' : 'auto', seed % 3 == 0)

        when:
        def pdf = pdfOf(box(length, width, 2).minus(holes).named('A rather long name ' * seed ** 2))
        def unplaced = warnings.sum(0) { (it =~ /call out (\d+)/)[0][1] as int }

        then:
        clashesIn(pdf) == []
        wordsOf(pdf).count { it.text == 'THRU' } + unplaced == holes.size()

        where:
        seed << (1..6)
    }

    def "librsvg and Poppler draw the same sheet"() {
        given:
        def files = exportAll(Format.DRAWINGS, Scripts.shape(Scripts.CHECKOUT.resolve('docs/examples/clamp_base.groovy')))
        output(['rsvg-convert', '--width=594', '--height=420', '--output', folder.resolve('svg.png'), files.svg])
        output(['pdftoppm', '-png', '-singlefile', '-scale-to-x', 594, '-scale-to-y', 420, files.pdf, folder.resolve('pdf')])
        def (ofSvg, ofPdf) = ['svg.png', 'pdf.png'].collect { name ->
            def image = ImageIO.read(folder.resolve(name).toFile())
            image.getRGB(0, 0, 594, 420, null, 0, 594).findIndexValues { (it & 0xFF) < 230 }.collect { it as int }.toSet()
        }
        def strays = { ink, other -> ink.count { pixel -> [0, 1, -1, 594, -594, 593, -593, 595, -595].every { !(pixel + it in other) } } }

        expect:
        ofSvg.size() > 5000
        strays(ofSvg, ofPdf) + strays(ofPdf, ofSvg) < 0.02 * ofSvg.size()
    }

    private static Map sized(Map drawing, String kind, double width, double height) {
        drawing.outlines.find { it.kind == kind && near([it.max[0] - it.min[0], it.max[1] - it.min[1]], [width, height], 1e-3) }
    }

    private static List middleOf(Map outline) {
        [outline.min, outline.max].transpose()*.average()
    }

    private Path pdfOf(Shape shape) {
        exportAll(Format.DRAWINGS, shape).pdf
    }

    /** Labels as Poppler reads them: runs of words with no wide gap between them. */
    private List<String> linesOf(Path pdf) {
        output(['pdftotext', '-enc', 'UTF-8', pdf, '-']).readLines()*.strip()
    }

    private List<Map> wordsOf(Path pdf) {
        output(['pdftotext', '-enc', 'UTF-8', '-bbox', pdf, '-']).findAll(/<word xMin="(.+?)" yMin="(.+?)" xMax="(.+?)" yMax="(.+?)">(.*?)</) { match ->
            def (left, top, right, bottom) = match[1..4].collect { it.toDouble() / POINTS_PER_MM }
            [text: match[5], box: new Rectangle2D.Double(left, top, right - left, bottom - top)]
        }
    }

    private List clashesIn(Path pdf) {
        def words = wordsOf(pdf)
        def frame = words.any { it.text == 'A3' } ? new Rectangle2D.Double(10, 10, 400, 277) : new Rectangle2D.Double(10, 10, 277, 190)
        assert words.size() > 20
        words.findAll { word -> !frame.contains(word.box) || words.any { !it.is(word) && it.box.intersects(word.box) } }
    }
}
