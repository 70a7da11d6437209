// Bounding boxes that are quick to find and sure to hold the shape. OCCT boxes a swept, offset or Bézier surface by a
// grid of points on it, between which the surface bulges out of that box.
#include "convert.h"

#include <BRepAdaptor_Surface.hxx>
#include <BRepBndLib.hxx>
#include <BRep_Tool.hxx>
#include <BndLib.hxx>
#include <GCPnts_QuasiUniformDeflection.hxx>
#include <GeomAdaptor_Surface.hxx>
#include <Geom_Surface.hxx>
#include <TopExp_Explorer.hxx>
#include <gp_Circ.hxx>

namespace amalgam {
namespace {

// The share of a face's size by which it may bulge between the points that stand for it.
constexpr double BULGE = 0.005;

// The arcs of points along the profile, which are close enough together to stand for it.
void addRevolved(const BRepAdaptor_Surface &surface, double bulge, Bnd_Box &box) {
    const gp_Ax1 axis = surface.AxeOfRevolution();
    const GCPnts_QuasiUniformDeflection profile(*surface.BasisCurve(), bulge / 2, surface.FirstVParameter(),
                                                surface.LastVParameter());
    for (int i = 1; profile.IsDone() && i <= profile.NbPoints(); i++) {
        const gp_XYZ point = surface.Value(0, profile.Parameter(i)).XYZ();
        const gp_XYZ up = axis.Direction().XYZ();
        const gp_XYZ center = axis.Location().XYZ() + up * ((point - axis.Location().XYZ()) * up);
        const double radius = (point - center).Modulus();
        if (radius > tolerance::COINCIDENT) {
            // A mirrored face turns the other way round its axis.
            const gp_XYZ pole = (point - center) ^ (surface.Value(1, profile.Parameter(i)).XYZ() - center);
            BndLib::Add(gp_Circ(gp_Ax2(center, pole, point - center), radius), surface.FirstUParameter(),
                        surface.LastUParameter(), 0, box);
        }
    }
}

void addBulges(const TopoDS_Face &face, Bnd_Box &box) {
    const BRepAdaptor_Surface surface(face);
    if (surface.GetType() == GeomAbs_SurfaceOfExtrusion) {
        for (TopExp_Explorer edge(face, TopAbs_EDGE); edge.More(); edge.Next()) {
            BRepBndLib::Add(edge.Current(), box, false);
        }
        return;
    }
    Bnd_Box own;
    BRepBndLib::Add(face, own, false);
    const double bulge = BULGE * std::sqrt(own.SquareExtent());
    if (surface.GetType() == GeomAbs_SurfaceOfRevolution) {
        addRevolved(surface, bulge, own);
    }
    box.Add(gp_Pnt(own.CornerMin().XYZ() - gp_XYZ(bulge, bulge, bulge)));
    box.Add(gp_Pnt(own.CornerMax().XYZ() + gp_XYZ(bulge, bulge, bulge)));
}

} // namespace

Bnd_Box roughBox(const TopoDS_Shape &shape) {
    Bnd_Box box;
    BRepBndLib::Add(shape, box, false);
    for (TopExp_Explorer each(shape, TopAbs_FACE); each.More(); each.Next()) {
        TopLoc_Location location;
        const Handle(Geom_Surface) &surface = BRep_Tool::Surface(TopoDS::Face(each.Current()), location);
        const GeomAbs_SurfaceType type = surface.IsNull() ? GeomAbs_Plane : GeomAdaptor_Surface(surface).GetType();
        if (type > GeomAbs_Torus && type != GeomAbs_BSplineSurface) {
            addBulges(TopoDS::Face(each.Current()), box);
        }
    }
    return box;
}

} // namespace amalgam
