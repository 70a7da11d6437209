package amalgam.internal.builder

import static java.lang.Math.PI

import amalgam.error.AmalgamException
import amalgam.error.SourceLine
import amalgam.geometry.Plane
import amalgam.geometry.Vector
import amalgam.internal.support.Evaluation
import amalgam.shape.Mode
import amalgam.testing.WordCaller
import spock.lang.Specification

/** Builders and their scopes, with no script host. The cases of the runtime module try them through scripts. */
class BuilderSpec extends Specification {

    WordCaller words = new WordCaller()

    def 'the mode #mode combines a pin with the cube so far'() {
        expect:
        Math.abs(words.part { words.box(10); words.cylinder(2, 20, mode: mode) }.volume - volume) < 1e-6

        where:
        mode           | volume
        Mode.ADD       | 1000 + 40 * PI
        Mode.SUBTRACT  | 1000 - 40 * PI
        Mode.INTERSECT | 40 * PI
        Mode.REPLACE   | 80 * PI
        Mode.PRIVATE   | 1000
    }

    def 'nested locations multiply, on the workplane'() {
        when:
        def shape = words.part {
            words.workplanes(Plane.YZ) { words.locations([10, 0], [20, 0]) { words.locations([0, 5]) { words.box(1) } } }
        }

        then:
        [shape.solids()*.center, [new Vector(0, 10, 5), new Vector(0, 20, 5)]].transpose().collect { a, b -> a.distanceTo(b) < 1e-9 } == [true, true]
    }

    def 'a scope is closed when its block throws'() {
        when:
        words.part { words.locations([10, 0]) { words.box(0) } }

        then:
        thrown(AmalgamException)
        words.box(1).center.length < 1e-9
    }

    def 'a sketch is pending until an operation takes it'() {
        given:
        def warnings = []
        def evaluation = new Evaluation() {

            @Override
            void warn(String message, SourceLine line) {
                warnings << message
            }

        }

        when:
        def shape = evaluation.run {
            words.part {
                words.sketch { words.rectangle(2, 3) }
                words.extrude(4)
                words.sketch { words.circle(1) }
            }
        }

        then:
        Math.abs(shape.volume - 24) < 1e-9
        warnings*.takeBefore(',') == ['the part ends with this face still pending']
    }

}
