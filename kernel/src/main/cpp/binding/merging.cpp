// Merges faces on one surface and edges on one curve ("unify same domain"), and tells cheaply when there are none.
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
#include <TopTools_IndexedDataMapOfShapeListOfShape.hxx>

namespace amalgam {

namespace {

using Adjacency = TopTools_IndexedDataMapOfShapeListOfShape;

Adjacency adjacencyAt(const TopoDS_Shape &shape, TopAbs_ShapeEnum joint, TopAbs_ShapeEnum type) {
    Adjacency neighbours;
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
            return otherFlat.IsPlanar() &&
                   flat.Plan().Axis().IsParallel(otherFlat.Plan().Axis(), tolerance::SAME_DOMAIN);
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
        return std::abs(a.Cylinder().Radius() - b.Cylinder().Radius()) < tolerance::SAME_DOMAIN &&
               gp_Lin(a.Cylinder().Axis()).Distance(b.Cylinder().Location()) < tolerance::SAME_DOMAIN &&
               a.Cylinder().Axis().IsParallel(b.Cylinder().Axis(), tolerance::SAME_DOMAIN);
    }
    if (a.GetType() == GeomAbs_Cone) {
        return a.Cone().Apex().Distance(b.Cone().Apex()) < tolerance::SAME_DOMAIN;
    }
    return a.GetType() != GeomAbs_Plane || a.Plane().Axis().IsParallel(b.Plane().Axis(), tolerance::SAME_DOMAIN);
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

// Whether merging would give a face that spans more than a full turn, as the strips between the turns of a thread
// would. OCCT loops for ever on those.
bool wouldExceedTurn(const TopoDS_Edge &edge, const TopoDS_Face &one, const TopoDS_Face &other) {
    if (!BRepAdaptor_Surface(one, false).IsUPeriodic()) {
        return false;
    }
    const BRepAdaptor_Curve2d joint(edge, one);
    return std::abs(joint.Value(joint.FirstParameter()).X() - joint.Value(joint.LastParameter()).X()) <
               tolerance::SAME_DOMAIN &&
           hasSplines(one) && hasSplines(other) && spanOf(one) + spanOf(other) > 2 * M_PI + tolerance::OVER_A_TURN;
}

bool isRuledRound(const TopoDS_Face &face) {
    const GeomAbs_SurfaceType type = BRepAdaptor_Surface(face, false).GetType();
    return type == GeomAbs_Cylinder || type == GeomAbs_Cone;
}

// The axis about which the angles of a cylinder or a cone count up.
gp_Dir senseOf(const TopoDS_Face &face) {
    const BRepAdaptor_Surface surface(face, false);
    const gp_Ax3 frame = surface.GetType() == GeomAbs_Cone ? surface.Cone().Position() : surface.Cylinder().Position();
    return frame.XDirection().Crossed(frame.YDirection());
}

// Whether two faces are mirrored parts of a ring that three or more faces close. OCCT loops for ever on those too.
bool areMirroredInRing(const TopoDS_Shape &shape, const TopoDS_Face &one, const TopoDS_Face &other) {
    if (!isRuledRound(one) || !isRuledRound(other) || !mayShareSurface(one, other) ||
        senseOf(one).Dot(senseOf(other)) > 0) {
        return false;
    }
    int count = 0;
    double span = 0;
    for (TopExp_Explorer each(shape, TopAbs_FACE); each.More(); each.Next()) {
        const TopoDS_Face &face = TopoDS::Face(each.Current());
        if (isRuledRound(face) && mayShareSurface(one, face)) {
            count++;
            span += spanOf(face);
        }
    }
    return count > 2 && span > 2 * M_PI - tolerance::OVER_A_TURN;
}

bool mustStay(const TopoDS_Shape &shape, const TopoDS_Edge &edge, const TopTools_ListOfShape &faces) {
    const TopoDS_Face &one = TopoDS::Face(faces.First());
    const TopoDS_Face &other = TopoDS::Face(faces.Last());
    return wouldExceedTurn(edge, one, other) ||
           (BRepAdaptor_Curve(edge).GetType() == GeomAbs_Line && areMirroredInRing(shape, one, other));
}

bool isRemovable(const TopoDS_Shape &edge, const TopTools_ListOfShape &faces) {
    const TopoDS_Face &one = TopoDS::Face(faces.First());
    const TopoDS_Face &other = TopoDS::Face(faces.Last());
    return mayShareSurface(one, other) && !wouldExceedTurn(TopoDS::Edge(edge), one, other);
}

bool shareCurve(const TopoDS_Shape &one, const TopoDS_Shape &other) {
    if (BRep_Tool::Degenerated(TopoDS::Edge(one)) || BRep_Tool::Degenerated(TopoDS::Edge(other))) {
        return false;
    }
    const BRepAdaptor_Curve a(TopoDS::Edge(one));
    const BRepAdaptor_Curve b(TopoDS::Edge(other));
    if (a.GetType() == GeomAbs_Line && b.GetType() == GeomAbs_Line) {
        return a.Line().Direction().IsParallel(b.Line().Direction(), tolerance::SAME_DOMAIN);
    }
    return a.GetType() == GeomAbs_Circle && b.GetType() == GeomAbs_Circle &&
           a.Circle().Location().Distance(b.Circle().Location()) < tolerance::SAME_DOMAIN;
}

} // namespace

bool canUnify(Id shape) {
    const Adjacency faces = adjacencyAt(shapeOf(shape), TopAbs_EDGE, TopAbs_FACE);
    for (int i = 1; i <= faces.Extent(); i++) {
        if (faces(i).Extent() == 2 && isRemovable(faces.FindKey(i), faces(i))) {
            return true;
        }
    }
    const Adjacency edges = adjacencyAt(shapeOf(shape), TopAbs_VERTEX, TopAbs_EDGE);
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
    const Adjacency faces = adjacencyAt(copy, TopAbs_EDGE, TopAbs_FACE);
    for (int i = 1; i <= faces.Extent(); i++) {
        if (faces(i).Extent() == 2 && mustStay(copy, TopoDS::Edge(faces.FindKey(i)), faces(i))) {
            unifier.KeepShape(faces.FindKey(i));
        }
    }
    // Merging takes milliseconds or never ends, and the shape is right without it.
    guarded(copy, [&] { unifier.Build(); }, 2);
    return keep(unifier.Shape());
}

} // namespace amalgam
