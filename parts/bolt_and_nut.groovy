// A bolt and its nut, with threads that are loose enough to print. Both stand as they should on the bed.
def size = param('size', 10, choices: [6, 8, 10, 12], doc: 'Metric size')
def length = param('length', 25.0, min: 10, max: 80, doc: 'Length of the thread')
def clearance = param('clearance', 0.15, min: 0.05, max: 0.3, doc: 'What each thread gives way, along the radius')

def standing = [CENTER, CENTER, MIN]
def steel = nut(size).boundingBox.size
def head = screw(size, length, head: 'hex').boundingBox.max.z

// A head or a nut as wide as a steel one, with its corners turned off at 30 degrees.
def hexagon = { height ->
    def radius = steel.y / 2
    part {
        cylinder(1.2 * radius, height, align: standing)
        chamfer(edges().filterBy(GeomType.CIRCLE), 0.25 * radius, angle: 30)
        sketch { regularPolygon(radius, 6, majorRadius: false) }
        extrude(height, mode: INTERSECT)
    }
}

def bolt = part {
    hexagon(head)
    locations([0, 0, head]) { thread(size, length, clearance: clearance, chamferBottom: false, align: standing) }
}
def mate = part {
    hexagon(steel.z)
    thread(size, steel.z, inside: true, clearance: clearance, chamferTop: true, chamferBottom: true, align: standing)
}

export(bolt.withMaterial('PETG').printed(infill: 100), 'bolt')
export(mate.withMaterial('PETG').printed(infill: 100), 'nut')
