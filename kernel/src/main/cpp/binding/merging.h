#pragma once

#include "facade.h"

namespace amalgam {

bool canUnify(Id shape);
Id unified(Id shape, bool edgesToo);

} // namespace amalgam
