package amalgam.internal.mesh

import static amalgam.testing.Meshes.facets
import static amalgam.testing.Meshes.unpairedSides
import static amalgam.testing.Meshes.volumeOf
import static java.lang.Math.PI

import amalgam.internal.format.Format
import amalgam.testing.ExportSpecification
import amalgam.testing.Scripts

/** The meshes of parts that take a script to make. */
class ScriptedMeshSpec extends ExportSpecification {

    def "a spring keeps to the tolerance, though each of its turns is one span of a spline"() {
        given:
        def spring = Scripts.shape('''def path = helix(5, 5, 10)
            sweep(plane(origin: path.start, normal: path.tangentAt(0)) * circle(1), path: path, frenet: true)''')
        def length = Math.hypot(20 * PI, 5)

        when:
        def facets = facets(export(Format.STL, spring))

        then:
        unpairedSides(facets) == 0
        near(volumeOf(facets), PI * length, 0.01 * 2 * PI * length)
    }

    def "the paste sleeve is closed, though the polylines of its thin ledges cross"() {
        when:
        def facets = facets(export(Format.STL, Scripts.shape(Scripts.CHECKOUT.resolve('docs/examples/paste_sleeve.groovy'))))

        then: 'its published mass is 57.08 g'
        unpairedSides(facets) == 0
        near(volumeOf(facets) * 1.02 / 1000, 57.08, 0.1)
    }

}
