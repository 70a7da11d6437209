#pragma once

#include "facade.h"

namespace amalgam {

Id faceted(Id shape, double deflection, double angle);
Numbers facets(Id faceted);
int countUnfaceted(Id faceted);

} // namespace amalgam
