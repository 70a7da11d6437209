#pragma once

#include <TopoDS_Face.hxx>

namespace amalgam {

// Whether a face, on a surface of any kind, lies in a plane.
bool isFlat(const TopoDS_Face &face);

} // namespace amalgam
