#pragma once

#include "facade.h"

namespace amalgam {

Id filling(const Ids &outline, const Numbers &points, const Numbers &frame, int order, int fineness);
Ids stitched(const Ids &faces, double tolerance);
Id enclosed(Id shell);

} // namespace amalgam
