package amalgam.internal.check

class PrintRulesSpec extends CheckSpecification {

    static final String TABLE = '(box(10, 10, 20) + pos(0, 0, 11) * box(40, 40, 2))'
    static final String CUP = '(box(20, 20, 10) - pos(0, 0, 1) * box(19, 19, 10))'

    def '#what draws nothing'() {
        expect:
        report(script) == ''

        where:
        what | script
        'a part that fills the bed' | 'box(250, 210, 200)'
        'a part that fits after a quarter turn' | 'box(100, 240, 5)'
        'a tall part that is laid down' | 'box(20, 20, 230).printed(on: X)'
        'a wall of two lines' | 'cylinder(10, 10) - cylinder(9.2, 10)'
        'a floor of two layers' | 'box(20, 20, 0.4)'
        'a knife edge' | 'extrude(polygon([0, 0], [20, 0], [0, 8]), 20)'
        'fine lettering' | "box(30, 30, 2) + pos(0, 0, 1) * extrude(text('Amalgam', 5), 0.8)"
        'a gear with small teeth' | 'spurGear(0.5, 30, 8)'
        'a slope of 45°' | 'cone(5, 25, 20)'
        'a narrow ledge' | 'box(10, 10, 20) + pos(0, 0, 11) * box(13, 13, 2)'
        'a hole on its side' | 'box(30) - rot(90, 0, 0) * cylinder(10, 40)'
        'a counterbore from below' | 'box(20) - cylinder(2.2, 30) - pos(0, 0, -10) * cylinder(4, 10)'
        'a narrow bridge aslant' | 'rot(0, 0, 7) * (box(40, 2, 20) - pos(0, 0, -2) * box(24, 10, 20))'
        'a small closed void' | 'box(20) - box(10)'
        'a rounded foot' | 'fillet(box(30).edges(), 3)'
        'a table upside down' | TABLE + '.printed(on: Z)'
        'a table with supports' | TABLE + '.printed(supports: true)'
        'a steel table' | TABLE + ".withMaterial('Steel S235')"
        'a bought table' | TABLE + ".bought('table')"
        'a member that is not marked' | "assembly { add($TABLE) }"
        'two bodies side by side' | 'box(10) + pos(20, 0) * box(10)'
        'a thin inlay in another colour' | "compound(box(20) - box(0.3, 10, 10), box(0.3, 10, 10).colored('red')).printed()"
        'a sketch' | 'circle(400)'
    }

    def '#what is found'() {
        expect:
        report(script) ==~ expected

        where:
        what | script | expected
        'a part too wide' | 'box(300, 200, 10)' | /error bed: it is 300 × 200 × 10 mm .* 250 × 210 × 200 mm; make it smaller, or split it/
        'a part that fits aslant' | 'box(270, 10, 10)' | /warning bed: .* turn it on the bed by 24.5° clockwise/
        'a part too tall' | 'box(20, 30, 230)' | /error bed: .*printed\(on: -?X\), where it fits/
        'a part too tall as printed' | 'box(230, 20, 20).printed(on: X)' | /error bed: it is 20 × 20 × 230 mm.*/
        'a thin wall' | CUP | /warning thin-wall: a wall is only 0.5 mm thick .* at least 0.8 mm.*/
        'a tube too thin to print' | 'cylinder(10, 10) - cylinder(9.7, 10)' | /error thin-wall: a wall is only 0.3 mm.*/
        'a thin pin' | 'box(20, 20, 2) + pos(0, 0, 6) * cylinder(0.3, 12)' | /warning thin-wall: a wall is only 0.6 mm thick at \(0, 0, .*/
        'a thin floor on its edge' | 'box(20, 20, 0.5).printed(on: X)' | /warning thin-wall: a wall is only 0.5 mm.*/
        'a table' | TABLE | /warning overhang: .* by 90° .*printed\(on: Z\), which leaves nothing in the air.*/
        'a table of PETG' | TABLE + ".withMaterial('PETG')" | /warning overhang: .*/
        'a table with no supports' | TABLE + '.printed(supports: false)' | /error overhang: .*/
        'a slope of 60°' | 'cone(5, 5 + 20 * Math.sqrt(3), 20)' | /warning overhang: .* by 60° .*/
        'a ball' | 'sphere(20)' | /warning overhang: .*; slope it to 45°.*/
        'a long bridge' | 'box(60, 10, 20) - pos(0, 0, -2) * box(40, 10, 20)' | /warning overhang: a bridge spans 40 mm, more than 25 mm.*/
        'a spike that hangs' | 'box(30, 10, 30) - box(20, 10, 26) + pos(0, 0, 8) * cone(0, 3, 10)' | /warning overhang: a piece starts in mid-air at \(0, 0, 3\).*/
        'a body in the air' | 'box(20) + pos(0, 0, 15) * box(4)' | /error floating: .* floats 3 mm above .* at \(-?2, -?2, 13\).*/
        'a member in the air' | 'compound(box(20), pos(30, 0, 0) * box(4))' | /error floating: .* floats 8 mm above .*/
        'a label just off its base' | 'box(20) + pos(0, 0, 10.6) * box(4, 4, 1)' | /warning floating: .* floats 0.1 mm above .*/
        'a marked member' | "assembly { add(rot(90, 0, 0) * ${CUP}.printed(), name: 'cup') }" | /warning thin-wall: in 'cup', a wall is only 0.5 mm.*/
    }

    def 'the limits are those of the printer'() {
        expect:
        report(script, setting) ==~ expected

        where:
        script | setting | expected
        CUP | 'nozzle = 0.25' | ''
        'cylinder(10, 10) - cylinder(9, 10)' | 'nozzle = 0.6' | /warning thin-wall: .* at least 1.2 mm.*/
        'cone(5, 35, 20)' | 'overhang = 60' | ''
        'box(40, 10, 20) - pos(0, 0, -2) * box(20, 10, 20)' | 'bridge = 15' | /warning overhang: a bridge spans 20 mm.*/
    }

    def 'a finding paints the faces at fault, where they were designed, however the part is turned'() {
        when:
        def found = findings("pos(7, 8, 9) * rot($angles) * ${TABLE}.printed()")

        then:
        found.size() == 1
        (area(found[0]) - (40 * 40 - 10 * 10)).abs() < 0.01
        (found[0].at().toList().indexed().collect { i, value -> (value - 7 - i) * up[i] }.sum() - 10).abs() < 1e-6

        where:
        angles | up
        '0, 0, 33' | [0, 0, 1]
        '90, 0, 0' | [0, -1, 0]
        '0, 30, 0' | [0.5, 0, Math.sqrt(0.75)]
    }

    def 'the face that is suggested mends it'() {
        given:
        def part = "(rot(10, 20, 30) * $TABLE)"

        expect:
        report(part + '.' + report(part).find(/printed\(on: .*?\)/)) == ''
    }

    def 'a part is judged once however often it is used, and a waiver follows it'() {
        when:
        def found = findings("""
            def cup = ${CUP}.printed().waived('thin-wall', 'it has to bend')
            export(assembly { gridLocations(30, 30, 2, 2) { add(cup, name: 'cup') } }, 'tray')
            export(cup, 'cup')
            export(assembly { add(${TABLE}.printed()) }.waived('overhang', 'never seen'), 'table')
            export(${TABLE}.waived('bed', 'another rule'), 'other')""")

        then:
        found.collect { [it.export(), it.waiver()] } == [['cup', 'it has to bend'], ['table', 'never seen'], ['other', null]]
    }
}
