#pragma once

#include "facade.h"

#include <TopoDS_Shape.hxx>

namespace amalgam {

// The area (dimension 2) or the volume (3) of a shape, and then its centre.
Numbers integrated(const TopoDS_Shape &shape, int dimension);

} // namespace amalgam
