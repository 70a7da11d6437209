package amalgam.internal.lsp

import amalgam.internal.support.Json
import amalgam.testing.Command
import amalgam.testing.Scripts
import java.nio.file.Files
import java.nio.file.Path
import java.util.concurrent.TimeUnit
import spock.lang.Requires
import spock.lang.Specification
import spock.lang.TempDir

/** One sitting in Neovim, set up by the lines of the manual. tools/install brings Neovim where there is micromamba. */
@Requires({ Files.exists(Path.of(sys['amalgam.checkout'] ?: '.', NeovimSpec.NEOVIM)) })
class NeovimSpec extends Specification {

    static final String NEOVIM = 'build/tools/neovim/bin/nvim'

    @TempDir
    Path folder

    def 'Neovim completes, explains, jumps, mends and runs'() {
        given:
        def manual = Scripts.CHECKOUT.resolve('docs/editors.md').getText('UTF-8')
        Command.write(folder, 'init.lua', (manual =~ /(?s)```lua\n(.*?)```/)[0][1] as String)
        Command.write(folder, 'bin/amalgam', "#!/bin/sh\nexec ${Command.line().collect { "'$it'" }.join(' ')} \"\$@\"\n")
            .toFile().executable = true
        Command.write(folder, 'amalgam.toml', '')
        Command.write(folder, 'parts/lib/legs.groovy', '// Legs.\n\ndef leg(height) { box(5, 5, height) }\n')
        Command.write(folder, 'parts/stool.groovy', "def legs = include('lib/legs.groovy')\ncylindr(20, -3) + legs.leg(40)\n")
        def builder = new ProcessBuilder(Scripts.CHECKOUT.resolve(NEOVIM).toString(), '--headless', '-n', '-i', 'NONE', '-u', 'init.lua',
            '-l', Path.of(NeovimSpec.getResource('sitting.lua').toURI()).toString())
        builder.environment().putAll(Command.userFolders(folder) + [PATH: "$folder/bin:${System.getenv('PATH')}".toString()])

        when:
        def neovim = builder.directory(folder.toFile()).redirectErrorStream(true).redirectOutput(folder.resolve('said').toFile()).start()
        neovim.outputStream.close()

        then:
        neovim.waitFor(300, TimeUnit.SECONDS)
        assert neovim.exitValue() == 0 : folder.resolve('said').text
        with(Json.parse(folder.resolve('seen.json').getText('UTF-8'), 'what Neovim saw')) {
            typed == ["2: there is no word or method 'cylindr'; did you mean 'cylinder'?"]
            mended == 'cylinder(20, -3) + legs.leg(40)'
            hover.contains('cylinder(radius, height') && hover.contains('```groovy\ncylinder(')
            argument == 'height'
            definition == 'legs.groovy:3'
            completed == ['box(1).faces().highest', 'extrude(5, taper: ', "linearBearing('LM8UU"]
            saved.size() == 1 && saved[0].startsWith('2: cylinder: height')
            status == 0
        }

        cleanup:
        neovim?.destroy()
    }

}
