// Tessellates a shape into one indexed mesh, with normals and texture coordinates.
#include "binding/meshing.h"

#include "algorithms/face_meshing.h"
#include "algorithms/planar_meshing.h"
#include "convert.h"

#include <BRepAdaptor_Surface.hxx>
#include <BRepMesh_IncrementalMesh.hxx>
#include <BRep_Tool.hxx>
#include <Poly_Polygon3D.hxx>
#include <Poly_PolygonOnTriangulation.hxx>
#include <Poly_Triangulation.hxx>
#include <TopExp_Explorer.hxx>

#include <algorithm>

namespace amalgam {
namespace {

// The normal of a surface at the nodes of its triangulation, and where they lie on it when it is unrolled.
class Chart {
public:
    Chart(const TopoDS_Face &face, const Poly_Triangulation &mesh)
        : surface(face, false), side(face.Orientation() == TopAbs_REVERSED ? -1 : 1) {
        for (int i = 1; i <= mesh.NbNodes(); i++) {
            middle += mesh.UVNode(i).XY() / mesh.NbNodes();
        }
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

    // Each array follows its length, in the order of the Java record.
    Numbers result() {
        Numbers lines;
        Indices edgeEnds;
        for (int i = 0; i < edges.Extent(); i++) {
            addLine(i, lines);
            edgeEnds.push_back(static_cast<int>(lines.size() / 3));
        }
        for (std::size_t node = 0; node < twins.size(); node++) {
            twins[node] = first(static_cast<int>(node));
        }
        Numbers all;
        const auto put = [&all](const auto &array) {
            all.push_back(static_cast<double>(array.size()));
            all.insert(all.end(), array.begin(), array.end());
        };
        put(points), put(normals), put(unrolled), put(twins), put(triangles), put(faceEnds), put(lines), put(edgeEnds);
        return all;
    }

private:
    template <class NodesOf>
    void add(const TopoDS_Face &face, const Handle(Poly_Triangulation) & mesh, const gp_Trsf &location,
             NodesOf nodesOf) {
        if (!mesh.IsNull() && face.Orientation() <= TopAbs_REVERSED) {
            const int before = static_cast<int>(twins.size()) - 1;
            addNodes(face, *mesh, location);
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
    }

    void addNodes(const TopoDS_Face &face, const Poly_Triangulation &mesh, const gp_Trsf &location) {
        const Chart chart(face, mesh);
        for (int i = 1; i <= mesh.NbNodes(); i++) {
            const gp_XYZ point = mesh.Node(i).Transformed(location).XYZ();
            const gp_XYZ normal = chart.normal(mesh.UVNode(i).XY());
            const gp_XY flat = chart.unrolled(mesh.UVNode(i).XY(), point, normal);
            append(points, point);
            append(normals, normal);
            unrolled.insert(unrolled.end(), {flat.X(), flat.Y()});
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
    Indices nodeOfVertex, twins, triangles, faceEnds;
    Numbers points, normals, unrolled;
};

// Empty unless all faces are polygons, as those of an imported mesh are.
Numbers ofPolyhedron(const TopoDS_Shape &shape) {
    const auto faces = partsOf(shape, TopAbs_FACE);
    MeshCollector collector(shape);
    for (int i = 1; i <= faces.Extent(); i++) {
        if (!collector.addPolygon(TopoDS::Face(faces(i)))) {
            return {};
        }
    }
    return faces.IsEmpty() ? Numbers() : collector.result();
}

} // namespace

Numbers tessellated(Id shape, bool quick, double linear, double angular, double shortest) {
    if (Numbers direct = quick ? ofPolyhedron(shapeOf(shape)) : Numbers(); !direct.empty()) {
        return direct;
    }
    // The mesher stores its result in the topology, and leaves the geometry alone.
    const TopoDS_Shape copy = BRepBuilderAPI_Copy(shapeOf(shape), false).Shape();
    BRepMesh_IncrementalMesh mesher;
    IMeshTools_Parameters &parameters = mesher.ChangeParameters();
    parameters.Deflection = linear;
    parameters.Angle = angular;
    parameters.MinSize = shortest;
    parameters.AdjustMinSize = true;
    parameters.InParallel = true;
    mesher.SetShape(copy);
    mesher.Perform(meshingContext(quick));

    MeshCollector collector(copy);
    const auto faces = partsOf(copy, TopAbs_FACE);
    for (int i = 1; i <= faces.Extent(); i++) {
        collector.addFace(TopoDS::Face(faces(i)));
    }
    return collector.result();
}

} // namespace amalgam
