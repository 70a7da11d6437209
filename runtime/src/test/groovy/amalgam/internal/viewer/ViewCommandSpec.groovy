package amalgam.internal.viewer

import amalgam.testing.Command
import java.nio.file.Files
import java.nio.file.Path
import spock.lang.AutoCleanup
import spock.lang.Shared
import spock.lang.Specification
import spock.lang.Stepwise
import spock.lang.TempDir
import spock.util.concurrent.PollingConditions

/** The command and its routes, without a browser. */
@Stepwise
class ViewCommandSpec extends Specification {

    static final String CUBE = "box(param('size', 10, min: 1, max: 50))"

    @Shared
    @TempDir
    Path folder

    @Shared
    @AutoCleanup
    Viewing view

    def setupSpec() {
        view = new Viewing(folder, "param('size', 10)\nbox(", '--set', 'size=20', '--set', 'sise=3')
    }

    def 'a script that is broken from the start gives its error, and no model'() {
        expect:
        with(view.state { it.error }) {
            model == 0
            error.file == 'part.groovy'
            error.line == 2
            error.source == 'box('
        }
        view.fetch('/model.glb').statusCode() == 404
        view.command.err.contains('part.groovy:2: error:')
    }

    def '--set gives values, and a name that is not declared draws a warning'() {
        when:
        view.save(CUBE)
        def state = view.showing('8000 mm³')

        then:
        state.parameters == [size: [value: 20, default: 10, type: 'integer', min: 1, max: 50]]
        state.warnings*.message.join() =~ /no parameter 'sise'.*size/
        view.fetch('/model.glb').body().startsWith('glTF')
        view.fetch('/model.glb').headers().firstValue('ETag').get() == "\"$state.model\""
    }

    def 'values are data, and are checked against the declaration'() {
        given:
        def before = view.state { true }

        expect:
        view.post('/parameters', [colour: 'red']).statusCode() == 400
        view.post('/parameters', [size: [1]]).statusCode() == 400
        view.post('/parameters', [size: '2 * 3']).statusCode() == 200
        with(view.state { it.error }) {
            error.message.contains('must be a plain number')
            model == before.model
            parameters.keySet() == ['size'] as Set
        }
        view.post('/parameters', [size: 51]).statusCode() == 200
        view.state { it.error }.error.message.contains('from 1 to 50')
        view.post('/parameters', [size: 3]).statusCode() == 200
        view.showing(' 27 mm³').warnings == []
    }

    def 'a download waits for the values that were just chosen'() {
        when:
        view.post('/parameters', [size: 46])
        def corners = view.post('/download', [format: 'stl-ascii']).body().findAll(~/vertex +(\S+)/) { it[1].toDouble() }

        then:
        corners as Set == [-23d, 23d] as Set
    }

    def 'it follows included and imported files, even one that is not there yet'() {
        given:
        def square = { side -> "<svg xmlns='http://www.w3.org/2000/svg' width='9mm' height='9mm' viewBox='0 0 9 9'><rect width='$side' height='$side'/></svg>" }
        view.save('sizes.groovy', 'def height() { 2 }')

        when:
        view.save("extrude(importSvg('outline.svg'), include('sizes.groovy').height())")

        then:
        view.state { it.error }.error.message.contains('outline.svg')

        when:
        view.save('outline.svg', square(3))

        then:
        view.showing(' 18 mm³')

        when: 'one is written in place'
        Files.writeString(folder.resolve('sizes.groovy'), 'def height() { 5 }')

        then:
        view.showing(' 45 mm³')
    }

    def 'a newer save cancels a build that would never end'() {
        when:
        view.save("println 'looping'\nwhile (true) { sleep(50) }")
        new PollingConditions(timeout: 90).eventually { assert view.command.out.contains('looping') }
        view.save('box(4)')

        then:
        view.showing(' 64 mm³')
        !view.command.err.contains('interrupted')
    }

    def 'a worker that dies costs one build'() {
        when:
        view.save('Runtime.runtime.halt(9)')

        then:
        with(view.state { it.error }) {
            error.message.contains('crashed')
            model > 0
        }
        view.post('/download', [format: 'stl']).body().contains('mend the script')

        when:
        view.save('box(5)')

        then:
        view.showing(' 125 mm³')
    }

    def '#request with #headers gets #status'() {
        expect:
        view.status(request, [Host: view.url.authority] + headers) == status

        where:
        request                                    | headers                                                 || status
        'GET /'                                    | [:]                                                     || 200
        'HEAD /main.js'                            | [:]                                                     || 200
        'GET /state'                               | [Host: 'localhost:9000', Origin: 'http://localhost:9000'] || 200
        'GET /state'                               | [Host: 'other.example']                                 || 403
        'GET /state'                               | [Host: '127.0.0.1.other.example']                       || 403
        'GET /model.glb'                           | [Origin: 'http://other.example']                        || 403
        'GET /model.glb'                           | [Origin: 'http://127.0.0.1:1']                          || 403
        'POST /parameters'                         | [Origin: 'null', 'Content-Type': 'application/json']    || 403
        'POST /parameters'                         | ['Content-Type': 'text/plain']                          || 415
        'POST /parameters'                         | ['Content-Type': 'application/json']                    || 400
        'OPTIONS /parameters'                      | [:]                                                     || 405
        'GET /part.groovy'                         | [:]                                                     || 404
        'GET /outline.svg'                         | [:]                                                     || 404
        'GET /../Assets.class'                     | [:]                                                     || 404
        'GET /%2e%2e/page/main.js'                 | [:]                                                     || 404
        'GET /three/build/three.cjs'               | [:]                                                     || 404
    }

    def 'a port that is taken, or a script that is missing, is an error at once'() {
        expect:
        with(Command.run(folder, 'view', 'part.groovy', '--no-open', '--port', view.url.port)) {
            status == 1
            err.contains('choose another --port')
        }
        with(Command.run(folder, 'view', 'missing.groovy', '--no-open')) {
            status == 1
            err.contains('missing.groovy')
        }
    }

    def 'it has written no export, and leaves no worker behind'() {
        given:
        def workers = view.command.process.descendants().toList()

        when:
        view.close()

        then:
        workers
        workers.every { !it.alive }
        Command.files(folder) == ['outline.svg', 'part.groovy', 'sizes.groovy']
    }

}
