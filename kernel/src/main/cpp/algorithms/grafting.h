#pragma once

#include "algorithms/face_splicer.h"

#include <TopoDS_Face.hxx>
#include <functional>
#include <optional>

namespace amalgam {

// A tool is compared with so many of the latest kinds of tool before it counts as a new kind.
constexpr std::size_t MAX_PROTOTYPES_COMPARED = 16;

// Points that determine a tool, for comparing tools. Empty unless it has only lines, arcs and elementary surfaces.
std::vector<gp_Pnt> landmarksOf(const TopoDS_Shape &tool);

// The part of a tool that a cut takes from a wall, or that a union adds to it.
TopoDS_Shape trimmedBy(const TopoDS_Shape &wall, const TopoDS_Shape &tool, bool cutting);

// Splices in a trimmed tool, whose normals point out of the result. `hostOf` gives the index of the body's face that a
// face of the tool lies against, if any. The outline of such a face becomes a hole in the body's face, and each hole in
// it becomes a new face.
void graft(FaceSplicer &splicer, const TopoDS_Shape &piece,
           const std::function<std::optional<int>(const TopoDS_Face &)> &hostOf);

} // namespace amalgam
