"""Has ezdxf write drawings into the folder that is named, and prints the areas that it finds for its splines."""

import json
import math
import sys
from pathlib import Path
from typing import Any

import ezdxf
from ezdxf.math import BSpline, area, closed_uniform_bspline, fit_points_to_cad_cv

folder = Path(sys.argv[1])
areas = {}
POINTS = [(0, 0), (10, -4), (22, 3), (18, 14), (4, 11)]


def spline(name: str, curve: BSpline, fit: bool = False) -> None:
    drawing = ezdxf.new(units=4)
    entity = drawing.modelspace().add_spline(POINTS if fit else None)
    if not fit:
        entity.apply_construction_tool(curve)
    points = list(curve.approximate(4000))
    drawing.modelspace().add_line(points[-1], points[0])
    drawing.saveas(folder / f"{name}.dxf")
    areas[name] = area(points)


def plate(version: str) -> Any:
    """Two by one inches, less two rows of three slots that are mirrored, turned and placed through two blocks."""
    drawing = ezdxf.new(version)
    drawing.header["$INSUNITS"] = 1
    slot = drawing.blocks.new("slot", base_point=(5, 5))
    slot.add_polyline2d([(4.9, 4.95, 0), (5.1, 4.95, 1), (5.1, 5.05, 0), (4.9, 5.05, 1)], format="xyb", close=True)
    drawing.blocks.new("turned").add_blockref("slot", (0, 0), {"rotation": 90, "xscale": -1})
    space = drawing.modelspace()
    space.add_blockref("turned", (0.5, 0.25), {"layer": "Löcher"}).grid((2, 3), (0.5, 0.5))
    space.add_polyline2d([(0, 0), (2, 0), (2, 1), (0, 1)], close=True)
    drawing.layers.add("off").off()
    space.add_circle((9, 9), 1, {"layer": "off"})
    drawing.layout().add_circle((20, 20), 1)
    return drawing


spline("rational", BSpline(POINTS, weights=[1, 2, 0.5, 3, 1]))
spline("periodic", closed_uniform_bspline(POINTS))
spline("cornered", BSpline([*POINTS, (-3, 9), (-5, 4)], knots=[0, 0, 0, 0, 1, 1, 1, 2, 2, 2, 2]))
spline("fitted", fit_points_to_cad_cv(POINTS), fit=True)
plate("R2018").saveas(folder / "plate.dxf")
plate("R2000").saveas(folder / "legacy.dxf")
plate("R2018").saveas(folder / "binary.dxf", fmt="bin")
plate("R12").saveas(folder / "binary12.dxf", fmt="bin")

mirrored = ezdxf.new(units=4)
down = {"extrusion": (0, 0, -1)}
mirrored.modelspace().add_arc((-10, 0), 5, 270, 90, dxfattribs=down)
mirrored.modelspace().add_ellipse((10, 0), (0, 5), 0.4, 0, math.pi, dxfattribs=down)
mirrored.saveas(folder / "mirrored.dxf")
print(json.dumps(areas))
