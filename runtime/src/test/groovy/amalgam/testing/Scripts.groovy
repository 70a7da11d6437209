package amalgam.testing

import amalgam.internal.project.Project
import amalgam.internal.script.Export
import amalgam.internal.script.ScriptRun
import amalgam.internal.worker.Event
import amalgam.internal.worker.Failure
import amalgam.internal.worker.Problem
import amalgam.shape.Shape
import java.nio.file.Files
import java.nio.file.Path

/** Evaluates scripts in this process, as a worker would. */
class Scripts {

    static final Path CHECKOUT = Path.of(System.getProperty('amalgam.checkout')).toAbsolutePath().normalize()

    private static final Path SCRATCH = Files.createTempDirectory('amalgam-scripts').tap { folder ->
        addShutdownHook { folder.toFile().deleteDir() }
    }

    static class Result {

        ScriptRun run
        List<Export> exports = []
        List<Problem> warnings = []
        List<String> trace = []
        Problem problem

    }

    /** The text is saved as script.groovy in the folder, which is its project. */
    static Result run(String text, Path folder = SCRATCH, Map<String, String> chosen = [:]) {
        run(Files.writeString(folder.resolve('script.groovy'), text), chosen, new Project(folder))
    }

    static Result run(Path script, Map<String, String> chosen = [:], Project project = Project.of(script)) {
        def result = new Result()
        result.run = new ScriptRun(project, chosen, { event ->
            if (event instanceof Event.Warning) {
                result.warnings << event.problem()
            } else if (event instanceof Event.Trace) {
                result.trace << event.text()
            }
        })
        try {
            result.exports = result.run.attempt { result.run.evaluate(script) }
        } catch (Failure failure) {
            result.problem = failure.problem()
        }
        result
    }

    /** What a script's text or file exports first. It must not fail. */
    static Shape shape(Object script, Object... options) {
        Result result = run(script, *options)
        if (result.problem) {
            throw new AssertionError(result.problem.text('error') + result.problem.trace().readLines().take(8).join('\n'))
        }
        result.exports.first().shape()
    }

    /** How a script fails. It must. */
    static Problem problem(Object script, Object... options) {
        Result result = run(script, *options)
        if (!result.problem) {
            throw new AssertionError("the script gave ${result.exports*.shape()}, but should have failed".toString())
        }
        result.problem
    }

}
