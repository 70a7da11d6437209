package amalgam.internal.ops.checking

import static amalgam.internal.ops.checking.Samples.at
import static amalgam.internal.ops.checking.Samples.blended
import static amalgam.internal.ops.checking.Samples.offsetOf
import static amalgam.internal.ops.checking.Samples.top
import static amalgam.internal.ops.checking.Samples.topo
import static amalgam.internal.ops.checking.Samples.uprights
import static amalgam.modeling.Editing.fillet
import static amalgam.modeling.Solids.box
import static amalgam.modeling.Solids.cone
import static amalgam.modeling.Solids.cylinder
import static amalgam.modeling.Solids.sphere
import static java.lang.Math.PI

import amalgam.internal.kernel.Booleans.Operation
import amalgam.internal.kernel.KernelException
import amalgam.internal.kernel.Topo
import amalgam.internal.ops.blends.BlendStrategies
import amalgam.internal.ops.blends.Fillet
import amalgam.internal.ops.booleans.BooleanStrategies
import amalgam.internal.ops.offsets.OffsetStrategies
import amalgam.internal.ops.topology.ShapeQueries
import amalgam.error.AmalgamException
import amalgam.shape.Shape
import spock.lang.Specification

/**
 * Which failure of the kernel leads to a strategy differs between its versions, so each one is run alone here, and must
 * satisfy both its operation's definition and a formula.
 */
class StrategiesSpec extends Specification {

    static final Shape CUBE = box(20, 20, 20)

    /** The area that a fillet of radius 1 takes from a square corner, and how far its centre is from the sides. */
    static final double SPANDREL = 1 - PI / 4
    static final double SPANDREL_CENTRE = (10 - 3 * PI) / (12 - 3 * PI)

    static final Map<String, List> BOOLEANS = [
        'planar features'   : [Operation.CUT, box(90, 90, 2), drills(), 16_200 - 128 * PI],
        'round features'    : [Operation.CUT, cylinder(9, 60), keyways(), 4860 * PI - 12 * keywayVolume()],
        'neighbours first'  : [Operation.FUSE, CUBE, (1..70).collect { at(15 * it, 15 * it, 0, CUBE) }, 8000 + 70 * 375 * 20],
        'batched tools'     : [Operation.CUT, box(90, 90, 2), drills(), 16_200 - 128 * PI],
        'one tool at a time': [Operation.CUT, CUBE, [-5, 5].collect { at(it, 0, 0, cylinder(2, 30)) }, 8000 - 160 * PI],
        'halves'            : [Operation.FUSE, at(-3, 0, 0, sphere(5)), [at(3, 0, 0, sphere(5))], 896 * PI / 3],
        'moved by 0.0001 mm': [Operation.FUSE, CUBE, [cylinder(2, 30)], 8000 + 40 * PI],
        *: ['kernel', 'other seams', 'other seams again', 'fuzzy 0.00001 mm', 'fuzzy 0.0001 mm', 'fuzzy 0.001 mm']
            .collectEntries { [it, [Operation.CUT, cylinder(9, 10), [cylinder(2, 30)], 770 * PI]] },
    ]

    static final Map<String, List> FILLETS = [
        'without slivers'       : [CUBE, uprights(CUBE), 10, 2000 * PI],
        'bands round flat faces': [cylinder(9, 10), top(cylinder(9, 10)).edges(), 2,
                                   810 * PI - 8 * PI * SPANDREL * (9 - 2 * SPANDREL_CENTRE)],
        'earlier fillets redone': [capped(), uprights(capped()), 3, 17 * (400 - 36 * SPANDREL) + 588 + 144 * PI],
        *: ['kernel', 'kernel, group after group', 'blend solids', 'each group its own way']
            .collectEntries { [it, [CUBE, uprights(CUBE), 3, 8000 - 720 * SPANDREL]] },
    ]

    static final Map<String, List> OFFSETS = [
        'closed, then trimmed' : [CUBE, top(CUBE), 1, 2000 + 40 * PI + 2 * PI / 3],
        'shell by shell'       : [CUBE - box(10, 10, 10), [], -1, 5832 - 1600 - 30 * PI - 4 * PI / 3],
        'without tight fillets': [fillet(CUBE, uprights(CUBE), 1), [], -2, 4096],
        'lofted sections'      : [cone(10, 7, 4, 360), cone(10, 7, 4, 360).faces().findAll { it.area < 200 || it.center.z() < -1.9 },
                                  -1, 4 * PI * (8.5 ** 2 - 7.25 ** 2)],
        *: ['kernel', 'kernel, all faces trimmed', 'kernel, sharp', 'kernel, sharp and all trimmed', 'openings fixed',
            'closed, then opened', 'slabs, rods and balls'].collectEntries { [it, [CUBE, top(CUBE), -2, 8000 - 256 * 18]] },
    ]

    def "a boolean is made by '#name' alone"() {
        given:
        def (operation, object, tools, volume) = BOOLEANS[name]
        def all = new BooleanStrategies(operation, [topo(object)], tools.collect { topo(it) }).strategies()

        expect:
        givesAlone(all, name, volume)
        all.strategies.keySet() == BOOLEANS.keySet()

        where:
        name << BOOLEANS.keySet()
    }

    def "a fillet is made by '#name' alone"() {
        given:
        def (solid, edges, radius, volume) = FILLETS[name]
        def all = BlendStrategies.of(blended(solid, edges), new Fillet(radius))

        expect:
        givesAlone(all, name, volume)
        all.strategies.keySet() == FILLETS.keySet()

        where:
        name << FILLETS.keySet()
    }

    def "an offset is made by '#name' alone"() {
        given:
        def (solid, openings, amount, volume) = OFFSETS[name]
        def all = OffsetStrategies.of(offsetOf(solid, openings, amount), true)

        expect:
        givesAlone(all, name, volume)
        all.strategies.keySet() == OFFSETS.keySet()

        where:
        name << OFFSETS.keySet()
    }

    def 'the first result that the definition accepts wins, and the trace tells of those before it'() {
        given:
        def listener = new TraceListener()
        def (small, large) = [topo(box(1, 1, 1)), topo(CUBE)]
        def strategies = Strategies.of('grow', Definition.of({ ShapeQueries.volume(it) > 9 }, 'it is small'))
            .then('not here') { null }
            .then('timid') { small }
            .then('bold') { large }
            .then('never asked') { throw new IllegalStateException() }

        expect:
        listener.run { strategies.result() }.get() == large
        listener.heard == ["grow: made by 'bold'; 'timid' failed: it is small"]
    }

    def 'a refusal keeps the first cause'() {
        when:
        Strategies.of('grow', Definition.of({ false }, 'the last cause'))
            .then('one') { throw new KernelException('the first cause') }
            .then('other') { topo(CUBE) }
            .orElseThrow { cause -> new AmalgamException(cause) }

        then:
        def refusal = thrown(AmalgamException)
        refusal.message == 'the first cause'
    }

    def 'where sizes up to #limit work, #offered is offered'() {
        expect:
        LargestSize.below(9, LargestSize.USEFUL_LENGTH, topo(CUBE)) { it <= limit }.stream().toArray() == offered as double[]

        where:
        limit   | offered
        5       | [5]
        2.345   | [2.34]
        0.00572 | []
    }

    def 'a hang ends the trial of a size, and all refining'() {
        given:
        def tried = []
        def works = { double size ->
            Strategies.of('grow', Definition.of({ true }, ''))
                .then('first') {
                    tried << size
                    if (size > 1) {
                        throw new KernelException('the kernel ran out of time')
                    }
                    topo(CUBE)
                }
                .then('second') { topo(CUBE) }
                .result().present
        }

        expect:
        LargestSize.below(8, LargestSize.USEFUL_LENGTH, topo(CUBE), works).asDouble < 1
        tried.size() == 2
    }

    def 'an algorithm that has hung is not run again on that solid, but is on the next'() {
        given:
        def runs = 0
        def hangs = {
            Strategies.unlessHung {
                runs++
                throw new KernelException('the kernel ran out of time')
            }
        }
        def onOneSolid = {
            Strategies.rememberingHangs {
                Strategies.of('grow', Definition.of({ true }, ''))
                    .then('first', hangs).then('second', hangs).then('another way') { topo(CUBE) }
                    .result().present && Strategies.hasHung()
            }
        }

        expect:
        onOneSolid() && runs == 1
        !Strategies.hasHung()
        onOneSolid() && runs == 2
    }

    private static boolean givesAlone(Strategies all, String name, Number volume) {
        Topo made = all.strategies[name].get()
        assert all.definition.flawIn(made).empty
        assert Math.abs(ShapeQueries.volume(made) / volume - 1) < 1e-4
        true
    }

    private static List<Shape> drills() {
        (0..<64).collect { at(10 * it.intdiv(8) - 35, 10 * (it % 8) - 35, 0, cylinder(1, 9)) }
    }

    private static List<Shape> keyways() {
        (0..<12).collect { at(0, 9, 4 * it - 22, box(2, 4, 2)) }
    }

    /** Twice the area between y = 7 and a circle of radius 9, for x from -1 to 1. */
    private static double keywayVolume() {
        2 * (Math.sqrt(80) + 81 * Math.asin(1 / 9) - 14)
    }

    private static Shape capped() {
        fillet(CUBE, top(CUBE).edges(), 3)
    }

}
