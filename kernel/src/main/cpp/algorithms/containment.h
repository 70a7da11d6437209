#pragma once

#include "facade.h"

namespace amalgam {

Numbers crossings(Id solid, const Numbers &lines);
Indices classify(Id solid, const Numbers &points, double tolerance);

} // namespace amalgam
