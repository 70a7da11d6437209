// Silhouettes of curved faces, by marching triangles: the zero line of normal . direction is followed across a face's
// mesh, and each point is moved onto the true surface by bisection.
#include "algorithms/silhouettes.h"

#include "algorithms/normals.h"
#include "convert.h"

#include <BRep_Tool.hxx>
#include <Geom2d_Curve.hxx>
#include <Poly_PolygonOnTriangulation.hxx>
#include <Poly_Triangulation.hxx>
#include <TopExp_Explorer.hxx>

#include <algorithm>
#include <map>

namespace amalgam {

namespace {

class Tracer {
public:
    Tracer(const TopoDS_Face &face, const gp_XYZ &direction)
        : normals(face), direction(direction), mesh(BRep_Tool::Triangulation(face, location)),
          facing(mesh->NbNodes() + 1) {
        for (int node = 1; node <= mesh->NbNodes(); node++) {
            facing[node] = normals.at(mesh->UVNode(node).XY()).Dot(direction);
        }
        for (TopExp_Explorer edge(face, TopAbs_EDGE); edge.More(); edge.Next()) {
            addRim(TopoDS::Edge(edge.Current()));
        }
        for (int i = 1; i <= mesh->NbTriangles(); i++) {
            addCrossing(mesh->Triangle(i));
        }
    }

    void appendTo(Numbers &all) {
        // Open lines come first, so that each is traced from one of its ends.
        for (bool open : {true, false}) {
            for (const auto &[start, following] : next) {
                while (!following.empty() && (!open || following.size() == 1 || isCrossedPole(start.first))) {
                    follow(start, all);
                }
            }
        }
    }

private:
    using Link = std::pair<int, int>;

    struct Rim {
        Handle(Geom2d_Curve) path;
        double from;
        double to;
    };

    const Normals normals;
    const gp_XYZ direction;
    TopLoc_Location location;
    const Handle(Poly_Triangulation) mesh;
    Numbers facing;
    std::map<Link, Rim> rims;
    // The nodes at which the surface shrinks to a point, and whether a silhouette runs into that point.
    std::map<int, bool> poles;
    std::map<Link, std::vector<Link>> next;

    void addRim(const TopoDS_Edge &edge) {
        double first = 0;
        double last = 0;
        const auto path = BRep_Tool::CurveOnSurface(edge, normals.surface.Face(), first, last);
        const auto nodes = BRep_Tool::PolygonOnTriangulation(edge, mesh, location);
        if (path.IsNull() || nodes.IsNull()) {
            return;
        }
        if (BRep_Tool::Degenerated(edge)) {
            double least = 1;
            double most = -1;
            for (int i = 0; i <= 32; i++) {
                const double value = normals.at(path->Value(first + (last - first) * i / 32).XY()).Dot(direction);
                least = std::min(least, value);
                most = std::max(most, value);
            }
            for (int i = 1; i <= nodes->NbNodes(); i++) {
                poles[nodes->Node(i)] = least < tolerance::GRAZING_ANGLE && most > -tolerance::GRAZING_ANGLE;
            }
            return;
        }
        for (int i = 1; i < nodes->NbNodes(); i++) {
            rims[{nodes->Node(i), nodes->Node(i + 1)}] = {path, nodes->Parameter(i), nodes->Parameter(i + 1)};
            rims[{nodes->Node(i + 1), nodes->Node(i)}] = {path, nodes->Parameter(i + 1), nodes->Parameter(i)};
        }
    }

    bool isCrossedPole(int node) const { return poles.count(node) > 0 && poles.at(node); }

    // A link runs from a node that faces the viewer, or grazes, to one that faces away.
    void addCrossing(const Poly_Triangle &triangle) {
        std::vector<Link> links;
        int pole = 0;
        for (int corner = 1; corner <= 3; corner++) {
            const int a = triangle(corner);
            const int b = triangle(corner % 3 + 1);
            if (isCrossedPole(a)) {
                pole = a;
            } else if (!isCrossedPole(b) &&
                       (facing[a] > -tolerance::GRAZING_ANGLE) != (facing[b] > -tolerance::GRAZING_ANGLE)) {
                links.push_back(facing[a] > -tolerance::GRAZING_ANGLE ? Link(a, b) : Link(b, a));
            }
        }
        if (links.empty()) {
            return;
        }
        if (pole > 0) {
            links.emplace_back(pole, pole);
        }
        if (!turnsAtOnce(links[0]) || (pole == 0 && !turnsAtOnce(links[1])) ||
            !isAlongEdges({links[0].first, links[1].first})) {
            next[links[0]].push_back(links[1]);
            next[links[1]].push_back(links[0]);
        }
    }

    // Whether the surface faces away from the very start of a link.
    bool turnsAtOnce(const Link &link) const {
        return facing[link.first] < tolerance::GRAZING_ANGLE && normals.at(along(link, 0.02)).Dot(direction) <= 0;
    }

    // Whether a line between two grazing nodes is an edge, or cuts the corner between two edges.
    bool isAlongEdges(const Link &line) const {
        return rims.count(line) > 0 || (isOnRim(line.first) && isOnRim(line.second) &&
                                        normals.at(along(line, 0.5)).Dot(direction) < -tolerance::GRAZING_ANGLE);
    }

    bool isOnRim(int node) const { return rims.lower_bound({node, 0}) != rims.lower_bound({node + 1, 0}); }

    gp_XY along(const Link &link, double fraction) const {
        const auto rim = rims.find(link);
        if (rim != rims.end()) {
            return rim->second.path->Value(rim->second.from * (1 - fraction) + rim->second.to * fraction).XY();
        }
        return mesh->UVNode(link.first).XY() * (1 - fraction) + mesh->UVNode(link.second).XY() * fraction;
    }

    void appendPoint(const Link &link, Numbers &all) const {
        double low = 0;
        for (double step = 0.5; step > tolerance::BISECTION; step /= 2) {
            low += normals.at(along(link, low + step)).Dot(direction) > 0 ? step : 0;
        }
        const gp_XY uv = along(link, low);
        gp_Pnt point;
        gp_Vec du;
        gp_Vec dv;
        gp_Vec duu;
        gp_Vec dvv;
        gp_Vec duv;
        normals.surface.D2(uv.X(), uv.Y(), point, du, dv, duu, dvv, duv);
        const gp_XYZ normal = normals.at(uv);
        const double u = direction.DotCross(dv.XYZ(), normal);
        const double v = -direction.DotCross(du.XYZ(), normal);
        append(all, point.XYZ());
        all.push_back((duu * u * u + duv * 2 * u * v + dvv * v * v).XYZ().Dot(normal));
    }

    void follow(Link link, Numbers &all) {
        const std::size_t count = all.size();
        all.push_back(0);
        appendPoint(link, all);
        do {
            const Link following = next[link].back();
            next[link].pop_back();
            next[following].erase(std::find(next[following].begin(), next[following].end(), link));
            link = following;
            appendPoint(link, all);
        } while (!next[link].empty() && !isCrossedPole(link.first));
        all[count] = static_cast<double>(all.size() - count - 1);
    }
};

} // namespace

Numbers silhouettes(Id faceted, const Numbers &direction) {
    Numbers all;
    for (TopExp_Explorer each(shapeOf(faceted), TopAbs_FACE); each.More(); each.Next()) {
        const TopoDS_Face &face = TopoDS::Face(each.Current());
        TopLoc_Location location;
        if (!BRep_Tool::Triangulation(face, location).IsNull() &&
            BRepAdaptor_Surface(face, false).GetType() != GeomAbs_Plane) {
            Tracer(face, xyzAt(direction)).appendTo(all);
        }
    }
    return all;
}

} // namespace amalgam
