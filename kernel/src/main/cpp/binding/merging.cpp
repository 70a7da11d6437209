#include "binding/merging.h"

#include "binding/guard.h"
#include "convert.h"

#include <BRepAdaptor_Curve.hxx>
#include <BRepAdaptor_Curve2d.hxx>
#include <BRepAdaptor_Surface.hxx>
#include <BRepTools.hxx>
#include <BRep_Tool.hxx>
#include <GeomLib_IsPlanarSurface.hxx>
#include <ShapeUpgrade_UnifySameDomain.hxx>
#include <TopExp_Explorer.hxx>

namespace amalgam {

namespace {

constexpr double CLOSE = 1e-6;

using Neighbours = TopTools_IndexedDataMapOfShapeListOfShape;

Neighbours neighboursAt(const TopoDS_Shape &shape, TopAbs_ShapeEnum joint, TopAbs_ShapeEnum type) {
    Neighbours neighbours;
    TopExp::MapShapesAndUniqueAncestors(shape, joint, type, neighbours);
    return neighbours;
}

bool mayShareSurface(const TopoDS_Face &one, const TopoDS_Face &other) {
    const BRepAdaptor_Surface a(one, false);
    const BRepAdaptor_Surface b(other, false);
    if (a.GetType() > GeomAbs_Torus || b.GetType() > GeomAbs_Torus) {
        const GeomLib_IsPlanarSurface flat(BRep_Tool::Surface(one));
        if (flat.IsPlanar()) {
            const GeomLib_IsPlanarSurface otherFlat(BRep_Tool::Surface(other));
            return otherFlat.IsPlanar() && flat.Plan().Axis().IsParallel(otherFlat.Plan().Axis(), CLOSE);
        }
        const auto isSwept = [](const BRepAdaptor_Surface &surface) {
            return surface.GetType() == GeomAbs_SurfaceOfRevolution || surface.GetType() == GeomAbs_SurfaceOfExtrusion;
        };
        return a.Surface().Surface() == b.Surface().Surface() || (isSwept(a) && isSwept(b));
    }
    if (a.GetType() != b.GetType()) {
        return false;
    }
    if (a.GetType() == GeomAbs_Cylinder) {
        return std::abs(a.Cylinder().Radius() - b.Cylinder().Radius()) < CLOSE &&
               gp_Lin(a.Cylinder().Axis()).Distance(b.Cylinder().Location()) < CLOSE &&
               a.Cylinder().Axis().IsParallel(b.Cylinder().Axis(), CLOSE);
    }
    return a.GetType() != GeomAbs_Plane || a.Plane().Axis().IsParallel(b.Plane().Axis(), CLOSE);
}

bool hasSplines(const TopoDS_Face &face) {
    for (TopExp_Explorer edge(face, TopAbs_EDGE); edge.More(); edge.Next()) {
        if (BRepAdaptor_Curve(TopoDS::Edge(edge.Current())).GetType() == GeomAbs_BSplineCurve) {
            return true;
        }
    }
    return false;
}

double spanOf(const TopoDS_Face &face) {
    double bounds[4];
    BRepTools::UVBounds(face, bounds[0], bounds[1], bounds[2], bounds[3]);
    return bounds[1] - bounds[0];
}

// Merging the strips between the turns of a thread would give a face that winds on and on, and never ends.
bool wouldWind(const TopoDS_Edge &edge, const TopoDS_Face &one, const TopoDS_Face &other) {
    if (!BRepAdaptor_Surface(one, false).IsUPeriodic()) {
        return false;
    }
    const BRepAdaptor_Curve2d joint(edge, one);
    return std::abs(joint.Value(joint.FirstParameter()).X() - joint.Value(joint.LastParameter()).X()) < CLOSE &&
           hasSplines(one) && hasSplines(other) && spanOf(one) + spanOf(other) > 2 * M_PI + 1e-3;
}

bool canGo(const TopoDS_Shape &edge, const TopTools_ListOfShape &faces) {
    const TopoDS_Face &one = TopoDS::Face(faces.First());
    const TopoDS_Face &other = TopoDS::Face(faces.Last());
    return mayShareSurface(one, other) && !wouldWind(TopoDS::Edge(edge), one, other);
}

bool shareCurve(const TopoDS_Shape &one, const TopoDS_Shape &other) {
    if (BRep_Tool::Degenerated(TopoDS::Edge(one)) || BRep_Tool::Degenerated(TopoDS::Edge(other))) {
        return false;
    }
    const BRepAdaptor_Curve a(TopoDS::Edge(one));
    const BRepAdaptor_Curve b(TopoDS::Edge(other));
    if (a.GetType() == GeomAbs_Line && b.GetType() == GeomAbs_Line) {
        return a.Line().Direction().IsParallel(b.Line().Direction(), CLOSE);
    }
    return a.GetType() == GeomAbs_Circle && b.GetType() == GeomAbs_Circle &&
           a.Circle().Location().Distance(b.Circle().Location()) < CLOSE;
}

} // namespace

bool canUnify(Id shape) {
    const Neighbours faces = neighboursAt(shapeOf(shape), TopAbs_EDGE, TopAbs_FACE);
    for (int i = 1; i <= faces.Extent(); i++) {
        if (faces(i).Extent() == 2 && canGo(faces.FindKey(i), faces(i))) {
            return true;
        }
    }
    const Neighbours edges = neighboursAt(shapeOf(shape), TopAbs_VERTEX, TopAbs_EDGE);
    for (int i = 1; i <= edges.Extent(); i++) {
        if (edges(i).Extent() == 2 && shareCurve(edges(i).First(), edges(i).Last())) {
            return true;
        }
    }
    return false;
}

Id unified(Id shape, bool edgesToo) {
    const TopoDS_Shape copy = copyOf(shape);
    ShapeUpgrade_UnifySameDomain unifier(copy, edgesToo, true, false);
    const Neighbours faces = neighboursAt(copy, TopAbs_EDGE, TopAbs_FACE);
    for (int i = 1; i <= faces.Extent(); i++) {
        if (faces(i).Extent() == 2 &&
            wouldWind(TopoDS::Edge(faces.FindKey(i)), TopoDS::Face(faces(i).First()), TopoDS::Face(faces(i).Last()))) {
            unifier.KeepShape(faces.FindKey(i));
        }
    }
    guarded(copy, [&] { unifier.Build(); });
    return keep(unifier.Shape());
}

} // namespace amalgam
