#pragma once

#include "facade.h"

namespace amalgam {

Numbers tessellated(Id shape, bool quick, double linear, double angular, double shortest);

} // namespace amalgam
