#pragma once

#include "facade.h"

namespace amalgam {

Bytes brepBytes(Id shape);
Id brepShape(const Bytes &content, bool binary);
Id instanceOf(Id shape, const Numbers &matrix);

} // namespace amalgam
