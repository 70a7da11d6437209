package amalgam.internal.hardware

import static java.lang.Math.PI

import amalgam.internal.support.Toml
import amalgam.testing.Scripts
import java.nio.file.Path
import spock.lang.Specification
import spock.lang.TempDir

class SizeTablesSpec extends Specification {

    @TempDir
    Path folder

    static List<String> calls(String family, Map table) {
        def sizes = table.findAll { it.value instanceof Map }
        switch (family) {
            case 'screw': return sizes.collectMany { head, rows -> sizesOf(rows).collect { "screw('$it', 20, head: '$head')" } }
            case 'nut': return sizes.collectMany { standard, rows -> sizesOf(rows).collect { "nut('$it', standard: '$standard')" } }
            case 'thread': return sizesOf(table).collect { "threadedRod('$it', 50)" }
            case ['extrusion', 'rail']: return sizesOf(table).collect { "$family('$it', 50)" }
            default: return sizesOf(table).collect { "${family.replaceAll('_(.)') { it[1].toUpperCase() }}('$it')" }
        }
    }

    static List<String> sizesOf(Map table) {
        table.findAll { it.value instanceof Map }*.key
    }

    def 'each row of #file makes one valid solid, and each table names a source'() {
        given:
        Map tables = Toml.parse(SizeTables.getResource(file).getText('UTF-8'), file)

        when:
        def parts = Scripts.shape("compound(${tables.collectMany { calls(it.key, it.value) }.join(',\n')})").members

        then:
        parts.size() > 40
        parts.findAll { it.solids().size() != 1 || !it.material.density }*.name == []
        tables.collectMany { it.key in ['screw', 'nut'] ? it.value.values() : [it.value] }.every { it.source }

        where:
        file << ['fasteners.toml', 'components.toml']
    }

    def 'a project adds rows and changes figures, in a file saved as #charset'() {
        given:
        folder.resolve('hardware.toml').toFile().setText('''\uFEFF[bearing]
            6800 = { bore = 10, outside = 19, width = 5 }
            [insert]
            m3 = { hole = 4.2 }
            [screw.low]
            name = "Zylinderschraube für Ø"
            form = "cap"
            M3 = { head = 5.5, height = 2, key = 2, socket = 1.5 }'''.replace('\n', '\r\n'), charset)

        when:
        def (bearing, hole, screw) = Scripts.shape("compound(bearing(6800), holeFor(insert('M3')), screw('M3', 8, head: 'low'))", folder).members

        then:
        Math.abs(bearing.volume - PI / 4 * (19 ** 2 - 100) * 5) < 1e-6
        Math.abs(hole.volume - PI * 2.1 ** 2 * 5.7) < 1e-6
        screw.designation == 'Zylinderschraube für Ø M3 × 8'

        where:
        charset << ['UTF-8', 'UTF-16LE']
    }

    def 'the clearance of [printer] is the default'() {
        given:
        folder.resolve('amalgam.toml').text = '[printer]\nclearance = 0.25'

        expect:
        Scripts.shape("compound(holeFor(magnet(6, 2)), holeFor(magnet(6, 2), clearance: 0))", folder).members*.boundingBox*.size*.x*.round(6) == [6.5, 6]
    }

    def 'the row #row is refused at its line'() {
        given:
        folder.resolve('hardware.toml').text = "# mine\n[bearing]\n$row"

        expect:
        Scripts.problem("bearing('X1')", folder).text('error') =~ /hardware.toml:3.*$cause/

        where:
        row                                              | cause
        'X1 = { bore = 10, outside = 9, width = 5 }'     | 'less than outside'
        'X1 = { bore = 10, outside = 19 }'               | 'width is missing'
        'X1 = { bore = 10, outside = 19, widht = 5 }'    | "'width'"
        'X1 = { bore = "10mm", outside = 19, width = 5 }' | 'without quotes'
    }

}
