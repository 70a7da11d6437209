package amalgam.internal.site

import amalgam.error.AmalgamException
import amalgam.internal.vendor.GitFixture
import amalgam.testing.Command
import amalgam.testing.Scripts
import java.nio.file.Files
import java.nio.file.Path
import java.util.zip.ZipFile
import spock.lang.TempDir

/** What a site's folder holds, and when that changes. */
class SiteFolderSpec extends SiteSpecification {

    @TempDir
    Path folder

    def setup() {
        write('amalgam.toml', SETTINGS)
        write('parts/lib/sizes.groovy', 'side = 10')
        write('parts/cube.groovy', "def side = include('lib/sizes.groovy').side\nbox(side, side, param('height', 10))")
        write('parts/bar.groovy', 'box(20, 2, 2)')
    }

    def 'only what changed is built and written, and what is gone is deleted'() {
        when:
        publish(folder)

        then:
        with(publish(folder)) {
            built() == []
            written() == []
        }

        when:
        write('parts/lib/sizes.groovy', 'side = 12')
        Files.delete(folder.resolve('site/files/stl/bar.stl'))
        def result = publish(folder)

        then:
        result.built() == ['parts/cube.groovy']
        result.written().findAll { it.contains('bar') } == ['files/stl/bar.stl']
        (Scripts.shape("importStl('${folder.resolve('site/files/stl/cube.stl')}')").volume - 12 * 12 * 10).abs() < 1e-6

        when:
        Files.delete(folder.resolve('parts/bar.groovy'))
        publish(folder, markdown: true)

        then:
        files().findAll { it =~ /bar|html|viewer/ } == []
        files().containsAll('index.md', 'parts/cube.md', 'bom.md')
        !Files.exists(folder.resolve('site/viewer'))
    }

    def 'a folder is refused if it holds #what'() {
        given:
        if (earlier) {
            publish(folder)
        }
        write("site/$file", 'mine')
        def before = files()

        when:
        publish(folder)

        then:
        def error = thrown(AmalgamException)
        error.message.contains("did not write ($file)")
        files() == before
        folder.resolve("site/$file").text == 'mine'

        where:
        what                      | file             | earlier
        "another site's index"    | 'index.html'     | false
        'a file beside the pages' | 'parts/notes.md' | true
    }

    def 'nothing is written through a link'() {
        given:
        publish(folder)
        def moved = Files.move(folder.resolve('site/parts'), folder.resolve('elsewhere'))
        Files.createSymbolicLink(folder.resolve('site/parts'), moved)

        when:
        publish(folder)

        then:
        def error = thrown(AmalgamException)
        error.message.contains('did not write (parts)')
    }

    def 'the site stays as it was if #fault'() {
        given:
        publish(folder)
        def before = files()
        write(file, text)

        expect:
        publish(folder).problems()*.message().join().contains(message)
        files() == before

        where:
        fault                          | file               | text                                      | message
        'a script fails'               | 'parts/bar.groovy' | 'box(0, 1, 1)'                            | 'box'
        'two exports have one name'    | 'parts/new.groovy' | "export(box(1, 1, 1), 'BAR')"             | 'is also exported by'
        'a variant fails'              | 'amalgam.toml'     | SETTINGS + '[variants.flat]\nheight = 0'  | "in the variant 'flat'"
        'a variant sets no parameter'  | 'amalgam.toml'     | SETTINGS + '[variants.tall]\nheigth = 20' | "did you mean 'height'"
    }

    def 'a variant builds only the parts that it changes, and has all in its archive'() {
        given:
        write('amalgam.toml', SETTINGS + '[variants.tall]\nheight = 30')

        expect:
        publish(folder).built() == ['parts/bar.groovy', 'parts/cube.groovy', 'parts/cube.groovy --variant tall']
        files().findAll { it.startsWith('variants/tall/parts') } == ['variants/tall/parts/cube.html']
        volumes('variants/tall/print.zip') == ['stl/bar.stl': 80, 'stl/cube.stl': 3000]
    }

    def 'the archive has each printed piece once, with how many, and nothing that is bought or cut'() {
        given:
        write('parts/stand.groovy', '''assembly('stand') {
            3.times { add(pos(30 * it, 0, 0) * rot(0, 40, 0) * box(20, 2, 2), name: 'leg') }
            add(pos(0, 50, 0) * box(5, 5, 5), name: '../a/b')
            add(pos(0, 70, 0) * compound(box(4, 4, 1), pos(0, 0, 1) * box(2, 2, 1)).printed(), name: 'badge')
            add(pos(0, 90, 0) * screw('M3', 10))
            add(pos(0, 0, 50) * box(90, 90, 3).withMaterial('MDF'), name: 'top')
        }''')
        publish(folder)

        expect:
        volumes('print.zip') == ['stl/stand_.._a_b.stl': 125, 'stl/stand_badge.stl': 20, 'stl/bar.stl': 80, 'stl/cube.stl': 1000]
        new ZipFile(folder.resolve('site/print.zip').toFile()).withCloseable { zip ->
            zip.getInputStream(zip.getEntry('README.txt')).readLines('UTF-8').containsAll('bar: 3 for stand', 'cube: 1')
        }
    }

    def 'bodies of two colours are also offered together'() {
        given:
        write('parts/bar.groovy', "compound(box(9, 9, 2).colored('red').named('a'), (pos(0, 0, 2) * box(2, 2, 2)).colored('blue').named('b'))")
        publish(folder)

        expect:
        volumes('print.zip').findAll { it.key.contains('bar') } == ['stl/bar.stl': 170, 'stl/bar_a.stl': 162, 'stl/bar_b.stl': 8]
    }

    def 'a revision is compared again only after a change'() {
        given:
        def runs = folder.resolve('.home/runs')
        write('parts/bar.groovy', "new File('$runs') << 'x'\nbox(20, 2, 2)")
        write('.gitignore', '.home')
        Files.createDirectories(runs.parent)
        new GitFixture(folder).commit([:])

        when:
        [30, 30, 40].each { length ->
            write('parts/bar.groovy', "box($length, 2, 2)")
            assert publish(folder, since: 'HEAD', markdown: true).problems() == []
            assert folder.resolve('site/changes.md').text.contains("| bar | changed | ${(length - 20) * 4} mm³ |")
        }

        then:
        runs.text == 'xx'
    }

    private void write(String name, String text) {
        Command.write(folder, name, text)
    }

    private List<String> files() {
        Command.files(folder.resolve('site'))
    }

    private Map volumes(String archive) {
        new ZipFile(folder.resolve("site/$archive").toFile()).withCloseable { zip ->
            zip.entries().toList().findAll { it.name.endsWith('.stl') }.collectEntries { entry ->
                def file = Files.write(Files.createTempFile(folder, 'piece', '.stl'), zip.getInputStream(entry).bytes)
                [entry.name, Math.round(Scripts.shape("importStl('$file')").volume)]
            }
        }
    }
}
