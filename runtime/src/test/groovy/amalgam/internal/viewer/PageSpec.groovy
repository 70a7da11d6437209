package amalgam.internal.viewer

import amalgam.testing.Scripts
import java.awt.Rectangle
import java.nio.file.Files
import java.nio.file.Path
import spock.lang.AutoCleanup
import spock.lang.Shared
import spock.lang.Specification
import spock.lang.Stepwise
import spock.lang.TempDir
import spock.util.concurrent.PollingConditions

/** One sitting at the page, in headless Chromium. Parts are magenta, so that their pixels can be told apart. */
@Stepwise
class PageSpec extends Specification {

    static final String PLATE = '''\
        def length = param('length', 40, min: 10, max: 60, doc: 'Along <b>X</b>')
        def width = param('width', 20.0)
        def label = param('label', 'plain')
        def height = param('size', 'thick', choices: ['thin', 'thick']) == 'thin' ? 2 : 10
        def plate = box(length, width, height)
        def result = (param('bored', false) ? plate - cylinder(4, 30) : plate).colored('magenta')
        '''.stripIndent(true)

    static final String STACK = '''\
        param('unused', 1)
        assembly('stack') {
            add(box(40, 20, 4).colored('magenta'), name: 'base')
            add(pos(0, 0, 7) * rot(0, 0, 90) * box(30, 10, 10).colored('gray'), name: '<img src=x>')
        }
        '''.stripIndent(true)

    static final String HINGE = '''\
        param('unused', 1)
        assembly('hinge') {
            add(box(6).colored('gray'), name: 'post')
            add((pos(10, 0, 2) * box(20, 4, 4)).colored('magenta'), name: 'leaf', explode: [0, 15, 0])
            revoluteJoint('post', 'leaf', on: Z, range: [0, 90])
        }
        '''.stripIndent(true)

    @Shared
    @TempDir
    Path folder

    @Shared
    @AutoCleanup
    Browser page = new Browser()

    @Shared
    @AutoCleanup
    Viewing view

    /** The plate from above, 40 by 20. */
    @Shared
    Rectangle plate

    def setupSpec() {
        view = new Viewing(folder, PLATE)
        page.goto(view.url.toString())
    }

    /** Whether the magenta on the canvas is so large, in millimetres at the scale of the plate. */
    boolean measures(Number width, Number height) {
        def box = page.magenta()
        def pixels = plate.width / 40
        assert (box.width / pixels - width).abs() < 0.5 && (box.height / pixels - height).abs() < 0.5
        true
    }

    void clickAt(Number x, Number y) {
        page.clickCanvas(plate.centerX + x * plate.width / 40, plate.centerY - y * plate.width / 40)
    }

    def download(String... action) {
        def file = folder.resolve(page.download(folder.toString(), *action))
        file.toString().endsWith('.glb') ? file : Scripts.shape("import${file.toString().find(~/\w+$/).capitalize()}('$file')")
    }

    def 'the canvas shows the part, from standard views too'() {
        when:
        page.see('#summary', '8000 mm³')
        def oblique = page.magenta()
        page.click('[data-view=top]')
        plate = page.magenta()

        then:
        plate.width > 300
        plate != oblique
        measures(40, 20)
        page.innerText('#scale') == 'Grid 2 mm'
    }

    def 'a slider changes the part, and the camera stays'() {
        when:
        page.fill('[type=range][aria-label=length]', '20')
        page.see('#summary', '4000 mm³')

        then:
        measures(20, 20)
        page.inputValue('#parameter-length') == '20'
        page.innerText('#controls').contains('Along <b>X</b>')
    }

    def 'a box, a menu and a tick change it too, and give flags and a download'() {
        when:
        page.fill('#parameter-width', '12.5')
        page.fill('#parameter-label', 'it\'s $5')
        page.selectOption('#parameter-size', 'thin')
        page.check('#parameter-bored')
        page.click('#download')
        def saved = download('click', '#formats [value=step]')
        page.click('#copy-flags')
        page.see('#toast', 'Copied')

        then:
        (saved.volume - (20 * 12.5 - Math.PI * 16) * 2).abs() < 1e-6
        page.clipboard() == "--set length=20 --set width=12.5 --set 'label=it'\\''s \$5' --set size=thin --set bored=true"
    }

    def 'an edit changes the part, and the camera stays'() {
        when:
        page.click('#reset')
        page.see('#summary', '8000 mm³')
        view.save(PLATE.replace('20.0', '10.0'))
        page.see('#summary', '4000 mm³')

        then:
        measures(40, 10)
        page.inputValue('#parameter-width') == '10'
    }

    def 'a menu offers the variants, and the parameters of an included script start folded'() {
        when:
        view.save('amalgam.toml', '[variants.wide]\nwidth = 15\n')
        view.save('other.groovy', "param('theirs', 1)")
        view.save("include('other.groovy')\n" + PLATE.replace('20.0', "10.0, group: 'Across'"))
        page.see('#controls', 'Across')
        page.selectOption('#variant', 'wide')
        page.see('#summary', '6000 mm³')

        then:
        page.inputValue('#parameter-width') == '15'
        page.innerText('#controls') ==~ /(?s)length.*Across\s+width\s+other\s*/

        when:
        page.selectOption('#variant', '')
        page.see('#summary', '4000 mm³')

        then:
        page.inputValue('#parameter-width') == '10'
    }

    def 'an error shows as text above the last good model, and clears'() {
        when:
        view.save(PLATE + "throw new Exception('<i>odd</i>')")
        def notice = page.see('#notices', 'line 7')

        then:
        notice.contains("throw new Exception('<i>odd</i>')")
        measures(40, 10)

        when:
        view.save(PLATE)
        page.see('#summary', '8000 mm³')

        then:
        page.innerHTML('#notices') == ''
    }

    def 'a picked face has a selector that works in the script'() {
        when:
        clickAt(5, 3)
        def card = page.see('#inspector', 'Face: plane')
        page.click('#inspector .copy')
        page.see('#toast', 'Copied faces')

        then:
        card.contains('800 mm²')
        Scripts.shape(PLATE + "result.${page.clipboard()}[0]").center.toString() == '[0, 0, 5]'
    }

    def 'two picked edges give their distance'() {
        when:
        page.key('Escape')
        clickAt(-20, 0)
        page.see('#inspector', 'Edge: line')
        clickAt(20, 0)

        then:
        page.see('#inspector', 'Distance') =~ /Distance\s+40 mm/
        page.innerText('#inspector').contains('edges().highest(Z).lowest(X)')
    }

    def 'a section takes away one side, and closes the cut'() {
        when:
        page.key('Escape')
        page.click('#section')
        page.fill('#section-at', '4')

        then:
        measures(40, 6)

        when: 'the cut is seen head on, where there would otherwise be no face towards the eye'
        page.click('[data-view=front]')
        def cap = page.magenta()

        then:
        (cap.width / cap.height - 4).abs() < 0.15

        cleanup:
        page.click('#section')
        page.click('[data-view=top]')
    }

    def 'members can be hidden, isolated, picked and downloaded'() {
        when:
        view.save(STACK)
        page.see('#summary', '2 members')
        clickAt(0, 13)

        then:
        page.see('#inspector', 'Face').contains("member('<img src=x>').faces().highest(Z)")

        when:
        page.click('[title="Hide base"]')

        then:
        page.magenta() == null

        when:
        page.hover('.name[title=base]')
        page.click('[title="Isolate base"]')

        then: 'the pick has gone with its member'
        measures(40, 20)
        page.isHidden('#inspector')

        when:
        page.click('.name[title=base]')
        page.click('#download')

        then:
        (download('click', '#formats [value=stl]').volume - 40 * 20 * 4).abs() < 1e-6
    }

    def 'the key g saves a GLB'() {
        when:
        page.key('Escape')
        def file = download('key', 'g')

        then:
        file.fileName.toString() == 'part.glb'
        new String(Files.readAllBytes(file), 'ISO-8859-1') =~ /(?s)^glTF.*"base".*"<img src=x>"/
    }

    def 'a joint and the explosion move the picture, and a finding is painted'() {
        when:
        view.save(HINGE)
        page.see('#joints', 'leaf')

        then:
        measures(20, 4)

        when:
        page.fill('[type=range][aria-label=leaf]', '90')

        then:
        measures(4, 20)

        when:
        page.click('#reset-joints')
        page.click('#check')
        page.see('#findings', "'post' and 'leaf' overlap")

        then: 'the paint hides the end of the leaf, which is in the post'
        page.magenta().width < 19 * plate.width / 40

        when:
        page.click('#check')
        page.click('#explode')

        then:
        new PollingConditions(timeout: 60).eventually { assert page.magenta().centerY < plate.centerY - 40 }

        cleanup:
        page.click('#explode')
        view.save(PLATE)
        page.see('#summary', '8000 mm³')
        page.click('[data-view=top]')
    }

    def 'a face names its line, the steps show earlier shapes, and a failure what it was given'() {
        given:
        def builder = "param('unused', 1); part {\nadd(box(10, 20, 10, mode: PRIVATE).colored('magenta'))\nbox(40, 10, 10)\nEND\n}"

        when:
        view.save(builder.replace('END', ''))
        page.see('#summary', '5000 mm³')
        clickAt(15, 1)

        then:
        page.see('#inspector', 'Made by').contains('box(40, 10, 10)')

        when:
        page.key('t')
        page.see('#summary', '2000 mm³')

        then:
        measures(10, 20)

        when:
        page.key('t')
        view.save(builder.replace('END', 'fillet(edges().filterBy(Z).highest(X), 6)'))
        page.see('#step', 'At fault')

        then:
        page.innerText('#step').contains('What fillet was given')

        when:
        view.save(PLATE)
        page.see('#summary', '8000 mm³')

        then:
        page.isHidden('#step')
    }

    def 'figures are rounded, and many parameters leave the members in sight'() {
        when:
        view.save("40.times { param('p' + it, 1) }\ncompound(box(123.456, 100, 50), pos(0, 0, 60) * box(100, 100, 64.8)).withMaterial('PLA')")

        then: '1,265,280 mm³ at 1.24 g/cm³'
        page.see('#summary', 'kg') == '2 members · 123.5 × 100 × 117.4 mm · 1.27 dm³ · 12 faces · 1.57 kg'
        page.evaluate("document.querySelector('#tree').getBoundingClientRect().bottom < innerHeight")

        cleanup:
        view.save(PLATE)
        page.see('#summary', '8000 mm³')
        page.click('[data-view=top]')
    }

    def 'sketches and curves show, in the dark too, and dragging turns them'() {
        when:
        view.save("param('unused', 1)\ncompound(rectangle(10, 10), line([0, 8], [25, 8])).colored('magenta')")
        page.see('#summary', '100 mm²')

        then:
        measures(30, 13)
        page.light

        when:
        page.click('#theme')
        page.drag([400, 120], [400, 60])

        then:
        !page.light
        page.magenta().height < 0.9 * 13 * plate.width / 40
    }

    def 'so far the page has had no fault, and has asked only its own server'() {
        expect:
        page.faults() == []
        page.requested().findAll { !it.startsWith(view.url.toString()) } == []
    }

    def 'without WebGL the page says so, and still downloads'() {
        when:
        view.save(PLATE)
        page.addInitScript('HTMLCanvasElement.prototype.getContext = () => null')
        page.reload()
        page.see('#summary', '8000 mm³')
        page.click('#download')

        then:
        page.innerText('#notices').contains('It needs WebGL')
        (download('click', '#formats [value=brep]').volume - 8000).abs() < 1e-6
    }

    def 'the page says when the server has gone'() {
        when:
        view.close()

        then:
        page.see('#notices', 'The server has gone')
        page.innerText('#status') == 'Offline'
    }

}
