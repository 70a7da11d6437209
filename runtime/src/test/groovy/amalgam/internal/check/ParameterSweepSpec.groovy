package amalgam.internal.check

import amalgam.internal.project.Variant
import amalgam.internal.worker.Worker
import java.nio.file.Path
import spock.lang.AutoCleanup
import spock.lang.Shared
import spock.lang.Specification
import spock.lang.TempDir

class ParameterSweepSpec extends Specification {

    @Shared
    @AutoCleanup
    Worker worker = new Worker()

    @TempDir
    Path folder

    List<Map> tried = []

    /** The flags of each finding. */
    List<String> sweep(String script, Map<String, String> chosen = [:]) {
        def source = folder.resolve('part.groovy').tap { text = script }.toString()
        def build = { values -> new CheckJob(source, Variant.NONE, values, false).on(worker, Worker.DEFAULT_TIMEOUT) { } }
        new ParameterSweep(new CheckJob(source, Variant.NONE, chosen, true), build(chosen), { sets ->
            tried += sets
            sets.collect(build)
        }).findings().collect { it.message().find(/--set.*(?= and no require)/) }
    }

    def '#what gives #flags'() {
        expect:
        sweep(script, chosen) == flags

        where:
        what | script | chosen | flags
        'a limit that fails' | "box(param('a', 5, min: 0, max: 9), param('b', 1, max: 2), 1)" | [:] | ['--set a=0']
        'a limit with decimals' | "box(param('a', 5, min: 0.5) - 1)" | [:] | ['--set a=1']
        'a switch' | "box(param('flat', false) ? 0 : 1)" | [:] | ['--set flat=true']
        'a choice' | "box([a: 1][param('kind', 'a', choices: ['a', \"it's\"])])" | [:] | ["--set 'kind=it'\\''s'"]
        'a failure that require announces' | "def a = param('a', 5, min: 0); require(a > 0, 'no'); box(a)" | [:] | []
        'a limit that follows another' | "def a = param('a', 5, min: 1); box(param('b', 3, max: a))" | [:] | []
        'a parameter that is set' | "box(param('a', 5, min: 0), param('b', 5, min: 0), 1)" | [a: '2'] | ['--set a=2 --set b=0']
        'a failure of two together' | "param('c', 1, min: 0, max: 2); box(param('a', 9, min: 5) - param('b', 1, max: 5))" | [:] | ['--set a=5 --set b=5']
    }

    def 'mixes keep to the limits and the steps, and are the same each time'() {
        given:
        def script = "box(param('a', 2.0, min: 1, max: 30, step: 0.25), param('b', 2, min: 1, max: 50), 1)"

        when:
        2.times { sweep(script) }
        def (first, second) = tried.collate(tried.size().intdiv(2))

        then:
        first == second
        first.take(4) == [[a: '1'], [a: '30'], [b: '1'], [b: '50']]
        first*.a.grep()*.toBigDecimal().with { it.every { a -> a >= 1 && a <= 30 && a.remainder(0.25) == 0 } && it.toSet().size() > 2 }
        first*.b.grep().every { it.toInteger() in 1..50 }
    }
}
