// A Gridfinity bin. The grid is 42 mm square and 7 mm high, and a bin is 0.5 mm narrower than its cells.
def columns = param('columns', 2, min: 1, max: 5, doc: 'Cells along X')
def rows = param('rows', 1, min: 1, max: 5, doc: 'Cells along Y')
def units = param('units', 3, min: 2, max: 12, doc: 'Height without the lip, in units of 7 mm')
def wall = param('wall', 1.2, min: 0.8, max: 2.4, doc: 'Thickness of the walls')
def magnets = param('magnets', true, doc: 'Whether each foot has pockets for four 6 × 2 magnets')

// A solid over so many cells. Each step is a height, and how far the outline is drawn in there.
def stepped = { xCells, yCells, steps ->
    def outlines = steps.collect { z, inset ->
        pos(0, 0, z) * rectangleRounded(42 * xCells - 0.5 - 2 * inset, 42 * yCells - 0.5 - 2 * inset, 3.75 - inset)
    }
    loft(outlines, ruled: true)
}

// The lip takes the feet of the bin above. It slopes underneath, and stops 0.4 mm short of a knife edge.
def top = 7 * units
def foot = stepped(1, 1, [[0, 2.95], [0.8, 2.15], [2.6, 2.15], [4.75, 0]])
def body = stepped(columns, rows, [[4.75, 0], [top + 4, 0]])
def lip = [[top - 1, 2.6], [top, 2.6], [top + 0.7, 1.9], [top + 2.5, 1.9], [top + 4, 0.4]]
def inside = stepped(columns, rows, [[7, wall], [top - 3.6 + wall, wall]] + lip)

part {
    add(body - inside)
    gridLocations(42, 42, columns, rows) { add(foot) }
    if (magnets) {
        workplanes(-XY) {
            gridLocations(42, 42, columns, rows) {
                gridLocations(26, 26, 2, 2) { holeFor(magnet(6, 2), clearance: 0.25, depth: 2.4) }
            }
        }
    }
}.withMaterial('PLA').printed()
