package amalgam.internal.build

import amalgam.testing.Scripts
import spock.lang.Specification

class BomSpec extends Specification {

    static Bom bill(String script) {
        new Bom(BomRow.of(Scripts.run(script).exports, 'kit.groovy', []))
    }

    def 'bought parts are counted by designation, through nested assemblies'() {
        when:
        def json = bill('''
            def leg = assembly('leg') {
                add(extrusion('2020', 150))
                add(screw('M3', 8), name: 'upper')
                add(screw('M3', 8, sunk: true).mirrored(YZ).bought(price: 0.05, url: 'https://example.com/s'), name: 'lower')
            }
            assembly('kit') {
                gridLocations(50, 50, 2, 2) { add(leg) }
                add(extrusion('2020', 80))
                add(compound(box(1), pos(5, 0) * box(1)).bought('Switch', price: 1.5))
            }''').toJson()

        then:
        json.items.collect { [it.action, it.designation, it.quantity, it.length_mm, it.total_price, it.url] } == [
            ['cut', 'Extrusion 2020', 4, 150, null, null],
            ['buy', 'Cap screw ISO 4762 M3 × 8', 8, null, 0.4, 'https://example.com/s'],
            ['cut', 'Extrusion 2020', 1, 80, null, null],
            ['buy', 'Switch', 1, null, 1.5, null],
        ]
        json.order[0] == [designation: 'Extrusion 2020', quantity: 5, length_mm: 680]
        json.total_price == 1.9
        json.unpriced == 2
    }

    def 'a printed part that is exported beside its assembly is counted once'() {
        when:
        def rows = bill('''
            def clip = box(5).printed()
            export(assembly('kit') { gridLocations(9, 9, 3, 1) { add(clip, name: 'clip') } }, 'kit')
            export(clip, 'clip')
            export(box(6).printed(), 'jig')''').rows()

        then:
        rows.collect { [it.name(), it.quantity()] } == [['clip', 3], ['jig', 1]]
    }

    def '#script is to #action'() {
        expect:
        bill(script).rows()*.action()*.word() == [action]

        where:
        script                                                   | action
        'box(5)'                                                 | 'print'
        "box(5).withMaterial('Brass').printed()"                 | 'print'
        "box(5).withMaterial('Brass')"                           | 'make'
        "box(5).withMaterial('MDF')"                             | 'cut'
        "export(box(5).withMaterial('Brass'), formats: ['dxf'])" | 'cut'
        'circle(5)'                                              | 'cut'
    }

    def 'the first columns are those of the release, and a link stays text'() {
        when:
        def lines = new String(bill("box(1).bought('Fan, 24 V', price: 2, url: '=1+1')").csv(), 'UTF-8').readLines()

        then:
        lines[0].startsWith('\uFEFFExport,Name,Quantity,Material,Unit volume (mm³),Unit mass (g),Total mass (g),Source,Repository,Commit,Licence,')
        lines[1].endsWith(',buy,"Fan, 24 V",,2,2,\'=1+1')
    }

}
