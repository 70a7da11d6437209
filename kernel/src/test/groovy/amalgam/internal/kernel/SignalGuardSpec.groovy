package amalgam.internal.kernel

import static java.lang.Math.PI

/** These inputs make OCCT 7.6 to 8.0 crash or loop. If a later one copes, find others, or drop the guard. */
class SignalGuardSpec extends KernelSpecification {

    def 'a null pointer in OCCT becomes an exception each time, and Java keeps its own'() {
        given:
        Topo cone = Primitives.cone(5, 0, 10, TURN)

        expect:
        (1..2).every { failureOf { Blends.drafted(cone, [0] as int[], level(0), numbers(0, 0, 1), 0.1) }.message =~ /null pointer/ }
        near(Measures.size(cone, 3), PI * 25 * 10 / 3)

        when: 'the JVM finds a null reference, which it does by the same signal'
        Measures.size(null, 3)

        then:
        thrown(NullPointerException)
    }

    def 'an algorithm that never ends is stopped'() {
        given:
        Topo half = Primitives.cone(5, 0, 10, PI)

        expect:
        failureOf { Offsets.hollowed(half, [1] as int[], -5, Offsets.Join.INTERSECTION, false) }.endless
        near(Measures.size(Blends.filleted(Primitives.box(4, 4, 4), [0] as int[], 1), 3), 64 - 4 * (1 - PI / 4))
    }

    private static KernelException failureOf(Closure call) {
        try {
            call()
        } catch (KernelException failure) {
            return failure
        }
        throw new AssertionError('OCCT did not fail')
    }

}
