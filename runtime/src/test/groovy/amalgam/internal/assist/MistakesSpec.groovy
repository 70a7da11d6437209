package amalgam.internal.assist

import amalgam.internal.script.Language
import amalgam.internal.script.Mistake
import amalgam.testing.Scripts
import java.nio.file.Files
import java.nio.file.Path
import spock.lang.Specification
import spock.lang.TempDir

class MistakesSpec extends Specification {

    @TempDir
    Path folder

    def 'in #text, "#marked" becomes #replacement, and a run says the same'() {
        when:
        def found = mistakes(text)

        then:
        found.collect { [text.substring(it.start(), it.end()), it.replacement()] } == [[marked, replacement]]
        found[0].message() == Scripts.run(text, folder).problem.message()

        where:
        text                                         | marked      | replacement
        'part { cylindr(1, 2) }'                     | 'cylindr'   | 'cylinder'
        'cube(1)'                                    | 'cube'      | 'box'
        '// No binding.\nbocks(1)'                   | 'bocks'     | null
        'union(box(1), box(2))'                      | 'union'     | null
        'def leg() { box(1) }\r\n\tlegg()'           | 'legg'      | 'leg'
        '\uFEFF/* 😀 */ box(1, aling: MIN)'          | 'aling'     | 'align'
        'def box = box 1, aling: MIN'                | 'aling'     | 'align'
        'cylinder(r: 1, height: 2)'                  | 'r'         | 'radius'
        'sphere(d: 1)'                               | 'd'         | null
        'def width = 1\nbox(widht)'                  | 'widht'     | 'width'
        'def width = 1\nprintln "is $widht"'         | 'widht'     | 'width'
        'def w = 1\ndef f() { box(w) }\nf()'         | 'w'         | null
        'split(box(1), XY, keep: TOP)'               | 'TOP'       | 'Keep.TOP'
        'split(box(1), XY, keep: Keep.TOPP)'         | 'TOPP'      | 'TOP'
        'def a = box(2) - box(1)\na.volme'           | 'volme'     | 'volume'
        'box(1).faces().hihgest(Z)'                  | 'hihgest'   | 'highest'
        'box(1).faces'                               | 'faces'     | 'faces()'
        'box(1).faces().sortBy(Z, revrse: true)'     | 'revrse'    | 'reverse'
        'box(1)\npart {\n  box(1\n}'                 | 'box(1'     | null
        'def a = 1\n  def a = 2'                     | 'def a = 2' | null
    }

    def 'what compiling warns of is a warning'() {
        expect:
        mistakes('box(2 ^ 2)').collect { [it.severity(), it.message().take(17)] } == [[Mistake.Severity.WARNING, '^ is exclusive or']]
    }

    def 'nothing is said of #text, which runs'() {
        expect:
        mistakes(text) == []
        Scripts.run("$text\nbox(1)", folder).problem == null

        where:
        text << [
            'def f() { w }\nw = 1\n(a, b) = [f(), 2]\nsprintf("%s", a + b + PI + sqrt(2)); sleep(0)',
            'def cone = { Map m -> m }\ncone(any: 1)',
            'def cone(Map m) { m }\ncone(any: 1)',
            'def twice = { it * 2 }\ntwice(1); again = twice; again(1)',
            'def f(make) { make(1) }\nf { it }',
            'def a = box(1).with { volume + boundingBox.size.x }',
            'import groovy.transform.Field\n@Field def w = 1\ndef f() { w }\nf()',
            'import static java.util.Collections.*\nimport java.nio.file.*\nemptyList(); Path',
            'import java.nio.file.*\nimport java.util.Map as M\n[Path, M, BigDecimal.ONE, java.time.Duration.ZERO, int, Math.E, String]',
            'class Leg { def h = 1; def make() { box(h) + other() }; def other() { box(2) } }\nnew Leg().make()',
            'enum Size { S, M; def big() { this == M && ordinal() > 0 } }\nrecord P(int x) { def y() { x } }\nSize.S.big(); new P(1).y()',
            'binding.w = 1\nw',
            'def methodMissing(String name, args) { 1 }\nanything()',
            'def a = box(1)\na = [1]\na.size()',
            'def a = box(1).faces()\na.area; a*.normalAt([0, 0, 0]); a.collect { it.area }.sum(); a.groupBy { it.area }.keySet()',
            'try { box(1) } catch (AmalgamException e) { e.message }\nfor (int i = 0; i < 1; i++) { i }',
            'def p = pos(1) * XY\np.normal; (vector(1, 2) * 2).x; Vector.of(1, 2).length; Keep.values(); Keep.TOP.name()',
        ]
    }

    def 'no example and no part has an error'() {
        given:
        def scripts = Language.WORDS.all()*.word()*.example() + ['parts', 'docs'].collectMany { name ->
            Files.walk(Scripts.CHECKOUT.resolve(name)).withCloseable { it.toList() }.collectMany { file ->
                "$file".endsWith('.groovy') ? [file.getText('UTF-8')] :
                    "$file".endsWith('.md') && !file.endsWith('reference.md') ?
                        (file.getText('UTF-8') =~ /(?s)```groovy\n(.*?)```/).collect { it[1] } : []
            }
        }

        expect:
        scripts.size() > 150
        scripts.collectMany { mistakes(it) }*.message() == []
    }

    def 'checking runs nothing of #script'() {
        given:
        def mark = folder.resolve('ran')

        when:
        mistakes(script.replace('MARK', "new File('$mark').text = ''"))

        then:
        Files.notExists(mark)

        where:
        script << [
            'MARK',
            'class A { static { MARK } }\nA.name',
            '@groovy.transform.ASTTest({ MARK })\ndef a = 1',
            '@groovy.transform.ASTTest(phase = CONVERSION, value = { MARK })\nclass A { }',
        ]
    }

    def 'a run does run such an annotation'() {
        when:
        Scripts.run("@groovy.transform.ASTTest({ new File('$folder/ran').text = '' })\ndef a = box(1)", folder)

        then:
        Files.exists(folder.resolve('ran'))
    }

    def 'a script that is too long is not parsed, and says so'() {
        expect:
        mistakes('box(1\n' * 200_000)*.message()*.contains('is not checked') == [true]
    }

    private static List<Mistake> mistakes(String text) {
        new Assistant(new Source(null, text), { Optional.empty() }, [:]).mistakes()
    }

}
