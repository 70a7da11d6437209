package amalgam.internal.binding

import amalgam.error.AmalgamException
import amalgam.geometry.Axis
import amalgam.geometry.Location
import amalgam.geometry.Plane
import amalgam.geometry.Vector
import amalgam.modeling.Solids
import amalgam.shape.Mode
import amalgam.testing.WordCaller
import spock.lang.Specification

/** From what a script wrote to the arguments of a word's method. */
class BindingSpec extends Specification {

    def 'the arguments #arguments of #word give #expected'() {
        expect:
        values(word, arguments).subMap(expected.keySet()) == expected

        where:
        word       | arguments                          || expected
        'cylinder' | [1, 2.5]                           || [radius: 1d, height: 2.5d, arcSize: 360d, mode: Mode.ADD, align: null]
        'cylinder' | [[radius: 1, arcSize: 90], 2]      || [radius: 1d, height: 2d, arcSize: 90d]
        'revolve'  | [Axis.X]                           || [faces: null, axis: Axis.X]
        'extrude'  | [5]                                || [faces: null, amount: 5d]
        'polyline' | [[0, 0], [1, 2, 3]]                || [points: [Vector.ZERO, new Vector(1, 2, 3)], close: false]
        'polyline' | [[[0, 0], [[1, 2, 3]]]]            || [points: [Vector.ZERO, new Vector(1, 2, 3)]]
    }

    def 'the arguments #arguments of #word are refused'() {
        when:
        values(word, arguments)

        then:
        def e = thrown(AmalgamException)
        e.message.contains(message)

        where:
        word             | arguments               | message
        'cylinder'       | [1]                     | 'cylinder: height is missing. Write cylinder(radius, height,'
        'cylinder'       | [1, 2, 3]               | 'there is no place for the argument 3; options go by name'
        'cylinder'       | [[arcsize: 90], 1, 2]   | "has no option 'arcsize'; did you mean 'arcSize'?"
        'cylinder'       | ['1', 2]                | "radius is the text '1', but it must be a number"
        'cylinder'       | [Double.NaN, 2]         | 'it must be a finite number'
        'regularPolygon' | [1, 5.5]                | 'sides is 5.5, but it must be a whole number'
        'polyline'       | [[0, 0], 'x']           | "points holds the text 'x', but it must be a point"
        'part'           | []                      | 'it needs a block in braces'
    }

    def '#what stands for a location'() {
        expect:
        Conversions.to(Location, 'test', 'it', value).position.distanceTo(new Vector(0, 0, 3)) < 1e-9

        where:
        what                 | value
        'a list of numbers'  | [0, 0, 3]
        'a plane'            | Plane.XY.offset(3)
        'an axis'            | new Axis(new Vector(0, 0, 3), Axis.X.direction())
        'a selection of one' | Solids.box(2, 2, 6).faces().highest(Axis.Z)
    }

    def 'the default of every option is of its type'() {
        given:
        def options = WordCaller.WORDS.all().collectMany { it.slots() }.findAll { it.option()?.or() }

        expect:
        options.size() > 50
        options.findAll { it.fallback() == null } == []
    }

    private static Map<String, Object> values(String word, List arguments) {
        new Call(WordCaller.WORDS.find(word).orElseThrow(), arguments as Object[]).values()
    }

}
