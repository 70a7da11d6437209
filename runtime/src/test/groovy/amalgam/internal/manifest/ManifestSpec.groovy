package amalgam.internal.manifest

import amalgam.error.AmalgamException
import java.nio.file.Files
import java.nio.file.Path
import spock.lang.Specification
import spock.lang.TempDir

class ManifestSpec extends Specification {

    static final int EDITS = 40

    /** Adds entries to the manifest args[0], one edit at a time, with the prefix args[1]. */
    static final String EDITOR = """import amalgam.internal.manifest.*
        ${EDITS}.times { i ->
            Manifest.edit(java.nio.file.Path.of(args[0])) { it.add(ManifestEntry.of(args[1] + i, new Origin('o/r', null, 'a.stl'))) }
        }"""

    /** The same in a process, which says that it is ready and waits for its standard input to close. */
    static final String WAITING_EDITOR = "System.out.write(1); System.out.flush(); System.in.read()\n$EDITOR"

    @TempDir
    Path root

    def 'processes and threads that edit at once lose nothing and leave no lock'() {
        given:
        Path file = VendoredFile.manifestOf(root)
        List<Process> processes = ['a', 'b'].collect { prefix ->
            new ProcessBuilder(Path.of(System.getProperty('java.home'), 'bin', 'java').toString(),
                    '-XX:TieredStopAtLevel=1', '-cp', System.getProperty('java.class.path'), 'groovy.ui.GroovyMain',
                    '-e', WAITING_EDITOR, file.toString(), prefix).start()
        }

        when:
        processes.each { it.inputStream.read() }*.outputStream*.close()
        ['c', 'd'].collect { prefix -> Thread.start { Eval.me('args', [file.toString(), prefix], EDITOR) } }*.join()

        then:
        processes*.waitFor() == [0, 0]
        Manifest.read(file).entries().size() == 4 * EDITS
        file.parent.toFile().list().toList() == ['vendor_manifest.json']
    }

    def 'a script that asks for #id is told "#remedy"'() {
        given:
        Path file = VendoredFile.manifestOf(root)
        Files.createDirectories(file.parent)
        file.text = '''[{"id": "fresh"},
            {"id": "motor", "local_path": "vendor/o-r/a.stl", "pinned_sha": "abc1234", "checksum_sha256": "00"}]'''

        when:
        VendoredFile.find(root, id)

        then:
        AmalgamException failure = thrown()
        failure.message.contains(remedy)

        where:
        id      | remedy
        'motor' | 'vendor/o-r/a.stl is missing; run `amalgam vendor restore`'
        'motro' | "did you mean 'motor'?"
        'fresh' | 'run `amalgam vendor update`'
    }

}
