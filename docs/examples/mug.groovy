// A mug that widens upwards, with a swept handle and a raised name.
def name = param('name', 'TEA')
def (foot, rim, height, wall) = [36, 42, 90, 4]

def body = cone(foot, rim, height, align: [CENTER, CENTER, MIN])
def label = wrap(text(name, 28), body.faces().filterBy(GeomType.CONE), at: [0, -39, 48])

// The handle starts and ends inside the body, which is hollowed last.
def path = XZ * spline([34, 72], [66, 62], [58, 32], [31, 20], tangents: [[1, 0.2], [-1, -0.2]])
def handle = sweep(plane(origin: path.start, normal: path.tangentAt(0), xDir: Y) * ellipse(8, 4), path: path)

def hollow = pos(0, 0, wall) * cone(foot - wall, rim - wall, height - wall, align: [CENTER, CENTER, MIN])
def mug = body + handle + thicken(label, 0.8) - hollow
fillet(mug.faces().highest(Z).edges() + mug.faces().lowest(Z).edges(), 1.5).colored('#C8643C')
