// Meshes flat and round faces by constrained Delaunay triangulation of their outlines, in their parameters.
#include "algorithms/outline_meshing.h"

#include "algorithms/delaunay.h"
#include "tolerances.h"

#include <BRepAdaptor_Surface.hxx>
#include <BRepMesh_ConeRangeSplitter.hxx>
#include <BRepMesh_CylinderRangeSplitter.hxx>
#include <BRepMesh_ShapeTool.hxx>
#include <BRepMesh_SphereRangeSplitter.hxx>
#include <BRepMesh_TorusRangeSplitter.hxx>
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
#include <map>
#include <memory>

namespace amalgam {

namespace {

// The nodes of a face's polylines, and the sides between them, which have the face on their left.
struct Boundary {
    std::vector<gp_Pnt> points;
    Numbers parameters;
    Indices sides;

    // False if the face has an edge within it.
    bool addPolylinesOf(const IMeshData::IFaceHandle &face) {
        flat = face->GetSurface()->GetType() == GeomAbs_Plane;
        for (int w = 0; w < face->WiresNb(); w++) {
            const auto &wire = face->GetWire(w);
            for (int e = 0; e < wire->EdgesNb(); e++) {
                const TopAbs_Orientation way = wire->GetEdgeOrientation(e);
                if (way > TopAbs_REVERSED) {
                    return false;
                }
                add(*wire->GetEdge(e), *wire->GetEdge(e)->GetPCurve(face.get(), way), way == TopAbs_FORWARD);
            }
        }
        return true;
    }

    gp_Pnt2d parametersAt(std::size_t node) const { return {parameters[2 * node], parameters[2 * node + 1]}; }

    int addNode(const gp_Pnt &point, const gp_Pnt2d &uv) {
        points.push_back(point);
        parameters.insert(parameters.end(), {uv.X(), uv.Y()});
        return static_cast<int>(points.size()) - 1;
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

private:
    // Adds an edge's polyline, and records its nodes' indices in the curve, as OCCT's later stages expect.
    void add(IMeshData_Edge &edge, IMeshData_PCurve &curve, bool forward) {
        const int last = curve.ParametersNb() - 1;
        for (int i = 0; i <= last; i++) {
            const int fresh = static_cast<int>(points.size());
            const int node = i == 0      ? nodeAt(TopExp::FirstVertex(edge.GetEdge()), curve.GetPoint(i), fresh)
                             : i == last ? nodeAt(TopExp::LastVertex(edge.GetEdge()), curve.GetPoint(i), fresh)
                                         : fresh;
            if (node == fresh) {
                addNode(edge.GetCurve()->GetPoint(i), curve.GetPoint(i));
            }
            curve.GetIndex(i) = node + 1;
            if (i > 0) {
                const int before = curve.GetIndex(i - 1) - 1;
                sides.insert(sides.end(), {forward ? before : node, forward ? node : before});
            }
        }
    }

    // The node that an earlier polyline has at this end, or else the fresh one. On a round face a vertex can have
    // several, as on the two sides of a seam.
    int nodeAt(const TopoDS_Vertex &vertex, const gp_Pnt2d &uv, int fresh) {
        if (!flat) {
            return nodeOfParameters.try_emplace({uv.X(), uv.Y()}, fresh).first->second;
        }
        if (!vertex.IsNull() && !nodeOfVertex.Find(vertex, fresh)) {
            nodeOfVertex.Bind(vertex, fresh);
        }
        return fresh;
    }

    bool flat = true;
    TopTools_DataMapOfShapeInteger nodeOfVertex;
    std::map<std::pair<double, double>, int> nodeOfParameters;
};

// What lays OCCT's grid of inner nodes over a face, and scales its parameters so that even triangles fit it well.
std::unique_ptr<BRepMesh_DefaultRangeSplitter> splitterFor(GeomAbs_SurfaceType surface) {
    switch (surface) {
    case GeomAbs_Cylinder:
        return std::make_unique<BRepMesh_CylinderRangeSplitter>();
    case GeomAbs_Cone:
        return std::make_unique<BRepMesh_ConeRangeSplitter>();
    case GeomAbs_Sphere:
        return std::make_unique<BRepMesh_SphereRangeSplitter>();
    default:
        return std::make_unique<BRepMesh_TorusRangeSplitter>();
    }
}

// Leaves out the points that lie on a side, where they would make triangles with no area.
void dropThoseOnSides(std::vector<gp_XY> &grid, const Numbers &xy, const Indices &sides) {
    const auto [low, high] = std::minmax_element(xy.begin(), xy.end());
    const double margin = tolerance::ON_OUTLINE * (*high - *low);
    const auto byX = [](const gp_XY &one, const gp_XY &other) { return one.X() < other.X(); };
    std::stable_sort(grid.begin(), grid.end(), byX);
    std::vector<bool> dropped(grid.size());
    for (std::size_t i = 0; i < sides.size(); i += 2) {
        const gp_XY from(xy[2 * sides[i]], xy[2 * sides[i] + 1]), to(xy[2 * sides[i + 1]], xy[2 * sides[i + 1] + 1]);
        const gp_XY run = to - from;
        auto point = std::lower_bound(grid.begin(), grid.end(), gp_XY(std::min(from.X(), to.X()) - margin, 0), byX);
        for (; point != grid.end() && point->X() <= std::max(from.X(), to.X()) + margin; point++) {
            const double share = (*point - from) * run / std::max(run.SquareModulus(), tolerance::MIN_DIVISOR);
            if ((*point - from - run * std::clamp(share, 0.0, 1.0)).SquareModulus() < margin * margin) {
                dropped[point - grid.begin()] = true;
            }
        }
    }
    std::size_t kept = 0;
    for (std::size_t i = 0; i < grid.size(); i++) {
        if (!dropped[i]) {
            grid[kept++] = grid[i];
        }
    }
    grid.resize(kept);
}

// Triangulates a round face, and adds the points of the grid that lie within it to the nodes. Empty if the sides cross.
Indices trianglesOverGrid(Boundary &boundary, const IMeshData::IFaceHandle &face,
                          const IMeshTools_Parameters &tolerances) {
    const auto splitter = splitterFor(face->GetSurface()->GetType());
    const int outline = static_cast<int>(boundary.points.size());
    splitter->Reset(face, tolerances);
    for (int node = 0; node < outline; node++) {
        splitter->AddPoint(boundary.parametersAt(node));
    }
    splitter->AdjustRange();
    if (!splitter->IsValid()) {
        return {};
    }
    Numbers xy;
    for (int node = 0; node < outline; node++) {
        const gp_Pnt2d scaled = splitter->Scale(boundary.parametersAt(node), true);
        xy.insert(xy.end(), {scaled.X(), scaled.Y()});
    }
    std::vector<gp_XY> grid;
    if (const auto nodes = splitter->GenerateSurfaceNodes(tolerances); !nodes.IsNull()) {
        for (const gp_Pnt2d &uv : *nodes) {
            grid.push_back(splitter->Scale(uv, true).XY());
        }
    }
    dropThoseOnSides(grid, xy, boundary.sides);
    for (const gp_XY &point : grid) {
        xy.insert(xy.end(), {point.X(), point.Y()});
    }
    Indices corners = delaunayWithin(std::move(xy), boundary.sides);
    Indices nodeOfPoint(grid.size(), -1);
    for (int &corner : corners) {
        if (corner >= outline) {
            int &node = nodeOfPoint[corner - outline];
            if (node < 0) {
                const gp_Pnt2d uv = splitter->Scale(grid[corner - outline], false);
                node = boundary.addNode(splitter->Point(uv), uv);
            }
            corner = node;
        }
    }
    return corners;
}

} // namespace

bool meshByOutline(const IMeshData::IFaceHandle &face, const IMeshTools_Parameters &tolerances) {
    const GeomAbs_SurfaceType surface = face->GetSurface()->GetType();
    Boundary boundary;
    if (surface > GeomAbs_Torus || !boundary.addPolylinesOf(face) || boundary.points.empty()) {
        return false;
    }
    Indices corners = surface == GeomAbs_Plane ? boundary.triangles() : trianglesOverGrid(boundary, face, tolerances);
    if (corners.empty() && surface == GeomAbs_Plane) {
        corners = boundary.sliverTriangles(4 * tolerances.Deflection);
    }
    Handle(Poly_Triangulation) mesh = boundary.meshOf(corners);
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
