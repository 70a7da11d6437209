package amalgam.modeling

import amalgam.geometry.Location
import amalgam.geometry.Vector
import spock.lang.Specification

/** Common tangents of random circles, against the triangles that their centres make. */
class TangentsSpec extends Specification {

    def 'two circles have all their tangent lines and arcs, and no others, from seed #seed'() {
        given:
        def random = new Random(seed)
        def (large, small, arc) = [5 + 20 * random.nextDouble(), 0.5 + 4 * random.nextDouble(), 1 + 50 * random.nextDouble()]
        double apart = 1 + 50 * random.nextDouble()
        def place = Location.rotation(random.nextInt(360), random.nextInt(360), random.nextInt(360))
        def circles = [Faces.circle(large), Faces.circle(small).moved(Vector.of(apart, 0))]*.moved(place)

        when:
        def lines = Tangents.tangentLines(*circles)*.length.sort()
        def arcs = Tangents.tangentArcs(*circles, arc)

        then:
        def lengths = [large + small, large - small].findAll { it < apart }
            .collectMany { [Math.sqrt(apart ** 2 - it ** 2)] * 2 }
        lines.size() == lengths.size()
        lines.indices.every { Math.abs(lines[it] - lengths[it]) < 1e-7 }
        arcs.size() == 2 * [[large + arc, (large - arc).abs()], [small + arc, (small - arc).abs()]].combinations()
            .count { one, other -> (one - other).abs() < apart && apart < one + other }

        where:
        seed << (1..20).collect { it * 7919 }
    }

}
