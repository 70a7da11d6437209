package amalgam.modeling

import amalgam.internal.kernel.Geometry
import amalgam.internal.kernel.Meshing
import amalgam.internal.kernel.Topo
import amalgam.internal.kernel.TopoType
import amalgam.testing.Scripts
import spock.lang.Specification

/** The masses are those that build123d's documentation publishes for Too Tall Toby's drawings. */
class DrawingsSpec extends Specification {

    def 'the #name is one valid solid within 0.1% of #grams g'() {
        when:
        def result = Scripts.run(Scripts.CHECKOUT.resolve("docs/examples/${name}.groovy"))
        def shape = result.exports.first().shape()

        then:
        result.warnings == []
        Math.abs(shape.mass / grams - 1) < 0.001
        shape.valid
        shape.solids().size() == 1

        where:
        name              | grams
        'bearing_bracket' | 797.15
        'post_cap'        | 43.09
        'clamp_base'      | 96.13
        'paste_sleeve'    | 57.08
        'flanged_hub'     | 372.99
        'corner_tie'      | 307.23
    }

    def "the sleeve's two like ends get like meshes, though an edge of one runs past its vertex"() {
        given:
        Topo sleeve = Scripts.shape(Scripts.CHECKOUT.resolve('docs/examples/paste_sleeve.groovy')).topo()

        when:
        List<Integer> ends = [0] + Meshing.of(sleeve, Meshing.Algorithm.QUICK, 0.01, 0.2, 0.001).faceEnds().toList()
        List<Integer> counts = sleeve.subShapes(TopoType.FACE)
                .findIndexValues { Geometry.type(it) == Geometry.Type.OFFSET_SURFACE }
                .collect { ends[it + 1 as int] - ends[it as int] }

        then:
        counts.size() == 2
        counts.max() < 2 * counts.min()
    }

}
