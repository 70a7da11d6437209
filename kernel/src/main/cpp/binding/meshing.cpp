// Tessellates a shape into one indexed mesh, and finds its normals and texture coordinates.
#include "binding/meshing.h"

#include "algorithms/face_meshing.h"
#include "algorithms/outline_meshing.h"
#include "algorithms/plain_geometry.h"
#include "convert.h"

#include <BRepAdaptor_Surface.hxx>
#include <BRepMesh_IncrementalMesh.hxx>
#include <BRepTools.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <Poly_Polygon3D.hxx>
#include <Poly_PolygonOnTriangulation.hxx>
#include <Poly_Triangulation.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS_Compound.hxx>

#include <algorithm>

namespace amalgam {
namespace {

// The wires of the faces that are meshed together, where a shape is meshed in portions.
constexpr int PORTION = 2000;

// The normal of a surface at the nodes of its triangulation, and where they lie on it when it is unrolled.
class Chart {
public:
    Chart(const TopoDS_Face &face, const gp_XY &middle)
        : surface(face, false), side(face.Orientation() == TopAbs_REVERSED ? -1 : 1), middle(middle) {
        gp_Pnt point;
        gp_Vec alongU, alongV;
        surface.D1(middle.X(), middle.Y(), point, alongU, alongV);
        stretch.SetCoord(side * alongU.Magnitude(), alongV.Magnitude());
    }

    gp_XYZ normal(const gp_XY &uv) const {
        // A pole or an apex has no normal, but a point just beside it has.
        for (double inwards : tolerance::NODE_STEPS) {
            const gp_XY at = uv + (middle - uv) * inwards;
            gp_Pnt point;
            gp_Vec alongU, alongV;
            surface.D1(at.X(), at.Y(), point, alongU, alongV);
            const gp_XYZ cross = alongU.Crossed(alongV).XYZ();
            if (cross.Modulus() > tolerance::SINGULAR * std::abs(stretch.X() * stretch.Y())) {
                return cross * (side / cross.Modulus());
            }
        }
        return {0, 0, 1};
    }

    gp_XY unrolled(const gp_XY &uv, const gp_XYZ &point, const gp_XYZ &normal) const {
        if (surface.GetType() != GeomAbs_Plane) {
            return uv.Multiplied(stretch);
        }
        const gp_XYZ right =
            std::abs(normal.Z()) > 0.999 ? gp_XYZ(0, normal.Z(), 0) ^ normal : gp_XYZ(0, 0, 1) ^ normal;
        return gp_XY(point * right, point * (normal ^ right)) / right.Modulus();
    }

private:
    BRepAdaptor_Surface surface;
    double side;
    gp_XY middle, stretch;
};

// Gathers the triangulations of a meshed shape. Nodes are welded by topology, never by distance.
class MeshCollector {
public:
    explicit MeshCollector(const TopoDS_Shape &shape)
        : edges(partsOf(shape, TopAbs_EDGE)), vertices(partsOf(shape, TopAbs_VERTEX)), nodesOfEdge(edges.Extent()),
          nodeOfVertex(vertices.Extent(), -1) {}

    // Adds a face that OCCT has meshed.
    void addFace(const TopoDS_Face &face) {
        TopLoc_Location location;
        const auto mesh = BRep_Tool::Triangulation(face, location);
        add(face, mesh, location, [&](const TopoDS_Edge &edge) {
            const auto polygon = BRep_Tool::PolygonOnTriangulation(edge, mesh, location);
            return polygon.IsNull() ? Indices() : Indices(polygon->Nodes().begin(), polygon->Nodes().end());
        });
    }

    // Adds a flat face with straight edges, which needs no mesher. False for any other face.
    bool addPolygon(const TopoDS_Face &face) {
        const auto corners = partsOf(face, TopAbs_VERTEX);
        const auto mesh = meshOfPolygon(face, corners);
        add(face, mesh, {}, [&](const TopoDS_Edge &edge) {
            return Indices{corners.FindIndex(TopExp::FirstVertex(edge)), corners.FindIndex(TopExp::LastVertex(edge))};
        });
        return !mesh.IsNull();
    }

    // Leaves the collector empty.
    Id result() {
        Numbers lines;
        Indices edgeEnds;
        for (int i = 0; i < edges.Extent(); i++) {
            addLine(i, lines);
            edgeEnds.push_back(static_cast<int>(lines.size() / 3));
        }
        for (std::size_t node = 0; node < twins.size(); node++) {
            twins[node] = first(static_cast<int>(node));
        }
        return reinterpret_cast<Id>(new Tessellation{
            {std::move(points), std::move(parameters), std::move(lines)},
            {std::move(twins), std::move(triangles), std::move(faceEnds), std::move(nodeEnds), std::move(edgeEnds)}});
    }

private:
    template <class NodesOf>
    void add(const TopoDS_Face &face, const Handle(Poly_Triangulation) & mesh, const gp_Trsf &location,
             NodesOf nodesOf) {
        if (!mesh.IsNull() && face.Orientation() <= TopAbs_REVERSED) {
            const int before = static_cast<int>(twins.size()) - 1;
            addNodes(*mesh, location);
            for (int i = 1; i <= mesh->NbTriangles(); i++) {
                int a, b, c;
                mesh->Triangle(i).Get(a, b, c);
                if (face.Orientation() == TopAbs_REVERSED) {
                    std::swap(b, c);
                }
                triangles.insert(triangles.end(), {before + a, before + b, before + c});
            }
            for (TopExp_Explorer edge(face, TopAbs_EDGE); edge.More(); edge.Next()) {
                Indices along = nodesOf(TopoDS::Edge(edge.Current()));
                std::for_each(along.begin(), along.end(), [before](int &node) { node += before; });
                weldAlong(TopoDS::Edge(edge.Current()), along);
            }
        }
        faceEnds.push_back(static_cast<int>(triangles.size() / 3));
        nodeEnds.push_back(static_cast<int>(twins.size()));
    }

    void addNodes(const Poly_Triangulation &mesh, const gp_Trsf &location) {
        for (int i = 1; i <= mesh.NbNodes(); i++) {
            append(points, mesh.Node(i).Transformed(location).XYZ());
            parameters.insert(parameters.end(), {mesh.UVNode(i).X(), mesh.UVNode(i).Y()});
            twins.push_back(static_cast<int>(twins.size()));
        }
    }

    void weldAlong(const TopoDS_Edge &edge, const Indices &along) {
        if (along.empty()) {
            return;
        }
        weldAt(TopExp::FirstVertex(edge), along.front());
        weldAt(TopExp::LastVertex(edge), along.back());
        Indices &known = nodesOfEdge[edges.FindIndex(edge) - 1];
        if (BRep_Tool::Degenerated(edge)) {
            std::for_each(along.begin(), along.end(), [&](int node) { weld(node, along.front()); });
        } else if (known.empty()) {
            known = along;
        } else if (known.size() == along.size()) {
            for (std::size_t i = 0; i < along.size(); i++) {
                weld(known[i], along[i]);
            }
        }
    }

    void weldAt(const TopoDS_Vertex &vertex, int node) {
        if (!vertex.IsNull()) {
            int &known = nodeOfVertex[vertices.FindIndex(vertex) - 1];
            known = known < 0 ? node : known;
            weld(known, node);
        }
    }

    void weld(int one, int other) {
        const int a = first(one), b = first(other);
        twins[std::max(a, b)] = std::min(a, b);
    }

    // The root of a node in the union-find forest of twins.
    int first(int node) {
        while (twins[node] != node) {
            twins[node] = twins[twins[node]];
            node = twins[node];
        }
        return node;
    }

    void addLine(int index, Numbers &lines) const {
        for (int node : nodesOfEdge[index]) {
            append(lines, xyzAt(points, node));
        }
        TopLoc_Location location;
        const auto free = BRep_Tool::Polygon3D(TopoDS::Edge(edges(index + 1)), location);
        if (nodesOfEdge[index].empty() && !free.IsNull()) {
            for (const gp_Pnt &point : free->Nodes()) {
                append(lines, point.Transformed(location).XYZ());
            }
        }
    }

    const TopTools_IndexedMapOfShape edges, vertices;
    std::vector<Indices> nodesOfEdge;
    Indices nodeOfVertex, twins, triangles, faceEnds, nodeEnds;
    Numbers points, parameters;
};

// Zero unless all faces are polygons, as those of an imported mesh are.
Id ofPolyhedron(const TopoDS_Shape &shape) {
    const auto faces = partsOf(shape, TopAbs_FACE);
    MeshCollector collector(shape);
    for (int i = 1; i <= faces.Extent(); i++) {
        if (!collector.addPolygon(TopoDS::Face(faces(i)))) {
            return 0;
        }
    }
    return faces.IsEmpty() ? 0 : collector.result();
}

// The shape, or runs of its faces. The mesher holds some 10 kB for each edge, which for a perforated sheet is more than
// the mesh itself. Only in plain geometry does an edge get the same polyline whichever of its faces are meshed with it.
std::vector<TopoDS_Shape> portionsOf(const TopoDS_Shape &shape) {
    const auto faces = partsOf(shape, TopAbs_FACE);
    if (faces.Extent() <= PORTION || !hasPlainGeometry(shape)) {
        return {shape};
    }
    std::vector<TopoDS_Shape> portions;
    for (int i = 1, wires = 0; i <= faces.Extent(); i++) {
        wires += faces(i).NbChildren();
        if (portions.empty() || wires > PORTION) {
            TopoDS_Compound portion;
            BRep_Builder().MakeCompound(portion);
            portions.push_back(portion);
            wires = faces(i).NbChildren();
        }
        BRep_Builder().Add(portions.back(), faces(i));
    }
    return portions;
}

Tessellation &tessellationOf(Id id) { return *reinterpret_cast<Tessellation *>(id); }

} // namespace

Id tessellated(Id shape, bool quick, double linear, double angular, double shortest) {
    if (const Id direct = quick ? ofPolyhedron(shapeOf(shape)) : 0) {
        return direct;
    }
    // The mesher stores its result in the topology, and leaves the geometry alone.
    const TopoDS_Shape copy = BRepBuilderAPI_Copy(shapeOf(shape), false).Shape();
    MeshCollector collector(copy);
    for (const TopoDS_Shape &portion : quick ? portionsOf(copy) : std::vector{copy}) {
        BRepMesh_IncrementalMesh mesher;
        IMeshTools_Parameters &parameters = mesher.ChangeParameters();
        parameters.Deflection = linear;
        parameters.Angle = angular;
        parameters.MinSize = shortest;
        parameters.AdjustMinSize = true;
        parameters.InParallel = true;
        mesher.SetShape(portion);
        mesher.Perform(meshingContext(quick));

        const auto faces = partsOf(portion, TopAbs_FACE);
        for (int i = 1; i <= faces.Extent(); i++) {
            collector.addFace(TopoDS::Face(faces(i)));
        }
        if (!portion.IsSame(copy)) {
            BRepTools::Clean(portion);
        }
    }
    return collector.result();
}

Numbers takeNumbers(Id tessellation, int array) { return std::move(tessellationOf(tessellation).numbers.at(array)); }

Indices takeIndices(Id tessellation, int array) { return std::move(tessellationOf(tessellation).indices.at(array)); }

void releaseTessellation(Id tessellation) { delete &tessellationOf(tessellation); }

Numbers shadingOf(Id shape, const Numbers &points, const Numbers &parameters, const Indices &nodeEnds) {
    const auto faces = partsOf(shapeOf(shape), TopAbs_FACE);
    const auto uvAt = [&](std::size_t node) { return gp_XY(parameters[2 * node], parameters[2 * node + 1]); };
    Numbers shading(points.size() + parameters.size());
    for (int face = 0, first = 0; face < faces.Extent(); first = nodeEnds[face++]) {
        const int end = nodeEnds.at(face);
        if (first == end) {
            continue;
        }
        gp_XY middle;
        for (int node = first; node < end; node++) {
            middle += uvAt(node) / (end - first);
        }
        const Chart chart(TopoDS::Face(faces(face + 1)), middle);
        for (std::size_t node = first; node < static_cast<std::size_t>(end); node++) {
            const gp_XYZ normal = chart.normal(uvAt(node));
            const gp_XY flat = chart.unrolled(uvAt(node), xyzAt(points, node), normal);
            normal.Coord(shading[3 * node], shading[3 * node + 1], shading[3 * node + 2]);
            flat.Coord(shading[points.size() + 2 * node], shading[points.size() + 2 * node + 1]);
        }
    }
    return shading;
}

} // namespace amalgam
