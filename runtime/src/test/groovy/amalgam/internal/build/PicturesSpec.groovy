package amalgam.internal.build

import amalgam.internal.project.Project
import amalgam.internal.worker.Worker
import java.util.zip.ZipFile
import javax.imageio.ImageIO

class PicturesSpec extends ProjectSpecification {
    List<Integer> sizeOf(String file) {
        ImageIO.read(folder.resolve("exports/$file").toFile()).with { [width, height] }
    }

    String problems() {
        def sidecars = Sidecar.in(folder.resolve('exports'), []) { assert !it }
        new Verification(new Project(folder), true, Worker.DEFAULT_TIMEOUT, workers).of(sidecars, true) { source, event -> }*.text('error').join()
    }

    def 'a flag wins over the script, and that over the settings, and verify repeats the flag'() {
        given:
        write('amalgam.toml', '[picture]\nsize = [40, 30]\n')
        write('parts/a.groovy', "export(box(1), 'plain'); export(box(1), 'own', size: [60, 50])")

        when:
        build('a', format: 'png')

        then:
        [sizeOf('png/plain.png'), sizeOf('png/own.png')] == [[40, 30], [60, 50]]

        when:
        build('a', format: 'png', picture: [size: '80x70'])

        then:
        [sizeOf('png/plain.png'), sizeOf('png/own.png')] == [[80, 70]] * 2
        problems() == ''
    }

    def 'a setting puts a thumbnail into the 3MF'() {
        given:
        write('amalgam.toml', '[export]\nthumbnail = true\n')
        write('parts/a.groovy', 'box(1)')

        when:
        build('a', format: '3mf')

        then:
        new ZipFile(folder.resolve('exports/3mf/a.3mf').toFile()).withCloseable { it.getEntry('Metadata/thumbnail.png') }
    }

    def 'a guide that gets shorter loses its last pictures'() {
        given:
        write('parts/a.groovy', "export(assembly { param('n', 3).times { step('s') { add(box(1)) } } }, 'a', size: [20, 20])")
        build('a', format: 'guide')

        when:
        build('a', format: 'guide', set: [n: '1'])

        then:
        exported().toSorted() == ['guide/a.md', 'guide/a.step-1.png', 'meta/a.json']
        said == []
        problems() == ''
    }

    def 'exports with no steps get no guide, with a warning for an assembly'() {
        given:
        write('parts/a.groovy', "export(box(1), 'cube'); export(assembly { add(box(1)) }, 'rig')")

        when:
        build('a', format: 'stl,guide')

        then:
        exported().findAll { !it.startsWith('meta') }.toSorted() == ['stl/cube.stl', 'stl/rig.stl']
        said.size() == 1
        said[0].startsWith("'rig' has no steps")
    }

    def 'it refuses: #message'() {
        given:
        write('amalgam.toml', settings)
        write('parts/a.groovy', script)

        expect:
        status('a', format: format).contains(message)

        where:
        settings                        | script                          | format  || message
        '[picture]\nsize = "9000x9000"' | 'box(1)'                        | 'png'   || 'from 16 to 4096 pixels'
        ''                              | "export(box(1), view: 'above')" | 'png'   || "view is 'above', but it must be auto, iso"
        ''                              | "export(box(1), section: 'w')"  | 'png'   || "section is 'w'"
    }
}
