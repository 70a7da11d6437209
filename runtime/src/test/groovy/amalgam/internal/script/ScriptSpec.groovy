package amalgam.internal.script

import static amalgam.testing.Command.write

import amalgam.testing.Scripts
import java.nio.file.Path
import org.codehaus.groovy.control.ResolveVisitor
import org.codehaus.groovy.vmplugin.VMPluginFactory
import spock.lang.Specification
import spock.lang.TempDir

/** Parameters, includes, exports and settings. */
class ScriptSpec extends Specification {

    @TempDir
    Path folder

    def 'a parameter comes from --set, else from amalgam.toml, else from its default'() {
        given:
        write(folder, 'amalgam.toml', '[params]\na = 2\nb = 3\nother = 9')

        expect:
        Scripts.shape("box(param('a', 1), param('b', 1), param('c', 7))", folder, [a: '5']).volume.round(6) == 5 * 3 * 7
    }

    def 'an empty result is refused at line #number of #script'() {
        expect:
        Scripts.problem(script.replace('; ', '\n'), folder).with { [line().line(), message().contains('is empty')] } == [number, true]

        where:
        script                                              | number
        'def a = box(2); a - a'                             | 2
        'def a = box(2); def b = a - box(3); pos(1, 0) * b' | 2
        'def a = 2; part { }'                               | 2
        'part {; box(2); box(3, mode: SUBTRACT); }'         | 3
        "def a = box(2) - box(3); export(a, 'a')"           | 2
    }

    def 'a damaged solid is named by the box that holds it'() {
        given: 'a prism, 10 high, on an outline that crosses itself'
        folder.resolve('crossed.brep').bytes = ScriptSpec.getResource('/amalgam/internal/viewer/crossed_prism.brep').bytes

        expect:
        Scripts.problem("importBrep('crossed.brep') - box(20)", folder).message().contains('between [0, 0, 0] and [30, 20, 10] is not valid')
    }

    def 'warnings past the hundredth are counted'() {
        when:
        def warnings = Scripts.run('(1..130).each { export(box(1), "a${it}.stl") }', folder).warnings

        then:
        warnings.size() == 101
        warnings.last().message().startsWith('30 more warnings not shown')
        warnings.last().line().line() == 1
    }

    def "'#given' for the default #usual is #value"() {
        expect:
        Scripts.run("param('p', $usual); box()", folder, [p: given]).run.parameters()*.value() == [value]

        where:
        usual  | given            | value
        '1'    | '12'             | 12
        '1.5'  | ' -2e1 '         | -20.0
        'true' | 'false'          | false
        "'a'"  | 'System.exit(1)' | 'System.exit(1)'
    }

    def "param(#declared) refuses '#given'"() {
        expect:
        Scripts.problem("\nbox(1); param('p', $declared)", folder, [p: given]).with { [line().line(), message().contains(remedy)] } == [2, true]

        where:
        declared                 | given | remedy
        '1.0'                    | '1+1' | 'a plain number'
        '1.0'                    | 'NaN' | 'a plain number'
        '1.0'                    | '1,5' | 'a plain number'
        '1, min: 1, max: 4'      | '5'   | 'from 1 to 4'
        "'a', choices: ['a']"    | 'b'   | 'one of: a'
        'true'                   | 'hm'  | 'true or false'
    }

    def "a script names the classes of Groovy's default packages without importing them"() {
        when:
        def script = new CompiledScript('names', '[Thread, Deque, File, Proxy, Duration, Closure, Expando, BigDecimal]')

        then:
        script.instantiate(new Binding()).run()*.packageName ==
            ['java.lang', 'java.util', 'java.io', 'java.net', 'java.time', 'groovy.lang', 'groovy.util', 'java.math']
    }

    def "Groovy lists its default packages through ClassFinder, so that ours spares it the work"() {
        given:
        def loader = new URLClassLoader(classPath*.protectionDomain*.codeSource*.location as URL[], ClassLoader.platformClassLoader)

        expect:
        loader.loadClass(VMPluginFactory.name).getMethod('getPlugin').invoke(null)
            .getDefaultImportClasses(ResolveVisitor.DEFAULT_IMPORTS).containsKey('Closure') == listed

        cleanup:
        loader.close()

        where:
        classPath                      | listed
        [GroovySystem]                 | true
        [CompiledScript, GroovySystem] | false
    }

    def 'an included script runs once, exports nothing, and its methods add to the builder that calls them'() {
        given:
        write(folder, 'lib/pegs.groovy', 'calls = []\nexport(box(), "unwanted")\ndef peg() { calls << 1; box(2) }')

        when:
        def result = Scripts.run("""
            def pegs = include('lib/pegs.groovy')
            def made = part { locations([0, 0], [5, 0]) { pegs.peg() } }
            assert include('lib/pegs.groovy').calls == [1]
            made""", folder)

        then:
        result.exports.collect { [it.name(), it.shape().volume.round(6)] } == [['script', 16]]
        result.run.inputs().fingerprints().containsKey(folder.resolve('lib/pegs.groovy').toString())
    }

    def 'a fault in an included script names its own line, and the caller'() {
        given:
        write(folder, 'lib/bad.groovy', 'def bad() {\n  box(-1)\n}')

        expect:
        Scripts.problem("def lib = include('lib/bad.groovy')\n\nlib.bad()", folder).text('error') ==~
            /(?s).*bad.groovy:2: error: box: .*called from .*script.groovy:3\n/
    }

    def 'a script with no export gives its last value, else its last builder'() {
        expect:
        Scripts.shape(script).volume.round(6) == volume

        where:
        script                                        | volume
        'part { box(1) }; box(2)'                     | 8
        'part { box(1) }; part { box(3) }; "done"'    | 27
        '[box(1), pos(5) * box(2)]'                   | 9
    }

    def 'scripts and settings may be saved as #charset with CRLF'() {
        given:
        folder.resolve('amalgam.toml').bytes = (mark + '[params]\r\nlabel = "Größe"\r\n').getBytes(charset)
        folder.resolve('A.GROOVY').bytes = (mark + "// ä\r\nbox().named(param('label', '') + 'é')\r\n").getBytes(charset)

        expect:
        Scripts.shape(folder.resolve('A.GROOVY')).name == 'Größeé'

        where:
        charset        | mark
        'UTF-8'        | '\uFEFF'
        'UTF-16LE'     | '\uFEFF'
        'UTF-16BE'     | '\uFEFF'
        'windows-1252' | ''
    }

    def 'the settings "#settings" are refused'() {
        given:
        write(folder, 'amalgam.toml', settings.replace('; ', '\n'))

        expect:
        Scripts.problem('box()', folder).text('error') =~ "amalgam.toml:$line: error: .*$remedy"

        where:
        settings                          | line | remedy
        '[export]; fromat = "stl"'        | 2    | "did you mean 'format'"
        '[exprot]'                        | 1    | "did you mean 'export'"
        'format = "stl"'                  | 1    | /put it under \[export]/
        '[export]; format = "setp"'       | 2    | "did you mean 'step'"
        '[export]; linear_tolerance = 0'  | 2    | 'must be from'
        '[export]; drawings = "yes"'      | 2    | 'true or false'
        '[brand]; body_color = "#12"'     | 2    | 'body_color'
        '[export]; format = stl'          | 2    | 'straight quotes'
    }

    def '"#script" is refused at line #line'() {
        when:
        def problem = Scripts.problem(script.replace(' ⏎ ', '\n'), folder)

        then:
        problem.message() =~ remedy
        problem.line().line() == line

        where:
        script                                            | line | remedy
        'x = 1 ⏎ part < ⏎ box() ⏎ >'                      | 2    | 'braces'
        'part<box()>'                                     | 1    | 'braces'
        'part { ⏎ box(1, 2, 3 ⏎ }'                        | 2    | /\( is never closed/
        'part { ⏎ box(1) ⏎ '                              | 1    | /\{ is never closed/
        'box(1) ⏎ }'                                      | 2    | 'closes nothing'
        'box(1) ⏎ # a comment'                            | 2    | 'starts with //'
        'part { ⏎ locations((1, 2)) { box() } ⏎ }'        | 2    | 'square brackets'
        'box(1) ⏎ box().named(“a”)'                       | 2    | 'typographic'
        'with BuildPart() as p: ⏎   Box(1, 1, 1)'         | 1    | 'did you mean .part'
        'part { ⏎ cylnder(1, 2) ⏎ }'                      | 2    | "did you mean 'cylinder'"
        'Box(1, 1, 1)'                                    | 1    | "did you mean 'box'"
        'cube(1)'                                         | 1    | "did you mean 'box'"
        'box(1, algin: MIN)'                              | 1    | "did you mean 'align'"
        'def width = 1 ⏎ box(widht)'                      | 2    | "did you mean 'width'"
        'def w = 1 ⏎ def f() { box(w) } ⏎ f()'            | 2    | 'not inside methods'
        'box().volumen'                                   | 1    | "did you mean 'volume'"
        'box().volume()'                                  | 1    | 'no parentheses'
        'box().faces.size()'                              | 1    | /faces\(\)/
        'box().translate([1, 0, 0])'                      | 1    | 'moved'
        'split(box(), XY, keep: TOP)'                     | 1    | 'Keep.TOP'
        'E = 2' | 1 | 'built-in constant'
        'box().faces().aera' | 1 | "no property 'aera'"
        'box() * 2'                                       | 1    | 'cannot combine'
        'box(1 / 0)'                                      | 1    | 'zero'
        'def f(n) { f(n + 1) } ⏎ f(0)'                    | 1    | 'calls itself'
        "box() ⏎ export(box(), '../up')"                  | 2    | 'not a plain file name'
        "export(box(), 'a') ⏎ export(box(), 'A')"         | 2    | 'already used'
        "def a = box() ⏎ export(a - box(2), 'gone')"      | 2    | 'empty'
        "export(box(), 'a', formats: ['stll'])"           | 1    | "did you mean 'stl'"
        "include('script.groovy')"                        | 1    | 'includes itself'
        "box() ⏎ include('lib/none.groovy')"              | 2    | 'none.groovy'
    }

    def '"#script" draws #count warning'() {
        expect:
        Scripts.run(script).warnings*.message().collect { it.contains(cause) } == [true] * count

        where:
        script                                             | count | cause
        'def a = box(); a.moved([1, 0]); a'                | 1     | 'not used'
        'part { locations([1, 1]) { box().colored("red") } }' | 1  | 'not used'
        'part { pos(5) * box() }'                          | 1     | 'write locations'
        'part { box(); workplanes(faces()); hole(0.1) }'   | 1     | 'has no block'
        'box(2 ^ 3)'                                       | 1     | '**'
        "export(box(), 'a.stl')"                           | 1     | 'extension'
        'part { add(detached { box().moved([1, 0]) }) }'   | 0     | ''
        'def body = { box() }; part { locations([1, 1], body) }' | 0 | ''
        '[1].collect { pos(it) * box() }'                  | 0     | ''
    }

    def 'a script is not repeatable if one that it includes is not'() {
        given:
        write(folder, 'lib.groovy', "size = $size")

        expect:
        Scripts.run("box(include('lib.groovy').size)", folder).run.repeatable == repeatable

        where:
        size           | repeatable
        '2'            | true
        '1 + random()' | false
    }

    def 'a table of #count points #way compiles, in its order'() {
        given:
        def points = (0..<count).collect { "[${it}.5, -s * $it]" }

        when:
        def result = Scripts.run("def s = 2\n${script.replace('POINTS', points.join(',\n')).replace('ROWS', points.collate(20).join(',\n'))}\n" +
            "assert p == (0..<$count).collect { [it + 0.5, -2 * it] }; box()", folder)

        then:
        result.problem?.text('error') == null
        result.run.repeatable

        where:
        count | way                      | script
        3000  | 'in one list'            | 'def p = [POINTS]'
        2000  | 'as arguments'           | 'def all(Object... a) { a as List }; def p; [1].each { p = all(POINTS).drop(it - 1) }'
        2000  | 'in many short lists'    | 'def p = [ROWS].collectMany { it }'
    }

    def 'an error within a long table has its line'() {
        expect:
        Scripts.problem("[\n${'[1, 2],\n' * 1000}[1, y]]", folder).with { [line().line(), message().takeBefore(';')] } == [1002, "there is no variable 'y'"]
    }

    def 'a script that is too long for Java in another way gets a remedy'() {
        expect:
        Scripts.problem(script, folder).message() ==~ /the script is too long to compile, .*readTable.*/

        where:
        script << ['def a = 1\n' + 'a = sqrt(a + 1.5) * a\n' * 2000, "'${'a' * 70_000}'".toString()]
    }

    def 'a group of #doublings doublings is refused at its line'() {
        expect:
        Scripts.problem("def a = box(1)\n${doublings}.times { a = compound(a, pos(1, 0, 0) * a) }\na", folder).with {
            [line().line(), message().takeBefore(', counting')]
        } == [2, 'this group would hold 1,048,576 shapes']

        where:
        doublings << [20, 30]
    }

    def 'a script in #encoding keeps its letters'() {
        given:
        def script = folder.resolve('a.groovy')
        script.setText("box().named('$first' +\n", firstCharset)
        script.append("'$second')", 'windows-1252')

        when:
        def result = Scripts.run(script)

        then:
        result.exports*.shape()*.name == [first + second]
        result.warnings.collect { it.line().line() } == warned

        where:
        encoding                                  | first     | firstCharset   | second | warned
        'UTF-8 with one stray byte'               | 'Größe ⌀' | 'UTF-8'        | '°'    | [2]
        'UTF-8 with more stray bytes than others' | 'µ'       | 'UTF-8'        | '°±²'  | [2]
        'Windows-1252'                            | 'Größe'   | 'windows-1252' | '°'    | []
        'Windows-1252 that looks like UTF-8'      | 'Ø±'      | 'windows-1252' | '°'    | [2]
    }

}
