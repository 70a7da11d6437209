package amalgam.internal.assembly

import amalgam.geometry.Location
import amalgam.geometry.Vector
import amalgam.internal.shape.ShapeValue
import amalgam.internal.support.MeshTolerance
import amalgam.modeling.Arranging
import amalgam.shape.Shape
import amalgam.testing.Scripts
import spock.lang.Specification

class ExplosionSpec extends Specification {
    static final String TUB = "add(box(40, 30, 20) - pos(0, 0, 2) * box(36, 26, 20), name: 'tub')"
    static final String CELL = "add(pos(0, 0, -6) * box(10, 10, 4), name: 'cell')"
    static final String LID = "add(pos(0, 0, 11) * box(40, 30, 2), name: 'lid')"

    static Map<String, Explosion.Move> moves(Shape shape) {
        Explosion.of(ShapeValue.of(shape), MeshTolerance.DEFAULT).collectEntries { [it.leaf().name, it] }
    }

    static Map<String, Explosion.Move> moves(String members) {
        moves(Scripts.shape("assembly { $members }"))
    }

    static List<Long> way(Explosion.Move move) {
        move.offset().toArray().collect { Math.round(it / (move.offset().length + 1e-9) * 1e3) / 1e3 }*.round()*.longValue()
    }

    static double height(Explosion.Move move) {
        move.moved(1).boundingBox.min().z()
    }

    def "what lies in a tub rises out of it, and stays under the lid, in whichever order they were added"() {
        when:
        def apart = moves(members.join('; '))

        then:
        apart.tub.offset() == Vector.ZERO
        [way(apart.cell), way(apart.lid)] == [[0, 0, 1]] * 2
        height(apart.cell) > 10
        height(apart.lid) > height(apart.cell) + 4

        where:
        members << [[TUB, CELL, LID], [TUB, LID, CELL], [CELL, TUB, LID]]
    }

    def "a member leaves #how"() {
        expect:
        way(moves("add(box(20), name: 'base'); $member").it) == direction

        where:
        how                       | member                                                                                                  || direction
        'the face that it is on'  | "add(pos(0, 11) * box(8, 2, 8), name: 'it')"                                                            || [0, 1, 0]
        'along its joint'         | "add(pos(-3, 0, 11) * box(20, 4, 2), name: 'it'); linearJoint('base', 'it', on: X)"                     || [-1, 0, 0]
        'along a turned joint'    | "add(box(2), name: 'it'); revoluteJoint('base', 'it', on: pos(0, 10) * rot(-90, 0, 0), at: [0, 0, -1])" || [0, 1, 0]
        'along its own length'    | "add(pos(0, 5, 8) * rot(90, 0, 0) * cylinder(1, 20), name: 'it')"                                       || [0, 1, 0]
        'as it is told'           | "add(pos(0, 0, 11) * box(2), name: 'it', explode: -X)"                                                  || [-1, 0, 0]
        'as told on a workplane'  | "workplanes(YZ) { add(pos(0, 0, 11) * box(2), name: 'it', explode: X) }"                                || [0, 1, 0]
        'nothing, if told to stay' | "add(pos(0, 0, 11) * box(2), name: 'it', explode: false)"                                              || [0, 0, 0]
    }

    def "a bolted stack comes apart along the screw, in its order"() {
        when:
        def apart = moves('''
            add(box(30, 30, 6), name: 'base')
            workplanes(XY.offset(-3).negative()) { add(pos(0, 0, 0.5) * nut('M3'), name: 'nut'); add(washer('M3'), name: 'lower') }
            workplanes(XY.offset(7)) { add(pos(0, 0, 0.5) * screw('M3', 16), name: 'screw'); add(washer('M3'), name: 'upper') }
            add(pos(0, 0, 5) * box(4, 30, 4), name: 'strap')
        ''')
        def boxes = ['nut', 'lower', 'base', 'strap', 'upper', 'screw'].collect { apart[it].moved(1).boundingBox }

        then:
        apart.values().every { Math.hypot(it.offset().x(), it.offset().y()) < 1e-9 }
        boxes.collate(2, 1, false).every { below, above -> above.min().z() > below.max().z() + 1 }
    }

    def "a sunk screw leaves after the lid that it is sunk into, along a slanting axis"() {
        when:
        def apart = moves('''workplanes(XY.rotated(X, 30)) {
            add(screw('M3', 8, sunk: true), name: 'screw')
            add(pos(0, 0, -11) * box(30, 30, 10), name: 'base')
            add(pos(0, 0, -3) * box(30, 30, 6), name: 'lid')
        }''')
        def axis = new Vector(0, -0.5, Math.sqrt(0.75))

        then:
        ['lid', 'screw'].every { apart[it].offset().angleTo(axis) < 1e-4 }
        apart.screw.offset().length > apart.lid.offset().length + 11
    }

    def "a frame of rods and corners grows evenly, and its nuts stay by their corners"() {
        when:
        def apart = moves('''
            def corner = box(20)
            [a: [0, 0], b: [100, 0], c: [100, 100], d: [0, 100]].each { name, place -> add(pos(*place) * corner, name: name) }
            def strut = compound(threadedRod('M5', 130), pos(0, 0, 60) * nut('M5').named('nut'))
            workplanes(YZ) { locations([0, 5, 50], [100, 5, 50]) { add(strut) } }
            workplanes(ZX) { locations([-5, 0, 50], [-5, 100, 50]) { add(strut) } }
        ''')

        then:
        [way(apart.b), way(apart.d)] == [[1, 0, 0], [0, 1, 0]]
        apart.c.offset().distanceTo(apart.b.offset() + apart.d.offset()) < 1e-6
        apart.nut.offset().distanceTo(apart.c.offset()) < 10
    }

    def "an offset is kept exactly, and carries what stays on its member"() {
        when:
        def apart = moves("$TUB; ${LID[0..-2]}, explode: [5, 0, 30]); add(pos(0, 0, 13) * box(2), name: 'badge', explode: false)")

        then:
        [apart.lid.offset(), apart.badge.offset()] == [new Vector(5, 0, 30)] * 2
    }

    def "a turned assembly comes apart in the same way, turned"() {
        given:
        def shape = Scripts.shape("assembly { $TUB; $CELL; ${LID[0..-2]}, explode: X) }")
        def turn = Location.rotation(20, 30, 40)
        def turned = moves(shape.moved(turn))

        expect:
        moves(shape).every { name, move -> turn.turn(move.offset()).distanceTo(turned[name].offset()) < 1e-6 }
    }

    def "no two boxes of a random pile overlap afterwards, seed #seed"() {
        given:
        def random = new Random(seed)
        def members = (1..25).collect {
            def (x, y, z, a, b, c) = (1..6).collect { 2 + random.nextInt(14) }
            "add(pos($x, $y, $z) * box(${a + 4}, ${b + 4}, ${c + 4}), name: 'm$it')"
        }

        expect:
        Arranging.compound(moves(members.join('; ')).values()*.moved(1)).interferences() == []

        where:
        seed << (1..4)
    }
}
