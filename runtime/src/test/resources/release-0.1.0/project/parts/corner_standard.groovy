// A frame corner for a 3D printer. It joins three threaded rods, each held by a jam nut at either end.
def size = param('size', 50.0, min: 42, max: 150, doc: 'Length of a side')
def bore = param('bore', 12.5, min: 5, max: 17, doc: 'Diameter of the three bores')
def wall = param('wall', 5.0, min: 1, max: 12, doc: 'Material between any two bores')
def recess = param('recess', 20.0, min: 14, max: 28, doc: 'Diameter of the jam-nut recesses')
def recessDepth = param('recessDepth', 5.0, min: 1, max: 9, doc: 'Depth of the jam-nut recesses')
def ease = param('ease', 2.0, min: 0, max: 6, doc: 'Radius of the edges')
def logo = param('logo', true, doc: 'Whether the top has a logo pad')
def logoWidth = param('logoWidth', 18.0, min: 4, max: 22, doc: 'Width of the logo pad across flats')
def logoHeight = param('logoHeight', 0.5, min: 0.1, max: 3, doc: 'Height of the logo pad')

// Each bore passes the middle at this distance both ways, so that any two are a bore and a wall apart.
def shift = (bore + wall) / 2
def flat = size / 2 - ease // how far a face stays flat, from its middle
def seat = size / 2 - recessDepth // where the nuts sit

require(recess > bore, "a recess of $recess leaves no seat round a bore of $bore; widen the recess")
require(shift + recess / 2 < flat, "the recesses reach the edges; make size more than ${2 * (shift + ease) + recess}")
require(seat > shift + bore / 2 && hypot(shift, seat - shift) > recess / 2,
        'the recesses break into their neighbours; make them smaller, or the corner larger')

// With no def, other scripts can use it: frame.groovy does.
corner = part {
    box(size)
    if (ease > 0) {
        fillet(edges(), ease)
    }

    // These planes face along Z, X and Y in turn.
    workplanes(XY, YZ, ZX) {
        locations([shift, -shift]) {
            hole(bore / 2)
            locations([0, 0, size / 2], [0, 0, -size / 2]) { cylinder(recess / 2, 2 * recessDepth, mode: SUBTRACT) }
        }
    }

    // The pad takes the corner of the top that is opposite the recess.
    if (logo) {
        def reach = logoWidth / sqrt(3)
        def spot = flat - reach - 1
        require(spot > 0 && sqrt(2) * (spot + shift) > reach + recess / 2,
                "a logo pad of $logoWidth does not fit on the top; make it smaller, or set logo=false")
        sketch(XY.offset(size / 2)) {
            locations([-spot, spot]) { regularPolygon(logoWidth / 2, 6, majorRadius: false) }
        }
        extrude(logoHeight)
    }
}
