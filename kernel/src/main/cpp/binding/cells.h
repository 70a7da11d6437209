#pragma once

#include "facade.h"

namespace amalgam {

Id cellsBetween(const Ids &edges, double fuzziness);
Id joinedCells(const Ids &cells);

} // namespace amalgam
