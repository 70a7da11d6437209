package amalgam.internal.viewer

import amalgam.geometry.Axis
import amalgam.geometry.Location
import amalgam.geometry.Vector
import amalgam.internal.graph.FaceOrigin
import amalgam.internal.project.Project
import amalgam.internal.script.Export
import amalgam.internal.script.ScriptRun
import amalgam.internal.worker.Failure
import java.nio.ByteBuffer
import java.nio.ByteOrder
import java.nio.file.Files
import java.nio.file.Path
import spock.lang.AutoCleanup
import spock.lang.Specification
import spock.lang.TempDir

/** What the viewer knows beyond the picture: the lines behind faces, steps, failures, joints and findings. */
class InsightSpec extends Specification {

    static final String BRACKET = '''\
        part {
            box(60, 40, 10)
            sketch(faces().highest(Z)) {
                rectangle(30, 20)
                circle(5, mode: SUBTRACT)
            }
            extrude(8)
            gridLocations(48, 28, 2, 2) { hole(2) }
            fillet(edges().filterBy(Z).highest(X), 3)
        }'''.stripIndent(true)

    static final String ALGEBRA = '''\
        def plate = box(40, 20, 4)
        def boss = pos(0, 0, 4) * cylinder(6, 4)
        def pocket = pos(0, 0, 5) * box(4, 4, 6)
        def wing = pos(25, 0, 0) * box(10, 20, 4)
        def all = plate + boss + wing
        pos(0, 0, 100) * rot(0, 0, 90) * (all - pocket)'''.stripIndent(true)

    @TempDir
    Path folder

    ScriptRun run
    List<Export> exports = []

    @AutoCleanup
    Viewer viewer = new Viewer('title', 0, { question -> run.run { question.answer(run, exports) } } as Model)

    Client client = new Client(url: URI.create(viewer.url()))

    void evaluate(String text, boolean history = true) {
        def script = Files.writeString(folder.resolve('part.groovy'), text)
        run = new ScriptRun(new Project(folder), [:], { })
        if (history) {
            run.keepHistory()
        }
        try {
            exports = run.attempt { run.evaluate(script) }
            viewer.changed()
        } catch (Failure failure) {
            viewer.failed(failure.problem())
        }
    }

    List<Integer> linesAt(List point) {
        run.run { FaceOrigin.lines(exports[0].shape().node(), new Vector(*point)) }*.line()
    }

    /** The figures of what a step shows, by role. */
    Map step(int index) {
        client.json('/step', [step: index]).outline.exports.collectEntries { [it.name, it] }
    }

    static List<Float> floats(String packed) {
        def buffer = ByteBuffer.wrap(packed.decodeBase64()).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer()
        (0..<buffer.limit()).collect { buffer.get(it) }
    }

    static boolean near(Number actual, Number expected) {
        Math.abs(actual - expected) < 1e-4
    }

    def '#face comes from the lines #lines'() {
        given:
        evaluate(script)

        expect:
        linesAt(point) == lines

        where:
        face                                       | script  | point                                     || lines
        'a side that later steps trimmed'          | BRACKET | [1, -20, 1]                               || [2]
        'the floor that a sketch left open'        | BRACKET | [1, 1, 5]                                 || [2]
        'the top of an extrusion'                  | BRACKET | [10, 1, 13]                               || [7]
        'one of four holes'                        | BRACKET | [-22, 14, 1]                              || [8]
        'a fillet'                                 | BRACKET | [27 + 3 * 0.6, 17 + 3 * 0.8, 1]           || [9]
        'a boss, after a move'                     | ALGEBRA | [0, 6, 104]                               || [2, 5]
        'a floor where two earlier faces had been' | ALGEBRA | [1, 1, 102]                               || [3, 6]
        'one end of a merged face'                 | ALGEBRA | [1, -15, 102]                             || [1]
        'its other end'                            | ALGEBRA | [1, 25, 102]                              || [4, 5]
        'the inside of a shell'                    | 'def b = box(10)\noffset(b, -1, openings: b.faces().highest(Z))' | [4, 1, 1] || [2]
        'its outside'                              | 'def b = box(10)\noffset(b, -1, openings: b.faces().highest(Z))' | [5, 1, 1] || [1]
        'a solid that was selected'                | 'def b = box(2)\ncompound(b, pos(9, 0, 0) * sphere(1)).solids().lowest(X)[0]' | [1, 0, 0] || [1]
    }

    def 'a pick quotes its line as it ran, from an included file too'() {
        given:
        Files.writeString(folder.resolve('ball.groovy'), '\n  ball = sphere(3)')
        evaluate("pos(5, 0, 0) * include('ball.groovy').ball")
        Files.writeString(folder.resolve('ball.groovy'), 'changed')
        def row = client.json('/model.json').members[0]

        when:
        def lines = client.json('/picks', [picks: [[member: row.id, body: row.body, kind: 'face', index: 0, at: [0, 2.9, 0]]]]).picks[0].lines

        then:
        lines*.subMap('line', 'source') == [[line: 2, source: 'ball = sphere(3)']]
        lines[0].file.endsWith('ball.groovy')
    }

    def 'a run that no viewer watches keeps no history'() {
        given:
        evaluate(BRACKET, false)

        expect:
        linesAt([1, -20, 1]) == []
        Step.of(run) == []
    }

    def 'each line of a builder is a step, with the shape after it'() {
        given:
        evaluate(BRACKET)
        def boss = (600 - 25 * Math.PI) * 8
        def holes = 4 * 4 * Math.PI * 10

        expect:
        Step.toJson(run)*.line == [2, 4, 5, 3, 7, 8, 9]
        near(step(1).pending.area, 600)
        near(step(2).pending.area, 600 - 25 * Math.PI)
        near(step(2).current.volume, 24000)
        step(4).keySet() == ['current'] as Set
        near(step(4).current.volume, 24000 + boss)
        near(step(5).current.volume, 24000 + boss - holes)
        client.json('/step', [step: 7]).message.contains('no such step')
    }

    def 'a sketch is shown on its plane, and a loop over one line is one step'() {
        given:
        evaluate('part {\nsketch(XZ) {\n5.times { i -> locations([3 * i, 0]) { rectangle(2, 4) } }\n}\nextrude(1)\n}')

        expect:
        Step.toJson(run)*.line == [3, 2, 5]
        [step(0).pending.size, [14, 0, 4]].transpose().every { actual, expected -> near(actual, expected) }
    }

    def 'a failed #word is the last step, with what it was given and what is at fault'() {
        given:
        evaluate(script)
        def steps = Step.toJson(run)
        def shown = step(steps.size() - 1)

        expect:
        steps.last().subMap('word', 'failed', 'line') == [word: word, failed: true, line: 2]
        near(shown.current.volume, volume)
        near(shown.selected.length, selected)
        near(shown.fault.length, fault)

        where:
        word     | script                                                                              | volume        | selected         | fault
        'fillet' | 'def b = box(10, 20, 30)\nfillet(b.edges().filterBy(Z), 8)'                         | 6000          | 120              | 30
        'draft'  | 'def b = sphere(3) & pos(0, 0, 5) * box(10)\ndraft(b.faces().highest(Z), XY, 5)'    | 18 * Math.PI  | 6 * Math.PI      | 6 * Math.PI
    }

    def 'a boolean that fails on a damaged solid shows its sound faces as #role, and its outline at fault'() {
        given: 'a prism, 10 high, on an outline that crosses itself'
        Files.write(folder.resolve('crossed.brep'), InsightSpec.getResource('crossed_prism.brep').bytes)
        evaluate("def crossed = importBrep('crossed.brep')\n$script")
        and: 'each step before it can be shown too'
        def shown = Step.of(run).indices.collect { step(it) }.last()
        def outline = Math.hypot(30, 20) + 20 + Math.hypot(30, 12) + 12

        expect:
        near(shown[role].area, 10 * outline)
        near(shown[other].volume, 8000)
        [shown.fault.size, [30, 20, 10]].transpose().every { actual, expected -> near(actual, expected) }

        where:
        script                             | role      | other
        'crossed - box(20)'                | 'current' | 'tools'
        'box(20) + crossed'                | 'tools'   | 'current'
        'part { add(crossed)\nbox(20)\nbox(3) }' | 'current' | 'tools'
    }

    def 'a failure that the script caught is no step'() {
        given:
        evaluate("def b = box(10)\ntry { fillet(b.edges(), 8) } catch (e) { }\nthrow new Exception('other')")

        expect:
        Step.of(run) == []
    }

    def '#script has #drawn edges that are drawn'() {
        given:
        evaluate(script)

        expect:
        floats(client.json('/model.json').bodies.values()[0].edges).count { it > 1 } == drawn

        where:
        script                                      | drawn
        'cylinder(3, 4)'                            | 2
        'sphere(3)'                                 | 0
        'cone(3, 0, 4)'                             | 1
        'circle(3)'                                 | 1
        'line([0, 0], [3, 0])'                      | 1
        'fillet(box(9).edges().filterBy(Z)[0], 2)'  | 15
    }

    def 'the motions of the joints, multiplied in their order, pose a member as the script would'() {
        given:
        def arm = '''def arm = assembly('arm') {
            ['tip', 'boom', 'post', 'base'].eachWithIndex { name, i -> add(pos(0, 9 * i, 0) * box(2), name: name) }
            linearJoint('boom', 'tip', on: pos(5, 0, 0) * rot(0, 90, 0), range: [0, 30])
            revoluteJoint('post', 'boom', on: pos(0, 0, 40) * rot(90, 0, 0), angle: 10, range: [0, 90])
            revoluteJoint('base', 'post', on: Z)
        }
        '''
        def values = [post: 70, boom: 35, tip: 12]
        evaluate(arm + "compound(rot(20, 0, 0) * arm.posed('post', 70).posed('boom', 35).posed('tip', 12))")
        def expected = exports[0].shape().member('arm/tip').center
        evaluate(arm + 'compound(rot(20, 0, 0) * arm)')
        def joints = client.json('/model.json').joints

        when:
        def motion = joints.findAll { '/part/arm/tip' in it.moves }.inject(Location.ORIGIN) { all, joint ->
            double change = values[joint.member - 'arm/'] - joint.value
            def direction = new Vector(*joint.direction)
            all * (joint.turns ? Location.rotation(new Axis(new Vector(*joint.origin), direction), change) : Location.at(direction * change))
        }

        then:
        joints.collect { [it.member, it.min, it.max] } == [['arm/post', -180, 180], ['arm/boom', 0, 90], ['arm/tip', 0, 30]]
        exports[0].shape().member('arm/tip').center.moved(motion).distanceTo(expected) < 1e-6
    }

    def 'an explosion moves each body by its own offset'() {
        given:
        evaluate("""assembly('a') {
            add(box(40), name: 'base')
            assembly('inner') { add(pos(0, 0, 21) * box(2), name: 'lid') }
            add(pos(21, 0, 0) * box(2), name: 'knob', explode: [7, 0, 0])
        }""")

        when:
        def offsets = client.json('/explosion', [:])

        then:
        offsets['/part/base'] == [0, 0, 0]
        offsets['/part/knob'] == [7, 0, 0]
        offsets['/part/inner/lid'][2] > 0
    }

    def 'an overlap is painted only where it is, and a waived finding not at all'() {
        given:
        def pair = "assembly('a') { add(box(100, 10, 10), name: 'bar'); add(pos(20, 0, 5) * box(4), name: 'peg') }"
        evaluate(pair)

        when:
        def findings = client.json('/findings', [:])
        def xs = floats(findings[0].triangles).collate(3)*.first()

        then:
        findings*.subMap('rule', 'member') == [[rule: 'interference', member: '/part/bar']]
        xs.min() > 17.9 && xs.max() < 22.1

        when:
        evaluate(pair + ".waived('interference', 'a press fit')")

        then:
        client.json('/findings', [:]) == []
    }

}
