#pragma once

#include <IMeshData_Types.hxx>
#include <Poly_Triangulation.hxx>
#include <TopTools_IndexedMapOfShape.hxx>
#include <TopoDS_Face.hxx>

namespace amalgam {

// Triangulates a flat face between the polylines of its edges, several times as fast as the kernel does. False, with
// the face left unmeshed, if those cross or touch, unless it is a sliver about as thin as the tolerance.
bool meshFlat(const IMeshData::IFaceHandle &face, double tolerance);

// The triangles of a flat face with straight edges, whose nodes are its corners in the order given; otherwise null.
// The face is left as it is.
Handle(Poly_Triangulation) meshOfPolygon(const TopoDS_Face &face, const TopTools_IndexedMapOfShape &corners);

} // namespace amalgam
