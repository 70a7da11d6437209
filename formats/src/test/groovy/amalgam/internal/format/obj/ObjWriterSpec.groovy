package amalgam.internal.format.obj

import static amalgam.modeling.Solids.box

import amalgam.internal.format.Format
import amalgam.modeling.Exports
import amalgam.modeling.Faces
import amalgam.modeling.Imports
import amalgam.testing.ExportSpecification

class ObjWriterSpec extends ExportSpecification {

    def 'PrusaSlicer finds closed bodies in their places'() {
        when:
        def info = output(['prusa-slicer', '--info', exportAll(Format.OBJ, robot()).obj])

        then:
        info.contains('manifold = yes') && info =~ /number_of_parts = +4/
        near((info =~ /volume = (\S+)/)[0][1].toDouble(), 2 * (6000 + 8), 0.1)
        info.contains('max_x = 110.000000\nmax_y = 41.000000\nmax_z = 22.000000')
    }

    def 'names and colours come back, and a repeated name is numbered'() {
        given:
        def file = folder.resolve('my robot.obj')

        when:
        Exports.write(group('all', [robot(), at(box(1, 1, 1), 0, 0, 99).named('two\nlines\\')]), file)
        def members = Imports.read(file).members

        then:
        members*.name == ['block', 'tip', 'block 2', 'tip 2', 'two lines/']
        members*.color*.toString() == ['#FF0000', '#0000FF'] * 2 + '#B0B0B0'
    }

    def 'faces are kept, and curves are left out with a warning'() {
        when:
        def files = exportAll(Format.OBJ, group('mixed', [Faces.rectangle(2, 3), Faces.circle(9).outerWire()]))

        then:
        files.obj.readLines().count { it.startsWith('f ') } == 2
        warnings.any { it.contains('left out') }
        !Format.OBJ.inAll
    }

}
