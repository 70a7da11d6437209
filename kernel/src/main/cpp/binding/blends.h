#pragma once

#include "facade.h"

namespace amalgam {

Id filleted(Id solid, const Indices &edges, double radius);
Id chamfered(Id solid, const Indices &edges, const Indices &faces, double length, double otherLength);
Id drafted(Id solid, const Indices &faces, const Numbers &neutralFrame, const Numbers &pull, double angle);

} // namespace amalgam
