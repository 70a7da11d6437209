package amalgam.launcher

import java.nio.file.Files
import java.nio.file.Path
import java.nio.file.StandardCopyOption

/**
 * The real launcher in a checkout whose JDK, Maven and package manager are small scripts. Its whole source is one
 * file, which "Maven" copies to the jar and "Java" prints, so the output tells which source a host was built from.
 */
class MockCheckout {
    static final Path REAL = Path.of(System.getProperty('amalgam.checkout'))

    final Path scratch
    final Path root
    final Path source
    final Map<String, String> environment

    MockCheckout(Path folder) {
        scratch = folder.toRealPath()
        root = scratch.resolve('my "chëckout"')
        source = root.resolve('dsl/src/main/Source.java')
        environment = [PATH: "$scratch/mocks:${System.getenv('PATH')}", JAVA_HOME: "$scratch/jdk", SCRATCH: "$scratch"]
                .collectEntries { name, value -> [name, value.toString()] }
        ['bin/amalgam', 'tools/build-host'].each { copy(REAL.resolve(it)) }
        ['tools/lib', 'tools/training'].each { REAL.resolve(it).eachFile { file -> copy(file) } }
        ['pom.xml', 'dsl/pom.xml', 'kernel/Makefile'].each { write(root.resolve(it), '') }
        write(source, 'first')
        mockJava()
        mockMaven()
        mock('dpkg-query', 'case $* in *"${ABSENT:-nothing}") exit 1 ;; esac; echo installed')
        mock('apt-get', '''
            echo "$*" >>"$SCRATCH/apt-get.calls"
            echo "Output of $1" && echo "Warning from $1" >&2
            [ "$1" != "${FAILING:-}" ]''')
        mock('id', 'echo "${USER_ID:-1000}"')
    }

    Process start(List<String> arguments = [], Path launcher = root.resolve('bin/amalgam')) {
        def builder = new ProcessBuilder([launcher.toString()] + arguments).directory(scratch.toFile())
        builder.environment().clear()
        builder.environment().putAll(environment)
        builder.start()
    }

    static Map finish(Process process, String input = '') {
        process.outputStream.withWriter { it << input }
        [out: process.inputStream.readLines(), err: process.errorStream.text, status: process.waitFor()]
    }

    Map run(String... arguments) {
        finish(start(arguments.toList()))
    }

    List<String> callsOf(String program) {
        def calls = scratch.resolve("${program}.calls")
        Files.exists(calls) ? calls.readLines() : []
    }

    /** A prefix that seems to hold OpenCASCADE. */
    Path mockKernel(String name) {
        write(scratch.resolve("$name/include/opencascade/Standard_Version.hxx"), '')
        scratch.resolve(name)
    }

    void mock(String program, String body) {
        script(scratch.resolve("mocks/$program"), body)
    }

    private void mockJava() {
        write(scratch.resolve('jdk/release'), 'JAVA_VERSION="17.0.1"\n')
        script(scratch.resolve('jdk/bin/javac'), '')
        // It fails the training run and the making of an archive.
        script(scratch.resolve('jdk/bin/java'), '''
            while [ "$1" != -cp ]; do shift; done
            jars=$2
            shift 3 && [ "${1:-}" != run ] || exit 1
            echo "$jars" >"$SCRATCH/java.calls"
            cat "${jars%%:*}" && echo
            printf '%s\\n' "$PWD" "$(locale charmap)" "$@"
            [ -z "${LD_LIBRARY_PATH:-}" ] || cat "$LD_LIBRARY_PATH/libstdc++.so.6"
            cat
            exit "${STATUS:-0}"''')
    }

    private void mockMaven() {
        mock('mvn', '''
            echo "${OCCT_ROOT:-system}" >>"$SCRATCH/mvn.calls"
            grep -q broken dsl/src/main/Source.java && echo "[ERROR] Source.java:[1,1] not a statement" && exit 1
            native=kernel/target/classes/amalgam/internal/kernel/native
            mkdir -p runtime/target/lib $native
            touch $native/libkernel.so
            (cd runtime/target/lib && touch groovy.jar gson.jar org.eclipse.lsp4j.jar)
            cp dsl/src/main/Source.java runtime/target/amalgam-runtime-1.jar
            eval "${DURING_BUILD:-}"''')
    }

    private void copy(Path file) {
        def target = root.resolve(REAL.relativize(file))
        Files.createDirectories(target.parent)
        Files.copy(file, target, StandardCopyOption.COPY_ATTRIBUTES)
    }

    private static void script(Path file, String body) {
        write(file, "#!/bin/sh\n$body\n")
        file.toFile().executable = true
    }

    private static void write(Path file, String text) {
        Files.createDirectories(file.parent)
        Files.writeString(file, text)
    }
}
