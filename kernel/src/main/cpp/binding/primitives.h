#pragma once

#include "facade.h"

namespace amalgam {

Id box(double length, double width, double height);
Id cone(double bottomRadius, double topRadius, double height, double angle);
Id sphere(double radius, double lowLatitude, double highLatitude, double angle);
Id torus(double majorRadius, double minorRadius, double angle);
Id wedge(const Numbers &size, double xMin, double zMin, double xMax, double zMax);

} // namespace amalgam
