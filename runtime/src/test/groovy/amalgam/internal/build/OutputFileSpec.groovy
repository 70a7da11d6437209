package amalgam.internal.build

import amalgam.internal.format.Format
import amalgam.internal.kernel.Kernel
import amalgam.internal.project.Project
import amalgam.internal.project.Variant
import amalgam.internal.script.ScriptRun
import amalgam.internal.worker.Event
import amalgam.internal.worker.Failure
import amalgam.testing.Command
import java.nio.file.Path
import spock.lang.Specification
import spock.lang.TempDir

/** STEP is written on a second thread, beside the other formats. */
class OutputFileSpec extends Specification {

    static final String PART = 'box(20, 20, 6) - cylinder(3, 20) - sphere(4).moved([10, 10, 3])'

    @TempDir
    Path folder

    List<String> operations = []

    def exporting(String script, Closure work) {
        def run = new ScriptRun(new Project(folder), Variant.NONE, [:], { event ->
            if (event instanceof Event.Running) {
                operations << event.operation()
            }
        })
        def file = Command.write(folder, 'part.groovy', script)
        run.attempt { work(run.evaluate(file).first(), run.settings()) }
    }

    List<OutputFile> files(String script, Format... formats) {
        exporting(script) { export, settings -> OutputFile.of(formats as LinkedHashSet, export, settings) }
    }

    def 'its bytes are the same beside a drawing as alone, and the operation names both formats'() {
        when:
        def alone = files(PART, Format.STEP)
        def beside = files(PART, Format.STL, Format.STEP, Format.DRAWINGS)

        then:
        beside*.format().unique() == ['stl', 'step', 'drawings']
        beside[1].sha256() == alone[0].sha256()
        operations.containsAll('writing stl and step', 'writing drawings and step')
    }

    def 'the shape is copied before that thread starts'() {
        given:
        def before = Kernel.calls().stepProduct ?: 0

        when:
        exporting(PART) { export, settings -> Format.STEP.writer().prepare(export.document(settings.writing())) }

        then:
        Kernel.calls().stepProduct == before + 1
    }

    def 'it is waited for when another format fails'() {
        when:
        files("export(sphere(4), 'a', section: Plane.XY.offset(-6))", Format.STEP, Format.PNG)

        then:
        def e = thrown(Failure)
        e.message =~ 'leaves nothing'
        operations.findAll { it.startsWith('writing') }.takeRight(2) == ['writing png and step', 'writing step']
    }

}
