// A frame of eight printed corners and twelve threaded rods, with a belt drive across its front.
// 'amalgam bom frame' lists what to print, to cut and to buy, and amalgam.toml has two variants of it.
def corners = include('lib/corner.groovy')
def rods = include('lib/rods.groovy')

def width = param('width', 300.0, min: 160, max: 1000, doc: 'From corner to corner along X')
def depth = param('depth', 300.0, min: 160, max: 1000, doc: 'From corner to corner along Y')
def height = param('height', 240.0, min: 160, max: 1000, doc: 'From corner to corner along Z')
def size = param('rod', 12, choices: [8, 10, 12], doc: 'Metric size of the rods')

def recess = washer(size).boundingBox.size.x + 1
def corner = [size: 50, bore: size + 0.5, wall: 5, ease: 2, recess: recess, recessDepth: 5]
def block = corners.block(corner)
def shift = corners.shift(corner)

// A rod along Z, with the nuts that hold a corner at either end.
def strut = { span ->
    assembly('strut') {
        add(threadedRod(size, span + corner.size + 2 * size))
        locations([0, 0, -span / 2], [0, 0, span / 2]) { add(rods.nuts(size, 2 * corners.seat(corner))) }
    }
}

// The motor hangs on the front left upright, and the idler turns on the front right one.
def reach = size + 26
def idlerRadius = size + 6
def loop = makeHull(pos(reach, 0) * circle(6.2) + pos(width, 0) * circle(idlerRadius))
def belt = extrude(offset(loop, 1.4) - loop, 3, both: true).withMaterial('TPU').colored('black')
def drive = rods.drive(size, reach)
def idler = rods.idler(size, idlerRadius)

def frame = assembly('frame') {
    step('Cage', 'Run the inner nuts on to each rod, join the corners, and tighten the outer nuts.')
    locations([0, 0, -height / 2], [0, 0, height / 2]) {
        gridLocations(width, depth, 2, 2) { add(block, name: 'corner') }
    }
    workplanes(XY) { locations([shift, -shift]) { gridLocations(width, depth, 2, 2) { add(strut(height)) } } }
    workplanes(YZ) { locations([shift, -shift]) { gridLocations(depth, height, 2, 2) { add(strut(width)) } } }
    workplanes(ZX) { locations([shift, -shift]) { gridLocations(height, width, 2, 2) { add(strut(depth)) } } }
    step('Drive', 'Hang the motor and the idler on the front uprights, and lay the belt round them.')
    locations([shift - width / 2, -shift - depth / 2]) {
        add(drive)
        add(pos(width, 0) * idler)
        add(belt.bought("GT2 belt, 6 wide, ${round(loop.outerWire().length)} round"))
    }
}

export(frame, formats: ['step', 'gltf'])
export(block, 'frame_corner', formats: ['3mf', 'stl'])
export(drive.member('shelf'), 'frame_shelf', formats: ['3mf', 'stl'])
export(idler.member('wheel'), 'frame_wheel', formats: ['3mf', 'stl'])
