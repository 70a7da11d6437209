package amalgam.internal.format.iges

import amalgam.modeling.Imports
import amalgam.testing.IgesFile
import amalgam.testing.ImportSpecification

class IgesReaderSpec extends ImportSpecification {

    static final String CUBE = iges { cube([0, 0, 0], 10) }

    static String iges(@DelegatesTo(IgesFile) Closure content) {
        def file = new IgesFile()
        file.with(content)
        file.text
    }

    def 'the trimmed surfaces that OpenCASCADE writes are a solid again'() {
        expect:
        with(read(SAMPLES.resolve('bracket.igs'))) {
            valid && near(volume, 5500)
        }
        warnings.empty
    }

    def 'loose faces are sewn into solids: #kind'() {
        when:
        def shape = read('loose.igs', iges(content))

        then:
        shape.valid && near(shape.solids()*.volume.sort(), volumes, 1e-4 * volumes.max()) && warnings.empty

        where:
        kind                   | content                                                                 | volumes
        'across gaps'          | { cube([0, 0, 0], 100, 0.001) }                                         | [1e6]
        'a tiny one'           | { cube([0, 0, 0], 0.01) }                                               | [1e-6]
        'in inches'            | { unit = IgesFile.INCHES; cube([0, 0, 0], 1) }                          | [25.4 ** 3]
        'bodies that touch'    | { [[0, 0, 0], [2, 0, 0], [2, 2, 0]].each { cube(it, 2) } }              | [8, 8, 8]
        'a body within a void' | { cube([2, 2, 2], 6); cube([4, 4, 4], 2); cube([0, 0, 0], 10) }         | [8, 784]
        'but not hidden ones'  | { cube([0, 0, 0], 2); hidden = true; cube([5, 0, 0], 3) }               | [8]
    }

    def 'faces that do not close stay a surface, with a warning'() {
        when:
        def shape = read('open.igs', iges { cube([0, 0, 0], 2, 0, 5) })

        then:
        shape.dimension == 2 && near(shape.area, 20) && warnings*.contains('1 surface open') == [true]
    }

    def 'subfigures are placed, with their names and colours'() {
        when:
        def shape = read('pair.IGES', iges {
            subordinate = true
            color = -add(314, [20d, 40d, 60d])
            def pin = subfigure('pin, 3;', cube([0, 0, 0], 2))
            color = 2
            def base = subfigure('base', cube([0, 0, -9], 9))
            subordinate = false
            color = 0
            instance(base, 0)
            [0d, 2d].each { instance(pin, it) }
        })

        then:
        shape.members.collect { [it.name, "$it.color", it.solids().size()] } == [['base', '#FF0000', 1], ['pin, 3;', '#336699', 2]]
        near(corners(shape.members[1]), [0, 0, 0, 4, 2, 2])
    }

    def 'a construction line is left out unless it is asked for'() {
        given:
        def file = save('axis.igs', iges { cube([0, 0, 0], 2); add(110, [0d, 0d, 0d, 50d, 0d, 0d]) })

        expect:
        near(corners(read(file))[3], 2) && warnings*.contains('1 construction curve') == [true]
        near(corners(Imports.iges(file, true))[3], 50)
    }

    def 'it reads a file #saved'() {
        expect:
        near(read('saved.igs', content).volume, 1000)

        where:
        saved                | content
        'with CRLF and ^Z'   | CUBE.replace('\n', '\r\n') + '\u001A'
        'with a BOM'         | '\uFEFF' + CUBE
        'as UTF-16'          | CUBE.getBytes('UTF-16')
        'with no line ends'  | CUBE.replace('\n', '').getBytes('windows-1252')
    }

    def 'a bad file is refused: #message'() {
        expect:
        refusal('bad.igs', content).contains(message)

        where:
        content                                                                          | message
        SAMPLES.resolve('bracket.step').text                                             | 'not IGES'
        CUBE.take(2000)                                                                  | 'cut short'
        CUBE.replaceFirst(/.*P +9\n/, '')                                                | 'its section P has'
        iges { add(144, [99, 0, 0, 0]) }                                                 | 'damaged'
        iges { add(416, ['5Ha.igs']) }                                                   | 'other files'
        iges { instance(99, 0) }                                                         | 'D99'
        iges { instance(subfigure('a', [3]), 0) }                                        | 'holds itself'
        iges { (1..30).inject(subfigure('a', [])) { inner, i -> subfigure('a', [0d, 1d].collect { instance(inner, it) }) } } | 'limit of 100,000'
    }

}
