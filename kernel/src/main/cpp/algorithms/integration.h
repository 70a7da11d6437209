#pragma once

#include "facade.h"

#include <TopoDS_Shape.hxx>
#include <gp_XYZ.hxx>

namespace amalgam {

// The area (dimension 2) or the volume (3) of a shape, and then its centre.
Numbers integrated(const TopoDS_Shape &shape, int dimension);

// The integrals of xx, xy, xz, yx and so on over that area or volume, where x, y and z are measured from a point.
Numbers integratedSquares(const TopoDS_Shape &shape, int dimension, const gp_XYZ &origin);

} // namespace amalgam
