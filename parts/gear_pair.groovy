// A reduction for a NEMA 17 motor: a pinion that is pressed on to its shaft, and a wheel on two bearings.
def module = param('module', 1.5, choices: [1.0, 1.5, 2.0], doc: 'Pitch diameter per tooth')
def few = param('pinionTeeth', 13, min: 10, max: 20, doc: 'Teeth of the pinion')
def many = param('wheelTeeth', 47, min: 45, max: 70, doc: 'Teeth of the wheel')
def backlash = param('backlash', 0.1, min: 0, max: 0.3, doc: 'By how much each tooth is thinner')

// Shifting the pinion's profile outwards keeps its few teeth from being undercut.
def shift = 0.4
def apart = gearDistance(module, few, many, shift: shift)

// The plate's top is on XY, and the gears run a washer's thickness above it.
def underside = (-XY).offset(5)
def motor = underside * stepper(17)
def motorScrews = gridLocations(31, 31, 2, 2) * screw('M3', 6, sunk: true)
def axle = pos(apart, 0, 11) * screw('M5', 25)
def bearings = [pos(0, 0, 5) * bearing('625'), bearing('625')]

def plate = part {
    sketch {
        rectangleRounded(46, 46, 4)
        locations([apart, 0]) { circle(10) }
        makeHull()
    }
    extrude(-5)
    holeFor([motor, motorScrews, axle])
}
def pinion = part {
    spurGear(module, few, 10, shift: shift, backlash: backlash)
    hole(2.5)
}
def wheel = part {
    spurGear(module, many, 10, backlash: backlash)
    holeFor(bearings, clearance: 0)
}
(plate, pinion, wheel) = [plate, pinion, wheel].collect { it.withMaterial('PETG').printed(perimeters: 4) }

def pair = assembly('gear_pair') {
    step('Motor', 'Screw the motor to the plate.')
    add(plate, name: 'plate')
    add(motor, motorScrews)
    step('Pinion', 'Press the pinion on to the shaft.')
    add(pos(0, 0, 6) * pinion, name: 'pinion')
    step('Wheel', 'Press the bearings into the wheel, and bolt it to the plate over the washer.')
    locations([apart, 0, 6]) {
        add(wheel, name: 'wheel', rotation: 180 + 180 / many) // so that a gap faces the pinion's tooth
        add(bearings)
    }
    add(axle, pos(apart, 0) * washer('M5'))
    add(pos(apart, 0) * underside * nut('M5', lock: true))
}

export(pair, formats: ['step', 'gltf'])
export(plate, 'gear_plate', formats: ['3mf', 'stl'])
export(pinion, 'gear_pinion', formats: ['3mf', 'stl'])
export(wheel, 'gear_wheel', formats: ['3mf', 'stl'])
