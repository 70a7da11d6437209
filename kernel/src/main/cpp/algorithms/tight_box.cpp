// Exact bounding boxes. OCCT searches each curved face for its extremes, which takes as long as modelling a small part.
// But a face reaches farthest on an edge or at a peak of its surface, and the usual surfaces' peaks have a formula.
#include "algorithms/tight_box.h"

#include "convert.h"

#include <BRepAdaptor_Surface.hxx>
#include <BRepBndLib.hxx>
#include <BRepTopAdaptor_FClass2d.hxx>
#include <BRep_Tool.hxx>
#include <TopExp_Explorer.hxx>
#include <cmath>
#include <optional>

namespace amalgam {

namespace {

// Widens the box by OCCT's numerical search, unless the shape's rough box shows that it cannot.
void search(const TopoDS_Shape &shape, Bnd_Box &box) {
    const Bnd_Box rough = roughBox(shape);
    if (!rough.IsVoid() && (box.IsOut(rough.CornerMin()) || box.IsOut(rough.CornerMax()))) {
        BRepBndLib::AddOptimal(shape, box, false, false);
        box.SetGap(0);
    }
}

// For a sphere or a torus. A torus that crosses its axis has a second peak, on its inner part.
void addPeaks(const BRepAdaptor_Surface &surface, const gp_Ax3 &frame, Bnd_Box &box) {
    std::optional<BRepTopAdaptor_FClass2d> outline;
    for (const gp_Dir &way : {gp::DX(), -gp::DX(), gp::DY(), -gp::DY(), gp::DZ(), -gp::DZ()}) {
        const double x = way * frame.XDirection();
        const double y = way * frame.YDirection();
        const double u = std::atan2(y, x);
        const double v = std::atan2(way * frame.Direction(), std::hypot(x, y));
        for (const gp_Pnt2d &place : {gp_Pnt2d(u, v), gp_Pnt2d(u + M_PI, M_PI - v)}) {
            const gp_Pnt peak = surface.Value(place.X(), place.Y());
            if (box.IsOut(peak)) {
                if (!outline) {
                    outline.emplace(surface.Face(), Precision::PConfusion());
                }
                if (outline->Perform(place) != TopAbs_OUT) {
                    box.Add(peak);
                }
            }
        }
    }
}

void addInterior(const TopoDS_Face &face, Bnd_Box &box) {
    const BRepAdaptor_Surface surface(face, false);
    switch (TopExp_Explorer(face, TopAbs_EDGE).More() ? surface.GetType() : GeomAbs_OtherSurface) {
    case GeomAbs_Plane:
    case GeomAbs_Cylinder:
    case GeomAbs_Cone:
    case GeomAbs_SurfaceOfExtrusion:
        return;
    case GeomAbs_Sphere:
        return addPeaks(surface, surface.Sphere().Position(), box);
    case GeomAbs_Torus:
        return addPeaks(surface, surface.Torus().Position(), box);
    default:
        return search(face, box);
    }
}

} // namespace

Bnd_Box tightBox(const TopoDS_Shape &shape) {
    Bnd_Box box;
    for (TopExp_Explorer vertex(shape, TopAbs_VERTEX); vertex.More(); vertex.Next()) {
        box.Add(BRep_Tool::Pnt(TopoDS::Vertex(vertex.Current())));
    }
    const auto edges = partsOf(shape, TopAbs_EDGE);
    for (int i = 1; i <= edges.Extent(); i++) {
        search(edges(i), box);
    }
    for (TopExp_Explorer face(shape, TopAbs_FACE); face.More(); face.Next()) {
        addInterior(TopoDS::Face(face.Current()), box);
    }
    return box;
}

} // namespace amalgam
