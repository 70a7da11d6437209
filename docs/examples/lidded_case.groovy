// A case for a circuit board, with the steps of its assembly guide.
def corners = gridLocations(68, 48, 2, 2)
def inserts = corners * insert('M3')
def screws = pos(0, 0, 5) * corners * screw('M3', 8, sunk: true)

def base = part {
    sketch { rectangleRounded(80, 60, 6) }
    extrude(-24)
    box(58, 54, 22, align: [CENTER, CENTER, MAX], mode: SUBTRACT)
    holeFor(inserts)
}.withMaterial('PETG')
def lid = part {
    sketch { rectangleRounded(80, 60, 6) }
    extrude(5)
    holeFor(screws)
}.withMaterial('PETG').colored('teal')

assembly('case') {
    step('Inserts', 'Melt them in until they are flush.') {
        add(base, name: 'base')
        add(inserts)
    }
    step('Board', 'Lay it on the floor.') { add(pos(0, 0, -21.2) * box(54, 50, 1.6).colored('green'), name: 'board') }
    step('Lid', 'Tighten the screws by hand.') {
        add(lid, name: 'lid')
        add(screws)
    }
}
