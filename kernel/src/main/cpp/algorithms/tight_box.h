#pragma once

#include <Bnd_Box.hxx>
#include <TopoDS_Shape.hxx>

namespace amalgam {

// The smallest box along the axes that holds the shape.
Bnd_Box tightBox(const TopoDS_Shape &shape);

} // namespace amalgam
