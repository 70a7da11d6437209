#pragma once

#include <IMeshData_Types.hxx>
#include <IMeshTools_Parameters.hxx>
#include <Poly_Triangulation.hxx>
#include <TopTools_IndexedMapOfShape.hxx>
#include <TopoDS_Face.hxx>

namespace amalgam {

// Triangulates a flat, cylindrical, conical, spherical or toroidal face between the polylines of its edges, several
// times as fast as the kernel does. False, with the face left unmeshed, for another surface, or if the polylines cross
// or touch, unless the face is a flat sliver about as thin as the tolerance.
bool meshByOutline(const IMeshData::IFaceHandle &face, const IMeshTools_Parameters &tolerances);

// The triangles of a flat face with straight edges, whose nodes are its corners in the order given; otherwise null.
// The face is left as it is.
Handle(Poly_Triangulation) meshOfPolygon(const TopoDS_Face &face, const TopTools_IndexedMapOfShape &corners);

} // namespace amalgam
