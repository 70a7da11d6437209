// Fillets, chamfers and draft angles.
#include "binding/blends.h"

#include "binding/guard.h"
#include "convert.h"

#include <BRepFilletAPI_MakeChamfer.hxx>
#include <BRepFilletAPI_MakeFillet.hxx>
#include <BRepOffsetAPI_DraftAngle.hxx>
#include <BRep_Builder.hxx>
#include <TopoDS_Iterator.hxx>
#include <gp_Pln.hxx>

namespace amalgam {
namespace {

// The same solid, with only its faces marked as reversed. OCCT's blends turn their new faces inside out on a solid or a
// shell that bears this mark, as a solid does that was hollowed outwards.
TopoDS_Shape forward(const TopoDS_Shape &shape) {
    if (shape.ShapeType() >= TopAbs_FACE) {
        return shape;
    }
    TopoDS_Shape rebuilt = shape.EmptyCopied().Located({}).Oriented(TopAbs_FORWARD);
    for (TopoDS_Iterator child(shape); child.More(); child.Next()) {
        BRep_Builder().Add(rebuilt, forward(child.Value()));
    }
    rebuilt.Closed(shape.Closed());
    return rebuilt;
}

} // namespace

Id filleted(Id solid, const Indices &edges, double radius) {
    const TopoDS_Shape copy = forward(copyOf(solid));
    const auto all = partsOf(copy, TopAbs_EDGE);
    BRepFilletAPI_MakeFillet fillet(copy);
    for (int edge : edges) {
        fillet.Add(radius, TopoDS::Edge(all(edge + 1)));
    }
    return built(copy, fillet);
}

Id chamfered(Id solid, const Indices &edges, const Indices &faces, double length, double otherLength) {
    const TopoDS_Shape copy = forward(copyOf(solid));
    const auto allEdges = partsOf(copy, TopAbs_EDGE);
    const auto allFaces = partsOf(copy, TopAbs_FACE);
    BRepFilletAPI_MakeChamfer chamfer(copy);
    for (std::size_t i = 0; i < edges.size(); i++) {
        chamfer.Add(length, otherLength, TopoDS::Edge(allEdges(edges[i] + 1)), TopoDS::Face(allFaces(faces[i] + 1)));
    }
    return built(copy, chamfer);
}

Id drafted(Id solid, const Indices &faces, const Numbers &neutralFrame, const Numbers &pull, double angle) {
    const TopoDS_Shape copy = forward(copyOf(solid));
    const auto all = partsOf(copy, TopAbs_FACE);
    BRepOffsetAPI_DraftAngle draft(copy);
    for (int face : faces) {
        guarded(copy,
                [&] { draft.Add(TopoDS::Face(all(face + 1)), xyzAt(pull), angle, gp_Pln(frameOf(neutralFrame))); });
        require(draft.AddDone(), "a face cannot be tilted");
    }
    return built(copy, draft);
}

} // namespace amalgam
