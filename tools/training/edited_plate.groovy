def size = param('size', 50, min: 30, max: 120, doc: 'Length of a side')
def boss = [radius: 8, height: size / 10]

def plate = part {
    box(size, size, 10)
    fillet(edges().filterBy(Z), 4)
    chamfer(faces().lowest(Z).edges(), 0.5)
    workplanes(faces().highest(Z)) {
        gridLocations(size - 14, size - 14, 2, 2) { counterBoreHole(1.7, 3, 3) }
        sketch { circle(boss.radius) }
    }
    extrude(boss.height)
}

[-1, 1].each { side -> plate -= pos(side * size / 2, 0, 0) * cylinder(3, 20) }
assert plate.volume > 0, "A plate of ${size} mm has no volume"
plate
