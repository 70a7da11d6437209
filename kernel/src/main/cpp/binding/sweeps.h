#pragma once

#include "facade.h"

namespace amalgam {

Id extruded(Id shape, const Numbers &vector);
Id revolved(Id shape, const Numbers &origin, const Numbers &direction, double angle);
Id lofted(const Ids &sections, bool ruled, bool solid);
Id ruled(Id edge, Id other);
Id swept(const Ids &sections, Id path, bool frenet, const Numbers &binormal, int transition, bool solid);

} // namespace amalgam
