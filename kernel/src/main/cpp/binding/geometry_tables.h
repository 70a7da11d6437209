#pragma once

#include "facade.h"

namespace amalgam {

Numbers surveyEdges(Id shape);
Numbers surveyFaces(Id shape);

} // namespace amalgam
