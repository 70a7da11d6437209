// Meshes flat faces by constrained Delaunay triangulation of their boundaries.
#include "algorithms/planar_meshing.h"

#include "algorithms/delaunay.h"

#include <BRepAdaptor_Surface.hxx>
#include <BRepMesh_ShapeTool.hxx>
#include <BRep_Tool.hxx>
#include <ElSLib.hxx>
#include <Geom_Line.hxx>
#include <IMeshData_Curve.hxx>
#include <IMeshData_Edge.hxx>
#include <IMeshData_Face.hxx>
#include <IMeshData_PCurve.hxx>
#include <IMeshData_Wire.hxx>
#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>
#include <TopTools_DataMapOfShapeInteger.hxx>
#include <TopoDS_Vertex.hxx>

#include <algorithm>

namespace amalgam {

namespace {

// The nodes of a face's polylines, and the sides between them, which have the face on their left.
struct Boundary {
    std::vector<gp_Pnt> points;
    Numbers parameters;
    Indices sides;
    TopTools_DataMapOfShapeInteger nodeOfVertex;

    // Adds an edge's polyline, and records its nodes' indices in the curve, as OCCT's later stages expect.
    void add(IMeshData_Edge &edge, IMeshData_PCurve &curve, bool forward) {
        const int last = curve.ParametersNb() - 1;
        for (int i = 0; i <= last; i++) {
            const TopoDS_Vertex vertex = i == 0      ? TopExp::FirstVertex(edge.GetEdge())
                                         : i == last ? TopExp::LastVertex(edge.GetEdge())
                                                     : TopoDS_Vertex();
            int node = static_cast<int>(points.size());
            if (vertex.IsNull() || (!nodeOfVertex.Find(vertex, node) && nodeOfVertex.Bind(vertex, node))) {
                points.push_back(edge.GetCurve()->GetPoint(i));
                parameters.insert(parameters.end(), {curve.GetPoint(i).X(), curve.GetPoint(i).Y()});
            }
            curve.GetIndex(i) = node + 1;
            if (i > 0) {
                const int before = curve.GetIndex(i - 1) - 1;
                sides.insert(sides.end(), {forward ? before : node, forward ? node : before});
            }
        }
    }

    // Empty if the sides cross or touch.
    Indices triangles() const {
        const bool one = points.size() == 3 && sides.size() == 6 && sides[0] != sides[1];
        return one ? Indices{sides[0], sides[1], 3 - sides[0] - sides[1]} : delaunayWithin(parameters, sides);
    }

    // Ear clipping for a sliver, shortest diagonal first, whether or not its one loop crosses itself. Empty if its mean
    // width exceeds `widest`.
    Indices sliverTriangles(double widest) const {
        if (sides.empty()) {
            return {};
        }
        Indices next(points.size()), loop = {0}, corners;
        double length = 0;
        gp_XYZ area;
        for (std::size_t i = 0; i < sides.size(); i += 2) {
            next[sides[i]] = sides[i + 1];
            length += points[sides[i]].Distance(points[sides[i + 1]]);
            area += (points[sides[i]].XYZ() ^ points[sides[i + 1]].XYZ()) / 2;
        }
        while (next[loop.back()] != 0 && loop.size() <= points.size()) {
            loop.push_back(next[loop.back()]);
        }
        if (2 * loop.size() != sides.size() || 2 * area.Modulus() > widest * length) {
            return {};
        }
        const auto gap = [&](std::size_t i) {
            return points[loop[i]].SquareDistance(points[loop[(i + 2) % loop.size()]]);
        };
        while (loop.size() > 2) {
            std::size_t first = 0;
            for (std::size_t i = 1; i < loop.size(); i++) {
                first = gap(i) < gap(first) ? i : first;
            }
            std::rotate(loop.begin(), loop.begin() + static_cast<std::ptrdiff_t>(first), loop.end());
            corners.insert(corners.end(), loop.begin(), loop.begin() + 3);
            loop.erase(loop.begin() + 1);
        }
        return corners;
    }

    Handle(Poly_Triangulation) meshOf(const Indices &corners) const {
        if (corners.empty()) {
            return {};
        }
        const Handle(Poly_Triangulation) mesh =
            new Poly_Triangulation(static_cast<int>(points.size()), static_cast<int>(corners.size() / 3), true);
        for (int i = 0; i < mesh->NbNodes(); i++) {
            mesh->SetNode(i + 1, points[i]);
            mesh->SetUVNode(i + 1, {parameters[2 * i], parameters[2 * i + 1]});
        }
        for (int i = 0; i < mesh->NbTriangles(); i++) {
            mesh->SetTriangle(i + 1, {corners[3 * i] + 1, corners[3 * i + 1] + 1, corners[3 * i + 2] + 1});
        }
        return mesh;
    }
};

} // namespace

bool meshFlat(const IMeshData::IFaceHandle &face, double tolerance) {
    Boundary boundary;
    for (int w = 0; w < face->WiresNb(); w++) {
        const auto &wire = face->GetWire(w);
        for (int e = 0; e < wire->EdgesNb(); e++) {
            const TopAbs_Orientation way = wire->GetEdgeOrientation(e);
            if (way > TopAbs_REVERSED) {
                return false;
            }
            boundary.add(*wire->GetEdge(e), *wire->GetEdge(e)->GetPCurve(face.get(), way), way == TopAbs_FORWARD);
        }
    }
    const Indices corners = boundary.triangles();
    Handle(Poly_Triangulation) mesh =
        boundary.meshOf(corners.empty() ? boundary.sliverTriangles(4 * tolerance) : corners);
    if (!mesh.IsNull()) {
        BRepMesh_ShapeTool::AddInFace(face->GetFace(), mesh);
    }
    return !mesh.IsNull();
}

Handle(Poly_Triangulation) meshOfPolygon(const TopoDS_Face &face, const TopTools_IndexedMapOfShape &corners) {
    const BRepAdaptor_Surface surface(face, false);
    if (surface.GetType() != GeomAbs_Plane) {
        return {};
    }
    Boundary boundary;
    for (TopExp_Explorer each(face.Oriented(TopAbs_FORWARD), TopAbs_EDGE); each.More(); each.Next()) {
        const TopoDS_Edge &edge = TopoDS::Edge(each.Current());
        double first = 0, last = 0;
        TopLoc_Location location;
        if (edge.Orientation() > TopAbs_REVERSED ||
            Handle(Geom_Line)::DownCast(BRep_Tool::Curve(edge, location, first, last)).IsNull()) {
            return {};
        }
        boundary.sides.push_back(corners.FindIndex(TopExp::FirstVertex(edge, true)) - 1);
        boundary.sides.push_back(corners.FindIndex(TopExp::LastVertex(edge, true)) - 1);
    }
    const gp_Pln plane = surface.Plane();
    for (int i = 1; i <= corners.Extent(); i++) {
        double u = 0, v = 0;
        boundary.points.push_back(BRep_Tool::Pnt(TopoDS::Vertex(corners(i))));
        ElSLib::Parameters(plane, boundary.points.back(), u, v);
        boundary.parameters.insert(boundary.parameters.end(), {u, v});
    }
    return boundary.meshOf(boundary.triangles());
}

} // namespace amalgam
