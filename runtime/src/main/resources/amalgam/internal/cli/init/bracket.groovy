// An angle bracket with a screw hole in each leg. Sizes are in millimetres.
def leg = param('leg', 30.0, min: 22, max: 100, doc: 'Length of each leg')
def width = param('width', 20.0, min: 12, max: 100, doc: 'Width across the legs')
def thickness = param('thickness', 4.0, min: 2, max: 8, doc: 'Thickness of the legs')
def size = param('screw', 'M4', choices: ['M3', 'M4', 'M5'], doc: 'Size of the screws')

// A bought part knows the hole that it needs.
def bolt = screw(size, 12)

part {
    box(leg, width, thickness, align: [MIN, CENTER, MIN])
    box(thickness, width, leg, align: [MIN, CENTER, MIN])
    fillet(edges().filterBy(Y).sortByDistance([thickness, 0, thickness])[0], 3)

    locations([leg - 7, 0, thickness]) { holeFor(bolt) }
    workplanes(YZ.offset(thickness)) {
        locations([0, leg - 7]) { holeFor(bolt) }
    }
}.withMaterial('PLA')
