package amalgam.internal.cli

import static amalgam.testing.Command.files
import static amalgam.testing.Command.run
import static amalgam.testing.Command.write

import amalgam.internal.build.ExportsFolder
import amalgam.testing.Command
import amalgam.testing.Scripts
import java.nio.file.Files
import java.nio.file.Path
import picocli.CommandLine
import spock.lang.Specification
import spock.lang.TempDir
import spock.util.concurrent.PollingConditions

/** The commands, as processes. */
class CommandsSpec extends Specification {

    @TempDir
    Path folder

    def soon = new PollingConditions(timeout: 90)

    def 'a new project builds, lists, verifies and cleans, and init overwrites nothing'() {
        given:
        write(folder, 'README.md', 'mine')

        expect:
        run(folder, 'init', '--json').json.kept == ['README.md']
        folder.resolve('README.md').text == 'mine'
        run(folder.resolve('parts'), 'build', '--json').json.parts*.status == ['built']
        run(folder, 'list', '--json').json.parts[0].parameters.keySet() as List == ['leg', 'width', 'thickness', 'screw']
        run(folder, 'verify', '--bytes').status == 0

        when:
        write(folder, 'exports/stl/mine.stl', '')
        run(folder, 'clean')

        then:
        files(folder.resolve('exports')) == ['stl/mine.stl']
    }

    def 'clean keeps a file that was edited, and says so'() {
        given:
        write(folder, 'parts/a.groovy', 'box()')
        run(folder, 'build', '--format', 'stl,brep')
        folder.resolve('exports/brep/a.brep') << 'edited'
        write(folder, 'exports/stl/.amalgam-1f.tmp', '')

        when:
        def clean = run(folder, 'clean', '--json')

        then:
        clean.status == 0
        clean.json.subMap('deleted', 'kept') == [deleted: ['exports/stl/a.stl', 'exports/meta/a.json'], kept: ['exports/brep/a.brep']]
        clean.err.startsWith('exports/brep/a.brep: warning: this file was edited after its export, so it is kept')
        files(folder.resolve('exports')) == ['brep/a.brep']
    }

    def 'a run waits while another has the exports folder'() {
        given:
        write(folder, 'a.groovy', 'box()')
        def second = null

        when:
        def meanwhile = new ExportsFolder(folder.resolve('exports')).locked({ }) {
            second = new Command(folder, ['run', 'a.groovy'])
            new PollingConditions(timeout: 120).eventually { assert second.err.contains('waiting for another command to finish with exports') }
            files(folder.resolve('exports'))
        }

        then:
        meanwhile == ['.amalgam.lock']
        second.finish().status == 0
        files(folder.resolve('exports')) == ['meta/a.json', 'stl/a.stl']
    }

    def 'a part that uses an installed font is built again when the font folders change'() {
        given:
        def font = getClass().getResource('/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf').bytes
        def install = { String name -> write(folder, "share/fonts/$name", '').bytes = font }
        def status = { -> run(folder, 'run', 'a.groovy', '--json', XDG_DATA_HOME: "$folder/share".toString()).json.parts*.status.join() }
        write(folder, 'a.groovy', "extrude(text('l', 5, font: 'Liberation Sans Regular'), 1)")
        install('old/a.ttf')

        expect:
        [status(), status()] == ['built', 'unchanged']
        install('old/b.ttf') && status() == 'built'
    }

    def 'run sums up, keeps standard output for JSON when asked, and writes no escape codes to a pipe'() {
        given:
        write(folder, 'ä b.groovy', 'println "noise"\nbox(10, 20, 30)')
        write(folder, 'bad.groovy', '\nbox(-1)')

        when:
        def plain = run(folder, 'run', 'ä b.groovy', 'bad.groovy', '--format', 'step')
        def json = run(folder, 'run', 'ä b.groovy', '--json', '--format', 'step')

        then:
        plain.status == 1
        plain.out ==~ /noise\nä b: solid, 10 × 20 × 30 mm, 6000 mm³, 6 faces\n +exports.step.ä b.step .*\n.*\n +built in .* s\n/
        plain.err ==~ /bad.groovy:2: error: box: [^\n\e]*\n  2 \| box\(-1\)\n/
        json.status == 0
        json.json.parts.collect { [it.status, it.exports[0].geometry.volume_mm3] } == [['unchanged', 6000]]
    }

    def '#arguments is wrong usage'() {
        expect:
        new Command(folder, arguments).finish().with { [status, err.contains(hint)] } == [2, true]

        where:
        arguments                               | hint
        ['biuld']                               | "did you mean 'build'"
        ['a.groovy']                            | 'amalgam run a.groovy'
        ['run', 'a.groovy', '--format', 'setp'] | "did you mean 'step'"
        ['run', 'a.groovy', '--set', 'size']    | 'NAME=VALUE'
    }

    def 'the help of each command has an example, and the manual has each command and option'() {
        given:
        def commands = Main.commandLine(Main.COMMANDS).subcommands.values().collectMany { [it] + it.subcommands.values() }
        def manual = Scripts.CHECKOUT.resolve('docs').toFile().listFiles().findAll { it.name.endsWith('.md') }.sum { it.text }

        expect:
        commands.findAll { !(it.getUsageMessage(CommandLine.Help.Ansi.OFF) =~ /Examples?:\n.*amalgam /) }*.commandName == []
        commands.collectMany { [it.commandName] + it.commandSpec.options()*.longestName() }.findAll { !manual.contains(it) } == []
    }

    def '#shell completes a command and its options'() {
        given:
        write(folder, 'completion', run(folder, 'completion', shell).out)
        def script = """$prelude source ./completion; COMP_WORDS=(amalgam run --form); COMP_CWORD=2; COMP_LINE='amalgam run --form'
            complete_it() { emulate -L sh 2>/dev/null; _complete_amalgam; }; complete_it; echo "\${COMPREPLY[@]}\""""

        expect:
        new ProcessBuilder(shell, '-c', script.toString()).directory(folder.toFile()).start().text.tokenize().contains('--format')

        where:
        shell  | prelude
        'bash' | ''
        'zsh'  | 'ZDOTDIR=$PWD;'
    }

    def 'the bill of materials counts like members, and its text stays text'() {
        given:
        write(folder, 'parts/kit.groovy', """assembly('kit') {
            gridLocations(20, 20, 3, 1) { add(box(10).withMaterial(material(name: '歯車', density: 2)), name: '=1+1') }
            add(pos(0, 30) * box(10), name: 'Scheibe <ä> & Co')
        }""")
        def reader = 'import openpyxl; print([[c.value for c in r if c.data_type == "s"] for r in openpyxl.load_workbook("b.xlsx").active])'

        when:
        def bom = run(folder, 'bom', '--output', 'b.xlsx', '--json').json
        run(folder, 'bom', 'kit', '--format', 'csv')
        def cells = [Scripts.CHECKOUT.resolve('build/tools/venv/bin/python').toString(), '-c', reader].execute(null, folder.toFile()).inputStream.getText('UTF-8')

        then:
        bom.items.collect { [it.name, it.quantity, it.material, it.total_mass_g] } == [['=1+1', 3, '歯車', 6], ['Scheibe <ä> & Co', 1, null, null]]
        ["'=1+1'", "'歯車'", "'Scheibe <ä> & Co'"].every { cells.contains(it) }
        folder.resolve('exports/bom/kit.csv').getText('UTF-8').contains("'=1+1")
    }

    def 'convert turns one format into another'() {
        given:
        write(folder, 'a.groovy', 'box(1, 2, 3)')
        run(folder, 'run', 'a.groovy', '--out', 'first')

        expect:
        run(folder, 'convert', 'first/stl/a.stl', '--format', 'step', '--json').json.parts[0].exports[0].geometry
            .subMap('volume_mm3', 'faces') == [volume_mm3: 6, faces: 6]
    }

    def 'the bytes do not depend on the folder, the zone, the locale or the number of jobs'() {
        given:
        def (one, two) = ['one', 'zwei ö'].collect { folder.resolve(it) }
        [one, two].each { project ->
            write(project, 'amalgam.toml', '[export]\nformat = "all"\ndrawings = true')
            write(project, 'parts/a.groovy', "part { box(9.5); fillet(edges().filterBy(Z), 1); hole(2) }.withMaterial('PLA')")
            write(project, 'parts/b.groovy', "compound(box(3).named('x'), pos(5) * sphere(1.5).colored('red'))")
        }

        when:
        run(one, 'build', '--jobs', '1')
        run([TZ: 'Asia/Tokyo', JAVA_TOOL_OPTIONS: '-Duser.language=tr -Duser.country=TR'], two, 'build', '--jobs', '2')

        then:
        files(one).size() == 3 + 2 * 10
        files(one).findAll { Files.mismatch(one.resolve(it), two.resolve(it)) >= 0 } == []
    }

    def '#signal to the #victim ends in one message, with no process or file left'() {
        given:
        write(folder, 'a.groovy', 'println "ready"\nwhile (true) { box(1) }')
        def command = new Command(folder, ['run', 'a.groovy'])
        soon.eventually { assert command.out.contains('ready') }
        def workers = command.process.descendants().toList()

        when:
        ['kill', '-s', signal, (victim == 'worker' ? workers[0] : command.process).pid().toString()].execute().waitFor()
        command.finish()

        then:
        command.status != 0
        command.err.findAll(/.*error.*/).with { size() == 1 && first() =~ "a.groovy:\\d: error: .*$message" }
        workers.every { !it.alive }
        files(folder) == ['a.groovy']

        where:
        signal | victim    | message
        'TERM' | 'command' | 'interrupted'
        'ABRT' | 'worker'  | 'crashed'
    }

    def 'run --watch exports again when an include is saved by renaming, and outlives an error'() {
        given:
        write(folder, 'size.groovy', 'side = 2')
        write(folder, 'a.groovy', "box(include('size.groovy').side)")
        def command = new Command(folder, ['run', 'a.groovy', '--watch'])
        def save = { text -> write(folder, 'draft', text).toFile().renameTo(folder.resolve('size.groovy').toFile()) }

        expect:
        soon.eventually { assert command.out.contains(' 8 mm³') }
        save('side = -1')
        soon.eventually { assert command.err.contains('a.groovy:1: error') }
        save('side = 3')
        soon.eventually { assert command.out.contains(' 27 mm³') }

        cleanup:
        command.process.destroy()
    }

}
