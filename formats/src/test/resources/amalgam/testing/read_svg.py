"""Prints what ElementTree and svgpathtools find in each SVG file."""

import json
import sys
from xml.etree import ElementTree

from svgpathtools import parse_path

SVG = "{http://www.w3.org/2000/svg}"
LABEL = "{http://www.inkscape.org/namespaces/inkscape}label"


def describe(outline, attributes):
    left, right, top, bottom = outline.bbox()
    return {
        "layer": attributes.get(LABEL),
        "kind": attributes.get("class"),
        "stroke": attributes.get("stroke"),
        "fill": attributes.get("fill"),
        "dashed": "stroke-dasharray" in attributes,
        "segments": sorted({type(segment).__name__ for segment in outline}),
        "closed": outline.isclosed(),
        "length": outline.length(error=1e-6),
        "start": [outline.start.real, outline.start.imag],
        "min": [left, top],
        "max": [right, bottom],
    }


def read(file):
    root = ElementTree.parse(file).getroot()
    return {
        "size": [root.get("width"), root.get("height"), root.get("viewBox")],
        "title": root.findtext(f"{SVG}title"),
        "texts": [text.text for text in root.iter(f"{SVG}text")],
        "outlines": [
            describe(outline, parent.attrib | element.attrib)
            for parent in root.iter()
            for element in parent.findall(f"{SVG}path")
            for outline in parse_path(element.get("d")).continuous_subpaths()
        ],
    }


json.dump([read(file) for file in sys.argv[1:]], sys.stdout)
