"""Prints what lib3mf, in strict mode, finds in each 3MF file."""

import json
import struct
import sys

import lib3mf


def metadata(group):
    entries = (group.GetMetaData(i) for i in range(group.GetMetaDataCount()))
    return {entry.GetName(): entry.GetValue() for entry in entries}


def placed(point, transform):
    rows = transform.Fields
    return [sum(point[i] * rows[i][axis] for i in range(3)) + rows[3][axis] for axis in range(3)]


def bodies(model, resource, path, transforms):
    path = [*path, resource.GetName()]
    if resource.IsComponentsObject():
        group = model.GetComponentsObjectByID(resource.GetResourceID())
        for i in range(group.GetComponentCount()):
            part = group.GetComponent(i)
            yield from bodies(model, part.GetObjectResource(), path, [part.GetTransform(), *transforms])
        return
    mesh = model.GetMeshObjectByID(resource.GetResourceID())
    points = [list(vertex.Coordinates) for vertex in mesh.GetVertices()]
    for transform in transforms:
        points = [placed(point, transform) for point in points]
    group_id, property_id, _ = mesh.GetObjectLevelProperty()
    color = model.GetColorGroupByID(group_id).GetColor(property_id)
    yield {
        "path": path,
        "closed": mesh.IsManifoldAndOriented(),
        "color": [color.Red, color.Green, color.Blue, color.Alpha],
        "metadata": metadata(mesh.GetMetaDataGroup()),
        "min": [min(axis) for axis in zip(*points, strict=True)],
        "max": [max(axis) for axis in zip(*points, strict=True)],
    }


def thumbnail(model):
    """Its width and height, from the PNG's header."""
    if not model.HasPackageThumbnailAttachment():
        return None
    return struct.unpack(">II", bytes(model.GetPackageThumbnailAttachment().WriteToBuffer())[16:24])


def read(wrapper, file):
    model = wrapper.CreateModel()
    reader = model.QueryReader("3mf")
    reader.SetStrictModeActive(True)
    reader.ReadFromFile(file)
    items = model.GetBuildItems()
    found = []
    while items.MoveNext():
        item = items.GetCurrent()
        found += bodies(model, item.GetObjectResource(), [], [item.GetObjectTransform()])
    return {
        "warnings": reader.GetWarningCount(),
        "metadata": metadata(model.GetMetaDataGroup()),
        "items": items.Count(),
        "meshes": model.GetMeshObjects().Count(),
        "bodies": found,
        "thumbnail": thumbnail(model),
    }


json.dump([read(lib3mf.get_wrapper(), file) for file in sys.argv[1:]], sys.stdout)
