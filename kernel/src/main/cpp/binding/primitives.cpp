// The primitive solids.
#include "binding/primitives.h"

#include "convert.h"

#include <BRepPrimAPI_MakeBox.hxx>
#include <BRepPrimAPI_MakeCone.hxx>
#include <BRepPrimAPI_MakeCylinder.hxx>
#include <BRepPrimAPI_MakeSphere.hxx>
#include <BRepPrimAPI_MakeTorus.hxx>
#include <BRepPrimAPI_MakeWedge.hxx>

namespace amalgam {

Id box(double length, double width, double height) { return keep(BRepPrimAPI_MakeBox(length, width, height).Shape()); }

Id cone(double bottomRadius, double topRadius, double height, double angle) {
    if (std::abs(bottomRadius - topRadius) < tolerance::COINCIDENT) {
        return keep(BRepPrimAPI_MakeCylinder(bottomRadius, height, angle).Shape());
    }
    return keep(BRepPrimAPI_MakeCone(bottomRadius, topRadius, height, angle).Shape());
}

Id sphere(double radius, double lowLatitude, double highLatitude, double angle) {
    return keep(BRepPrimAPI_MakeSphere(radius, lowLatitude, highLatitude, angle).Shape());
}

Id torus(double majorRadius, double minorRadius, double angle) {
    return keep(BRepPrimAPI_MakeTorus(majorRadius, minorRadius, angle).Shape());
}

Id wedge(const Numbers &size, double xMin, double zMin, double xMax, double zMax) {
    return keep(BRepPrimAPI_MakeWedge(size[0], size[1], size[2], xMin, zMin, xMax, zMax).Shape());
}

} // namespace amalgam
