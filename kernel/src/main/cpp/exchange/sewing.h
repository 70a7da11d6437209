#pragma once

#include <TopoDS_Shape.hxx>

#include <vector>

namespace amalgam {

struct SewnBody {
    // A solid, or a shell or a face that does not close.
    TopoDS_Shape shape;
    // The indices of the faces that it was made of.
    std::vector<int> faces;
};

// Sews loose faces into bodies, at the finest tolerance that closes them. A closed shell inside another is a void.
std::vector<SewnBody> sewnBodies(const std::vector<TopoDS_Shape> &faces);

} // namespace amalgam
