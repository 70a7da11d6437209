#pragma once

#include "facade.h"

namespace amalgam {

Numbers nearestPoints(Id shape, const Numbers &points, double limit);
Numbers footOnSurface(Id face, const Numbers &point);
Numbers samplesOnFaces(const Ids &faces, int grid);
Numbers samplesOnEdges(const Ids &shapes);

} // namespace amalgam
