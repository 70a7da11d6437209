#pragma once

#include <IMeshData_Types.hxx>

namespace amalgam {

// An edge may run past its vertex, by up to the vertex's tolerance. Its polyline then doubles back and crosses the next
// edge's, and OCCT 8 leaves that corner of the face without triangles. This removes the points beyond the vertex.
void trimOvershoots(IMeshData_Edge &edge);

} // namespace amalgam
