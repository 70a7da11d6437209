// Metric fasteners. Scripts in lib/ are not parts: include() gives their methods to those that are.

// The clearance hole is ISO 273's medium one, the nut ISO 4032's, and the hexagon head ISO 4017's.
def metric(size) {
    [
        3: [hole: 3.4, flats: 5.5, nut: 2.4, head: 2.0],
        4: [hole: 4.5, flats: 7.0, nut: 3.2, head: 2.8],
        5: [hole: 5.5, flats: 8.0, nut: 4.7, head: 3.5],
        6: [hole: 6.6, flats: 10.0, nut: 5.2, head: 4.0],
        8: [hole: 9.0, flats: 13.0, nut: 6.8, head: 5.3],
        10: [hole: 11.0, flats: 16.0, nut: 8.4, head: 6.4],
        12: [hole: 13.5, flats: 18.0, nut: 10.8, head: 7.5],
    ][size]
}

// A hole through everything, which the screw passes freely.
def clearanceHole(size) {
    hole(metric(size).hole / 2)
}

// A pocket that goes down from the workplane, and keeps a nut from turning.
def nutPocket(size, depth) {
    part(mode: SUBTRACT) {
        sketch { regularPolygon(metric(size).flats / 2 + 0.15, 6, majorRadius: false) }
        extrude(-depth)
    }
}

// A head or a nut that stands on the workplane, with its corners turned off at 30 degrees.
def hexagon(size, height) {
    def radius = metric(size).flats / 2
    part {
        cylinder(1.2 * radius, height, align: [CENTER, CENTER, MIN])
        chamfer(edges().filterBy(GeomType.CIRCLE), 0.25 * radius, angle: 30)
        sketch { regularPolygon(radius, 6, majorRadius: false) }
        extrude(height, mode: INTERSECT)
    }
}
