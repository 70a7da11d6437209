package amalgam.launcher

import java.nio.file.Files
import java.nio.file.Path
import java.nio.file.attribute.FileTime
import spock.lang.Specification
import spock.lang.TempDir

class LauncherSpec extends Specification {
    @TempDir
    Path folder

    MockCheckout checkout

    def setup() {
        checkout = new MockCheckout(folder)
    }

    def "through a symlink, the program gets the user's folder, arguments, input and a UTF-8 locale"() {
        given:
        def link = Files.createSymbolicLink(folder.resolve('amalgam'), checkout.root.resolve('bin/amalgam'))
        checkout.environment << [LC_ALL: 'xx_XX.ISO-8859-1', STATUS: '2']

        when:
        def result = MockCheckout.finish(checkout.start(['a b', '', 'é*'], link), 'typed')

        then:
        result.out == ['first', checkout.scratch.toString(), 'UTF-8', 'a b', '', 'é*', 'typed']
        result.status == 2
        result.err.contains('building the host')
        !result.err.contains('locale')
    }

    def "only the language server is given its libraries"() {
        when:
        checkout.run(command)

        then:
        checkout.callsOf('java')[0].split(':').collect { it.replaceFirst('.*/lib/', '') } ==
            ['amalgam-runtime-1.jar', 'groovy.jar'] + more

        where:
        command | more
        'build' | []
        'lsp'   | ['lsp/*']
    }

    def "a host is built once for each content of the source, whatever the timestamps say"() {
        given:
        checkout.run()

        when: 'the source is touched, and an editor leaves its files beside it'
        Files.setLastModifiedTime(checkout.source, FileTime.fromMillis(System.currentTimeMillis() + 60_000))
        ['.Source.java.swp', 'Source.java~'].each { checkout.source.resolveSibling(it).text = 'draft' }

        then:
        checkout.run().err == ''

        when: 'it changes, but looks old'
        checkout.source.text = 'other'
        Files.setLastModifiedTime(checkout.source, FileTime.fromMillis(0))

        then:
        checkout.run().out.first() == 'other'
        Files.getLastModifiedTime(checkout.source).toMillis() > 0

        when: 'it changes back'
        checkout.source.text = 'first'

        then:
        checkout.run().out.first() == 'first'
        checkout.callsOf('mvn').size() == 2
    }

    def "a source that is at rest is not read again, yet a change to it is seen"() {
        given:
        checkout.mock('sha1sum', 'echo $# >>"$SCRATCH/sha1sum.calls"; PATH=${PATH#*:} exec sha1sum "$@"')
        def readings = { checkout.callsOf('sha1sum').count { it != '0' } }
        checkout.run()
        sleep(2100)
        checkout.run()
        def before = readings()

        expect:
        checkout.run().out.first() == 'first'
        readings() == before

        when: 'it changes, with the same size and time'
        def time = Files.getLastModifiedTime(checkout.source)
        checkout.source.text = 'other'
        Files.setLastModifiedTime(checkout.source, time)

        then:
        checkout.run().out.first() == 'other'
    }

    def "a file saved during the build is not missed"() {
        given:
        checkout.environment.DURING_BUILD = 'printf saved >dsl/src/main/Source.java'

        expect:
        checkout.run().out.first() == 'saved'
    }

    def "launchers that start together share one build"() {
        given:
        checkout.environment.DURING_BUILD = 'sleep 0.3'

        when:
        def results = (1..3).collect { checkout.start() }.collect { MockCheckout.finish(it) }

        then:
        results.every { it.status == 0 && it.out.first() == 'first' }
        checkout.callsOf('mvn').size() == 1
    }

    def "a failed build shows the compiler's error, and never falls back on an older host"() {
        given:
        checkout.run()
        checkout.source.text = 'broken'

        when:
        def result = checkout.run()

        then:
        result.status == 1
        result.out == []
        result.err.contains('not a statement')
        result.err.contains('build/host.log')
    }

    def "old hosts are removed, but not one that is running"() {
        given:
        def hosts = checkout.root.resolve('build/hosts').toFile()
        def running = checkout.start()
        running.inputStream.read()

        when:
        (1..4).each {
            checkout.source.text = "edit $it"
            checkout.run()
        }

        then:
        hosts.listFiles().collect { new File(it, 'lib/amalgam-runtime-1.jar').text }.sort() ==
                ['edit 2', 'edit 3', 'edit 4', 'first']

        cleanup:
        MockCheckout.finish(running)
    }

    def "root gets the missing packages installed"() {
        given:
        checkout.environment << [ABSENT: 'libtbb-dev', USER_ID: '0']

        expect:
        checkout.run().status == 0
        checkout.callsOf('apt-get').last() ==~ /install -y .* libtbb-dev/
    }

    def "installing shows a line a step, and none of apt's output"() {
        given:
        checkout.environment << [ABSENT: 'libtbb-dev', USER_ID: '0']

        when:
        def lines = checkout.run().err.readLines()

        then:
        lines.take(2) == ['amalgam: updating the package lists', 'amalgam: installing libtbb-dev']
        lines.every { it.startsWith('amalgam: ') }
    }

    def "a failed installation shows that step's output"() {
        given:
        checkout.environment << [ABSENT: 'libtbb-dev', USER_ID: '0', FAILING: 'install']

        when:
        def result = checkout.run()

        then:
        result.status == 1
        result.err.contains('Output of install\nWarning from install\namalgam: error: ')
        !result.err.contains('Output of update')
    }

    def "each kernel that OCCT_ROOT names has a host of its own, and needs none of the system's packages"() {
        given:
        def kernels = ['one', 'an other'].collect { checkout.mockKernel(it).toString() }
        checkout.environment.ABSENT = 'libtbb-dev'

        when:
        def results = [kernels[0], 'an other', 'one/'].collect {
            checkout.environment.OCCT_ROOT = it
            checkout.run()
        }

        then:
        results*.status == [0, 0, 0]
        checkout.callsOf('mvn') == kernels
    }

    def "an OCCT_ROOT without a kernel is an error, and never falls back on the system's"() {
        given:
        checkout.run()
        checkout.environment.OCCT_ROOT = 'nowhere'

        when:
        def result = checkout.run()

        then:
        result.status == 1
        result.err.contains("OCCT_ROOT is $checkout.scratch/nowhere, but")
    }

    def "another system than Linux is refused before anything is built"() {
        given:
        checkout.mock('uname', 'echo Darwin')

        expect:
        checkout.run().with { status == 1 && err.contains('Linux only, and this is Darwin') }
        checkout.callsOf('mvn') == []
    }

    def "Java gets the C++ library that the kernel's build asks for"() {
        given:
        checkout.environment.DURING_BUILD = 'mkdir kernel/target/libstdc++; echo newer >kernel/target/libstdc++/libstdc++.so.6'

        expect:
        checkout.run().out.last() == 'newer'
    }

    def "anyone else is shown the command, and without a terminal nothing is installed"() {
        given:
        checkout.environment.ABSENT = 'libtbb-dev'

        when:
        def result = checkout.run()

        then:
        result.status == 1
        result.err.contains('sudo apt-get install -y --no-install-recommends libtbb-dev\n')
        checkout.callsOf('apt-get') == []
        checkout.callsOf('mvn') == []
    }
}
