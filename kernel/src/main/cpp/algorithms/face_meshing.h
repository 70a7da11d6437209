#pragma once

#include <IMeshTools_Context.hxx>

namespace amalgam {

// OCCT's mesher. If it is to be quick, each face starts from our triangulation of its points.
Handle(IMeshTools_Context) meshingContext(bool quick);

} // namespace amalgam
