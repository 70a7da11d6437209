#pragma once

#include "facade.h"

namespace amalgam {

int geometryType(Id edgeOrFace);
Numbers roundGeometry(Id edgeOrFace);
Numbers alongEdge(Id edge, double fraction);
Numbers pointAt(Id edge, double parameter);
double fractionNearest(Id edge, const Numbers &point);
Numbers normalNear(Id face, const Numbers &point);
Numbers pointOnFace(Id face);
Numbers planeThrough(Id shape);

} // namespace amalgam
