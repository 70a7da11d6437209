#pragma once

#include "facade.h"

namespace amalgam {

Ids polyhedra(const Numbers &points, const Indices &structure, bool closed);

} // namespace amalgam
