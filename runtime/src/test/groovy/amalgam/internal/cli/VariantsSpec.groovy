package amalgam.internal.cli

import static amalgam.testing.Command.files
import static amalgam.testing.Command.run
import static amalgam.testing.Command.write

import amalgam.internal.support.Json
import amalgam.testing.Scripts
import java.nio.file.Path
import spock.lang.Specification
import spock.lang.TempDir

/** Variants through the commands that know them, and the check among those. */
class VariantsSpec extends Specification {

    @TempDir
    Path folder

    def setup() {
        write(folder, 'amalgam.toml', '[printer]\nbed = [50, 50, 50]\n[params]\nheight = 2\n[variants.small]\nsize = 5\n[variants.large]\nsize = 80\nheight = 3\n')
        write(folder, 'parts/a.groovy', "def size = param('size', 10, min: 0)\nbox(size, size, param('height', 1))")
    }

    def volume(String exports) {
        Json.read(folder.resolve("$exports/meta/a.json")).geometry.volume_mm3
    }

    def 'each variant is built, verified and cleaned in its own folder'() {
        when:
        def built = run(folder, 'build', '--variant', 'all', '--format', 'stl', '--json')
        run(folder, 'run', 'parts/a.groovy', '--variant', 'large', '--set', 'height=1', '--out', 'other', '--format', 'stl')

        then:
        built.json.parts*.variant == ['small', 'large']
        files(folder.resolve('exports')) == ['large/meta/a.json', 'large/stl/a.stl', 'small/meta/a.json', 'small/stl/a.stl']
        ['exports/small', 'exports/large', 'other/large'].collect { volume(it) } == [5 * 5 * 2, 80 * 80 * 3, 80 * 80]

        when:
        folder.resolve('exports/large/stl/a.stl') << 'edited'
        def verified = run(folder, 'verify', '--variant', 'all', '--json')

        then:
        verified.json.checked == ['small/a', 'large/a']
        verified.json.problems*.file == ['exports/large/stl/a.stl']

        when: 'amalgam.toml no longer has it'
        write(folder, 'amalgam.toml', '')
        run(folder, 'clean', '--variant', 'small')

        then:
        files(folder.resolve('exports')) == ['large/meta/a.json', 'large/stl/a.stl']
    }

    def 'each variant has a bill of its own'() {
        when:
        def bill = run(folder, 'bom', '--variant', 'all', '--format', 'csv', '--json')

        then:
        bill.json.variants.keySet() as List == ['small', 'large']
        files(folder.resolve('exports')) == ['large/bom/a.csv', 'small/bom/a.csv']
        folder.resolve('exports/large/bom/a.csv').text.contains('19200')
    }

    def 'check fails for an error in a variant or a sweep, and not for a warning or a waiver'() {
        given:
        write(folder, 'parts/b.groovy', "export(box(9, 0.5, 9), 'thin'); export(box(99).waived('bed', 'printed elsewhere'), 'huge')")

        when:
        def plain = run(folder, 'check')
        def large = run(folder, 'check', 'a', '--variant', 'large', '--sweep', '--json')

        then:
        plain.status == 0
        plain.out ==~ /parts.b.groovy:1: warning: thin: a wall .* \[thin-wall]\nhuge: bed is waived: printed elsewhere\n3 exports checked, 3 with printed parts: 0 errors, 1 warning\n/
        large.status == 1
        large.json.findings*.subMap('export', 'rule', 'level', 'variant') ==
            ['bed', 'parameters'].collect { [export: 'a', rule: it, level: 'error', variant: 'large'] }
        large.json.findings[0].at == [0, 0, 0]
        large.json.findings[1].message.contains('--variant large --set size=0')
        !files(folder).any { it.startsWith('exports') }
    }

    def 'a misspelt variant or parameter is an error with a hint'() {
        given:
        folder.resolve('amalgam.toml') << 'sise = 3\n'

        expect:
        run(folder, 'build', '--variant', 'lrage').err =~ /no variant 'lrage'.*large/
        run(folder, 'build', '--variant', 'large').err =~ /\[variants.large] sets 'sise'.*size/
        !files(folder).any { it.startsWith('exports') }
    }

    def 'amalgam.toml with #table is refused at its line'() {
        given:
        write(folder, 'amalgam.toml', "[variants.fine]\n$table\n")

        expect:
        Scripts.problem('box()', folder).text('error') =~ "amalgam.toml:2: error: .*$cause"

        where:
        table | cause
        '[variants.stl]' | 'has a folder of that name'
        '[variants.META]' | 'has a folder of that name'
        '[variants.all]' | 'stands for each'
        '[variants."../up"]' | 'could not name a folder'
        '[variants.Fine]' | 'only in case'
        'size = [1, 2]' | 'must be a number'
    }
}
