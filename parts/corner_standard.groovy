// A frame corner for a 3D printer. It joins three threaded rods, each held by a jam nut at either end.
def corners = include('lib/corner.groovy')

def corner = [
    size: param('size', 50.0, min: 42, max: 150, doc: 'Length of a side'),
    bore: param('bore', 12.5, min: 5, max: 17, doc: 'Diameter of the three bores'),
    wall: param('wall', 5.0, min: 1, max: 12, doc: 'Material between any two bores'),
    ease: param('ease', 2.0, min: 0, max: 6, doc: 'Radius of the edges'),
    recess: param('recess', 20.0, min: 14, max: 28, group: 'Nuts', doc: 'Diameter of their recesses'),
    recessDepth: param('recessDepth', 5.0, min: 1, max: 9, group: 'Nuts', doc: 'Depth of their recesses'),
]
def logo = param('logo', true, group: 'Logo', doc: 'Whether the top has a pad for it')
def logoWidth = param('logoWidth', 18.0, min: 4, max: 22, group: 'Logo', doc: 'Width of the pad across flats')
def logoHeight = param('logoHeight', 0.5, min: 0.1, max: 3, group: 'Logo', doc: 'Height of the pad')

def block = corners.block(corner)
part {
    add(block)

    // The pad takes the corner of the top that is opposite the recess.
    if (logo) {
        def reach = logoWidth / sqrt(3)
        def spot = corner.size / 2 - corner.ease - reach - 1
        require(spot > 0 && sqrt(2) * (spot + corners.shift(corner)) > reach + corner.recess / 2,
                "a logo pad of $logoWidth does not fit on the top; make it smaller, or set logo=false")
        sketch(XY.offset(corner.size / 2)) {
            locations([-spot, spot]) { regularPolygon(logoWidth / 2, 6, majorRadius: false) }
        }
        extrude(logoHeight)
    }
}
