#pragma once

#include "facade.h"

namespace amalgam {

Id throughGrid(const Numbers &points, int columns, bool closedDown, bool closedAcross);
Id carried(Id edge, const Numbers &matrices);
Id coons(const Ids &sides);

} // namespace amalgam
