#pragma once

#include "facade.h"

namespace amalgam {

Numbers silhouettes(Id faceted, const Numbers &direction);

} // namespace amalgam
