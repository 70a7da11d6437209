#pragma once

#include "facade.h"

namespace amalgam {

Id perforated(int operation, Id body, const Ids &tools);

} // namespace amalgam
