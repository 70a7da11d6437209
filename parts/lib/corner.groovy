// Scripts in lib/ are not parts: include() gives their methods to those that are.

// Each bore passes the middle at this distance both ways, so that any two are a bore and a wall apart.
def shift(Map corner) {
    (corner.bore + corner.wall) / 2
}

// From the middle to where the nuts sit.
def seat(Map corner) {
    corner.size / 2 - corner.recessDepth
}

// A cube that joins three rods. The map has its size, bore, wall, recess, recessDepth and ease.
def block(Map corner) {
    def shift = shift(corner)
    def seat = seat(corner)
    def smallest = 2 * (shift + corner.ease) + corner.recess
    require(corner.recess > corner.bore, 'the recess leaves no seat round the bore; widen it')
    require(corner.size > smallest, "the recesses reach the edges; make size more than $smallest")
    require(seat > shift + corner.bore / 2 && hypot(shift, seat - shift) > corner.recess / 2,
            'the recesses break into their neighbours; make them smaller, or the corner larger')

    part {
        box(corner.size)
        if (corner.ease > 0) {
            fillet(edges(), corner.ease)
        }

        // These planes face along Z, X and Y in turn.
        workplanes(XY, YZ, ZX) {
            locations([shift, -shift]) {
                hole(corner.bore / 2)
                locations([0, 0, corner.size / 2], [0, 0, -corner.size / 2]) {
                    cylinder(corner.recess / 2, 2 * corner.recessDepth, mode: SUBTRACT)
                }
            }
        }
    }.withMaterial('PETG').printed(infill: 40, perimeters: 4, supports: true)
}
