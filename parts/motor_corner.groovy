// A frame corner with a shelf for a NEMA 17 motor. It takes two threaded rods, and prints shelf down.
def size = param('rod', 12, choices: [6, 8, 10, 12], doc: 'Metric size of the rods')
def shelf = param('shelf', 6.0, min: 3, max: 10, doc: 'Thickness of the shelf')
def travel = param('travel', 4.0, min: 1, max: 10, doc: 'How far the motor slides, to tension its belt')

def motor = [width: 42.3, screws: 31, pilot: 22]
def room = nut(size).boundingBox.size.x / 2 + 3 // from a rod's axis, for its nuts to turn
def apart = 1.25 * size + 5 // from one rod's axis to the other's
def reach = room + motor.width / 2 + 2 // the motor stands this far along X and Y
def seat = [reach + travel / 2, reach]

part {
    sketch {
        rectangleRounded(2 * room, 2 * room, 4)
        locations(seat) { rectangleRounded(motor.width + travel + 4, motor.width + 4, 6) }
        makeHull()
        locations(seat) {
            slotCenterToCenter(travel, motor.pilot + 1, mode: SUBTRACT)
            gridLocations(motor.screws, motor.screws, 2, 2) {
                slotCenterToCenter(travel, 3.4, mode: SUBTRACT)
            }
        }
    }
    extrude(shelf)

    // The rods cross in the post.
    sketch { rectangleRounded(2 * room, 2 * room, 4) }
    extrude(shelf + 2 * room + apart)
    chamfer(faces().highest(Z).edges(), 1)
    workplanes(YZ) { locations([0, shelf + room]) { holeFor(threadedRod(size, 2 * room), teardrop: true) } }
    workplanes(XZ) { locations([0, shelf + room + apart]) { holeFor(threadedRod(size, 2 * room), teardrop: true) } }
}.withMaterial('PETG').printed(infill: 40, perimeters: 4)
