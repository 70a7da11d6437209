// A mug that widens upwards, with a swept handle and a raised name.
def name = param('name', 'TEA')
def (foot, rim, height, wall) = [36, 42, 90, 4]

def body = cone(foot, rim, height, align: [CENTER, CENTER, MIN])
def label = wrap(text(name, 28, fontStyle: FontStyle.BOLD), body.faces().filterBy(GeomType.CONE), at: [0, -39, 48])

// The handle starts and ends inside the body, which is hollowed last.
def path = XZ * bezier([34, 70], [84, 88], [78, 28], [30, 20])
def handle = sweep(plane(origin: path.start, normal: path.tangentAt(0), xDir: Y) * ellipse(8, 4), path: path)

def hollow = pos(0, 0, wall) * cone(foot - wall, rim - wall, height - wall, align: [CENTER, CENTER, MIN])
def mug = body + handle + thicken(label, 1.2) - hollow
fillet(mug.faces().highest(Z).edges() + mug.faces().lowest(Z).edges(), 1.5).colored('#C8643C')
