// A split clamp that holds a rod on a panel. One screw closes it, against a captive nut. It prints as it lies.
def bore = param('rod', 12.0, min: 6, max: 25, doc: 'Diameter of the rod')
def size = param('screw', 4, choices: [3, 4, 5], doc: 'Metric size of the screws')
def wall = param('wall', 4.0, min: 3, max: 8, doc: 'Thickness round the rod, and of the foot')
def gap = param('gap', 1.5, min: 0.5, max: 3, doc: 'Width of the split')

def captive = nut(size, sunk: true)
def width = captive.boundingBox.size.y + 6
def outer = bore / 2 + wall
def ears = gap + 2 * (captive.boundingBox.size.z + 2.5)
def post = max(outer, ears / 2) // half its width

part {
    sketch {
        rectangle(2 * (post + width), wall, align: [CENTER, MIN])
        rectangle(2 * post, outer + 1, align: [CENTER, MIN])
        locations([0, outer + 1]) {
            circle(post)
            rectangle(ears, post + width, align: [CENTER, MIN])
        }
        fillet(vertices().highest(Y), 2)
        locations([0, outer + 1]) {
            circle(bore / 2 + 0.1, mode: SUBTRACT)
            rectangle(gap, post + width, align: [CENTER, MIN], mode: SUBTRACT)
        }
    }
    extrude(width)

    workplanes(YZ.offset(ears / 2)) {
        locations([outer + 1 + post + width / 2, width / 2]) { holeFor(captive, clearance: 0.1, teardrop: true) }
    }
    workplanes(XZ) {
        locations([-post - width / 2, width / 2], [post + width / 2, width / 2]) { holeFor(screw(size, 16), teardrop: true) }
    }
}.withMaterial('PETG').printed(perimeters: 4)
