// Faces within outlines, and shells and solids from faces.
#include "binding/surfaces.h"

#include "binding/guard.h"
#include "convert.h"

#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_Sewing.hxx>
#include <BRepOffsetAPI_MakeFilling.hxx>
#include <BRep_Builder.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS_Edge.hxx>
#include <TopoDS_Shell.hxx>
#include <TopoDS_Solid.hxx>
#include <gp_Pln.hxx>

namespace amalgam {

Id filling(const Ids &outline, const Numbers &points, const Numbers &frame, int order, int fineness) {
    constexpr int POINTS_PER_EDGE = 15;
    constexpr int ITERATIONS = 2;
    constexpr int MAX_DEGREE = 8;
    constexpr int MAX_SEGMENTS = 9;
    BRepOffsetAPI_MakeFilling plate(order, POINTS_PER_EDGE * fineness, ITERATIONS);
    plate.SetApproxParam(MAX_DEGREE, MAX_SEGMENTS * fineness * fineness);
    plate.LoadInitSurface(BRepBuilderAPI_MakeFace(gp_Pln(frameOf(frame))).Face());
    for (Id edge : outline) {
        plate.Add(TopoDS::Edge(copyOf(edge)), GeomAbs_C0);
    }
    for (std::size_t i = 0; i < points.size() / 3; i++) {
        plate.Add(gp_Pnt(xyzAt(points, i)));
    }
    return built(shapeOf(outline.front()), plate);
}

Ids stitched(const Ids &faces, double tolerance) {
    BRepBuilderAPI_Sewing sewing(tolerance);
    for (Id face : faces) {
        sewing.Add(copyOf(face));
    }
    sewing.Perform();
    Ids shells;
    for (TopExp_Explorer shell(sewing.SewedShape(), TopAbs_SHELL); shell.More(); shell.Next()) {
        shells.push_back(keep(shell.Current()));
    }
    for (TopExp_Explorer lone(sewing.SewedShape(), TopAbs_FACE, TopAbs_SHELL); lone.More(); lone.Next()) {
        TopoDS_Shell shell;
        BRep_Builder().MakeShell(shell);
        BRep_Builder().Add(shell, lone.Current());
        shells.push_back(keep(shell));
    }
    return shells;
}

Id enclosed(Id shell) {
    TopoDS_Shell skin = TopoDS::Shell(copyOf(shell));
    skin.Closed(true);
    TopoDS_Solid solid;
    BRep_Builder().MakeSolid(solid);
    BRep_Builder().Add(solid, skin);
    return keep(solid);
}

} // namespace amalgam
