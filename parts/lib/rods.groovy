// What goes on to a frame's threaded rods. Each is made round Z, and 'size' is the rod's metric size.

// A washer and a nut on either side of something that is centred on the origin.
def nuts(size, thickness) {
    def washer = washer(size)
    assembly('nuts') {
        workplanes(XY.offset(thickness / 2), (-XY).offset(thickness / 2)) {
            add(washer)
            add(pos(0, 0, washer.boundingBox.size.z) * nut(size))
        }
    }
}

// A shelf with a motor on it, whose axis is 'reach' along X. Its pulley takes a belt on XY.
def drive(size, reach) {
    def motor = pos(reach, 0) * stepper(17)
    def shelf = part {
        sketch {
            circle(size + 3)
            locations([reach, 0]) { rectangleRounded(46, 46, 4) }
            makeHull()
        }
        extrude(-5)
        holeFor(motor)
        holeFor(threadedRod(size, 20))
    }
    pos(0, 0, 10.25) * assembly('drive') {
        add(shelf.withMaterial('PETG').printed(infill: 40), name: 'shelf')
        add(pos(0, 0, -2.5) * nuts(size, 5))
        add(motor)
        add(pos(reach, 0, -13) * pulley(20))
        workplanes((-XY).offset(5)) {
            locations([reach, 0]) { gridLocations(31, 31, 2, 2) { add(screw('M3', 8)) } }
        }
    }
}

// A wheel for that belt, on two bearings. Its flanges slope, so that it prints with no support.
def idler(size, radius) {
    def bearing = bearing([8: '608', 10: '6000', 12: '6001'][size])
    def width = bearing.boundingBox.size.z
    def bearings = [bearing, pos(0, 0, width) * bearing]
    def wheel = part {
        cylinder(radius, 2 * width - 1)
        workplanes(XY.offset(4), (-XY).offset(4)) { cone(radius, radius + 2, width - 4.5, align: [CENTER, CENTER, MIN]) }
        holeFor(bearings, clearance: 0)
    }
    assembly('idler') {
        add(wheel.withMaterial('PETG').printed(), name: 'wheel')
        add(bearings)
        add(nuts(size, 2 * width))
    }
}
