#pragma once

#include "facade.h"

namespace amalgam {

void startStepWriting();
Id stepProduct(Id shape);
Bytes stepBytes(const Ids &shapes, const Numbers &looks, const Indices &uses, const Numbers &placements);

} // namespace amalgam
