// Solids and shells from indexed polygons. Half-edges are paired by vertex index, where OCCT's sewing would search.
#include "algorithms/polyhedra.h"

#include "convert.h"

#include <BRep_Builder.hxx>
#include <Geom_Line.hxx>
#include <Geom_Plane.hxx>
#include <TopoDS_Edge.hxx>
#include <TopoDS_Face.hxx>
#include <TopoDS_Shell.hxx>
#include <TopoDS_Solid.hxx>
#include <TopoDS_Vertex.hxx>
#include <TopoDS_Wire.hxx>
#include <gp_Pln.hxx>

#include <algorithm>
#include <unordered_map>

namespace amalgam {

namespace {

// Shares vertices and edges by their numbers, so that nothing has to be sewn.
class Assembler {
public:
    Assembler(const Numbers &points, const Indices &structure) : points(points), structure(structure) {}

    bool hasMore() const { return position < structure.size(); }

    TopoDS_Shape body(bool closed) {
        TopoDS_Solid solid;
        builder.MakeSolid(solid);
        for (int shells = next(); shells > 0; shells--) {
            const TopoDS_Shell skin = shell(closed);
            if (!closed) {
                return skin;
            }
            builder.Add(solid, skin);
        }
        return solid;
    }

private:
    int next() { return structure.at(position++); }

    TopoDS_Shell shell(bool closed) {
        vertices = {};
        unpaired = {};
        TopoDS_Shell skin;
        builder.MakeShell(skin);
        for (int faces = next(); faces > 0; faces--) {
            builder.Add(skin, face());
        }
        skin.Closed(closed);
        return skin;
    }

    TopoDS_Face face() {
        std::vector<Indices> loops(next());
        for (Indices &loop : loops) {
            loop.resize(next());
            for (int &corner : loop) {
                corner = next();
            }
        }
        const gp_Pln plane = planeOf(loops.front());
        TopoDS_Face flat;
        builder.MakeFace(flat, new Geom_Plane(plane), Precision::Confusion());
        for (const Indices &loop : loops) {
            TopoDS_Wire wire;
            builder.MakeWire(wire);
            for (std::size_t i = 0; i < loop.size(); i++) {
                builder.Add(wire, edge(loop[i], loop[(i + 1) % loop.size()], plane));
            }
            wire.Closed(true);
            builder.Add(flat, wire);
        }
        return flat;
    }

    gp_Pln planeOf(const Indices &outline) const {
        const gp_XYZ first = xyzAt(points, outline.front());
        gp_XYZ normal;
        gp_XYZ sum;
        for (std::size_t i = 0; i < outline.size(); i++) {
            const gp_XYZ corner = xyzAt(points, outline[i]) - first;
            normal += corner.Crossed(xyzAt(points, outline[(i + 1) % outline.size()]) - first);
            sum += corner;
        }
        return {first + sum / static_cast<double>(outline.size()), normal};
    }

    // Its tolerance covers how far its ends lie off the plane.
    TopoDS_Edge edge(int from, int to, const gp_Pln &plane) {
        const gp_Pnt start = xyzAt(points, from);
        const gp_Pnt end = xyzAt(points, to);
        const double tolerance =
            std::max({Precision::Confusion(), 1.1 * plane.Distance(start), 1.1 * plane.Distance(end)});
        TopoDS_Edge side;
        if (const auto twin = unpaired.find(pairOf(from, to)); twin != unpaired.end()) {
            side = TopoDS::Edge(twin->second.Reversed());
            unpaired.erase(twin);
        } else {
            builder.MakeEdge(side, new Geom_Line(start, gp_Vec(start, end)), tolerance);
            builder.Add(side, vertex(from).Oriented(TopAbs_FORWARD));
            builder.Add(side, vertex(to).Oriented(TopAbs_REVERSED));
            builder.Range(side, 0, start.Distance(end));
            unpaired.emplace(pairOf(to, from), side);
        }
        builder.UpdateEdge(side, tolerance);
        builder.UpdateVertex(vertex(from), tolerance);
        builder.UpdateVertex(vertex(to), tolerance);
        return side;
    }

    const TopoDS_Vertex &vertex(int number) {
        TopoDS_Vertex &corner = vertices[number];
        if (corner.IsNull()) {
            builder.MakeVertex(corner, xyzAt(points, number), Precision::Confusion());
        }
        return corner;
    }

    static long long pairOf(int from, int to) { return static_cast<long long>(from) << 32 | to; }

    const Numbers &points;
    const Indices &structure;
    std::size_t position = 0;
    BRep_Builder builder;
    std::unordered_map<int, TopoDS_Vertex> vertices;
    std::unordered_multimap<long long, TopoDS_Edge> unpaired;
};

} // namespace

Ids polyhedra(const Numbers &points, const Indices &structure, bool closed) {
    Assembler assembler(points, structure);
    Ids bodies;
    while (assembler.hasMore()) {
        bodies.push_back(keep(assembler.body(closed)));
    }
    return bodies;
}

} // namespace amalgam
