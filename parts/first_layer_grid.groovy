// One layer of patches across the bed, joined so that it peels off whole. Where a patch is rough or thin, level there.
def width = param('gridWidth', 180.0, min: 100, max: 400, doc: 'Size along X')
def depth = param('gridDepth', 180.0, min: 100, max: 400, doc: 'Size along Y')
def count = param('count', 3, min: 2, max: 6, doc: 'Patches along each side')
def patch = param('patch', 25.0, min: 10, max: 30, doc: 'Side of a patch')
def layer = param('layer', 0.2, min: 0.1, max: 0.4, doc: 'Height of the first layer')

def xStep = (width - patch) / (count - 1)
def yStep = (depth - patch) / (count - 1)
require(min(xStep, yStep) > patch, 'the patches run into each other; make them fewer or smaller')

part {
    sketch {
        gridLocations(xStep, yStep, count, count) { rectangleRounded(patch, patch, 2) }
        gridLocations(xStep, yStep, 1, count) { rectangle(width - patch, 1.2) }
        gridLocations(xStep, yStep, count, 1) { rectangle(1.2, depth - patch) }
    }
    extrude(layer)
}.withMaterial('PLA').printed()
