#pragma once

#include "facade.h"

namespace amalgam {

Id wrapped(Id flat, const Numbers &frame, double radius, double halfAngle, double middle);

} // namespace amalgam
