package amalgam.internal.script

import amalgam.internal.words.Constants
import java.lang.reflect.Modifier
import java.nio.file.FileSystems
import java.nio.file.Files
import spock.lang.Specification

/** Which scripts may be skipped when their recorded inputs are unchanged. */
class OutsideReadsSpec extends Specification {

    def 'a script that only computes is repeatable: #script'() {
        expect:
        reads(script) == []

        where:
        script << [
            '(1..3).collect { sqrt(it) as int }.sum()',
            'println "a ${[b: 1].b}"; assert 1 < 2',
            'class Peg { int size; double twice() { size * 2 } }; new Peg(size: 1)',
            '@groovy.transform.Canonical class Peg { int size }; new Peg(1)',
            '@groovy.transform.Field int size = 2; @groovy.transform.Memoized def f(n = size) { n }',
            'enum Fit { LOOSE, TIGHT }; switch (Fit.LOOSE) { case Fit.TIGHT -> 1; default -> 2 }',
            'def gear = [module: 2, name: "run"]; def (a, b) = [gear.module, gear["name"]]; for (i in 0..<3) { a += i }',
            'try { part { box(*[1, 2, 3]); edges()*.length } } catch (AmalgamException e) { e.message =~ /a/ }',
            'double[] xs = new double[2]; String.format("%.1f", xs[0]); def f = this.&box; readTable("a.csv")[0].width',
        ]
    }

    def 'a read is found in #place'() {
        expect:
        reads(script.replace('READ', "new File('a').text")) == ['java.io.File']
        reads(script.replace('READ', "'date'.execute()")) == ['execute']
        reads(script.replace('READ', '1."${1}"()')) == ['a computed name']

        where:
        place                              | script
        "a method's default argument"      | 'def f(a = READ) { a }'
        "a closure's default argument"     | 'def f = { a = READ -> a }'
        "a constructor's default argument" | 'class A { A(a = READ) { } }'
        'a default within a default'       | 'def f(a = { b = READ -> b }) { a }'
        'a lambda'                         | 'def f = () -> READ'
        'a field'                          | '@groovy.transform.Field def a = READ'
        'a property'                       | 'class A { def a = READ }'
        'an initializer'                   | 'class A { { READ } }'
        'a static initializer'             | 'class A { static { READ } }'
        'an anonymous class'               | 'new Object() { String toString() { READ } }'
        "an enum's argument"               | 'enum A { B(READ); A(a) { } }'
        'a text'                           | '"${-> READ}"'
        "an assertion's message"           | 'assert true : READ'
        "an array's size"                  | 'new int[READ]'
        'a method called main'             | 'def main(a) { READ }'
    }

    def '#script counts as a read'() {
        expect:
        reads(script).contains(cause)

        where:
        script                                         | cause
        '"x" as File'                                  | 'java.io.File'
        'for (File f in [["x"]]) { }'                  | 'java.io.File'
        'System.getenv("HOME")'                        | 'java.lang.System'
        'import static java.lang.System.*; nanoTime()' | 'java.lang.System'
        'java.time.LocalDate.now()'                    | 'java.time.LocalDate'
        'class A extends Date { }'                     | 'java.util.Date'
        'random()'                                     | 'random'
        'def f = Math.&random'                         | 'random'
        '[1, 2].shuffled()'                            | 'shuffled'
        'String.getResource("/a").text'                | 'getResource'
        'String["classLoader"]'                        | 'classLoader'
        'evaluate("1")'                                | 'evaluate'
        '"file:a".toURL()'                             | 'toURL'
        '@groovy.transform.SourceURI String uri'       | '@groovy.transform.SourceURI'
        '@groovy.transform.CompileStatic def f() { }'  | '@groovy.transform.CompileStatic'
    }

    def 'every method that leads from a pure class to another is an escape, but for three that lead to our own jars'() {
        given:
        def jdk = FileSystems.getFileSystem(URI.create('jrt:/')).getPath('/modules/java.base')
        def classes = Files.walk(jdk).withCloseable { it.toList() }
            .collect { (jdk.relativize(it).toString() - '.class').replace('/', '.') }
            .findAll { PureValues.isPure(it) }.collect { getClass().classLoader.loadClass(it) }.findAll { Modifier.isPublic(it.modifiers) } +
            Constants.importedTypes() + [PartScript, Binding, Closure, IntRange, ObjectRange, NumberRange, GString, Tuple2]
        def added = GroovySystem.metaClassRegistry.with { instanceMethods.toList() + staticMethods.toList() }.findAll { method ->
            classes.any { method.declaringClass.theClass.isAssignableFrom(it) }
        }
        def methods = classes.collectMany { it.methods.toList() } + added

        expect:
        methods.size() > 3000
        methods.findAll { !isPure(it.returnType) && !PureValues.isEscape(it.name) }*.name.toSet() ==
            ['getLocation', 'getModule', 'getPackage'] as Set
    }

    private static boolean isPure(Class<?> type) {
        type.array ? isPure(type.componentType) : type.primitive || type.name.startsWith('amalgam.') || PureValues.isPure(type.name)
    }

    private static List<String> reads(String script) {
        new CompiledScript('script', script).outsideReads().toList()
    }

}
