package amalgam.internal.format.step

import amalgam.internal.kernel.Kernel
import amalgam.testing.ImportSpecification
import java.nio.file.Path
import spock.lang.Requires

class StepAndBrepReadersSpec extends ImportSpecification {

    static final String BRACKET = SAMPLES.resolve('bracket.step').text
    static final String JIG = SAMPLES.resolve('jig.step').text
    static final String BREP = SAMPLES.resolve('bracket.brep').text
    static final String INCH = '''( CONVERSION_BASED_UNIT('INCH',#9001) LENGTH_UNIT() NAMED_UNIT(#9002) );
        #9001 = LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),#9003);
        #9002 = DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.);
        #9003 = '''

    @Requires({ new File('/usr/share/opencascade/data').exists() })
    def 'a solid with no faces is passed over'() {
        expect: "the sample of OpenCASCADE's has 18 solids, one of them empty"
        read(Path.of('/usr/share/opencascade/data/occ/Axis_of_bearing.brep')).solids().size() == 17
    }

    def 'an assembly keeps its tree, names, colours and places, and shares what it uses twice'() {
        when:
        def jig = read(SAMPLES.resolve('jig.step'))
        def pins = jig.member('pins').members

        then:
        jig.name == 'jig' && jig.members*.name == ['base', 'pins'] && pins*.name == ['pin', 'pin']
        jig.leaves()*.color*.toString() == ['#FF0000', '#336699', '#336699']
        near(corners(pins[1]), [1.5, -0.25, 0.75, 2.5, 0.25, 1.25]) && near(jig.volume, 8 + Math.PI / 8)
        pins[0].baseKey() == pins[1].baseKey()
    }

    def 'lengths come in millimetres, whatever the unit of the file'() {
        expect:
        near(read('metres.stp', JIG.replace('.MILLI.', '$')).boundingBox.max().x(), 2500)
        near(read('inches.STEP', BRACKET.replace('( LENGTH_UNIT()', INCH + '( LENGTH_UNIT()')).volume, 5500 * 25.4 ** 3, 0.01)
    }

    def 'names are decoded: #written'() {
        expect:
        read('named.step', BRACKET.replace("'bracket'", "'$written'").getBytes(charset)).name == name

        where:
        written                 | charset        | name
        'Gr\\X2\\00F6\\X0\\sse' | 'US-ASCII'     | 'Grösse'
        'Größe 漢'              | 'UTF-8'        | 'Größe 漢'
        'Ã¸'                    | 'UTF-8'        | 'ø'
        "Größe #9 it''s"        | 'windows-1252' | "Größe #9 it's"
    }

    def 'a file is translated once for as long as it stays the same'() {
        given:
        def file = save('once.step', BRACKET.replace("'bracket'", "'once'"))
        def before = Kernel.calls().readStep ?: 0

        when:
        3.times { read(file) }

        then:
        Kernel.calls().readStep == before + 1
    }

    def 'a bad file is refused: #message'() {
        expect:
        refusal(name, content) =~ message

        where:
        name       | content                                                            | message
        'bad.step' | BREP                                                               | 'not STEP'
        'bad.step' | BRACKET.take(9000)                                                 | 'cut short'
        'bad.step' | BRACKET.replaceFirst(/#\d+ = VERTEX_POINT.*/, '')                  | /refers to entity #\d+/
        'bad.step' | BRACKET.replaceFirst(/(VERTEX_POINT\('',)#\d+/, '$1#1')            | /entity #\d+/
        'bad.step' | BRACKET.replaceFirst(/(CLOSED_SHELL\('',\()#\d+,/, '$1')           | 'does not close'
        'bad.step' | JIG.replaceFirst(/(?s)(USAGE_OCCURRENCE\([^#]*)(#\d+),\s*#\d+/, '$1$2,$2') | 'holds itself'
        'bad.brep' | BRACKET                                                            | 'not BREP'
        'bad.brep' | BREP.take(3000)                                                    | 'damaged'
        'bad.brep' | BREP.replace('1 0 0 10 0 0 1', '1 0 NaN 10 0 0 1')                 | 'not finite'
        'bad.sldp' | BRACKET                                                            | 'must end in'
    }

}
