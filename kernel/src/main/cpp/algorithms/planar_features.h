#pragma once

#include "facade.h"

namespace amalgam {

Indices seatable(Id body, const Ids &tools);
Id seated(bool cutting, Id body, const Ids &tools);

} // namespace amalgam
