// What planar and round features share: a tool is trimmed to a simple wall, and its faces are spliced into the body.
#include "algorithms/grafting.h"

#include <BRepAdaptor_Curve.hxx>
#include <BRepAdaptor_Surface.hxx>
#include <BRepAlgoAPI_BooleanOperation.hxx>
#include <BRepTools.hxx>
#include <TopExp_Explorer.hxx>

namespace amalgam {

std::vector<gp_Pnt> landmarksOf(const TopoDS_Shape &tool) {
    std::vector<gp_Pnt> marks;
    for (TopExp_Explorer face(tool, TopAbs_FACE); face.More(); face.Next()) {
        for (TopExp_Explorer edge(face.Current(), TopAbs_EDGE); edge.More(); edge.Next()) {
            const BRepAdaptor_Curve curve(TopoDS::Edge(edge.Current()));
            if (curve.GetType() > GeomAbs_Circle && !BRep_Tool::Degenerated(curve.Edge())) {
                return {};
            }
            for (double share : {0.0, 0.3, 0.7, 1.0}) {
                marks.push_back(curve.Value(curve.FirstParameter() * (1 - share) + curve.LastParameter() * share));
            }
        }
        const BRepAdaptor_Surface surface(TopoDS::Face(face.Current()));
        if (surface.GetType() > GeomAbs_Torus) {
            return {};
        }
        if (surface.GetType() != GeomAbs_Plane) {
            marks.push_back(surface.Value((surface.FirstUParameter() + surface.LastUParameter()) / 2,
                                          (surface.FirstVParameter() + surface.LastVParameter()) / 2));
        }
    }
    return marks;
}

TopoDS_Shape trimmedBy(const TopoDS_Shape &wall, const TopoDS_Shape &tool, bool cutting) {
    TopTools_ListOfShape tools;
    TopTools_ListOfShape walls;
    tools.Append(tool);
    walls.Append(wall);
    BRepAlgoAPI_BooleanOperation trim;
    trim.SetOperation(cutting ? BOPAlgo_COMMON : BOPAlgo_CUT);
    trim.SetArguments(tools);
    trim.SetTools(walls);
    trim.SetNonDestructive(true);
    trim.SetToFillHistory(false);
    trim.Build();
    require(trim.IsDone() && !trim.HasErrors(), "the tool cannot be trimmed");
    return trim.Shape();
}

void graft(FaceSplicer &splicer, const TopoDS_Shape &piece,
           const std::function<std::optional<int>(const TopoDS_Face &)> &hostOf) {
    int contacts = 0;
    int islands = 0;
    for (TopExp_Explorer each(piece, TopAbs_FACE); each.More(); each.Next()) {
        const TopoDS_Face face = TopoDS::Face(each.Current());
        const std::optional<int> index = hostOf(face);
        if (!index) {
            splicer.add(face);
            continue;
        }
        contacts++;
        const TopoDS_Shape &host = splicer.faces(*index + 1);
        const TopoDS_Wire outline = BRepTools::OuterWire(face);
        for (TopoDS_Iterator wire(face); wire.More(); wire.Next()) {
            if (wire.Value().IsSame(outline)) {
                splicer.addHole(*index, wire.Value().Composed(host.Orientation()));
            } else {
                TopoDS_Shape island = host.EmptyCopied();
                BRep_Builder().Add(island, wire.Value());
                splicer.add(island);
                islands++;
            }
        }
    }
    require(partsOf(piece, TopAbs_SHELL).Extent() == 1 && (contacts == 1 || (contacts == 2 && islands == 0)),
            "the tool would split the solid into several shells");
}

} // namespace amalgam
