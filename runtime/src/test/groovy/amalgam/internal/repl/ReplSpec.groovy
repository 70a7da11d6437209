package amalgam.internal.repl

import static amalgam.testing.Command.files
import static amalgam.testing.Command.write

import amalgam.internal.assist.Tokens
import amalgam.testing.Command
import amalgam.testing.Scripts
import java.nio.file.Path
import spock.lang.Specification
import spock.lang.TempDir
import spock.util.concurrent.PollingConditions

/** The REPL on a pipe. */
class ReplSpec extends Specification {

    @TempDir
    Path folder

    Command repl(String input) {
        new Command(folder, ['repl']).finish(input.stripIndent(true))
    }

    def 'variables, methods, classes and imports last, and a failure costs only its input'() {
        when:
        def repl = repl('''\
            import java.time.Duration
            def side = 2, other = 1
            def side = 3
            int whole = 2.9
            def cube() {
                box(side)
            }
            class Peg { int size = 4 }
            side = 9; boxx()
            cube()
                .withMaterial(material(name: 'M', density: 2))
            [Duration.ofSeconds(new Peg().size), whole]
            side = 5
            :undo
            side
            :reset
            side''')

        then:
        repl.status == 1
        repl.out.readLines() == ['1', '3', '2', 'solid, 3 × 3 × 3 mm, 27 mm³, 6 faces, 0.054 g', '[PT4S, 2]', '5', 'took back: side = 5', '3']
        repl.err.findAll(/input-\d+:1: error/).size() == 2
        repl.err.contains("did you mean 'box'?\n  1 | side = 9; boxx()")
    }

    def 'restoring after a dead worker repeats no output and no export'() {
        when:
        def repl = repl('''\
            def a = box(2); println 'once'; export(a, 'first'); null
            new File('exports/stl/first.stl').renameTo('moved.stl'); null
            Runtime.runtime.halt(9)
            a.volume.round()
            :export second step, brep''')

        then:
        repl.out.count('once') == 1
        repl.out.readLines().contains('8')
        repl.err.count('error') == 1
        files(folder) == ['exports/brep/second.brep', 'exports/meta/first.json', 'exports/meta/second.json', 'exports/step/second.step', 'moved.stl']
    }

    def 'a saved script gives the same shape, from another folder'() {
        given:
        write(folder, 'lib/sizes.groovy', 'depth = 7')
        write(folder, 'start.groovy', "def sizes = include('lib/sizes.groovy')\ndef (w, h) = [2, 3]")
        write(folder, 'parts/saved.groovy', 'mine')

        when:
        def repl = repl('''\
            :load start.groovy
            def slab() { box(w, h, 1) }
            def a = slab(), b = 2
            def slab() { box(w, h, sizes.depth) }
            def a = a + pos(10 * b) * slab()
            export(box(1), 'x')
            export(box(2), 'x')
            a + pos(-10) * box(2)
            'no shape'
            :save parts/saved.groovy''')

        then:
        repl.err == ''
        repl.status == 0
        Scripts.run(folder.resolve('parts/saved.groovy')).exports.collect { [it.name(), it.shape().volume.round(6)] } == [['x', 8], ['saved', 6 + 42 + 8]]
        folder.resolve('parts/saved.groovy~').text == 'mine'
    }

    def 'the viewer follows the latest shape'() {
        given:
        def repl = new Command(folder, ['repl'])
        def soon = new PollingConditions(timeout: 90)
        def type = { text -> repl.process.outputStream << "$text\n" }
        def page = { -> (repl.out.find(/http:\S+/) + 'model.json').toURL().getText('UTF-8') }

        when:
        type('def first = box(2)\n:view')

        then:
        soon.eventually { assert repl.out.contains('http') && page().contains('first') }

        when:
        type('def second = box(3)')

        then:
        soon.eventually { assert page().contains('second') }

        cleanup:
        repl.finish()
    }

    def '"#text" is unfinished: #unfinished'() {
        expect:
        Tokens.isUnfinished(text) == unfinished

        where:
        text                 | unfinished
        'part {'             | true
        'box(1,'             | true
        'a -'                | true
        'if (a)'             | true
        "'''text"            | true
        '/* note'            | true
        'box(1) // ('        | false
        'text("{", 1)'       | false
        'x =~ /\\(/'         | false
        'i++'                | false
        'import java.time.*' | false
        'part { box(1] '     | false
    }

    def '"#text" completes to #expected'() {
        expect:
        new Completion({ -> [plate: 'amalgam.shape.Shape'] }).of(text) == expected

        where:
        text                        | expected
        'cyl'                       | ['cylinder', 'cylindricalJoint']
        'plat'                      | ['plate']
        'extrude(5, tar'            | ['target: ']
        'tan'                       | ['tan', 'tangentArc', 'tangentArcs', 'tangentLines', 'tanh']
        "linearBearing('LM8U"       | ['LM8UU']
        'plate.vol'                 | ['volume']
        'plate.faces().hi'          | ['highest(']
        'box(1).boundingBox.size.x' | ['x']
        'Keep.T'                    | ['TOP']
        'XY.off'                    | ['offset(']
        ':ex'                       | [':export']
        ':export a stl,3'           | ['3mf']
    }

}
