// A seven-lobed vase that widens as it turns.
def height = param('height', 120.0)
def twist = param('twist', 100.0)
def wall = param('wall', 2.0)

def lobes = { double radius ->
    makeFace(spline((0..<14).collect { rot(0, 0, 360 * it / 14) * vector(radius + (it % 2 ? -3 : 3), 0) }, periodic: true))
}
def twisted = { double radius -> extrude(lobes(radius), height, twist: twist, scale: 1.5) }

// The inside twists and widens in step with the outside, and starts above the floor.
(twisted(28) - split(twisted(28 - wall), XY.offset(wall))).colored('#3F8F9B')
