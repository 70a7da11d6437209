// The outward normals of a face, at its poles too.
#pragma once

#include "tolerances.h"

#include <BRepAdaptor_Surface.hxx>
#include <TopoDS_Face.hxx>

namespace amalgam {

class Normals {
public:
    explicit Normals(const TopoDS_Face &face) : surface(face), sense(face.Orientation() == TopAbs_REVERSED ? -1 : 1) {}

    // The point at two fractions of the face's range of parameters.
    gp_XY within(double u, double v) const {
        return {surface.FirstUParameter() * (1 - u) + surface.LastUParameter() * u,
                surface.FirstVParameter() * (1 - v) + surface.LastVParameter() * v};
    }

    gp_XYZ at(const gp_XY &uv) const {
        gp_Pnt point;
        gp_Vec du;
        gp_Vec dv;
        surface.D1(uv.X(), uv.Y(), point, du, dv);
        if (du.Crossed(dv).Magnitude() <= tolerance::SINGULAR * (du.SquareMagnitude() + dv.SquareMagnitude())) {
            const gp_XY inward = (within(0.5, 0.5) - uv) * tolerance::POLE_STEP;
            const bool alongV = du.SquareMagnitude() < dv.SquareMagnitude();
            surface.D1(uv.X() + (alongV ? 0 : inward.X()), uv.Y() + (alongV ? inward.Y() : 0), point, du, dv);
        }
        const gp_XYZ normal = du.Crossed(dv).XYZ();
        return normal * (sense / std::max(normal.Modulus(), tolerance::MIN_DIVISOR));
    }

    const BRepAdaptor_Surface surface;

private:
    const double sense;
};

} // namespace amalgam
