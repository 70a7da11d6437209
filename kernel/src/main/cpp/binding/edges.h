#pragma once

#include "facade.h"

namespace amalgam {

Id vertex(const Numbers &point);
Id line(const Numbers &from, const Numbers &to);
Id ellipse(const Numbers &frame, double xRadius, double yRadius, double from, double to);
Id interpolated(const Numbers &points, const Numbers &tangents, bool periodic, bool magnitudes);
Id paced(const Numbers &points, const Numbers &times, const Numbers &endVelocities);
Id bspline(int degree, const Numbers &poles, const Numbers &weights, const Numbers &knots, const Indices &repeats);
Id helixTurn(double radius, double halfAngle, const Numbers &from, const Numbers &to);
Id helicalBand(double radius, double rise, double bottom, double top, bool lefthand);
Id trimmed(Id edge, double from, double to);
Id wire(const Ids &edges, double tolerance);
Id planarFace(const Numbers &frame, Id outer, const Ids &holes);
Id faceOn(Id face, Id wire);
Id sewn(const Ids &faces, double tolerance);

} // namespace amalgam
