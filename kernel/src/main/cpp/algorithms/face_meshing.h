#pragma once

#include <IMeshTools_Context.hxx>

namespace amalgam {

// OCCT's meshing pipeline, with some stages replaced. With `quick`, our Delaunay triangulator replaces OCCT's too.
Handle(IMeshTools_Context) meshingContext(bool quick);

} // namespace amalgam
