// Round features: holes, pockets and pins that meet only the inside of a cylindrical face, or of the two sides of a
// tube. A turn about the axis and a slide along it leave such a wall as it is. So each kind of tool is intersected with
// it once, and the faces are copied into place and spliced into the body with no general boolean.
#include "algorithms/round_features.h"

#include "algorithms/grafting.h"

#include <BRepAdaptor_Curve.hxx>
#include <BRepAdaptor_Surface.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakePolygon.hxx>
#include <BRepBuilderAPI_Transform.hxx>
#include <BRepPrimAPI_MakeRevol.hxx>
#include <BRepTopAdaptor_FClass2d.hxx>
#include <Bnd_OBB.hxx>
#include <ElCLib.hxx>
#include <ElSLib.hxx>
#include <Geom2d_Curve.hxx>
#include <TopExp_Explorer.hxx>
#include <algorithm>
#include <memory>

namespace amalgam {

namespace {

std::optional<gp_Cylinder> cylinderAbout(const gp_Ax1 &axis, const TopoDS_Shape &face) {
    const BRepAdaptor_Surface surface(TopoDS::Face(face), false);
    const bool coaxial = surface.GetType() == GeomAbs_Cylinder &&
                         surface.Cylinder().Axis().IsParallel(axis, tolerance::PLATE_ANGLE) &&
                         gp_Lin(axis).Distance(surface.Cylinder().Location()) < tolerance::ROUNDING;
    return coaxial ? std::optional(surface.Cylinder()) : std::nullopt;
}

// The axis of the largest cylindrical face.
std::optional<gp_Ax1> mainAxisOf(const TopTools_IndexedMapOfShape &faces) {
    std::optional<gp_Ax1> axis;
    double largest = 0;
    for (int i = 1; i <= faces.Extent(); i++) {
        const BRepAdaptor_Surface surface(TopoDS::Face(faces(i)));
        const double area = surface.GetType() != GeomAbs_Cylinder
                                ? 0
                                : surface.Cylinder().Radius() * (surface.LastUParameter() - surface.FirstUParameter()) *
                                      (surface.LastVParameter() - surface.FirstVParameter());
        if (area > largest) {
            largest = area;
            axis = surface.Cylinder().Axis();
        }
    }
    return axis;
}

// A shape's box in a frame on the axis, with z along it, and x towards a point and level with it.
struct RadialBox {
    RadialBox(const TopoDS_Shape &shape, const gp_Ax1 &axis, const gp_Pnt &towards) {
        const gp_Pnt foot = ElCLib::Value(ElCLib::Parameter(gp_Lin(axis), towards), gp_Lin(axis));
        frame = foot.Distance(towards) < tolerance::CLEARANCE ? gp_Ax3(foot, axis.Direction())
                                                              : gp_Ax3(foot, axis.Direction(), gp_Vec(foot, towards));
        toLocal.SetTransformation(frame);
        Bnd_Box box = roughBox(shape.Moved(toLocal));
        box.Enlarge(tolerance::CLEARANCE);
        low = box.CornerMin().XYZ();
        high = box.CornerMax().XYZ();
    }

    gp_Pnt middle() const { return gp_Pnt((low + high) / 2).Transformed(toLocal.Inverted()); }

    double halfWidth() const { return std::max(-low.Y(), high.Y()); }

    double nearest() const {
        return std::hypot(std::clamp(0.0, low.X(), high.X()), std::clamp(0.0, low.Y(), high.Y()));
    }

    double farthest() const { return std::hypot(std::max(-low.X(), high.X()), halfWidth()); }

    // The part of it between two values of x.
    Bnd_OBB between(double from, double to) const {
        const gp_XYZ size = high - low;
        const gp_Pnt center((from + to) / 2, (low.Y() + high.Y()) / 2, (low.Z() + high.Z()) / 2);
        return {center.Transformed(toLocal.Inverted()),
                frame.XDirection(),
                frame.YDirection(),
                frame.Direction(),
                (to - from) / 2,
                size.Y() / 2,
                size.Z() / 2};
    }

    Bnd_OBB whole() const { return between(low.X(), high.X()); }

    gp_Ax3 frame;
    gp_Trsf toLocal;
    gp_XYZ low;
    gp_XYZ high;
};

Bnd_OBB boundsOf(const TopoDS_Shape &shape, const gp_Ax1 &axis) {
    const Bnd_Box box = roughBox(shape);
    return RadialBox(shape, axis, (box.CornerMin().XYZ() + box.CornerMax().XYZ()) / 2).whole();
}

// A face of the body. Only a cylinder about the main axis can host a feature.
struct Face {
    TopoDS_Face shape;
    Bnd_OBB bounds;
    std::optional<gp_Cylinder> cylinder;
    std::vector<Bnd_OBB> edges;
    std::unique_ptr<BRepTopAdaptor_FClass2d> classifier;
    double firstAngle = 0;

    bool isBore() const { return cylinder->Direct() == (shape.Orientation() == TopAbs_REVERSED); }

    // Moves an edge's curve in the parameters of `from`, which lies on the same cylinder, into this face's own.
    void adopt(const TopoDS_Edge &edge, const TopoDS_Face &from) {
        if (!classifier) {
            classifier = std::make_unique<BRepTopAdaptor_FClass2d>(shape, tolerance::COINCIDENT);
            firstAngle = BRepAdaptor_Surface(shape).FirstUParameter();
        }
        const gp_Ax3 own = cylinder->Position();
        const gp_Ax3 other = BRepAdaptor_Surface(from, false).Cylinder().Position();
        const bool sameHeights = own.Direction().Dot(other.Direction()) > 0;
        const bool sameAngles = sameHeights == (own.Direct() == other.Direct());
        double first = 0;
        double last = 0;
        const auto curve = Handle(Geom2d_Curve)::DownCast(BRep_Tool::CurveOnSurface(edge, from, first, last)->Copy());
        const gp_Pnt2d before = curve->Value((first + last) / 2);
        if (!sameAngles) {
            curve->Mirror(gp_Ax2d(before, gp::DY2d()));
        }
        if (!sameHeights) {
            curve->Mirror(gp_Ax2d(before, gp::DX2d()));
        }
        double u = 0;
        double v = 0;
        ElSLib::Parameters(*cylinder, ElSLib::CylinderValue(before.X(), before.Y(), other, cylinder->Radius()), u, v);
        const gp_Pnt2d after(ElCLib::InPeriod(u, firstAngle, firstAngle + 2 * M_PI), v);
        // With no edge near, one point tells whether the wall is there.
        require(classifier->Perform(after, false) == TopAbs_IN, "the tool passes through a gap in the wall");
        curve->Translate(before, after);
        BRep_Builder().UpdateEdge(edge, curve, shape, BRep_Tool::Tolerance(edge));
    }
};

// A tool, with its landmarks in the frame of its box, and the faces that it meets.
struct Feature {
    TopoDS_Shape tool;
    RadialBox box;
    std::vector<gp_Pnt> marks;
    std::optional<int> bore;
    std::optional<int> outside;

    bool isLike(const Feature &other) const {
        return bore == other.bore && outside == other.outside &&
               std::equal(marks.begin(), marks.end(), other.marks.begin(), other.marks.end(),
                          [](const gp_Pnt &a, const gp_Pnt &b) { return a.IsEqual(b, tolerance::ROUNDING); });
    }
};

class RoundWall {
public:
    RoundWall(const TopTools_IndexedMapOfShape &all, const gp_Ax1 &about) : axis(about) {
        for (int i = 1; i <= all.Extent(); i++) {
            faces.push_back({TopoDS::Face(all(i)), boundsOf(all(i), axis), cylinderAbout(axis, all(i)), {}, nullptr});
        }
    }

    // None if the tool comes near an edge or a face of another kind, or is as wide as the wall.
    std::optional<Feature> featureOf(const TopoDS_Shape &tool) {
        std::vector<gp_Pnt> marks = landmarksOf(tool);
        if (marks.empty()) {
            return std::nullopt;
        }
        Feature feature{tool, boxOf(tool, marks), {}, {}, {}};
        for (const gp_Pnt &mark : marks) {
            feature.marks.push_back(mark.Transformed(feature.box.toLocal));
        }
        const Bnd_OBB bounds = feature.box.whole();
        for (std::size_t i = 0; i < faces.size(); i++) {
            Face &face = faces[i];
            if (face.bounds.IsOut(bounds) || (face.cylinder && (face.cylinder->Radius() < feature.box.nearest() ||
                                                                face.cylinder->Radius() > feature.box.farthest()))) {
                continue;
            }
            if (!face.cylinder || face.cylinder->Radius() <= feature.box.halfWidth() || hasEdgeNear(face, bounds)) {
                return std::nullopt;
            }
            std::optional<int> &host = face.isBore() ? feature.bore : feature.outside;
            if (host) {
                return std::nullopt;
            }
            host = static_cast<int>(i);
        }
        const bool isWall = feature.bore && feature.outside ? radiusOf(*feature.bore) < radiusOf(*feature.outside)
                                                            : feature.bore || feature.outside;
        return isWall ? std::optional(feature) : std::nullopt;
    }

    // Where a feature changes the body. Drills may well meet each other within the bore.
    std::vector<Bnd_OBB> zonesOf(const Feature &feature, bool cutting) const {
        const RadialBox &box = feature.box;
        if (!cutting || !feature.bore) {
            return {box.whole()};
        }
        const double hollow = std::sqrt(std::pow(radiusOf(*feature.bore), 2) - std::pow(box.halfWidth(), 2));
        std::vector<Bnd_OBB> zones;
        if (box.high.X() > hollow) {
            zones.push_back(box.between(std::max(box.low.X(), hollow), box.high.X()));
        }
        if (box.low.X() < -hollow) {
            zones.push_back(box.between(box.low.X(), std::min(box.high.X(), -hollow)));
        }
        return zones;
    }

    // The tool in the frame of its box, trimmed by a plain tube whose seam is at its side.
    TopoDS_Shape trimmed(const Feature &feature, bool cutting) const {
        const double inner = feature.bore ? radiusOf(*feature.bore) : 0;
        const double outer = feature.outside ? radiusOf(*feature.outside) : 2 * feature.box.farthest();
        const double bottom = feature.box.low.Z() - 1;
        const double top = feature.box.high.Z() + 1;
        BRepBuilderAPI_MakePolygon section({0, inner, bottom}, {0, outer, bottom}, {0, outer, top}, {0, inner, top},
                                           true);
        const TopoDS_Shape tube = BRepPrimAPI_MakeRevol(BRepBuilderAPI_MakeFace(section.Wire()).Face(), gp::OZ());
        return trimmedBy(tube, BRepBuilderAPI_Transform(feature.tool, feature.box.toLocal, true).Shape(), cutting);
    }

    // The index of the face that a face of a trimmed tool lies against, if any. That face adopts its edges.
    std::optional<int> seat(const TopoDS_Face &face, const Feature &feature) {
        const auto own = cylinderAbout(axis, face);
        for (const std::optional<int> &host : {feature.bore, feature.outside}) {
            if (own && host && std::abs(own->Radius() - radiusOf(*host)) < tolerance::COINCIDENT) {
                for (TopExp_Explorer edge(face, TopAbs_EDGE); edge.More(); edge.Next()) {
                    faces[*host].adopt(TopoDS::Edge(edge.Current()), face);
                }
                return host;
            }
        }
        return std::nullopt;
    }

private:
    double radiusOf(int face) const { return faces[face].cylinder->Radius(); }

    // Like tools get like frames. One that reaches across the axis points at its farthest mark, others at their middle.
    RadialBox boxOf(const TopoDS_Shape &tool, const std::vector<gp_Pnt> &marks) const {
        const gp_Lin line(axis);
        gp_Pnt farthest = marks[0];
        for (const gp_Pnt &mark : marks) {
            farthest = line.Distance(mark) > line.Distance(farthest) + tolerance::CLEARANCE ? mark : farthest;
        }
        const RadialBox box(tool, axis, farthest);
        return box.low.X() < -box.high.X() / 2 ? box : RadialBox(tool, axis, box.middle());
    }

    bool hasEdgeNear(Face &face, const Bnd_OBB &bounds) const {
        if (face.edges.empty()) {
            for (TopExp_Explorer edge(face.shape, TopAbs_EDGE); edge.More(); edge.Next()) {
                face.edges.push_back(boundsOf(edge.Current(), axis));
            }
        }
        return std::any_of(face.edges.begin(), face.edges.end(), [&](auto &edge) { return !edge.IsOut(bounds); });
    }

    const gp_Ax1 axis;
    std::vector<Face> faces;
};

struct Zone {
    Bnd_OBB bounds;
    double bottom;
    int tool;
};

// Sweep and prune along the axis.
void dropCrowded(std::vector<Zone> &zones, std::vector<bool> &seatable) {
    std::sort(zones.begin(), zones.end(), [](const Zone &a, const Zone &b) { return a.bottom < b.bottom; });
    for (auto one = zones.begin(); one != zones.end(); one++) {
        const double top = one->bottom + 2 * one->bounds.ZHSize();
        for (auto other = one + 1; other != zones.end() && other->bottom <= top; other++) {
            if (one->tool != other->tool && !one->bounds.IsOut(other->bounds)) {
                seatable[one->tool] = seatable[other->tool] = false;
            }
        }
    }
}

} // namespace

Indices seatableOnRound(bool cutting, Id body, const Ids &tools) {
    const auto faces = partsOf(shapeOf(body), TopAbs_FACE);
    const auto axis = mainAxisOf(faces);
    if (!axis || partsOf(shapeOf(body), TopAbs_SHELL).Extent() != 1) {
        return {};
    }
    RoundWall wall(faces, *axis);
    std::vector<Zone> zones;
    std::vector<bool> seatable(tools.size());
    for (int i = 0; i < static_cast<int>(tools.size()); i++) {
        const auto feature = wall.featureOf(shapeOf(tools[i]));
        for (const Bnd_OBB &zone : feature ? wall.zonesOf(*feature, cutting) : std::vector<Bnd_OBB>()) {
            zones.push_back({zone, zone.Center().Dot(axis->Direction().XYZ()) - zone.ZHSize(), i});
            seatable[i] = true;
        }
    }
    dropCrowded(zones, seatable);
    Indices found;
    for (int i = 0; i < static_cast<int>(tools.size()); i++) {
        if (seatable[i]) {
            found.push_back(i);
        }
    }
    return found;
}

Id seatedOnRound(bool cutting, Id body, const Ids &tools) {
    FaceSplicer splicer(shapeOf(body));
    const auto axis = mainAxisOf(splicer.faces);
    require(axis.has_value(), "the solid has no round wall");
    RoundWall wall(splicer.faces, *axis);
    std::vector<std::pair<Feature, TopoDS_Shape>> prototypes;
    for (Id id : tools) {
        const auto feature = wall.featureOf(shapeOf(id));
        require(feature.has_value(), "the tool meets more than the inside of a round wall");
        auto prototype =
            std::find_if(prototypes.end() - std::min(prototypes.size(), MAX_PROTOTYPES_COMPARED), prototypes.end(),
                         [&](const auto &known) { return known.first.isLike(*feature); });
        if (prototype == prototypes.end()) {
            prototype = prototypes.emplace(prototypes.end(), *feature, wall.trimmed(*feature, cutting));
        }
        const TopoDS_Shape placed = BRepBuilderAPI_Transform(prototype->second, feature->box.toLocal.Inverted(), true);
        require(TopExp_Explorer(placed, TopAbs_SOLID).More(), "the tool misses the wall");
        for (TopExp_Explorer piece(placed, TopAbs_SOLID); piece.More(); piece.Next()) {
            graft(splicer, cutting ? piece.Current().Reversed() : piece.Current(),
                  [&](const TopoDS_Face &face) { return wall.seat(face, *feature); });
        }
    }
    return keep(splicer.shape());
}

} // namespace amalgam
