#pragma once

#include <BRepAdaptor_Curve.hxx>
#include <BRepAdaptor_Surface.hxx>
#include <BRep_Tool.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>

namespace amalgam {

// Whether a shape has only planes and cylinders, bounded by lines and circles.
inline bool hasPlainGeometry(const TopoDS_Shape &shape) {
    for (TopExp_Explorer face(shape, TopAbs_FACE); face.More(); face.Next()) {
        if (BRepAdaptor_Surface(TopoDS::Face(face.Current()), false).GetType() > GeomAbs_Cylinder) {
            return false;
        }
    }
    for (TopExp_Explorer each(shape, TopAbs_EDGE); each.More(); each.Next()) {
        const TopoDS_Edge &edge = TopoDS::Edge(each.Current());
        if (BRep_Tool::Degenerated(edge) || BRepAdaptor_Curve(edge).GetType() > GeomAbs_Circle) {
            return false;
        }
    }
    return true;
}

} // namespace amalgam
