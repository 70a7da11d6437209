#pragma once

#include "facade.h"

namespace amalgam {

Id combined(int operation, const Ids &objects, const Ids &tools, double fuzziness);
Id divided(const Ids &objects, const Ids &tools);
Id withoutFaces(Id solid, const Indices &faces);

} // namespace amalgam
