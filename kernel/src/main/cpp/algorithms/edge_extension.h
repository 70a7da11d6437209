#pragma once

#include <TopoDS_Shape.hxx>

namespace amalgam {

// Hollowing lengthens the edges of a sloping wall to reach its rim, but not their splines. This does, in place.
void lengthenShortSplines(const TopoDS_Shape &shape);

} // namespace amalgam
