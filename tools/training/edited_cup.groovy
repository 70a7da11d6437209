def radius = param('radius', 20.0)
def wall = 0.15 * radius

def cup = part {
    sketch(XZ) {
        curve {
            def rim = centerArc([radius - 5, 25], 5, 0, 90)
            polyline(rim.end, [0, 30], [0, 0], [radius, 0], rim.start)
        }
        makeFace()
    }
    revolve(Z)

    sketch(XY.offset(10)) {
        rectangleRounded(2 * radius + 20, 16, 3, align: [CENTER, CENTER])
        locations([radius + 5, 0]) { slotOverall(6, 3, mode: SUBTRACT) }
        polarLocations(radius + 5 * cos(PI / 6), 1, startAngle: 180) { circle(2, mode: SUBTRACT) }
    }
    extrude(4)

    part(mode: SUBTRACT) {
        sketch {
            rectangle(radius, radius)
            fillet(vertices(), wall)
        }
        extrude(20, taper: 3)
    }
    fillet(edges().lowest(Z), 1)
}

def handle = part {
    def path = curve(XZ) { centerArc([0, 30], 8, 0, 90) }
    sketch(plane(origin: path.start, normal: Z)) { ellipse(2, 1) }
    sweep()
    mirror(YZ)
}

(cup + handle).withMaterial(material(name: 'Resin', density: 1.1))
