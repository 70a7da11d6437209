package amalgam.internal.ops.checking

import static amalgam.internal.ops.checking.Samples.at
import static amalgam.internal.ops.checking.Samples.blended
import static amalgam.internal.ops.checking.Samples.indices
import static amalgam.internal.ops.checking.Samples.offsetOf
import static amalgam.internal.ops.checking.Samples.top
import static amalgam.internal.ops.checking.Samples.topo
import static amalgam.internal.ops.checking.Samples.uprights
import static amalgam.modeling.Editing.chamfer
import static amalgam.modeling.Editing.draft
import static amalgam.modeling.Editing.fillet
import static amalgam.modeling.Editing.offset
import static amalgam.modeling.Faces.circle
import static amalgam.modeling.Faces.rectangle
import static amalgam.modeling.Forming.extrude
import static amalgam.modeling.Forming.loft
import static amalgam.modeling.Solids.box
import static amalgam.modeling.Solids.cone
import static amalgam.modeling.Solids.cylinder
import static amalgam.modeling.Solids.sphere
import static amalgam.modeling.Solids.torus

import amalgam.geometry.Axis
import amalgam.geometry.Plane
import amalgam.geometry.Vector
import amalgam.internal.kernel.Booleans.Operation
import amalgam.internal.ops.blends.BlendDefinition
import amalgam.internal.ops.blends.Chamfer
import amalgam.internal.ops.blends.Fillet
import amalgam.internal.ops.booleans.BooleanDefinition
import amalgam.internal.ops.forming.DraftDefinition
import amalgam.internal.ops.forming.Extrusions
import amalgam.internal.ops.forming.Revolutions
import amalgam.internal.ops.forming.Sections
import amalgam.internal.ops.forming.Sweep
import amalgam.internal.ops.forming.SweepDefinition
import amalgam.internal.ops.forming.TaperDefinition
import amalgam.internal.ops.offsets.OffsetDefinition
import amalgam.internal.ops.offsets.Thickening
import amalgam.internal.ops.topology.Chains
import amalgam.modeling.Curves
import amalgam.shape.GeomType
import amalgam.shape.Kind
import amalgam.shape.Shape
import amalgam.shape.Transition
import spock.lang.Specification

/** Each definition accepts the right solid, and refuses valid ones that are wrong. */
class DefinitionsSpec extends Specification {

    static final Shape CUBE = box(20, 20, 20)
    static final Shape SEALED = CUBE - box(10, 10, 10)
    static final Shape CUP = CUBE - at(0, 0, 2, box(16, 16, 20))
    static final Vector UP = new Vector(0, 0, 10)

    def 'a #operation that #fault is refused'() {
        expect:
        judges(new BooleanDefinition(operation, [topo(CUBE)], [topo(cylinder(3, 30))]), right, wrong, flaw)

        where:
        operation        | fault                 | right                  | wrong                               | flaw
        Operation.CUT    | 'cuts nothing'        | CUBE - cylinder(3, 30) | CUBE                                | 'wrong at'
        Operation.CUT    | 'cuts elsewhere'      | CUBE - cylinder(3, 30) | CUBE - at(5, 0, 0, cylinder(3, 30)) | 'wrong at'
        Operation.FUSE   | 'has lost an operand' | CUBE + cylinder(3, 30) | cylinder(3, 30)                     | 'size'
        Operation.COMMON | 'keeps too much'      | cylinder(3, 20)        | cylinder(3, 30)                     | 'wrong at'
    }

    def 'a fillet that #fault is refused'() {
        expect:
        judges(new BlendDefinition(blended(SEALED, outerUprights(SEALED)), new Fillet(2)), rounded(SEALED, 2), wrong, flaw)

        where:
        fault                   | wrong                                               | flaw
        'fills the cavity'      | rounded(CUBE, 2)                                    | 'cavity'
        'is not made'           | SEALED                                              | 'size asked for'
        'is too large'          | rounded(SEALED, 3)                                  | 'size asked for'
        'is a chamfer'          | chamfer(SEALED, outerUprights(SEALED), 2)           | 'size asked for'
        'dents another face'    | rounded(SEALED, 2) - at(0, 0, 10, sphere(1))        | 'far from its edges'
        'adds to a convex edge' | rounded(SEALED, 2) + at(10, 7, 5, sphere(0.5))      | 'wrong way'
        'splits the solid'      | rounded(SEALED, 2) - at(0, 0, 8, box(30, 30, 0.5))  | 'falls apart'
    }

    def 'a chamfer of the wrong length is refused'() {
        given:
        def check = new BlendDefinition(blended(CUBE, uprights(CUBE)), new Chamfer(2, 1, null))

        expect:
        judges(check, chamfer(CUBE, uprights(CUBE), 2), chamfer(CUBE, uprights(CUBE), 1), 'size asked for')
    }

    def 'a hollow that #fault is refused'() {
        expect:
        judges(new OffsetDefinition(offsetOf(CUBE, top(CUBE), -2)), CUP, wrong, flaw)

        where:
        fault                   | wrong                                  | flaw
        'is solid'              | CUBE                                   | 'wrong distance'
        'has thin walls'        | CUBE - at(0, 0, 2, box(17, 17, 20))    | 'wrong distance'
        'has a thick floor'     | CUBE - at(0, 0, 3, box(16, 16, 20))    | 'wrong distance'
        'has a bar on its mouth' | CUP + at(0, 0, 9, box(20, 2, 2))      | 'wrong distance'
        'has a lid'             | CUBE - box(16, 16, 16)                 | 'wrong distance'
        'has lost a wall'       | CUP - at(9, 0, 2, box(2, 16, 20))      | 'wrong distance|missing'
    }

    def 'an offset that #fault is refused'() {
        given:
        def ring = CUBE - cylinder(1, 30)

        expect:
        judges(new OffsetDefinition(offsetOf(ring, [], 2)), offset(ring, 2, Kind.ARC), wrong, 'wrong distance|too thick')

        where:
        fault                         | wrong
        'has sharp corners'           | box(24, 24, 24)
        'has no dimple over a hole'   | offset(CUBE, 2, Kind.ARC)
        'keeps a hole that it closes' | offset(CUBE, 2, Kind.ARC) - cylinder(1, 30)
    }

    def 'a draft that #fault is refused'() {
        given:
        def check = new DraftDefinition(topo(SEALED), indices(SEALED, side(SEALED)), Plane.XY, 5)

        expect:
        judges(check, draft(SEALED, side(SEALED), Plane.XY, 5), wrong, flaw)

        where:
        fault                      | wrong                                               | flaw
        'is not made'              | SEALED                                              | 'not tilted'
        'leans the other way'      | draft(SEALED, side(SEALED), Plane.XY, -5)           | 'out of place'
        'turns about another line' | draft(SEALED, side(SEALED), Plane.XY.offset(3), 5)  | 'out of place'
        'fills the cavity'         | draft(CUBE, side(CUBE), Plane.XY, 5)                | 'cavity'
    }

    def 'a taper that #fault is refused'() {
        given:
        def check = new TaperDefinition(topo(circle(9) - circle(1)), UP, -2)
        def outside = at(0, 0, 5, cone(9, 11, 10, 360))
        def hole = at(0, 0, 2.5, cone(1, 0, 5, 360))

        expect:
        judges(check, outside - hole, wrong(outside, hole), flaw)

        where:
        fault                      | wrong                                                       | flaw
        'opens a hole again'       | { o, h -> o - h - at(0, 0, 8, cone(0.2, 1, 4, 360)) }       | 'out of place'
        'ends where a hole closes' | { o, h -> (o - h) & box(30, 30, 10) }                       | 'its height'
        'has another slope'        | { o, h -> at(0, 0, 5, cone(9, 10.8, 10, 360)) - h }         | 'out of place'
    }

    def 'an extrusion, a revolution and a layer of another size are refused'() {
        given:
        def profile = at(5, 0, 0, circle(1)).moved(Plane.XZ.location)
        def wall = cylinder(5, 10).faces().filterBy(GeomType.CYLINDER).first()

        expect:
        judges(Extrusions.definition(topo(circle(2)), UP), extrude(circle(2), 10), extrude(circle(2), 9), 'volume')
        judges(Revolutions.definition(topo(profile), Axis.Z, 360), torus(5, 1, 360), torus(5, 1, 350), 'volume')
        judges(Thickening.definition(topo(wall), 1), tube(5, 6), tube(4, 5), 'wrong thickness')
    }

    def 'a loft that #fault is refused'() {
        given:
        def holes = [-6, 6].collect { at(it, 0, 0, circle(1)) }
        def plate = rectangle(20, 20) - holes
        def check = new Sections('loft', [topo(plate), topo(at(0, 0, 10, plate))]).definition()

        expect:
        judges(check, extrude(plate, 10), wrong(plate, holes), flaw)

        where:
        fault              | wrong                                                                     | flaw
        'stops short'      | { p, h -> extrude(p, 9) }                                                 | 'misses the section'
        'has no holes'     | { p, h -> extrude(rectangle(20, 20), 10) }                                | 'holes run'
        'crosses its holes' | { p, h -> extrude(rectangle(20, 20), 10) - [slant(h[0], h[1]), slant(h[1], h[0])] } | 'holes run'
    }

    def 'a sweep that is pinched, or whose turns overlap, is refused'() {
        given:
        def straight = Curves.line(Vector.of(0, 0), UP)
        def coil = { pitch -> Curves.helix(pitch, 2 * pitch, 10, 0, false) }
        def spring = { path -> sweepOf(circle(2).moved(path.locationAt(0)), path) }

        expect:
        judges(new SweepDefinition(sweepOf(circle(2), straight)), extrude(circle(2), 10), cone(2, 1, 10, 360), 'pinches')
        spring(coil(5)).with { new SweepDefinition(it).flawIn(along(path())) }.empty
        spring(coil(3)).with { new SweepDefinition(it).flawIn(along(path())) }.get() =~ 'passes through itself'
    }

    private static boolean judges(Definition definition, Shape right, Shape wrong, String flaw) {
        assert wrong.valid
        assert definition.flawIn(topo(right)).empty
        assert definition.flawIn(topo(wrong)).orElse('it is accepted') =~ flaw
        true
    }

    private static List<Shape> outerUprights(Shape solid) {
        uprights(solid).findAll { it.length > 19 }
    }

    private static Shape rounded(Shape solid, double radius) {
        fillet(solid, outerUprights(solid), radius)
    }

    private static List<Shape> side(Shape solid) {
        solid.faces().highest(Axis.X)
    }

    private static Shape tube(double inner, double outer) {
        cylinder(outer, 10) - cylinder(inner, 10)
    }

    private static Shape slant(Shape from, Shape to) {
        loft([from, at(0, 0, 10, to)], true)
    }

    private static Sweep sweepOf(Shape section, Shape path) {
        new Sweep([topo(section)], Chains.single('sweep', topo(path)), true, null, Transition.RIGHT)
    }

}
