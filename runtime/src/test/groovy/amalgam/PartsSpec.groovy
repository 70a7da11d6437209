package amalgam

import static java.lang.Math.PI
import static java.lang.Math.sqrt

import amalgam.geometry.Axis
import amalgam.geometry.Location
import amalgam.internal.check.Checker
import amalgam.internal.project.Project
import amalgam.testing.Command
import amalgam.testing.Scripts
import java.nio.file.Path
import spock.lang.Specification
import spock.lang.TempDir

/** The library under parts/, and its committed exports. */
class PartsSpec extends Specification {

    static final Project LIBRARY = new Project(Scripts.CHECKOUT)

    @TempDir
    Path home

    static Path part(String name) {
        LIBRARY.parts([name]).first()
    }

    def 'the committed exports are what the scripts give'() {
        when:
        def verify = Command.run(Command.userFolders(home), Scripts.CHECKOUT, 'verify')

        then:
        verify.err == ''
        verify.status == 0
    }

    def '#script.fileName builds at the ends of each range'() {
        given:
        def own = Scripts.run(script).run.parameters().findAll { script.text.contains("param('${it.name()}'") }
        def settings = own.collectMany { parameter ->
            def ends = parameter.choices() ? parameter.choices()[0, -1] : [parameter.min(), parameter.max()] - null
            (ends - parameter.value()).collect { [(parameter.name()): it.toString()] }
        }

        expect:
        settings.size() >= 4
        settings.collectMany { chosen ->
            def result = Scripts.run(script, chosen)
            def loose = result.exports*.shape().findAll { !it.group && it.solids().size() != 1 }
            (([result.problem] - null + result.warnings)*.message() + loose).collect { "$chosen: $it" }
        } == []

        where:
        script << LIBRARY.parts()
    }

    def 'the corner has the volume of its formula'() {
        given:
        def eased = 46 ** 3 + 6 * 46 ** 2 * 2 + 3 * PI * 2 ** 2 * 46 + 4 / 3 * PI * 2 ** 3
        def bore = PI * 6.25 ** 2 * 40 + 2 * PI * 10 ** 2 * 5
        def pad = sqrt(3) / 2 * 18 ** 2 * 0.5

        expect:
        Math.abs(Scripts.shape(part('corner_standard')).volume - (eased - 3 * bore + pad)) < 0.01
    }

    def 'the corner keeps 5 mm between any two bores'() {
        given:
        def bores = Scripts.shape(part('corner_standard')).faces().findAll { it.geomType.name() == 'CYLINDER' && it.radius == 6.25 }

        expect:
        [[0, 1], [0, 2], [1, 2]].collect { a, b -> bores[a].distanceTo(bores[b]).round(6) } == [5, 5, 5]
    }

    def 'a corner with #chosen is refused'() {
        expect:
        Scripts.problem(part('corner_standard'), chosen).message().contains(cause)

        where:
        chosen                            | cause
        [bore: '17', recess: '15']        | 'no seat'
        [size: '42', recess: '28']        | 'reach the edges'
        [recessDepth: '9', wall: '10']    | 'break into'
        [size: '42', logoWidth: '22']     | 'does not fit'
    }

    def 'check finds nothing in #script.fileName, which has a material for each part'() {
        given:
        def result = Scripts.run(script)

        expect:
        Checker.findings(result.exports, result.run.printer())*.message() == []
        result.exports.collectMany { it.shape().leaves() }.every { it.material }

        where:
        script << LIBRARY.parts(['frame', 'gear_pair', 'gridfinity_bin'])
    }

    def 'the frame has four nuts and washers on each rod, and two each for its motor and its idler'() {
        given:
        def result = Scripts.run(part('frame'), [rod: '8'])
        def counts = result.exports.first().shape().leaves().countBy { it.designation ?: it.name }

        expect:
        result.run.parameters()*.name() == ['width', 'depth', 'height', 'rod']
        counts.subMap('corner', 'Threaded rod M8', 'Nut ISO 4032 M8', 'Washer ISO 7089 M8', 'Ball bearing 608')*.value == [8, 12, 52, 52, 2]
    }

    def 'a Gridfinity bin has the published sizes, and stacks'() {
        given:
        def bin = Scripts.shape(part('gridfinity_bin'))

        expect:
        bin.boundingBox.size.toArray()*.round(4).take(2) == [83.5, 41.5]
        bin.faces().lowest(Axis.Z).collect { it.boundingBox.size.x.round(4) } == [35.6, 35.6]
        !bin.overlaps(bin.moved(Location.at(0, 0, 21)))
        bin.overlaps(bin.moved(Location.at(1, 0, 21)))
    }

    def 'the nut goes on the bolt'() {
        given:
        def (bolt, nut) = Scripts.run(part('bolt_and_nut')).exports*.shape()
        def head = 6.4
        def pitch = 1.5

        expect:
        !bolt.overlaps(nut.moved(Location.at(0, 0, head + 4 * pitch)))
        bolt.overlaps(nut.moved(Location.at(0, 0, head + 4.5 * pitch)))
    }

}
