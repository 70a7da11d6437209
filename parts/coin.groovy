// A coin in two colours. Its 3MF puts each on an extruder of its own.
def label = param('label', 'Amalgam', doc: 'The text on its face')
def diameter = param('diameter', 36.0, min: 20, max: 80, doc: 'Diameter of the coin')
def thickness = param('thickness', 3.0, min: 1.6, max: 8, doc: 'Thickness of the coin')
def inlay = param('inlay', 0.6, min: 0.2, max: 1.0, doc: 'Depth of the second colour')

// The letters are sized to fit within the ring, however many they are.
def inside = diameter * 0.42
def letters = text(label, 10 * 1.8 * inside / text(label, 10).boundingBox.diagonal)
def ring = circle(inside + diameter * 0.03) - circle(inside)

def blank = part {
    cylinder(diameter / 2, thickness, align: [CENTER, CENTER, MIN])
    chamfer(edges().filterBy(GeomType.CIRCLE), 0.4)
}

// The back has a ring too.
def design = extrude(XY.offset(thickness) * (letters + ring), -inlay) + extrude(ring, inlay)

compound(
    (blank - design).named('body').colored(brand().bodyColor),
    design.named('lettering').colored(brand().accentColor),
).withMaterial('PLA').printed()
