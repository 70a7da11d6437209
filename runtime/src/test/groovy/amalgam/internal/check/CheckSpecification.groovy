package amalgam.internal.check

import amalgam.geometry.Vector
import amalgam.testing.Scripts
import java.nio.file.Path
import spock.lang.Specification
import spock.lang.TempDir

/** Checks scripts in this process, for a printer of 250 x 210 x 200 with a nozzle of 0.4. */
abstract class CheckSpecification extends Specification {

    @TempDir
    Path folder

    List<Finding> findings(String script, String settings = '') {
        folder.resolve('amalgam.toml').text = "[printer]\nbed = [250, 210, 200]\n$settings"
        def result = Scripts.run(script, folder)
        assert result.problem?.text('error') == null
        result.run.attempt { Checker.findings(result.exports, result.run.printer()) }
    }

    /** A line for each finding that is not waived. */
    String report(String script, String settings = '') {
        findings(script, settings).findAll { !it.waiver() }.collect { "${it.level()} ${it.rule()}: ${it.message()}" }.join('\n')
    }

    /** Of the triangles that a finding paints. */
    static double area(Finding finding) {
        finding.triangles().toList().collate(3).collect { Vector.of(it as double[]) }.collate(3)
            .sum { a, b, c -> b.minus(a).cross(c.minus(a)).length / 2 }
    }
}
