// A base plate to cut from MDF: send the DXF or the SVG to the laser cutter.
def width = param('width', 300.0, min: 150, max: 600, doc: 'Size along X')
def depth = param('depth', 220.0, min: 150, max: 600, doc: 'Size along Y')
def thickness = param('thickness', 6.0, min: 3, max: 18, doc: 'Thickness of the sheet')
def pitch = param('pitch', 25.0, min: 15, max: 50, doc: 'Spacing of the mounting holes')

def margin = 40
def fitting = { length -> (int) ((length - 2 * margin) / pitch) + 1 }

def plate = part {
    sketch {
        rectangleRounded(width, depth, 12)
        gridLocations(width - margin, 1, 2, 1) { slotOverall(80, 20, rotation: 90, mode: SUBTRACT) } // handles
    }
    extrude(thickness)

    // Feet, and a grid to mount things on. The printer's clearance is not for a laser.
    workplanes(XY.offset(thickness)) {
        gridLocations(width - 30, depth - 30, 2, 2) { holeFor(screw('M6', 25), clearance: 0) }
        gridLocations(pitch, pitch, fitting(width), fitting(depth)) { holeFor(screw('M4', 25), clearance: 0) }
    }
}

export(plate.withMaterial('MDF'), formats: ['dxf', 'svg', 'step'])
