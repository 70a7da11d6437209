#pragma once

#include "facade.h"

namespace amalgam {

Indices seatableOnRound(bool cutting, Id body, const Ids &tools);
Id seatedOnRound(bool cutting, Id body, const Ids &tools);

} // namespace amalgam
