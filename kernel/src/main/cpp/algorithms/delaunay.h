// Constrained Delaunay triangulation, by Bowyer-Watson insertion with exact predicates on a grid of 2^28 steps.
// OCCT's own triangulator takes time that grows with the square of a face's holes, and its other one, Delabella,
// decides in floating point and can corrupt memory.
#pragma once

#include "facade.h"

namespace amalgam {

// Three indices a triangle, counter-clockwise, for points of two numbers each. The last four points must be the corners
// of a box round all others, counter-clockwise from the lowest. Empty if two points fall on one step of the grid.
Indices delaunay(const Numbers &points);

// The triangles of the region that lies left of some sides, each given as two indices. These points need no box. Empty
// if the sides cross, run through a point or enclose nothing.
Indices delaunayWithin(Numbers points, const Indices &sides);

} // namespace amalgam
