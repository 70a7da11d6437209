"""Prints what ezdxf finds in each DXF file."""

import json
import sys
from itertools import pairwise

import ezdxf
from ezdxf import path


def points_of(entity):
    if entity.dxftype() == "LWPOLYLINE":
        return [point for piece in entity.virtual_entities() for point in points_of(piece)]
    if entity.dxftype() == "LINE":
        return [entity.dxf.start, entity.dxf.end]
    return list(entity.flattening(1e-5))


def length_of(entity):
    if entity.dxftype() == "LWPOLYLINE":
        return sum(length_of(piece) for piece in entity.virtual_entities())
    return sum(a.distance(b) for a, b in pairwise(points_of(entity)))


def describe(entity):
    points = points_of(entity)
    return {
        "type": entity.dxftype(),
        "layer": entity.dxf.layer,
        "closed": path.make_path(entity).is_closed,
        "length": length_of(entity),
        "radius": entity.dxf.radius if entity.dxftype() in ("CIRCLE", "ARC") else None,
        "min": [min(point[axis] for point in points) for axis in range(2)],
        "max": [max(point[axis] for point in points) for axis in range(2)],
    }


def read(file):
    document = ezdxf.readfile(file)
    audit = document.audit()
    return {
        "faults": [fault.message for fault in audit.errors + audit.fixes],
        "units": document.units,
        "layers": {layer.dxf.name: {"index": layer.color, "rgb": layer.rgb} for layer in document.layers},
        "entities": [describe(entity) for entity in document.modelspace().query("* !TEXT")],
        "texts": [
            {"layer": text.dxf.layer, "text": text.plain_text(), "at": list(text.get_placement()[1].vec2)}
            for text in document.modelspace().query("TEXT")
        ],
    }


json.dump([read(file) for file in sys.argv[1:]], sys.stdout)
