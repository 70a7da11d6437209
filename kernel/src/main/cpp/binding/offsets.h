#pragma once

#include "facade.h"

namespace amalgam {

Id offsetSolid(Id solid, const Indices &fixedFaces, double amount, int join, bool intersect);
Id hollowed(Id solid, const Indices &openings, double amount, int join, bool intersect);
Id thickened(Id face, double amount);
Id projected(Id wire, Id target, const Numbers &direction);

} // namespace amalgam
