#pragma once

#include "facade.h"

namespace amalgam {

bool isValid(Id shape, const Ids &validSources);
bool crossesItself(Id shape, const Ids &sources);

} // namespace amalgam
