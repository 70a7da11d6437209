#include "algorithms/face_proximity.h"

#include "convert.h"

#include <BRepAdaptor_Curve.hxx>
#include <BRepAdaptor_Surface.hxx>
#include <ElSLib.hxx>
#include <TopExp_Explorer.hxx>
#include <algorithm>

namespace amalgam {

namespace {

template <class Measure> std::pair<double, double> rangeAtCorners(const Bnd_Box &box, const Measure &measure) {
    const gp_Pnt ends[] = {box.CornerMin(), box.CornerMax()};
    std::pair range{RealLast(), RealFirst()};
    for (int i = 0; i < 8; i++) {
        const double value = measure(gp_Pnt(ends[i & 1].X(), ends[i >> 1 & 1].Y(), ends[i >> 2].Z()));
        range = {std::min(range.first, value), std::max(range.second, value)};
    }
    return range;
}

gp_Pnt middleOf(const Bnd_Box &box) { return (box.CornerMin().XYZ() + box.CornerMax().XYZ()) / 2; }

} // namespace

std::optional<gp_Pln> outwardPlane(const TopoDS_Shape &face) {
    const BRepAdaptor_Surface surface(TopoDS::Face(face), false);
    if (surface.GetType() != GeomAbs_Plane) {
        return std::nullopt;
    }
    const gp_Ax3 frame = surface.Plane().Position();
    const gp_Dir normal = frame.XDirection().Crossed(frame.YDirection());
    return gp_Pln(frame.Location(), face.Orientation() == TopAbs_REVERSED ? -normal : normal);
}

FaceProximity::Bounds::Bounds(const TopoDS_Shape &shape) : box(roughBox(shape)) {
    const auto ring = [&](const gp_Ax1 &about, double one, double other) {
        axis = gp_Lin(about);
        inner = std::min(one, other);
        outer = std::max(std::abs(one), std::abs(other));
    };
    if (shape.ShapeType() == TopAbs_EDGE) {
        const BRepAdaptor_Curve curve(TopoDS::Edge(shape));
        if (curve.GetType() == GeomAbs_Circle) {
            ring(curve.Circle().Axis(), curve.Circle().Radius(), curve.Circle().Radius());
        }
        return;
    }
    const BRepAdaptor_Surface surface(TopoDS::Face(shape));
    if (surface.GetType() == GeomAbs_Cylinder) {
        ring(surface.Cylinder().Axis(), surface.Cylinder().Radius(), surface.Cylinder().Radius());
    } else if (surface.GetType() == GeomAbs_Cone) {
        const auto radius = [&](double v) { return surface.Cone().RefRadius() + v * sin(surface.Cone().SemiAngle()); };
        ring(surface.Cone().Axis(), radius(surface.FirstVParameter()), radius(surface.LastVParameter()));
    } else if (surface.GetType() == GeomAbs_Torus) {
        const gp_Torus torus = surface.Torus();
        ring(torus.Axis(), torus.MajorRadius() - torus.MinorRadius(), torus.MajorRadius() + torus.MinorRadius());
    }
}

bool FaceProximity::Bounds::misses(const Bnd_Box &other) const {
    if (box.IsOut(other)) {
        return true;
    }
    const gp_Pnt middle = middleOf(other);
    const gp_Lin parallel(middle, axis.Direction());
    return rangeAtCorners(other, [&](const gp_Pnt &corner) { return axis.Distance(corner); }).second < inner ||
           axis.Distance(middle) - rangeAtCorners(
                                       other, [&](const gp_Pnt &corner) { return parallel.Distance(corner); })
                                       .second >
               outer;
}

FaceProximity::FaceProximity(const TopTools_IndexedMapOfShape &all) {
    for (int i = 1; i <= all.Extent(); i++) {
        faces.push_back({TopoDS::Face(all(i)), Bounds(all(i)), outwardPlane(all(i)), {}, nullptr});
    }
}

std::vector<int> FaceProximity::facesThrough(const Bnd_Box &box) {
    std::vector<int> through;
    for (std::size_t i = 0; i < faces.size(); i++) {
        Face &face = faces[i];
        if (face.bounds.misses(box)) {
            continue;
        }
        if (!face.plane) {
            return {};
        }
        const auto [low, high] = rangeAtCorners(box, [&](const gp_Pnt &corner) {
            return gp_Vec(face.plane->Location(), corner).Dot(face.plane->Axis().Direction());
        });
        if (low > 0 || high < 0) {
            continue;
        }
        if (!face.classifier) {
            face.classifier = std::make_unique<BRepTopAdaptor_FClass2d>(face.shape, Precision::Confusion());
            for (TopExp_Explorer edge(face.shape, TopAbs_EDGE); edge.More(); edge.Next()) {
                face.edges.emplace_back(edge.Current());
            }
        }
        // With no edge near, the plane is all face or all gap within the box, and one point tells which.
        const gp_Pln own = BRepAdaptor_Surface(face.shape, false).Plane();
        double u = 0;
        double v = 0;
        ElSLib::Parameters(own, middleOf(box), u, v);
        if (box.IsOut(ElSLib::Value(u, v, own)) ||
            !std::all_of(face.edges.begin(), face.edges.end(), [&](const Bounds &edge) { return edge.misses(box); })) {
            return {};
        }
        if (face.classifier->Perform({u, v}) == TopAbs_IN) {
            through.push_back(static_cast<int>(i));
        }
    }
    return through;
}

} // namespace amalgam
