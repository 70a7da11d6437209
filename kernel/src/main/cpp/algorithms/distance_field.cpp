// Distances from many points to one shape, and points spread over shapes. OCCT's BRepExtrema_DistShapeShape prepares
// the whole shape anew for each point; this prepares a face or an edge once, and only if a point comes near it.
#include "algorithms/distance_field.h"

#include "convert.h"

#include <BOPTools_AlgoTools3D.hxx>
#include <BRepAdaptor_Curve.hxx>
#include <BRepAdaptor_Surface.hxx>
#include <BRepTools.hxx>
#include <BRepTopAdaptor_FClass2d.hxx>
#include <BRep_Tool.hxx>
#include <Extrema_ExtPC.hxx>
#include <Extrema_ExtPS.hxx>
#include <IntTools_Context.hxx>
#include <ShapeAnalysis_Surface.hxx>

#include <algorithm>
#include <memory>

namespace amalgam {
namespace {

constexpr int MIN_SEEDS_A_SIDE = 12;
constexpr int MAX_SEEDS_A_SIDE = 64;
constexpr int SEEDS_TRIED = 4;
constexpr int MAX_STEPS = 40;
constexpr int MAX_HALVINGS = 8;

struct Nearest {
    gp_Pnt point;
    gp_Pnt foot;
    double distance;

    void offer(const gp_Pnt &candidate) {
        if (point.Distance(candidate) < distance) {
            distance = point.Distance(candidate);
            foot = candidate;
        }
    }
};

class Projector {
public:
    virtual ~Projector() = default;
    virtual void project(Nearest &nearest) = 0;
};

class EdgeProjector : public Projector {
public:
    explicit EdgeProjector(const TopoDS_Edge &edge) : curve(edge) {
        extrema.Initialize(curve, curve.FirstParameter(), curve.LastParameter());
    }

    void project(Nearest &nearest) override {
        nearest.offer(curve.Value(curve.FirstParameter()));
        nearest.offer(curve.Value(curve.LastParameter()));
        extrema.Perform(nearest.point);
        for (int i = 1; extrema.IsDone() && i <= extrema.NbExt(); i++) {
            nearest.offer(extrema.Point(i).Value());
        }
    }

private:
    BRepAdaptor_Curve curve;
    Extrema_ExtPC extrema;
};

// Finds only feet inside the face; its edges have projectors of their own.
class FaceProjector : public Projector {
public:
    explicit FaceProjector(const TopoDS_Face &face)
        : surface(face), low(surface.FirstUParameter(), surface.FirstVParameter()),
          high(surface.LastUParameter(), surface.LastVParameter()) {
        if (surface.GetType() <= GeomAbs_Torus) {
            extrema.Initialize(surface, low.X(), high.X(), low.Y(), high.Y(), tolerance::ROUNDING, tolerance::ROUNDING);
            return;
        }
        const bool spline = surface.GetType() == GeomAbs_BSplineSurface;
        const int across =
            std::clamp(spline ? surface.NbUPoles() : MAX_SEEDS_A_SIDE, MIN_SEEDS_A_SIDE, MAX_SEEDS_A_SIDE);
        const int along =
            std::clamp(spline ? surface.NbVPoles() : MAX_SEEDS_A_SIDE, MIN_SEEDS_A_SIDE, MAX_SEEDS_A_SIDE);
        for (int i = 0; i < across; i++) {
            for (int j = 0; j < along; j++) {
                const gp_XY uv(low.X() + (high.X() - low.X()) * (i + 0.5) / across,
                               low.Y() + (high.Y() - low.Y()) * (j + 0.5) / along);
                seeds.emplace_back(surface.Value(uv.X(), uv.Y()), uv);
            }
        }
    }

    void project(Nearest &nearest) override {
        if (seeds.empty()) {
            extrema.Perform(nearest.point);
            for (int i = 1; extrema.IsDone() && i <= extrema.NbExt(); i++) {
                double u = 0;
                double v = 0;
                extrema.Point(i).Parameter(u, v);
                offer({u, v}, nearest);
            }
            return;
        }
        std::partial_sort(seeds.begin(), seeds.begin() + SEEDS_TRIED, seeds.end(), [&](const auto &a, const auto &b) {
            return a.first.SquareDistance(nearest.point) < b.first.SquareDistance(nearest.point);
        });
        for (int i = 0; i < SEEDS_TRIED; i++) {
            offer(descend(seeds[i].second, nearest.point), nearest);
        }
    }

private:
    void offer(const gp_XY &uv, Nearest &nearest) {
        const gp_Pnt foot = surface.Value(uv.X(), uv.Y());
        if (nearest.point.Distance(foot) < nearest.distance) {
            if (!outline) {
                outline = std::make_unique<BRepTopAdaptor_FClass2d>(surface.Face(), tolerance::ROUNDING);
            }
            if (outline->Perform(uv) != TopAbs_OUT) {
                nearest.offer(foot);
            }
        }
    }

    // Gauss-Newton, with steps halved until they gain. OCCT's own search misses minima on splines.
    gp_XY descend(gp_XY uv, const gp_Pnt &point) const {
        for (int step = 0; step < MAX_STEPS; step++) {
            gp_Pnt at;
            gp_Vec du;
            gp_Vec dv;
            surface.D1(uv.X(), uv.Y(), at, du, dv);
            const gp_Vec miss(at, point);
            const double determinant = std::max(du.CrossSquareMagnitude(dv), tolerance::MIN_DIVISOR);
            gp_XY move((miss * du) * (dv * dv) - (miss * dv) * (du * dv),
                       (miss * dv) * (du * du) - (miss * du) * (du * dv));
            move /= determinant;
            double gain = 0;
            for (int halving = 0; gain <= 0 && halving < MAX_HALVINGS; halving++, move /= 2) {
                const gp_XY next(std::clamp(uv.X() + move.X(), low.X(), high.X()),
                                 std::clamp(uv.Y() + move.Y(), low.Y(), high.Y()));
                gain = miss.Magnitude() - surface.Value(next.X(), next.Y()).Distance(point);
                uv = gain > 0 ? next : uv;
            }
            if (gain < tolerance::ROUNDING) {
                break;
            }
        }
        return uv;
    }

    BRepAdaptor_Surface surface;
    gp_XY low;
    gp_XY high;
    Extrema_ExtPS extrema;
    std::vector<std::pair<gp_Pnt, gp_XY>> seeds;
    std::unique_ptr<BRepTopAdaptor_FClass2d> outline;
};

class DistanceField {
public:
    explicit DistanceField(const TopoDS_Shape &shape) {
        for (const TopAbs_ShapeEnum type : {TopAbs_FACE, TopAbs_EDGE}) {
            const auto found = partsOf(shape, type);
            for (int i = 1; i <= found.Extent(); i++) {
                if (type == TopAbs_FACE || !BRep_Tool::Degenerated(TopoDS::Edge(found(i)))) {
                    const Bnd_Box box = roughBox(found(i));
                    elements.push_back({found(i), box.CornerMin().XYZ(), box.CornerMax().XYZ(), nullptr});
                }
            }
        }
    }

    Nearest nearestTo(const gp_Pnt &point, double limit) {
        std::vector<std::pair<double, Element *>> nearby;
        for (Element &element : elements) {
            const double least = element.distanceToBox(point);
            if (least < limit) {
                nearby.emplace_back(least, &element);
            }
        }
        std::sort(nearby.begin(), nearby.end());
        Nearest nearest{point, point, limit};
        for (const auto &[least, element] : nearby) {
            if (least >= nearest.distance - tolerance::ROUNDING) {
                break;
            }
            element->prepared().project(nearest);
        }
        return nearest;
    }

private:
    struct Element {
        TopoDS_Shape shape;
        gp_XYZ low;
        gp_XYZ high;
        std::unique_ptr<Projector> projector;

        double distanceToBox(const gp_Pnt &point) const {
            return point.Distance({std::clamp(point.X(), low.X(), high.X()), std::clamp(point.Y(), low.Y(), high.Y()),
                                   std::clamp(point.Z(), low.Z(), high.Z())});
        }

        Projector &prepared() {
            if (!projector && shape.ShapeType() == TopAbs_FACE) {
                projector = std::make_unique<FaceProjector>(TopoDS::Face(shape));
            } else if (!projector) {
                projector = std::make_unique<EdgeProjector>(TopoDS::Edge(shape));
            }
            return *projector;
        }
    };

    std::vector<Element> elements;
};

// Appends nothing at a singular point, such as a pole.
bool appendWithNormal(Numbers &numbers, const BRepAdaptor_Surface &surface, const gp_Pnt2d &uv) {
    gp_Pnt point;
    gp_Vec du;
    gp_Vec dv;
    surface.D1(uv.X(), uv.Y(), point, du, dv);
    const gp_Vec normal = du.Crossed(dv);
    if (normal.Magnitude() <= tolerance::SINGULAR * (du.SquareMagnitude() + dv.SquareMagnitude())) {
        return false;
    }
    append(numbers, point.XYZ());
    append(numbers, normal.Normalized().XYZ() * (surface.Face().Orientation() == TopAbs_REVERSED ? -1 : 1));
    return true;
}

} // namespace

Numbers nearestPoints(Id shape, const Numbers &points, double limit) {
    DistanceField field(shapeOf(shape));
    Numbers found;
    for (std::size_t i = 0; i < points.size() / 3; i++) {
        const Nearest nearest = field.nearestTo(xyzAt(points, i), limit);
        found.push_back(nearest.distance);
        append(found, nearest.foot.XYZ());
    }
    return found;
}

Numbers footOnSurface(Id id, const Numbers &point) {
    const TopoDS_Face &face = TopoDS::Face(shapeOf(id));
    const gp_Pnt2d uv = ShapeAnalysis_Surface(BRep_Tool::Surface(face)).ValueOfUV(xyzAt(point), tolerance::ROUNDING);
    Numbers found;
    require(appendWithNormal(found, BRepAdaptor_Surface(face, false), uv), "the surface has no normal there");
    return found;
}

Numbers samplesOnFaces(const Ids &faces, int grid) {
    Numbers found;
    for (Id id : faces) {
        const TopoDS_Face &face = TopoDS::Face(shapeOf(id));
        const BRepAdaptor_Surface surface(face);
        const BRepTopAdaptor_FClass2d outline(face, tolerance::ROUNDING);
        bool any = false;
        for (int i = 0; i < grid * grid; i++) {
            // A sheared grid, so that no two samples share a row or a column.
            const double u = (i + 0.47) / (grid * grid);
            const double v = (i % grid * grid + i / grid + 0.53) / (grid * grid);
            const gp_Pnt2d uv(surface.FirstUParameter() * (1 - u) + surface.LastUParameter() * u,
                              surface.FirstVParameter() * (1 - v) + surface.LastVParameter() * v);
            any |= outline.Perform(uv) == TopAbs_IN && appendWithNormal(found, surface, uv);
        }
        gp_Pnt point;
        gp_Pnt2d uv;
        if (!any && BOPTools_AlgoTools3D::PointInFace(face, point, uv, new IntTools_Context) == 0) {
            appendWithNormal(found, surface, uv);
        }
    }
    return found;
}

Numbers samplesOnEdges(const Ids &shapes) {
    TopTools_IndexedMapOfShape edges;
    TopTools_IndexedMapOfShape vertices;
    for (Id shape : shapes) {
        TopExp::MapShapes(shapeOf(shape), TopAbs_EDGE, edges);
        TopExp::MapShapes(shapeOf(shape), TopAbs_VERTEX, vertices);
    }
    Numbers found;
    for (int i = 1; i <= vertices.Extent(); i++) {
        append(found, BRep_Tool::Pnt(TopoDS::Vertex(vertices(i))).XYZ());
    }
    for (int i = 1; i <= edges.Extent(); i++) {
        if (!BRep_Tool::Degenerated(TopoDS::Edge(edges(i)))) {
            const BRepAdaptor_Curve curve(TopoDS::Edge(edges(i)));
            append(found, curve.Value((curve.FirstParameter() + curve.LastParameter()) / 2).XYZ());
        }
    }
    return found;
}

} // namespace amalgam
