// A frame of eight printed corners and twelve threaded rods. 'amalgam bom frame' lists what to print and to buy.
def corner = include('corner_standard.groovy').corner.withMaterial('PETG')

def spans = [
    (X): param('width', 300.0, min: 160, max: 1000, doc: 'From corner to corner along X'),
    (Y): param('depth', 300.0, min: 160, max: 1000, doc: 'From corner to corner along Y'),
    (Z): param('height', 240.0, min: 160, max: 1000, doc: 'From corner to corner along Z'),
]
def places = [[0, spans[X]], [0, spans[Y]], [0, spans[Z]]].combinations().collect { vector(*it) }

// The bores are the corner's narrowest hollows, and each takes the largest whole size of rod.
def bores = corner.faces().filterBy(GeomType.CYLINDER).filterBy { !corner.contains(it.center) }.groupBy(SortBy.RADIUS)[0]
def size = (int) ceil(2 * bores[0].radius - 1)

def frame = assembly('frame') {
    locations(places) { add(corner, name: 'corner') }
    spans.each { along, span ->
        def bore = bores.find { it.axis.direction.isParallelTo(along.direction) }
        def length = span + corner.boundingBox.size.x + 10
        def rod = plane(origin: bore.center + along.direction * span / 2, normal: along.direction) * cylinder(size / 2, length)
        locations(places.findAll { along.positionOf(it) == 0 }) {
            add(rod.withMaterial('Steel S235'), name: "M$size rod, ${round(length)} mm")
    }
}
}
assert frame.interferences().empty

export(frame, formats: ['step', 'gltf'])
