package amalgam.internal.format

import static amalgam.modeling.Solids.box

import amalgam.geometry.Location
import amalgam.material.Color
import amalgam.modeling.Assembly
import amalgam.modeling.Editing
import amalgam.modeling.Faces
import amalgam.modeling.Solids
import amalgam.shape.Kind
import amalgam.testing.ExportSpecification
import java.nio.file.Files

class SameBytesSpec extends ExportSpecification {
    def "no export depends on earlier ones, on addresses in memory, or on the time, zone, locale or folder"() {
        given:
        def (zone, locale) = [TimeZone.default, Locale.default]
        def build = {
            def cubes = (1..6).collect { at(box(1, 1, it), 2.5 * it, 0, 0).colored(new Color(40 * it, 0, 0, 255)) }
            def plate = box(9, 9, 1).minus([Solids.cylinder(2, 3)]).withMaterial('PLA').named('Title ı 歯車')
            def stepped = new Assembly('lid').step('Fit it', null, null).add(at(box(3, 3, 1), 0, 0, 20)).build()
            group('all', cubes + [robot(), plate, stepped, Editing.offset(box(1, 2, 3), 0.2, Kind.ARC), Faces.circle(1), cubes[0].vertices()[0]])
                .moved(Location.rotation(10, 20, 30))
        }
        def digests = { model -> Format.values().collectEntries { [it, exportAll(it, model).values()*.bytes*.sha256()] } }
        def shape = build()
        def first = digests(shape)

        when:
        TimeZone.default = TimeZone.getTimeZone('Pacific/Kiritimati')
        Locale.default = Locale.forLanguageTag('tr-TR-u-nu-arab')
        folder = Files.createDirectory(folder.resolve('elsewhere'))
        sleep(2000) // ZIP counts time in steps of two seconds.

        then:
        digests(shape) == first
        digests(build()) == first

        cleanup:
        TimeZone.default = zone
        Locale.default = locale
    }
}
