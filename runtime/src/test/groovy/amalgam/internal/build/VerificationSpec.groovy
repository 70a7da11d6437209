package amalgam.internal.build

import amalgam.internal.project.Project
import amalgam.internal.worker.Worker
import java.nio.file.Files
import java.nio.file.attribute.FileTime

class VerificationSpec extends ProjectSpecification {

    def setup() {
        write('parts/lib/size.groovy', 'side = 4')
        write('parts/a.groovy', "box(include('lib/size.groovy').side + param('more', 1))")
        build('a', format: 'stl,brep', set: [more: '2'])
    }

    String problems(boolean sameBytes = false) {
        def sidecars = Sidecar.in(folder.resolve('exports'), []) { assert !it }
        new Verification(new Project(folder), sameBytes, Worker.DEFAULT_TIMEOUT, workers).of(sidecars, true) { source, event -> }*.text('error').join()
    }

    def 'exports pass whatever their times, and with the parameters that made them'() {
        given:
        Files.setLastModifiedTime(folder.resolve('exports/stl/a.stl'), FileTime.fromMillis(0))

        expect:
        problems(true) == ''
    }

    def 'a change to #file is named'() {
        when:
        change(folder.resolve(file))

        then:
        problems() =~ "$file: error: .*$cause"

        where:
        file                    | change                                               | cause
        'exports/stl/a.stl'     | { Files.delete(it) }                                 | 'missing'
        'exports/brep/a.brep'   | { it << ' ' }                                        | 'edited'
        'parts/a.groovy'        | { it << ' ' }                                        | 'has changed'
        'parts/lib/size.groovy' | { it << ' ' }                                        | 'has changed'
        'amalgam.toml'          | { it << ' ' }                                        | 'has changed'
        'parts/new.groovy'      | { it << 'box()' }                                    | 'exports are missing'
        'exports/meta/a.json'   | { it.text = it.text.replace('mm3": 216', 'mm3": 217') } | 'other measures'
    }

    def 'a stale file is named'() {
        when:
        build('a', format: 'stl')

        then:
        problems() =~ 'a.brep: error: it is stale'
    }

    def 'only --bytes finds a file that was edited along with its checksum'() {
        given:
        def stl = folder.resolve('exports/stl/a.stl')
        def meta = folder.resolve('exports/meta/a.json')
        def old = stl.bytes.sha256()
        stl << ' '
        meta.text = meta.text.replace(old, stl.bytes.sha256())

        expect:
        problems() == ''
        problems(true) =~ 'a.stl: error: a rebuild gives other bytes'
    }

}
