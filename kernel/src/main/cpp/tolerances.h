// Every tolerance of the native code. Distances are in millimetres and angles in radians.
#pragma once

namespace amalgam::tolerance {

// Distances

// Two points are one. This is OCCT's Precision::Confusion, which the edges and vertices of a fresh shape carry.
constexpr double COINCIDENT = 1e-7;
// Two values differ by rounding alone. Searches along a curve or a surface go on to this precision.
constexpr double ROUNDING = 1e-9;
// How far a fitted plane or spline may lie from what it stands for.
constexpr double FIT = 1e-6;
// Two surfaces or curves may be one. It must not be below COINCIDENT, or a merge that OCCT can do would be skipped.
constexpr double SAME_DOMAIN = 1e-6;
// How far the faces of an offset may lie from their exact place.
constexpr double OFFSET = 1e-5;
// Shapes whose boxes come this near may touch.
constexpr double BOX_GAP = 1e-5;
// A hit, a face or an edge is far enough from another that no tolerance can join them.
constexpr double CLEARANCE = 1e-3;
// Loose faces are sewn across gaps that grow with their model, up to one of this size.
constexpr double SEWING_SIZE = 100;
// The grid to which positions are rounded, to sort faces.
constexpr double SORT_GRID = 1e-5;
// The grid to which a face's box is rounded, to recognise the face in a copy of its shape.
constexpr double FINGERPRINT_GRID = 1e-3;

// Angles

// The two sides of a plate are parallel, so that they keep within COINCIDENT of it over 100 m.
constexpr double PLATE_ANGLE = 1e-12;
// A surface is edge-on to the viewer.
constexpr double GRAZING_ANGLE = 1e-5;
// An angle exceeds a full turn, and not by rounding.
constexpr double OVER_A_TURN = 1e-3;

// Ratios

// The error allowed in an integrated length, area or volume.
constexpr double INTEGRATION = 1e-7;
// The part of a face's parameter area that its triangles may miss, or cover twice.
constexpr double COVERAGE = 1e-5;
// A point is on a face's outline, as a share of the face's extent in its parameters.
constexpr double ON_OUTLINE = 1e-6;
// The cross product of a surface's derivatives is so small beside them that it gives no normal, as at a pole.
constexpr double SINGULAR = 1e-9;
// The gaps across which loose faces are sewn, tried in turn, as shares of the size of their model.
constexpr double SEWING[] = {1e-6, 2e-5, 2e-4, 1e-3};
// The fraction of an interval at which bisection stops.
constexpr double BISECTION = 1e-10;

// Steps away from a singular point, as fractions of the parameter range

// On a curve whose derivative vanishes.
constexpr double CUSP_STEP = 1e-6;
// From a pole, along the one parameter that leaves it.
constexpr double POLE_STEP = 1e-3;
// From a mesh node towards the middle of its face, tried in turn.
constexpr double NODE_STEPS[] = {0, 1e-5, 1e-2, 1};

// The least divisor, which keeps a degenerate case finite.
constexpr double MIN_DIVISOR = 1e-300;

} // namespace amalgam::tolerance
