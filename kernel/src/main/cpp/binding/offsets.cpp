// Offsetting, shelling, thickening and projecting.
#include "binding/offsets.h"

#include "algorithms/edge_extension.h"
#include "algorithms/face_order.h"
#include "binding/guard.h"
#include "convert.h"

#include <BRepOffsetAPI_MakeThickSolid.hxx>
#include <BRepOffset_MakeOffset.hxx>
#include <BRepProj_Projection.hxx>
#include <TopoDS_Compound.hxx>
#include <TopoDS_Solid.hxx>

namespace amalgam {

Id offsetSolid(Id solid, const Indices &fixedFaces, double amount, int join, bool intersect) {
    const TopoDS_Shape copy = copyOf(solid);
    const auto all = partsOf(copy, TopAbs_FACE);
    BRepOffset_MakeOffset offset;
    offset.Initialize(copy, amount, tolerance::OFFSET, BRepOffset_Skin, intersect, false,
                      static_cast<GeomAbs_JoinType>(join));
    for (int face : fixedFaces) {
        offset.SetOffsetOnFace(TopoDS::Face(all(face + 1)), 0);
    }
    guarded(copy, [&] { offset.MakeOffsetShape(); });
    require(offset.IsDone(), "the solid cannot be offset");
    return keep(inOrder(offset.Shape()));
}

Id hollowed(Id solid, const Indices &openings, double amount, int join, bool intersect) {
    const TopoDS_Shape copy = copyOf(solid);
    const auto all = partsOf(copy, TopAbs_FACE);
    TopTools_ListOfShape removed;
    for (int face : openings) {
        removed.Append(all(face + 1));
    }
    BRepOffsetAPI_MakeThickSolid hollow;
    guarded(copy, [&] {
        hollow.MakeThickSolidByJoin(copy, removed, amount, tolerance::OFFSET, BRepOffset_Skin, intersect, false,
                                    static_cast<GeomAbs_JoinType>(join));
    });
    require(hollow.IsDone(), "the solid cannot be hollowed");
    extendShortSplines(hollow.Shape());
    return keep(inOrder(hollow.Shape()));
}

Id thickened(Id face, double amount) {
    const TopoDS_Shape copy = copyOf(face);
    BRepOffset_MakeOffset offset;
    offset.Initialize(copy, amount, tolerance::OFFSET, BRepOffset_Skin, true, false, GeomAbs_Intersection, true);
    guarded(copy, [&] { offset.MakeOffsetShape(); });
    require(offset.IsDone(), "the face cannot be thickened");
    return keep(inOrder(offset.Shape()));
}

Id projected(Id wire, Id target, const Numbers &direction) {
    const BRepProj_Projection projection(copyOf(wire), copyOf(target), gp_Dir(xyzAt(direction)));
    require(projection.IsDone(), "the projection misses its target");
    return keep(projection.Shape());
}

} // namespace amalgam
