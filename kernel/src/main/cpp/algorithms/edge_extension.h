#pragma once

#include <TopoDS_Shape.hxx>

namespace amalgam {

// OCCT's shelling extends the parameter range of a sloping wall's edges to reach the rim, but not the splines under
// them. This extends those, in place.
void extendShortSplines(const TopoDS_Shape &shape);

} // namespace amalgam
