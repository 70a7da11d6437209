package amalgam.internal.site

import amalgam.internal.support.Json
import amalgam.internal.vendor.GitFixture
import amalgam.internal.viewer.Browser
import amalgam.testing.Command
import com.sun.net.httpserver.HttpServer
import java.nio.file.Files
import java.nio.file.Path
import spock.lang.AutoCleanup
import spock.lang.Shared
import spock.lang.Stepwise
import spock.lang.TempDir

/** One visit to a site, in headless Chromium. It is served below a path, as a git host does. */
@Stepwise
class SiteInBrowserSpec extends SiteSpecification {

    static final String MARKUP = '<img src=x onerror=alert(1)> & "so"'
    static final String ODD_NAME = 'ü <i>#1? 100%'
    static final String BASE = '/someone/my project/'
    static final String COMMIT = '0123456789abcdef0123456789abcdef01234567'

    @Shared
    @TempDir
    Path folder

    @Shared
    @AutoCleanup
    Browser page = new Browser()

    @Shared
    HttpServer server = HttpServer.create(new InetSocketAddress('127.0.0.1', 0), 0)

    @Shared
    String top = "http://127.0.0.1:${server.address.port}${BASE.replace(' ', '%20')}"

    def setupSpec() {
        def plate = "export((box(param('length', 40, doc: '$MARKUP'), 20, 5) - cylinder(RADIUS, 9)).colored('magenta'), '$ODD_NAME')".toString()
        new GitFixture(folder).commit(
            'amalgam.toml': SETTINGS + """[project]\nname = '$MARKUP'\ndescription = '$MARKUP'
                [brand]\nlabel = '$MARKUP'\nbody_color = '#102030'\naccent_color = '#FFD000'\n[variants.long]\nlength = 80""",
            'LICENSE': 'Do as you like.',
            'manifest/vendor_manifest.json': Json.write([[id: 'clip', source_repo: 'acme/parts', source_path: 'clip.step', local_path: 'vendor/clip.step', pinned_sha: COMMIT, license: 'CC-BY-4.0']]),
            'parts/plate.groovy': plate.replace('RADIUS', '2'),
            'parts/lamp.groovy': """assembly('lamp') {
                step('Base', '$MARKUP') { add(box(30, 30, 4), name: '$MARKUP') }
                step('Shade') { add((pos(20, 0, 6) * box(40, 4, 4)).colored('magenta'), name: 'arm', explode: false) }
                revoluteJoint('$MARKUP', 'arm', on: Z, range: [0, 90])
                step('Screws') { 2.times { add(pos(9 * it, 0, 2) * screw('M3', 10).bought(price: 0.25, url: 'https://example.com/m3')) } }
            }""".toString())
        Command.write(folder, 'parts/plate.groovy', plate.replace('RADIUS', '3'))
        assert publish(folder, since: 'HEAD', drawings: true).problems() == []
        server.createContext(BASE) { exchange ->
            def file = folder.resolve('site').resolve(exchange.requestURI.path - BASE)
            def types = [html: 'text/html', css: 'text/css', js: 'text/javascript', svg: 'image/svg+xml', png: 'image/png']
            exchange.responseHeaders.add('Content-Type', types[file.toString().find(/\w+$/)] ?: 'application/octet-stream')
            exchange.sendResponseHeaders(Files.isRegularFile(file) ? 200 : 404, 0)
            exchange.responseBody.withCloseable { it.write(Files.isRegularFile(file) ? file.bytes : new byte[0]) }
        }
        server.start()
    }

    def cleanupSpec() {
        server.stop(0)
    }

    def "the gallery carries the brand, and the project's text as text"() {
        when:
        page.goto(top + 'index.html')

        then:
        ['h1', 'header > a', 'main p'].every { page.innerText(it) == MARKUP }
        page.innerText('footer').startsWith(MARKUP)
        texts('.gallery strong') == ['lamp', ODD_NAME]
        page.evaluate("[getComputedStyle(document.querySelector('header')).backgroundColor, getComputedStyle(document.querySelector('nav a')).color]") ==
            ['rgb(16, 32, 48)', 'rgb(255, 208, 0)']
    }

    def "a part's picture gives way to the 3D view"() {
        when:
        page.click('.gallery a:nth-child(2)')
        page.waitForSelector('figure.live')

        then:
        page.innerText('h1') == ODD_NAME
        page.magenta('figure').width > 200
        texts('td').containsAll('40 × 20 × 5 mm', MARKUP)
        texts('.gallery span') == ['length = 40 · 40 × 20 × 5 mm', 'length = 80 · 80 × 20 × 5 mm']
    }

    def 'an assembly explodes with no server'() {
        given:
        page.goto(top + 'viewer/index.html#../models/lamp')
        page.waitForSelector('#explode')
        page.evaluate("document.querySelector('#tools').style.opacity = 0")
        def together = page.picture()

        when:
        page.key('x')

        then:
        page.evaluate("fetch('../models/lamp.json').then((file) => file.json())").offsets.values().count { it[2] > 0 } == 2
        page.picture() != together
        page.isHidden('#check')
    }

    def "a joint's slider moves its member, in a frame as narrow as that on a part's page"() {
        given:
        page.setViewportSize(width: 560, height: 420)
        page.key('x')
        page.key('3')
        def along = page.magenta()

        when:
        page.fill('[type=range][aria-label=arm]', '90')
        def across = page.magenta()

        then:
        along.width > 3 * along.height
        across.height > 3 * across.width
    }

    def 'the bill, the guide, the changes and the licences say what they should'() {
        when:
        page.goto(top + name + '.html')

        then:
        texts('td, li, main p').containsAll(wanted)

        where:
        name          | wanted
        'bom'         | [MARKUP, '0.25', '0.50']
        'guides/lamp' | [MARKUP, '2']
        'changes'     | ['78.54 mm³', "1 × $ODD_NAME".toString()]
        'licences'    | ['acme/parts', COMMIT, 'CC-BY-4.0']
    }

    def 'with no scripts, every page fits a phone, shows its pictures, and leads only to files that are there'() {
        given:
        page.setViewportSize(width: 360, height: 740)
        page.allowScripts(false)
        def pages = Command.files(folder.resolve('site')).findAll { it.endsWith('.html') && !it.startsWith('viewer/') }
        Set<String> reached = []

        expect:
        pages.each { name ->
            page.goto(top + new URI(null, null, name, null).toASCIIString().replace('%.', '%25.'))
            assert page.evaluate('document.documentElement.scrollWidth') <= 360
            assert page.evaluate('[...document.images].filter((image) => !image.naturalWidth).map((image) => image.src)') == []
            assert page.evaluate("document.querySelectorAll('iframe, i, [onerror]').length") == 0
            reached.addAll(page.evaluate('[...document.links].map((link) => link.href)').findAll { it.startsWith('http:') }.collect { new URI(it).path - BASE })
        }
        reached.containsAll(pages)
        reached.findAll { !Files.isRegularFile(folder.resolve('site').resolve(it)) }.toList() == []
    }

    def 'a download is the file, under its name'() {
        when:
        page.goto(top + 'parts/lamp.html')
        def name = page.download(folder.toString(), 'click', 'text=STEP')

        then:
        name == 'lamp.step'
        folder.resolve(name).bytes == folder.resolve('site/files/step/lamp.step').bytes
    }

    def 'nothing failed, and nothing was asked of another host or path'() {
        expect:
        page.faults() == []
        page.requested().size() > 30
        page.requested().findAll { !it.startsWith(top) } == []
    }

    private List<String> texts(String selector) {
        page.evaluate("[...document.querySelectorAll('$selector')].map((element) => element.textContent)".toString())
    }
}
