package amalgam.testing

import amalgam.internal.support.Json
import java.nio.file.Files
import java.nio.file.Path
import java.util.concurrent.TimeUnit

/** The amalgam command, as a process: bin/amalgam where bin/test has built its host, and else on the classes under test. */
class Command {

    final Process process
    private final File outFile = File.createTempFile('amalgam', '.out').tap { deleteOnExit() }
    private final File errFile = File.createTempFile('amalgam', '.err').tap { deleteOnExit() }

    /** Starts it in a folder, whose .home holds the user's own files. */
    Command(Map<String, String> environment = [:], Path folder, List arguments) {
        def builder = new ProcessBuilder(line() + arguments*.toString()).directory(folder.toFile())
        builder.environment().keySet().removeAll { it.startsWith('EXPORT_') }
        builder.environment().putAll(userFolders(folder) + environment)
        process = builder.redirectOutput(outFile).redirectError(errFile).start()
    }

    static Map<String, String> userFolders(Path folder) {
        ['XDG_CACHE_HOME', 'XDG_STATE_HOME'].collectEntries { [it, folder.resolve('.home').toString()] }
    }

    static List<String> line() {
        if (System.getProperty('amalgam.launcher') == 'true') {
            return [Scripts.CHECKOUT.resolve('bin/amalgam').toString()]
        }
        def home = System.getProperty('amalgam.home')
        [Path.of(System.getProperty('java.home'), 'bin/java').toString(), '-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC'] +
            (home ? ["-Damalgam.home=$home".toString()] : []) +
            ['-cp', System.getProperty('java.class.path'), 'amalgam.internal.cli.Main']
    }

    /** Runs it to its end. */
    static Command run(Map<String, String> environment = [:], Path folder, Object... arguments) {
        new Command(environment, folder, arguments as List).finish()
    }

    static Path write(Path folder, String name, String text) {
        Files.createDirectories(folder.resolve(name).parent)
        Files.writeString(folder.resolve(name), text)
    }

    /** The files under a folder, but for the user's own. */
    static List<String> files(Path folder) {
        Files.walk(folder).withCloseable { paths ->
            paths.toList().findAll { Files.isRegularFile(it) }.collect { folder.relativize(it).toString() }
        }.findAll { !it.startsWith('.home') }.sort()
    }

    Command finish(String input = '') {
        process.outputStream.withCloseable { it.write(input.getBytes('UTF-8')) }
        if (!process.waitFor(180, TimeUnit.SECONDS)) {
            process.destroy()
            throw new AssertionError("it did not end: $this".toString())
        }
        this
    }

    int getStatus() {
        process.exitValue()
    }

    String getOut() {
        outFile.getText('UTF-8')
    }

    String getErr() {
        errFile.getText('UTF-8')
    }

    def getJson() {
        Json.parse(out, 'the output')
    }

    @Override
    String toString() {
        out + err
    }

}
