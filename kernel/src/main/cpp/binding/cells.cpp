// The planar arrangement of edges on XY: they are split where they cross, and the faces between them are traced.
#include "binding/cells.h"

#include "convert.h"

#include <BOPAlgo_Builder.hxx>
#include <BOPAlgo_BuilderFace.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepLib.hxx>
#include <BRep_Builder.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS_Compound.hxx>
#include <TopoDS_Face.hxx>
#include <gp_Pln.hxx>

namespace amalgam {

namespace {

constexpr double PLANE_EXTENT = 1e8;

// The bounded faces of XY that lie to the left of edges which meet only at their ends.
Id facesLeftOf(const TopTools_ListOfShape &edges) {
    const TopoDS_Face plane =
        BRepBuilderAPI_MakeFace(gp_Pln(), -PLANE_EXTENT, PLANE_EXTENT, -PLANE_EXTENT, PLANE_EXTENT);
    BRepLib::BuildPCurveForEdgesOnPlane(edges, plane);
    BOPAlgo_BuilderFace tracer;
    tracer.SetFace(plane);
    tracer.SetShapes(edges);
    tracer.SetAvoidInternalShapes(true);
    tracer.Perform();
    require(!tracer.HasErrors(), "the outlines enclose no faces");
    BRep_Builder builder;
    TopoDS_Compound faces;
    builder.MakeCompound(faces);
    for (const TopoDS_Shape &face : tracer.Areas()) {
        builder.Add(faces, face);
    }
    return keep(faces);
}

} // namespace

Id cellsBetween(const Ids &edges, double fuzziness) {
    BOPAlgo_Builder splitter;
    for (Id edge : edges) {
        splitter.AddArgument(copyOf(edge));
    }
    splitter.SetFuzzyValue(fuzziness);
    splitter.SetRunParallel(true);
    splitter.Perform();
    require(!splitter.HasErrors(), "the outlines cannot be cut where they cross");
    const auto pieces = partsOf(splitter.Shape(), TopAbs_EDGE);
    TopTools_ListOfShape bothWays;
    for (int i = 1; i <= pieces.Extent(); i++) {
        bothWays.Append(pieces(i).Oriented(TopAbs_FORWARD));
        bothWays.Append(pieces(i).Oriented(TopAbs_REVERSED));
    }
    return facesLeftOf(bothWays);
}

Id joinedCells(const Ids &cells) {
    BRep_Builder builder;
    TopoDS_Compound all;
    builder.MakeCompound(all);
    for (Id cell : cells) {
        builder.Add(all, shapeOf(cell));
    }
    const TopoDS_Shape copy = BRepBuilderAPI_Copy(all).Shape();
    const auto edges = partsOf(copy, TopAbs_EDGE);
    Indices uses(edges.Extent() + 1);
    for (TopExp_Explorer edge(copy, TopAbs_EDGE); edge.More(); edge.Next()) {
        uses[edges.FindIndex(edge.Current())]++;
    }
    TopTools_ListOfShape border;
    for (int i = 1; i <= edges.Extent(); i++) {
        if (uses[i] == 1) {
            border.Append(edges(i));
        }
    }
    return facesLeftOf(border);
}

} // namespace amalgam
