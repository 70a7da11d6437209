#pragma once

#include <TopoDS_Shape.hxx>
#include <vector>

namespace amalgam {

// The indices of shapes, in groups such that no box of one group meets a box of another. Small groups are put
// together until they hold `minSize` shapes.
std::vector<std::vector<int>> clustersOf(const std::vector<TopoDS_Shape> &shapes, std::size_t minSize);

} // namespace amalgam
