// The signal guard.
#pragma once

#include "facade.h"

#include <BRepBuilderAPI_MakeShape.hxx>
#include <functional>

namespace amalgam {

// Runs an algorithm that is known to follow null pointers or to loop for ever when it fails, and turns both into a
// Standard_Failure. It gets more time for a larger subject. It must work on its own copy of that, on this thread,
// since what it leaves behind is abandoned.
void guarded(const TopoDS_Shape &subject, const std::function<void()> &algorithm, int leastSeconds = 10);

// Builds such an algorithm under guard, and gives its result.
Id built(const TopoDS_Shape &subject, BRepBuilderAPI_MakeShape &algorithm);

} // namespace amalgam
