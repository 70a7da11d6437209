package amalgam.internal.diff

import amalgam.error.AmalgamException
import amalgam.internal.build.ProjectSpecification
import amalgam.internal.page.MarkdownWriter
import amalgam.internal.project.Project
import amalgam.internal.project.Variant
import amalgam.internal.support.Json
import amalgam.internal.support.Sha256
import amalgam.internal.vendor.GitFixture
import amalgam.internal.worker.Worker
import amalgam.testing.Command
import amalgam.testing.Scripts
import java.nio.file.Files
import java.nio.file.Path
import javax.imageio.ImageIO

class DiffSpec extends ProjectSpecification {

    static final String PLATE = "box(40, 20, 5) - pos(param('at', 3.0), 0, 0) * cylinder(2, 9)"
    static final double HOLE = Math.PI * 4 * 5

    GitFixture git

    def setup() {
        git = new GitFixture(folder)
        write('.gitignore', '.home\n')
    }

    def 'each kind of change is told, with what to make'() {
        given:
        git.commit('parts/plate.groovy': PLATE, 'parts/bar.groovy': 'box(20, 4, 4)', 'parts/peg.groovy': 'cylinder(2, 9)',
            'parts/old.groovy': 'box(1, 2, 3)', 'parts/gasket.groovy': 'rectangle(10, 10)', 'parts/cap.groovy': 'sphere(3)')
        git.commit('parts/plate.groovy': PLATE.replace('3.0', '12.0'), 'parts/bar.groovy': 'extrude(rectangle(20, 4), 2, both: true)',
            'parts/peg.groovy': 'pos(5, 0, 0) * cylinder(2, 9)', 'parts/old.groovy': null, 'parts/new.groovy': 'box(2, 2, 2)',
            'parts/gasket.groovy': 'rectangle(12, 10)', 'parts/cap.groovy': null, 'parts/ball.groovy': 'sphere(3)')

        when:
        def report = comparison().ofRevisions('HEAD~1', 'HEAD')
        def json = json(report)
        def changes = json.changes.collectEntries { [it.export, it] }

        then:
        changes.collectEntries { name, it -> [name, it.change] } ==
            [plate: 'changed', gasket: 'changed', new: 'added', ball: 'added', old: 'removed', cap: 'removed', peg: 'moved', bar: 'same']
        [changes.plate.added_mm3, changes.plate.removed_mm3].every { (it - HOLE).abs() < 1e-5 }
        changes.plate.parameters == [[name: 'at', old: 3, new: 12]]
        [changes.gasket.added_mm2, changes.new.added_mm3, changes.old.removed_mm3, changes.peg.added_mm3] == [20, 8, 6, 0]
        changes.peg.motion == [shift_mm: [5, 0, 0], degrees: 0]
        changes.ball.twin == 'cap'
        [json.print*.name, json.cut*.name, json.spare*.name, json.buy] == [['plate', 'new'], ['gasket'], ['old'], []]

        and: 'the old hole is filled with green, left of the new one in red'
        def image = ImageIO.read(new ByteArrayInputStream(report.pictures().plate))
        def columns = { Closure wanted -> (0..<image.width).findAll { x -> (0..<image.height).step(8).any { wanted(new java.awt.Color(image.getRGB(x, it))) } } }
        def (green, red) = [columns { it.green > it.red + 60 }, columns { it.red > it.green + 60 }]
        green.size() > 30 && red.size() > 30
        green.max() < red.min()
    }

    def 'current #format exports are used, and a revision is built where they are not'() {
        given:
        write('parts/plate.groovy', PLATE)
        build('plate', format: format)
        git.commit([:])
        write('parts/plate.groovy', PLATE.replace('3.0', '12.0'))

        when:
        def json = json(comparison().ofRevisions('HEAD', null))

        then:
        [json.old.built, json.new.built] == [[], ['parts/plate.groovy']]
        json.changes[0].exact == exact
        (json.changes[0].added_mm3 / HOLE - 1).abs() < (exact ? 1e-6 : 0.01)

        where:
        format << ['brep', 'step', 'stl']
        exact = format != 'stl'
    }

    def 'an export is not believed if #fault'() {
        given:
        write('parts/plate.groovy', PLATE)
        build('plate', format: 'brep')
        git.commit(files)

        expect:
        json(comparison().ofRevisions('HEAD', 'HEAD')).old.built == ['parts/plate.groovy']

        where:
        fault                    | files
        'it was edited'          | ['exports/brep/plate.brep': 'other']
        'it is missing'          | ['exports/brep/plate.brep': null]
        'its sidecar is damaged' | ['exports/meta/plate.json': '{']
        'the settings changed'   | ['amalgam.toml': '[params]\nat = 5']
    }

    def 'a change that is finer than the meshes is still found'() {
        given:
        write('parts/pin.groovy', 'cylinder(2, 10)')
        build('pin', format: 'stl')
        git.commit([:])
        write('parts/pin.groovy', 'cylinder(2.01, 10)')

        expect:
        json(comparison().ofRevisions('HEAD', null)).changes*.change == ['changed']
    }

    def 'an assembly tells its members, and bought ones are bought'() {
        given:
        def script = { hole, screws, size -> """assembly('unit') {
            add(box(40, 20, 5) - pos($hole, 0, 0) * cylinder(2, 9), name: 'base')
            add(pos(0, 0, ${screws * 5}) * box(4, 4, 4), name: 'cube')
            add(pos(0, 0, -9) * box($size, 9, 3).withMaterial('MDF'), name: 'floor')
            add(compound(box(9, 9, 1).named('tag'), pos($hole / 9, 0, 1) * box(2, 2, 1).named('dot')).printed(), name: 'label')
            ${screws}.times { add(pos(10 * it, 30, 0) * cylinder(1.5, 10).bought('M3 × 10'), name: 'screw') }
            add(pos(0, 50, 0) * compound(box($size, 5, 5).named('case'), cylinder(1, 20).named('shaft')).bought('Motor $size'))
        }""".toString() }
        write('parts/unit.groovy', script(3, 2, 8))
        build('unit', format: 'step')
        git.commit([:])
        write('parts/unit.groovy', script(12, 5, 9))

        when:
        def json = json(comparison().ofRevisions('HEAD', null))

        then:
        json.old.built == []
        json.changes[0].members.contains([name: 'cube', change: 'moved', quantity: 1])
        json.print == ['base', 'label'].collect { [name: it, quantity: 1, export: 'unit', exported_as: null] }
        json.buy.collect { [it.quantity, it.name] } == [[3, 'M3 × 10'], [1, 'Motor 9']]
        [json.cut*.name, json.spare*.name] == [['floor'], ['Motor 8']]
    }

    def 'a member that is also exported alone is listed once, unless it has a mirror image'() {
        given:
        def script = { length -> """def (foot, arm) = [cylinder(3, $length), box($length, 4, 2) - pos(3, 2, 1) * sphere(1)]
            export(foot, 'one_foot')
            export(arm, 'one_arm')
            export(assembly {
                4.times { add(pos(10 * it, 30, 0) * foot, name: 'foot') }
                [arm, pos(0, -30, 0) * arm.mirrored(XZ)].each { add(it, name: 'arm') }
            }, 'stool')""".toString() }
        git.commit('parts/stool.groovy': script(10))
        write('parts/stool.groovy', script(12))

        expect:
        json(comparison().ofRevisions('HEAD', null)).print.collect { [it.quantity, it.name, it.exported_as] } ==
            [[1, 'one_arm', null], [4, 'foot', 'one_foot'], [2, 'arm', null]]
    }

    def 'exports of the first release are used as they are'() {
        given:
        def stored = Scripts.CHECKOUT.resolve('runtime/src/test/resources/release-0.1.0/project')
        git.commit(Command.files(stored).findAll { !it.contains('frame') }.collectEntries { [it, stored.resolve(it).getText('UTF-8')] })

        expect:
        with(json(comparison().ofRevisions('HEAD', null))) {
            old.built == []
            changes*.change.unique() == ['same']
        }
    }

    def 'a script that fails in a revision is named as git would, and costs only its own exports'() {
        given:
        git.commit('parts/a.groovy': '\nbox(0, 1, 1)', 'parts/b.groovy': 'box(1, 1, 1)')
        git.git('tag', 'v1')
        git.commit('parts/a.groovy': 'box(1, 1, 1)')

        when:
        def report = comparison().ofRevisions('v1..', null)

        then:
        report.problems()*.text('error')[0] ==~ /(?s)v1:parts.a.groovy:2: error: box.*2 \| box\(0, 1, 1\).*/
        json(report).changes.collect { [it.export, it.change] } == [['b', 'same']]
        MarkdownWriter.of('', report.blocks(3, [:])).endsWith('so more may be needed.\n')
    }

    def 'a project may lie in a folder of a #hash repository, and use links and large files outside it'() {
        given:
        def repository = new GitFixture(folder.resolve('outer'), 'main', hash)
        def size = 'size = 2'
        def oid = Sha256.of(size)
        Command.write(repository.folder, ".git/lfs/objects/${oid[0..1]}/${oid[2..3]}/$oid", size)
        Files.createSymbolicLink(Files.createDirectories(repository.folder.resolve('ca d')).resolve('lib'), Path.of('../shared'))
        repository.commit('ca d/amalgam.toml': '[variants.tall]\nheight = 3', 'shared/sizes.groovy': GitFixture.pointerTo(size),
            'ca d/parts/würfel.groovy': "box(include('../lib/sizes.groovy').size, 1, param('height', 1))")
        Command.write(repository.folder, 'shared/sizes.groovy', 'size = 4')

        expect:
        json(comparison(repository.folder.resolve('ca d'), 'tall').ofRevisions('HEAD', null)).changes.collect { [it.export, it.added_mm3] } == [['würfel', 6]]

        where:
        hash << ['sha1', 'sha256']
    }

    def 'three dots compare with where a branch began'() {
        given:
        git.commit('parts/a.groovy': 'box(1, 1, 1)')
        git.git('branch', 'topic')
        git.commit('parts/a.groovy': 'box(2, 1, 1)')

        expect:
        !comparison().ofRevisions('main...topic', null).hasChanges()
        comparison().ofRevisions('main..topic', null).hasChanges()
    }

    def 'model files of any two formats are compared'() {
        given:
        write('parts/a.groovy', PLATE)
        write('parts/b.groovy', "pos(7, 0, 0) * rot(0, 30, 0) * ($PLATE)")
        write('parts/c.groovy', PLATE.replace('3.0', '12.0'))
        build('a', 'b', 'c', format: 'step,stl,3mf')

        expect:
        ['stl/a.stl', '3mf/b.3mf', 'stl/c.stl', '../parts/a.groovy'].collect { other ->
            json(comparison().ofFiles(folder.resolve('exports/step/a.step'), folder.resolve("exports/$other"))).changes*.change
        } == [['same'], ['moved'], ['changed'], ['same']]
    }

    def '#revision is refused'() {
        given:
        git.commit('parts/a.groovy': 'box(1, 1, 1)')

        when:
        comparison().ofRevisions(revision, null)

        then:
        def error = thrown(AmalgamException)
        error.message.startsWith("git knows no revision '$revision'")

        where:
        revision << ['v9', '--all', 'HEAD:parts']
    }

    def 'the command leaves the working tree and the repository alone, and fails only if asked to'() {
        given:
        git.commit('parts/plate.groovy': PLATE)
        write('parts/plate.groovy', "println 'noise'\n" + PLATE.replace('3.0', '12.0'))
        def state = { Command.files(folder).collectEntries { [it, [Sha256.of(folder.resolve(it)), Files.getLastModifiedTime(folder.resolve(it))]] } }
        def before = state()

        when:
        def plain = Command.run(folder, 'diff', 'HEAD')

        then:
        plain.status == 0
        plain.out =~ /plate +changed +62.83 mm³ +62.83 mm³ +at: 3 → 12/
        plain.out.endsWith('To print:\n  1 × plate\n\nNothing to buy.\n')
        Files.exists(Path.of(plain.out.find(/\S+plate.png/)))
        state() == before

        when:
        def markdown = Command.run(folder, 'diff', 'HEAD', '--markdown', '--exit-code', '--out', 'my pictures')

        then:
        markdown.status == 1
        markdown.out.startsWith('## Changes from HEAD to the working tree\n')
        markdown.out.contains('![plate](my%20pictures/plate.png)')
        Files.exists(folder.resolve('my pictures/plate.png'))
    }

    private Comparison comparison(Path root = folder, String variant = null) {
        new Comparison(new Project(root), new Variant(variant), null, Worker.DEFAULT_TIMEOUT, workers, { source, event -> })
    }

    private static json(Report report) {
        Json.parse(Json.write(report.toJson([:])), 'the report')
    }
}
