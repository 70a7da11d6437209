#pragma once

#include "facade.h"

#include <array>

namespace amalgam {

// The arrays of Java's Tessellation. They cross one at a time, so that a large mesh is never in memory twice.
struct Tessellation {
    enum { POINTS, PARAMETERS, LINES };
    enum { TWINS, TRIANGLES, FACE_ENDS, NODE_ENDS, EDGE_ENDS };

    std::array<Numbers, 3> numbers;
    std::array<Indices, 5> indices;
};

// A Tessellation on the heap, which the caller releases.
Id tessellated(Id shape, bool quick, double linear, double angular, double shortest);

Numbers takeNumbers(Id tessellation, int array);
Indices takeIndices(Id tessellation, int array);
void releaseTessellation(Id tessellation);

// For the nodes of a shape's tessellation: all their normals, and then their places on the unrolled faces.
Numbers shadingOf(Id shape, const Numbers &points, const Numbers &parameters, const Indices &nodeEnds);

} // namespace amalgam
