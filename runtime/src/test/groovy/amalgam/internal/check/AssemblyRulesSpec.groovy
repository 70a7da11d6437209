package amalgam.internal.check

import amalgam.testing.Scripts

class AssemblyRulesSpec extends CheckSpecification {

    /** A plate lies below z = 0, and a nut hangs under it. An M3 nut is 2.4 thick. */
    static final String TOOLS = '''
        def plate(depth, holes) { part { box(30, 30, depth, align: [CENTER, CENTER, MAX]); holes() } }
        def blind(radius, depth) { box(30, align: [CENTER, CENTER, MAX]) - cylinder(radius, 2 * depth) }
        def under(depth, shape) { pos(0, 0, -depth) * rot(180, 0, 0) * shape }
        def bolted(depth, bolt, fastener = nut('M3')) {
            assembly { add(plate(depth) { holeFor(bolt) }, name: 'plate'); add(bolt, name: 'bolt'); add(under(depth, fastener), name: 'nut') }
        }
        def rig(Map members, joints = { }) { assembly { members.each { name, shape -> add(shape, name: name) }; joints() } }
        def lidded(length, lid, hole) { rig(base: blind(2, hole), insert: insert('M3'), bolt: pos(0, 0, lid) * screw('M3', length)) }
        '''

    def '#what draws nothing'() {
        expect:
        report(TOOLS + script) == ''

        where:
        what | script
        'faces that touch' | 'rig(a: box(10), b: pos(10, 3, 3) * box(10))'
        'a shaft in its bore' | 'rig(a: box(20) - cylinder(4, 20), b: rot(0, 0, 13) * cylinder(4, 40))'
        'a ball in its socket' | 'rig(a: box(20) - sphere(8), b: rot(5, 6, 7) * sphere(8))'
        'a screw through a nut' | "bolted(7.6, screw('M3', 10))"
        'a sunk screw' | "bolted(8, screw('M3', 12, head: 'countersunk'))"
        'a screw with its thread' | "bolted(5, screw('M3', 8, threaded: true))"
        'a screw in a tapped hole' | "rig(a: plate(9) { holeFor(screw('M4', 8), fit: 'tap') }, b: screw('M4', 8))"
        'a screw in an insert' | 'lidded(8, 3, 7)'
        'a screw in a motor' | "rig(motor: stepper(17), bolt: under(4, pos(15.5, 15.5) * screw('M3', 8)))"
        'a nut behind a wall' | "rig(a: blind(1.25, 12), bolt: screw('M3', 10), nut: pos(0, 0, -30) * rot(180, 0, 0) * nut('M3'))"
        'a nut of another screw' | "rig(a: screw('M3', 6), b: under(20, screw('M3', 8)), nut: pos(0, 0, -15) * nut('M3'))"
        'overlaps in a bought part' | "rig(a: compound(box(5), box(6, 2, 2)).bought('x'), b: pos(20, 0) * box(1))"
        'overlaps in one print' | 'rig(a: box(5), b: box(6, 2, 2)).printed()'
        'a hinge within its range' | "rig(post: pos(0, 20) * box(2, 10, 10), arm: pos(15, 0) * box(30, 2, 2)) { revoluteJoint('post', 'arm', on: Z, range: [-90, 80]) }"
        'a carriage on its rod' | "rig(rod: cylinder(4, 200), car: box(20) - cylinder(4, 20)) { linearJoint('rod', 'car', on: Z, range: [-90, 90]) }"
        'gears that drive each other' | """rig(base: pos(0, 0, -9) * box(9), a: spurGear(2, 20, 5), b: pos(50, 0) * rot(0, 0, 186) * spurGear(2, 30, 5, backlash: 0.1)) {
            revoluteJoint('base', 'a', on: Z); revoluteJoint('base', 'b', on: [50, 0, 0], at: [50, 0, 0]) }"""
    }

    def '#what is found'() {
        expect:
        report(TOOLS + script) ==~ expected

        where:
        what | script | expected
        'a shallow overlap' | 'rig(a: box(10), b: pos(9.9, 0) * box(10))' | /error interference: 'a' and 'b' overlap by 10 mm³ at \((4.9|5), 0, 0\).*/
        'a member added twice' | 'rig(a: box(10), b: box(10))' | /error interference: .* by 1000 mm³.*/
        'a member within another' | 'rig(a: box(20), b: rig(c: sphere(3)))' | "error interference: 'a' and 'b/c' overlap by 113.1 mm³.*"
        'a screw with no hole' | "rig(a: plate(20) { }, b: screw('M3', 10))" | /error interference: .*holeFor.*/
        'an insert with no hole' | "rig(a: plate(20) { }, b: insert('M3'))" | /error interference: .*/
        'a head with no counterbore' | "rig(a: plate(9) { holeFor(screw('M3', 9)) }, b: screw('M3', 10, sunk: true))" | /error interference: .*/
        'a screw short of its nut' | "bolted(12, screw('M3', 10))" | /error engagement: .* ends 2 mm before 'nut'; use M3 × 16/
        'a screw half in its nut' | "bolted(9, screw('M3', 10))" | /error engagement: .* goes 1 mm into 'nut', and needs 2.4 mm; use M3 × 12/
        'a screw nearly through' | "bolted(8, screw('M3', 10))" | /warning engagement: .* goes 2 mm into .*; use M3 × 12/
        'the same aslant' | "pos(3, 4, 5) * rot(20, 30, 40) * bolted(9, screw('M3', 10)).mirrored(YZ)" | /error engagement: .* goes 1 mm .*; use M3 × 12/
        'a nut of another size' | "bolted(5, screw('M3', 10), nut('M4'))" | /error engagement: 'bolt' is M3, but 'nut' at .* is M4.*/
        'a screw short in an insert' | 'lidded(6, 5, 7)' | /error engagement: .* goes 1 mm into 'insert', and needs 3 mm; use M3 × 8/
        'a screw that bottoms out' | 'lidded(16, 3, 7.5)' | /error engagement: .* bottoms out in 'base', and is 5.5 mm too long; use M3 × 10/
        'the same in a tapped hole' | "rig(a: blind(1.25, 9), b: screw('M3', 12))" | /error engagement: .* is 3 mm too long; use M3 × 8/
        'the same in a motor' | "rig(motor: stepper(17), bolt: under(4, pos(15.5, 15.5) * screw('M3', 12)))" | /error engagement: .* bottoms out in 'motor'.*; use M3 × 8/
        'a hole that no screw suits' | 'lidded(25, 13.5, 6)' | /error engagement: .* no stock length fits between 16.5 and 19.5 mm.*/
    }

    def 'a joint is stopped where its member meets another'() {
        when:
        def found = findings(TOOLS + script)

        then:
        found*.members() == [members]
        found[0].level() == level
        (found[0].message().find(/goes (?:above|below) (-?[\d.]+)/) { it[1] }.toDouble() - value).abs() < 0.5

        where:
        script | members | level | value
        "rig(post: pos(50, 0) * box(2), car: box(10)) { linearJoint('post', 'car', on: X, range: [-20, 100]) }" | ['car', 'post'] | 'error' | 44
        "rig(post: pos(-50, 0) * box(2), car: box(10)) { linearJoint('post', 'car', on: X, range: [-70, 9], position: -9) }" | ['car', 'post'] | 'error' | -44
        // The arm's side, 1 from its middle, meets the corner (1, 15) of the post.
        "rig(post: pos(0, 20) * box(2, 10, 10), arm: pos(15, 0) * box(30, 2, 2)) { revoluteJoint('post', 'arm', on: Z, range: [0, 180]) }" |
            ['arm', 'post'] | 'error' | Math.toDegrees(Math.atan2(15, 1) - Math.asin(1 / Math.hypot(15, 1)))
        """rig(wall: pos(0, 31, 6) * box(200, 2, 4), inner: rot(0, 0, 90) * rig(hub: pos(0, 0, -9) * box(1), arm: box(1), hand: pos(0, 0, 3) * box(4)) {
            linearJoint('hub', 'arm', on: X, range: [0, 40]); rigidJoint('arm', 'hand') }.withMemberMoved('hub', pos(0, 0, 2)))""" |
            ['inner/hand', 'wall'] | 'error' | 28
    }

    def 'a finely meshed member is stopped at the first touch too'() {
        when:
        def found = findings(TOOLS + "rig(pin: pos(60, 0) * box(20, 0.8, 0.8), ball: sphere(15)) { linearJoint('pin', 'ball', on: X, range: [0, 40]) }")

        then:
        (found[0].message().find(/above ([\d.]+)/) { it[1] }.toDouble() - 35).abs() < 0.2
    }

    def 'a hinge with no range is turned full circle, and draws a warning'() {
        expect:
        report(TOOLS + "rig(post: pos(0, -20) * box(2, 10, 10), arm: pos(15, 0) * box(30, 2, 2)) { revoluteJoint('post', 'arm', on: Z) }") ==~
            /warning interference: .* goes below -82.\d°; give the joint a range.*/
    }

    def 'either member can waive their overlap'() {
        expect:
        findings(TOOLS + "rig(a: box(10), b: box(5).waived('interference', 'a press fit'))")*.waiver() == ['a press fit']
    }

    def 'overlaps agree with the kernel\'s booleans on seeded solids'() {
        given:
        def script = '''
            def random = new Random(7)
            def any = { random.nextDouble() * it }
            assembly {
                24.times {
                    def solid = [box(9, 5, 3), cylinder(3, 9) - cylinder(2, 9), sphere(3), cone(4, 1, 7)][it % 4]
                    add(pos(any(22), any(22), any(22)) * rot(any(360), any(360), any(360)) * solid, name: "m$it")
                }
            }'''
        def exact = Scripts.shape(script).interferences()

        when:
        def found = findings(script)*.members()

        then:
        exact.size() > 8
        found - exact.collect { [it.first(), it.second()] } == []
        exact.findAll { it.volume() > 0.05 }.collect { [it.first(), it.second()] } - found == []
    }
}
