"""Writes small fonts, whose areas and widths are known, into the folder that is named."""

import sys
from pathlib import Path
from typing import Any

from fontTools.fontBuilder import FontBuilder
from fontTools.pens.t2CharStringPen import T2CharStringPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTCollection, newTable
from fontTools.ttLib.tables._k_e_r_n import KernTable_format_0


def bar(pen: Any, left: int, bottom: int, right: int, top: int) -> None:
    pen.moveTo((left, bottom))
    for corner in (left, top), (right, top), (right, bottom):
        pen.lineTo(corner)
    pen.closePath()


def draw(pen: Any, name: str, weight: int) -> Any:
    if name == "I":
        bar(pen, 0, 0, weight, 800)
    if name == "T":  # Two bars that overlap.
        bar(pen, 200, 0, 300, 800)
        bar(pen, 0, 700, 500, 800)
    if name == "D":  # A parabola over a chord of 600, 300 high.
        pen.moveTo((0, 0))
        pen.qCurveTo((300, 600), (600, 0))
        pen.closePath()
    return pen


def font(style: str, weight: int, true_type: bool) -> Any:
    names = [".notdef", "I", "T", "D"]
    builder = FontBuilder(1000, isTTF=true_type)
    builder.setupGlyphOrder(names)
    builder.setupCharacterMap({ord(name): name for name in names[1:]})
    if true_type:
        builder.setupGlyf({name: draw(TTGlyphPen(None), name, weight).glyph() for name in names})
    else:
        outlines = {name: draw(T2CharStringPen(600, None), name, weight).getCharString() for name in names}
        builder.setupCFF("Bars-" + style, {}, outlines, {})
    builder.setupHorizontalMetrics(dict.fromkeys(names, (600, 0)))
    builder.setupHorizontalHeader(ascent=900, descent=-200, lineGap=100)
    builder.setupNameTable({"familyName": "Bars", "styleName": style, "psName": "Bars-" + style})
    builder.setupOS2()
    builder.setupPost()
    builder.updateHead(macStyle=int(style == "Bold"))
    pairs = KernTable_format_0()
    pairs.coverage, pairs.kernTable = 1, {("T", "T"): -150}
    kern = builder.font["kern"] = newTable("kern")
    kern.version, kern.kernTables = 0, [pairs]
    return builder.font


folder = Path(sys.argv[1])
font("Regular", 100, True).save(folder / "bars.ttf")
font("Regular", 100, False).save(folder / "bars.otf")
collection = TTCollection()
collection.fonts = [font("Regular", 100, True), font("Bold", 200, True)]
collection.save(folder / "bars.ttc")
