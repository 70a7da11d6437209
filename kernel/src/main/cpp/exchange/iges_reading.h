#pragma once

#include "facade.h"

namespace amalgam {

// The path is UTF-8.
Bytes igesProducts(const Bytes &path);

} // namespace amalgam
