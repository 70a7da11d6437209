package amalgam.internal.build

import amalgam.internal.support.Json
import amalgam.internal.worker.Event
import amalgam.internal.worker.Worker
import amalgam.testing.Command
import java.nio.file.Path
import spock.lang.AutoCleanup
import spock.lang.Shared
import spock.lang.Specification
import spock.lang.TempDir

/** Builds the parts of a temporary project in one warm worker. */
abstract class ProjectSpecification extends Specification {

    @Shared
    @AutoCleanup
    WorkerPool workers = new WorkerPool(1)

    @TempDir
    Path folder

    List<String> said = []

    def setup() {
        write('amalgam.toml', '')
    }

    Path write(String name, String text) {
        Command.write(folder, name, text)
    }

    List<Outcome> build(Map options = [:], String... names) {
        def formats = FormatChoice.of(options.format?.tokenize(','), options.drawings, options.environment ?: [:]).withPicture(options.picture ?: [:])
        new Batch(formats, null, options.set ?: [:], options.timeout ?: Worker.DEFAULT_TIMEOUT, options.force ?: false, false, folder.resolve('.home'))
            .run(names.collect { folder.resolve("parts/${it}.groovy") }, workers) { source, event ->
                if (event instanceof Event.Warning || event instanceof Event.Output) {
                    said << (event instanceof Event.Output ? event.text() : event.problem().message())
                }
            }
    }

    String status(Map options = [:], String name) {
        build(options, name).first().with { it.problem()?.text('error') ?: it.status() }
    }

    def sidecar(String name) {
        Json.read(folder.resolve("exports/meta/${name}.json"))
    }

    List<String> exported() {
        Command.files(folder).findAll { it.startsWith('exports/') }*.minus('exports/')
    }

}
