#include "algorithms/flatness.h"

#include "algorithms/normals.h"
#include "tolerances.h"

#include <BRep_Tool.hxx>
#include <GeomLib_IsPlanarSurface.hxx>

namespace amalgam {

namespace {

constexpr int MIN_STEPS = 8;
constexpr int STEPS_PER_SPAN = 3;

} // namespace

// OCCT judges a spline by the square root of a moment of inertia, whose rounding error grows with the surface and
// can exceed COINCIDENT at 100 mm. Where it says no, distances from the tangent plane decide.
bool isFlat(const TopoDS_Face &face) {
    if (GeomLib_IsPlanarSurface(BRep_Tool::Surface(face)).IsPlanar()) {
        return true;
    }
    const Normals normals(face);
    const BRepAdaptor_Surface &surface = normals.surface;
    const double left = surface.FirstUParameter(), width = surface.LastUParameter() - left;
    const double bottom = surface.FirstVParameter(), height = surface.LastVParameter() - bottom;
    const gp_Pnt middle = surface.Value(left + width / 2, bottom + height / 2);
    const gp_XYZ normal = normals.at({left + width / 2, bottom + height / 2});
    const int columns = MIN_STEPS + STEPS_PER_SPAN * surface.NbUIntervals(GeomAbs_CN);
    const int rows = MIN_STEPS + STEPS_PER_SPAN * surface.NbVIntervals(GeomAbs_CN);
    for (int i = 0; i <= columns; i++) {
        for (int j = 0; j <= rows; j++) {
            const gp_Pnt point = surface.Value(left + width * i / columns, bottom + height * j / rows);
            if (std::abs((point.XYZ() - middle.XYZ()) * normal) > tolerance::COINCIDENT) {
                return false;
            }
        }
    }
    return normal.Modulus() > 0;
}

} // namespace amalgam
