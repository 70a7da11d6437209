// Extrusions, revolutions, lofts and sweeps.
#include "binding/sweeps.h"

#include "binding/guard.h"
#include "convert.h"

#include <BRepFill.hxx>
#include <BRepOffsetAPI_MakePipeShell.hxx>
#include <BRepOffsetAPI_ThruSections.hxx>
#include <BRepPrimAPI_MakePrism.hxx>
#include <BRepPrimAPI_MakeRevol.hxx>

namespace amalgam {

Id extruded(Id shape, const Numbers &vector) {
    return keep(BRepPrimAPI_MakePrism(copyOf(shape), gp_Vec(xyzAt(vector)), true).Shape());
}

Id revolved(Id shape, const Numbers &origin, const Numbers &direction, double angle) {
    return keep(BRepPrimAPI_MakeRevol(copyOf(shape), gp_Ax1(xyzAt(origin), xyzAt(direction)), angle, true).Shape());
}

Id lofted(const Ids &sections, bool ruled, bool solid) {
    BRepOffsetAPI_ThruSections loft(solid, ruled);
    for (Id section : sections) {
        if (shapeOf(section).ShapeType() == TopAbs_VERTEX) {
            loft.AddVertex(TopoDS::Vertex(copyOf(section)));
        } else {
            loft.AddWire(TopoDS::Wire(copyOf(section)));
        }
    }
    return built(shapeOf(sections.front()), loft);
}

Id ruled(Id edge, Id other) { return keep(BRepFill::Face(TopoDS::Edge(copyOf(edge)), TopoDS::Edge(copyOf(other)))); }

Id swept(const Ids &sections, Id path, bool frenet, const Numbers &binormal, int transition, bool solid) {
    BRepOffsetAPI_MakePipeShell pipe(TopoDS::Wire(copyOf(path)));
    if (binormal.empty()) {
        pipe.SetMode(frenet);
    } else {
        pipe.SetMode(gp_Dir(xyzAt(binormal)));
    }
    pipe.SetTransitionMode(static_cast<BRepBuilderAPI_TransitionMode>(transition));
    for (Id section : sections) {
        pipe.Add(copyOf(section));
    }
    guarded(shapeOf(path), [&] { pipe.Build(); });
    require(pipe.IsDone() && (!solid || pipe.MakeSolid()), "the sweep failed");
    return keep(pipe.Shape());
}

} // namespace amalgam
