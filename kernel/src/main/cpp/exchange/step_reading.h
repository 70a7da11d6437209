#pragma once

#include "facade.h"

namespace amalgam {

Bytes stepProducts(const Bytes &content, bool notes);

} // namespace amalgam
