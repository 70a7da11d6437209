package amalgam.internal.build

import amalgam.internal.project.Project
import amalgam.internal.project.Variant
import java.nio.file.Files

class ExportsIndexSpec extends ProjectSpecification {

    def setup() {
        write('amalgam.toml', '[project]\nname = "Boxes"\n[export]\nindex = true\n[picture]\nsize = "40x30"')
        write('parts/big box.groovy', "box(10, 20, 30).withMaterial('PLA')")
        write('parts/tile.groovy', 'box(5, 5, 1)')
    }

    def 'it shows every export, whichever was built last, and links only to files that are there'() {
        when:
        build('big box', format: 'stl,png')
        build('tile', format: 'step')
        def text = folder.resolve('exports/README.md').text
        def links = (text =~ /]\((.*?)\)/).collect { new URI(it[1]).path }

        then:
        text.contains('# Boxes\n')
        text.contains('| 10 × 20 × 30 mm | PLA, 7.44 g |')
        links.containsAll('png/big box.png', 'stl/big box.stl', 'step/tile.step')
        links.every { Files.exists(folder.resolve('exports').resolve(it)) }
        !index().problem().present
    }

    def 'a material that only some members have is not given as that of the whole'() {
        when:
        write('parts/pair.groovy', "compound(box(2).withMaterial('PLA'), pos(5, 0) * box(2)$second)")
        build('pair')

        then:
        folder.resolve('exports/README.md').text.contains(shown)

        where:
        second                 | shown
        ''                     | '| PLA (some members) |'
        ".withMaterial('ABS')" | '| ABS, PLA, '
    }

    def 'an index that is behind is a problem, and it goes with the last export'() {
        when:
        build('tile')
        Files.delete(folder.resolve('exports/meta/tile.json'))

        then:
        index().problem().get().message().contains('out of date')

        when:
        ExportsIndex.update(new Project(folder), folder.resolve('exports'), Variant.NONE) { }

        then:
        exported() == ['stl/tile.stl']
    }

    def "the user's own README is kept, with a warning"() {
        when:
        write('exports/README.md', 'Mine')
        build('tile')

        then:
        folder.resolve('exports/README.md').text == 'Mine'
        said.join().contains('did not write this file')
    }

    def 'there is none unless the settings ask for it'() {
        when:
        write('amalgam.toml', '[export]\nindex = false')
        build('tile')

        then:
        exported() == ['meta/tile.json', 'stl/tile.stl']
    }

    private ExportsIndex index() {
        ExportsIndex.of(new Project(folder), folder.resolve('exports')).get()
    }
}
