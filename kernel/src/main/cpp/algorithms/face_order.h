// A canonical order of faces. OCCT's offsets list them by address in memory, so exports would differ between runs.
#pragma once

#include "convert.h"

#include <BRepAdaptor_Surface.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS_Iterator.hxx>

#include <array>
#include <cmath>
#include <map>

namespace amalgam {

// A face's sort key: the point at the middle of its parameters, and then the sum of its vertices.
inline std::array<long long, 6> sortKeyOf(const TopoDS_Face &face) {
    const BRepAdaptor_Surface surface(face);
    const gp_Pnt middle = surface.Value((surface.FirstUParameter() + surface.LastUParameter()) / 2,
                                        (surface.FirstVParameter() + surface.LastVParameter()) / 2);
    gp_XYZ sum;
    const auto vertices = partsOf(face, TopAbs_VERTEX);
    for (int i = 1; i <= vertices.Extent(); i++) {
        sum += BRep_Tool::Pnt(TopoDS::Vertex(vertices(i))).XYZ();
    }
    const auto step = [](double length) { return std::llround(length / tolerance::SORT_GRID); };
    return {step(middle.X()), step(middle.Y()), step(middle.Z()), step(sum.X()), step(sum.Y()), step(sum.Z())};
}

// The same shape, with faces, shells and solids sorted by where they are.
inline TopoDS_Shape inOrder(const TopoDS_Shape &shape) {
    if (shape.IsNull() || shape.ShapeType() >= TopAbs_FACE) {
        return shape;
    }
    std::multimap<std::array<long long, 6>, TopoDS_Shape> children;
    for (TopoDS_Iterator each(shape, false, false); each.More(); each.Next()) {
        const TopoDS_Shape child = inOrder(each.Value());
        const TopExp_Explorer first(child, TopAbs_FACE);
        children.emplace(first.More() ? sortKeyOf(TopoDS::Face(first.Current())) : std::array<long long, 6>{}, child);
    }
    TopoDS_Shape sorted = shape.EmptyCopied().Located({}).Oriented(TopAbs_FORWARD);
    for (const auto &[place, child] : children) {
        BRep_Builder().Add(sorted, child);
    }
    sorted.Closed(shape.Closed());
    return sorted.Located(shape.Location()).Oriented(shape.Orientation());
}

} // namespace amalgam
