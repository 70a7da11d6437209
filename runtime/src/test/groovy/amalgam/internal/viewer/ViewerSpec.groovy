package amalgam.internal.viewer

import amalgam.geometry.Vector
import amalgam.internal.mesh.DisplayMesh
import amalgam.internal.worker.Problem
import amalgam.testing.Scripts
import java.net.http.HttpResponse
import java.nio.ByteBuffer
import java.nio.ByteOrder
import java.util.zip.ZipInputStream
import spock.lang.AutoCleanup
import spock.lang.Specification

/** Picks and downloads, from a viewer whose model is in this process. */
class ViewerSpec extends Specification {

    static final String PLATE = 'part { box(60, 40, 6); gridLocations(15, 10, 3, 3) { hole(2) } }'
    static final String TUBE = 'cylinder(10, 20) - cylinder(6, 20)'
    static final String RIG = '''
        export(assembly('rig') {
            add(box(10), name: 'base')
            assembly('legs') { gridLocations(20, 20, 2, 1) { add(box(2), name: 'leg') } }
        }, 'rig')
        export(circle(5), 'disc')'''

    Scripts.Result model

    @AutoCleanup
    Viewer viewer = new Viewer('title', 0, { question -> model.run.run { question.answer(model.run, model.exports) } } as Model)

    Client client = new Client(url: URI.create(viewer.url()))

    void show(String script) {
        model = Scripts.run(script)
        viewer.changed()
    }

    /** Each face or edge as the page would pick it, with the points that are drawn for it. */
    Map<Map, List<Vector>> drawn(boolean faces, List rows = client.json('/model.json').members, List shapes = model.exports*.shape()) {
        [rows, shapes].transpose().collectEntries { row, shape ->
            if (row.members) {
                return drawn(faces, row.members, shape.members)
            }
            def mesh = DisplayMesh.of(shape.base(), model.run.settings().writing().mesh())
            (faces ? mesh.patches() : mesh.polylines()).indexed().collectEntries { i, range ->
                def (first, end) = [range.first(), range.first() + range.count()]
                def numbers = faces ? mesh.points() : mesh.lines()
                def nodes = faces ? mesh.triangles()[3 * first..<3 * end] : first..<end
                [[member: row.id, body: row.body, kind: faces ? 'face' : 'edge', index: i],
                 nodes.collect { new Vector(*numbers[3 * it..3 * it + 2]).moved(shape.location) }]
            }
        }
    }

    /** The one whose points all meet a condition. */
    Map pick(boolean face, Closure condition) {
        def found = drawn(face).findAll { pick, points -> points.every(condition) }.keySet()
        assert found.size() == 1
        found.first()
    }

    def inspect(Map... picks) {
        client.json('/picks', [picks: picks as List])
    }

    HttpResponse<byte[]> download(String format, List members) {
        client.post('/download', [format: format, members: members], HttpResponse.BodyHandlers.ofByteArray())
    }

    static String nameOf(HttpResponse download) {
        download.headers().firstValue('Content-Disposition').get() - "attachment; filename*=UTF-8''"
    }

    static boolean near(Number actual, Number expected) {
        Math.abs(actual - expected) < 1e-6
    }

    static double from(Vector point, Number x, Number y) {
        Math.hypot(point.x() - x, point.y() - y)
    }

    def 'the selector is #selector'() {
        given:
        show(script)

        expect:
        inspect(pick(selector.contains('faces'), where)).picks[0].selector == selector

        where:
        script | where | selector
        'box(10)' | { near(it.z(), 5) } | 'faces().highest(Z)'
        'box(10)' | { near(it.z(), 5) && near(it.y(), -5) } | 'edges().highest(Z).lowest(Y)'
        'circle(3)' | { true } | 'faces()'
        'cylinder(3, 4)' | { near(from(it, 0, 0), 3) && near(it.z(), 2) } | 'edges().highest(Z)'
        'sphere(3) & pos(0, 0, 5) * box(10)' | { near(it.z(), 0) } | 'faces().lowest(Z)'
        TUBE | { near(from(it, 0, 0), 6) } | 'faces().filterBy(GeomType.CYLINDER).sortBy(SortBy.AREA)[0]'
        PLATE | { near(from(it, 15, 10), 2) } | 'faces().filterBy(GeomType.CYLINDER).highest(X).highest(Y)'
        PLATE | { near(from(it, 0, 0), 2) && near(it.z(), 3) } | 'edges().sortByDistance([0, 0, 3])[0]'
        RIG | { near(it.x(), 11) } | "member('legs/leg#2').faces().highest(X)"
    }

    def 'in #script, the selector of each face and edge gives the one that was drawn'() {
        given:
        show(script)
        def picks = drawn(true) + drawn(false)
        def selectors = picks.keySet().collect { "shape.${inspect(it).picks[0].selector}" }
        def found = Scripts.run("def shape = $script\nexport(compound([${selectors.join(', ')}].flatten()), 'found')").exports[0].shape().members

        expect:
        found.size() == picks.size()
        [found, picks.values() as List].transpose().every { part, points ->
            [points.first(), points[points.size().intdiv(2)], points.last()].every { part.distanceTo(it) < 1e-5 }
        }
        found.toSet().size() == found.size()

        where:
        script << [
            'pos(3, -7, 11) * rot(25, 140, -70) * (box(20, 14, 6) - cylinder(2, 9) - pos(0, 0, 3) * cylinder(4, 4))',
            'compound(sphere(4), cone(3, 0, 5).moved([9, 0, 0]), torus(5, 1).mirrored(YZ.offset(9)))',
            'compound(circle(6) - circle(3), polyline([0, 0, 2], [4, 0, 2], [4, 4, 5]).rotated(Z, 180))',
            '''compound(compound(circle(1).named('a/b')).named("it's \\\\"), compound(circle(2).named('$x\\n')).named('%2F'))''',
        ]
    }

    def 'picks have their measures, and two have those between them'() {
        given:
        show(PLATE)
        def holes = [[0, 0], [15, 10]]
        def walls = holes.collect { x, y -> pick(true) { near(from(it, x, y), 2) } }
        def rims = holes.collect { x, y -> pick(false) { near(from(it, x, y), 2) && near(it.z(), 3) } }

        expect: 'the wall is 2π × 2 × 6, and the centres are √325 apart'
        with(inspect(*walls)) {
            picks[1].type == 'CYLINDER'
            picks[1].measures.subMap('Radius', 'Diameter', 'Area', 'Centre') ==
                [Radius: '2 mm', Diameter: '4 mm', Area: '75.398 mm²', Centre: '[15, 10, 0]']
            between.measures == [Distance: '14.028 mm', 'Between axes': '18.028 mm']
        }
        with(inspect(*rims)) {
            picks[0].measures.Length == '12.566 mm'
            between.measures['Between centres'] == '18.028 mm'
        }
        inspect(pick(true) { near(it.z(), 3) }, pick(true) { near(it.x(), 30) }).between.measures == [Distance: '0 mm', Angle: '90°']
    }

    def 'a pick on a model that has since changed is refused'() {
        given:
        show('box(10)')
        def old = pick(true) { near(it.z(), 5) }
        show('box(12)')

        expect:
        inspect(old).message.contains('click again')
    }

    def 'the STL of #ids is #name, with #boxes boxes'() {
        given:
        show(RIG)
        def file = download('stl', ids)

        expect:
        nameOf(file) == name
        ByteBuffer.wrap(file.body()).order(ByteOrder.LITTLE_ENDIAN).getInt(80) == 12 * boxes

        where:
        ids                               || name                  | boxes
        []                                || 'rig.stl'             | 3
        ['/rig/legs/leg#1']               || 'title-leg_1.stl'     | 1
        ['/rig/legs', '/rig/legs/leg#1']  || 'title-legs.stl'      | 2
        ['/rig/base', '/rig/legs/leg#2']  || 'title-selection.stl' | 2
    }

    def 'several files come as one archive'() {
        given:
        show(RIG)
        def file = download('brep', [])
        def zip = new ZipInputStream(new ByteArrayInputStream(file.body()))

        expect:
        nameOf(file) == 'title-brep.zip'
        (1..3).collect { zip.nextEntry?.name } == ['rig.brep', 'disc.brep', null]
    }

    def 'a format that cannot hold the selection is refused'() {
        given:
        show(RIG)

        expect:
        client.json('/download', [format: 'stl', members: ['/disc']]).message ==
            "'disc' is a face, which the format stl cannot hold; choose another format"
    }

    def 'an error keeps the model, and a model with no shapes takes it away'() {
        given:
        show('box(1)')

        when:
        viewer.failed(new Problem('no good', null))

        then:
        client.json('/state').error.message == 'no good'
        client.fetch('/model.glb').statusCode() == 200

        when:
        model.exports = []
        viewer.changed()

        then:
        client.json('/state').subMap('model', 'error') == [model: 0, error: null]
        client.json('/download', [format: 'stl']).message.contains('no model')
        client.json('/parameters', [size: 1]).message.contains('no parameters')
    }

}
