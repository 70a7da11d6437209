package amalgam.modeling

import amalgam.internal.support.Evaluation
import amalgam.shape.Shape
import amalgam.testing.Scripts
import java.nio.file.Path

/**
 * One line of a .cases file: a script, then "==>", then what must hold of its result, as a Groovy map. The keys are
 * measures, counts of parts, `error` and `warning` with a pattern, `strategy` for one that must have won, or `value`
 * for a result that is no shape. A shape must also be valid. A line that starts with "+" defines methods for the cases
 * after it.
 */
class Case {

    private static final double RELATIVE = 2e-5
    private static final double NEAR = 1e-4

    String place
    String methods
    String script
    Map<String, Object> expected

    static List<Case> of(Path file) {
        List<String> lines = file.toFile().readLines('UTF-8')
        def rows = lines.indices.findAll { lines[it].contains(' ==> ') }
        def halves = rows.collect { lines[it].split(' ==> ') }
        def maps = Eval.me("import static java.lang.Math.*; [${halves.collect { "[${it[1]}]" }.join(',\n')}]")
        rows.withIndex().collect { row, i ->
            def methods = lines.take(row).reverse().find { it.startsWith('+') }?.drop(1) ?: ''
            new Case(place: "${file.fileName}:${row + 1}", methods: methods, script: halves[i][0], expected: maps[i])
        }
    }

    /** What is wrong with the outcome; nothing, if all is well. */
    List<String> faults() {
        boolean isValue = expected.containsKey('value')
        def result = Scripts.run("$methods\n" + (isValue ? leavingItsValue() : script))
        String failure = result.problem?.text('error')?.readLines()?.first()
        if (failure || expected.error) {
            return expected.error && failure =~ expected.error ? [] : [failure ?: "it gave ${result.exports*.shape()}"]
        }
        Shape shape = result.exports.first().shape()
        String warnings = result.warnings*.text('warning').join()
        def faults = (expected - expected.subMap('warning', 'strategy')).findResults { key, value ->
            def actual = isValue ? result.run.state(Optional) { Optional.empty() }.get() : measure(shape, key)
            agrees(actual, value) ? null : "$key is $actual, not $value"
        }
        if (expected.strategy && !result.trace.any { it.contains("made by '$expected.strategy'") }) {
            faults << "its trace is $result.trace"
        }
        boolean warnedRightly = expected.warning ? warnings =~ expected.warning : !warnings
        faults + (shape.valid ? [] : ['it is not valid']) + (warnedRightly ? [] : ["its warnings are '$warnings'"])
    }

    @Override
    String toString() {
        "$place $script"
    }

    /** A script must give a shape, so its value is left in the state of its run. */
    private String leavingItsValue() {
        "${Evaluation.name}.current().state(Optional) { Optional.of({ -> $script }()) }; box()"
    }

    private static Object measure(Shape shape, String key) {
        if (key in ['solids', 'faces', 'edges']) {
            return shape."$key"().size()
        }
        def found = key in ['min', 'max', 'size'] ? shape.boundingBox[key] : shape[key]
        found instanceof Number ? found : found.toArray()
    }

    private static boolean agrees(Object actual, Object wanted, double slack = 0) {
        if (wanted instanceof List) {
            List items = actual as List
            return items.size() == wanted.size() && wanted.indices.every { agrees(items[it], wanted[it], NEAR) }
        }
        wanted instanceof Number ? Math.abs(actual - wanted) <= (slack ?: RELATIVE * Math.abs(wanted)) : actual == wanted
    }

}
