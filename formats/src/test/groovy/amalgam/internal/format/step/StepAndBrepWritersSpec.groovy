package amalgam.internal.format.step

import static amalgam.modeling.Solids.box
import static java.lang.Math.PI

import amalgam.geometry.Location
import amalgam.geometry.Vector
import amalgam.internal.format.Format
import amalgam.internal.kernel.BrepFiles
import amalgam.internal.kernel.KernelException
import amalgam.material.Color
import amalgam.modeling.Curves
import amalgam.modeling.Faces
import amalgam.modeling.Imports
import amalgam.modeling.Solids
import amalgam.shape.Shape
import amalgam.testing.ExportSpecification

class StepAndBrepWritersSpec extends ExportSpecification {
    def "#name reads back from STEP and BREP with its volume and place"() {
        expect:
        [Format.STEP, Format.BREP].each {
            def read = reread(it, at(shape.moved(Location.rotation(20, 30, 40)), 1, 2, 3))
            assert read.valid
            assert near(read.volume / volume, 1)
            assert near(read.center.toArray(), [1, 2, 3])
        }

        where:
        name      | shape                                         | volume
        'a plate' | box(20, 10, 2).minus([Solids.cylinder(3, 4)]) | 400 - 18 * PI
        'a sieve' | sieve()                                       | 1800 - 50 * PI
        'a ball'  | Solids.sphere(3)                              | 36 * PI
        'a ring'  | Solids.torus(4, 1, 360)                       | 8 * PI * PI
        'a cone'  | at(Solids.cone(4, 2, 3, 360), 0, 0, 9 / 28d)  | 28 * PI
        'a void'  | box(4, 4, 4).minus([box(2, 2, 2)])            | 56
    }

    def "STEP has the name, colour, material and project, and no time"() {
        given:
        def shape = box(1, 2, 3).named('Block').colored(Color.of('#808080')).withMaterial('PLA')
        def text = export(Format.STEP, shape).text.replaceAll(/\n\s*/, '')

        expect:
        reread(Format.STEP, shape).with { [name, color] } == ['Block', Color.of('#808080')]
        near((text =~ /COLOUR_RGB\('',([\d.]+)/)[0][1] as double, 0.502, 5e-4)
        text.contains("DESCRIPTIVE_REPRESENTATION_ITEM('PLA'")
        text.contains('POSITIVE_RATIO_MEASURE(1.24)')
        text.findAll(/DERIVED_UNIT_ELEMENT\(#\d+,(-?\d)/) { it[1] } == ['1', '-3']
        text.contains("FILE_DESCRIPTION(('Pr\\X2\\00FC\\X0\\fstand')")
        text =~ /FILE_NAME\('Block','',\(''\),\('Shop''s'\),'OCCT [\d.]+','App & Co'/
    }

    def "an assembly keeps its tree, names, colours and placements in STEP"() {
        when:
        def read = reread(Format.STEP, robot())

        then:
        read.name == 'robot'
        read.members*.name == ['left', 'right']
        read.members.every { it.members*.name == ['block', 'tip'] && it.members*.color == ['red', 'blue'].collect(Color::of) }
        near(['left/tip', 'right/tip'].collect { read.member(it).center.toArray() }, [[40, 0, 7], [100, 40, 7]])
    }

    def "any name survives in STEP, which stays ASCII"() {
        expect:
        reread(Format.STEP, oddlyNamed()).members*.name == ODD_NAMES
        folder.resolve('part.step').bytes.every { it > 0 }
    }

    def "a shape that is used 100 times is stored once"() {
        expect:
        reread(Format.STEP, hundredPins()).members*.name == (1..100).collect { "pin $it" as String }
        folder.resolve('part.step').text.count('MANIFOLD_SOLID_BREP') == 1
        near(reread(Format.BREP, hundredPins()).center.toArray(), [151.5, 0, 0])
        folder.resolve('part.brep').readLines().count('So') == 1
    }

    def "so is one with many unrelated names, but a few names are products of their own"() {
        given:
        def cube = box(1, 1, 1)
        def text = export(Format.STEP, group('row', names.collect { cube.named(it) })).text

        expect:
        text.count('MANIFOLD_SOLID_BREP') == stored
        names.every { text.contains("'$it'") }

        where:
        names              | stored
        ['left', 'right']  | 2
        ['leg 1', 'leg 2'] | 1
        ('a'..'z')         | 1
    }

    def "#format holds solids, faces and curves together"() {
        when:
        def read = reread(format, group('mixed', [box(1, 1, 1), at(Faces.circle(1), 5, 0, 0), Curves.line(Vector.ZERO, new Vector(0, 9, 0))]))

        then:
        [read.solids(), read.faces(), read.edges()]*.size() == [1, 7, 14]

        where:
        format << [Format.STEP, Format.BREP]
    }

    def "BREP that is cut short anywhere is refused"() {
        given:
        def bytes = export(Format.BREP, Solids.cylinder(1, 2)).bytes

        when:
        BrepFiles.read(Arrays.copyOf(bytes, (int) (bytes.length * tenths / 10)))

        then:
        thrown(KernelException)

        where:
        tenths << (0..9)
    }

    private static Shape sieve() {
        box(30, 30, 2).minus([-2..2, -2..2].combinations { x, y -> at(Solids.cylinder(1, 4), 5 * x, 5 * y, 0) })
    }

    private Shape reread(Format format, Shape shape) {
        def file = export(format, shape)
        evaluated { format == Format.STEP ? Imports.step(file, true) : Imports.read(file) }
    }
}
