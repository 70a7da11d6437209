package amalgam.internal.format.step

import static java.lang.Math.PI

import amalgam.geometry.Vector
import amalgam.modeling.Arranging
import amalgam.modeling.Curves
import amalgam.modeling.Exports
import amalgam.modeling.Faces
import amalgam.modeling.Imports
import amalgam.modeling.Solids
import amalgam.shape.Shape
import amalgam.testing.ImportSpecification
import java.nio.file.Path

/** What other CAD programs put into STEP. */
class ForeignStepSpec extends ImportSpecification {

    static final Shape AXIS = Curves.line(Vector.ZERO, new Vector(90, 0, 0))
    static final Shape DATUM = Faces.circle(40)

    /** A leader with its callout, in a representation of its own, as AP214 has it. */
    static final String NOTE = '''
        #9001=CARTESIAN_POINT('',(0.,0.,0.));
        #9002=CARTESIAN_POINT('',(300.,0.,0.));
        #9003=POLYLINE('',(#9001,#9002));
        #9004=PRESENTATION_STYLE_ASSIGNMENT((NULL_STYLE(.NULL.)));
        #9005=ANNOTATION_CURVE_OCCURRENCE('',(#9004),#9003);
        #9006=LEADER_DIRECTED_CALLOUT('',(#9005));
        #9007=GEOMETRIC_REPRESENTATION_CONTEXT('','',3);
        #9008=SHAPE_REPRESENTATION('',(#9006),#9007);
        ENDSEC;
        END-ISO'''

    Path step(Shape... members) {
        folder.resolve('written.step').tap { Exports.write(Arranging.compound(members.toList()), it) }
    }

    def 'construction geometry beside a solid is left out with one warning, unless the option is given'() {
        given:
        def file = step(Solids.box(2, 2, 2), AXIS, DATUM)

        expect:
        near(corners(read(file)), [-1, -1, -1, 1, 1, 1])
        warnings*.contains('left out 1 construction curve, 1 datum plane; give construction: true') == [true]
        near(corners(Imports.step(file, true)), [-40, -40, -1, 90, 40, 1])
        Imports.step(file, false).dimension == 3
    }

    def 'a curved surface beside a solid stays, and so does all of a file with no solid'() {
        expect:
        read(step(Solids.box(2, 2, 2), Solids.sphere(5).faces()[0])).faces().size() == 7
        near(corners(read(step(AXIS, DATUM))), [-40, -40, 0, 90, 40, 0])
        warnings.empty
    }

    def 'a file with notes is not damaged'() {
        given:
        def text = SAMPLES.resolve('bracket.step').text.replaceFirst(/ENDSEC;\s*END-ISO/, NOTE)

        expect:
        near(read('noted.step', text).volume, 5500)
        warnings*.contains('left out its 3D notes') == [true]
    }

    def 'a full cone is meshed though rounding slants its seam, with its loop begun at edge #first'() {
        given:
        def upright = step(Solids.cone(12, 5, 7, 360)).text
        def slanted = upright.replaceAll(/DIRECTION\('',\(-?0\.,(-?1)\.\)\)/, "DIRECTION('',(1.E-15,\$1.))")
        def turned = slanted.replaceFirst(/(?<=EDGE_LOOP\('',\()(#\d+,){3}#\d+/) { loop, last ->
            loop.tokenize(',').with { drop(first) + take(first) }.join(',')
        }
        def mesh = folder.resolve('cone.stl')

        when:
        Exports.write(read('slanted.step', turned), mesh)

        then:
        slanted != upright
        near(read(mesh).volume / (PI * 7 / 3 * (144 + 60 + 25)), 1, 0.005)

        where:
        first << (0..3)
    }

}
