// A wall bracket for a shelf, folded from one piece of steel. It exports the part, and the blank that it is cut from.
def thickness = param('thickness', 2, min: 1, max: 3, doc: 'Of the sheet')
def kFactor = param('kFactor', 0.44, min: 0.25, max: 0.5, doc: 'Ask the shop that bends it')

def bracket = part {
    box(90, 50, thickness, align: [MIN, CENTER, MAX])

    // Two ribs and the back hang from the underside, and a lip at the front stops the shelf.
    def underside = faces().lowest(Z).edges()
    flange(underside.filterBy(X), 16)
    flange(underside.lowest(X), 70)
    flange(faces().highest(Z).edges().highest(X), 12, angle: 75, margin: 6)
    fillet(edges().filterBy(X).lowest(Z), 8)

    locations([30, 0], [65, 0]) { hole(2.25) }
    sketch(YZ) {
        locations([0, -58]) { circle(2.75) }
        // A keyhole, to hang it on a screw.
        locations([0, -36]) { circle(5) }
        locations([0, -31]) { slotCenterToCenter(10, 5.5, rotation: 90) }
    }
    extrude(thickness, mode: SUBTRACT)
}.withMaterial('Steel')

export(bracket, 'folded_bracket')
export(unfold(bracket, kFactor: kFactor), 'folded_bracket_blank', formats: ['dxf', 'svg'])
