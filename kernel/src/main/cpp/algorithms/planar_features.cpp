// Planar features: holes, pockets, bosses and letters that meet only the inside of one flat face, or of the two sides
// of a plate. Such a tool is trimmed to those planes, and its faces are spliced into the body with no general boolean.
#include "algorithms/planar_features.h"

#include "algorithms/box_clusters.h"
#include "algorithms/face_proximity.h"
#include "algorithms/grafting.h"
#include "convert.h"

#include <BRepBuilderAPI_Transform.hxx>
#include <BRepPrimAPI_MakeBox.hxx>
#include <OSD_Parallel.hxx>
#include <TopExp_Explorer.hxx>
#include <algorithm>

namespace amalgam {

namespace {

using Planes = std::vector<gp_Pln>;

double heightOf(const gp_Pnt &point, const gp_Pln &plane) {
    return gp_Vec(plane.Location(), point).Dot(plane.Axis().Direction());
}

gp_Pnt footOf(const gp_Pnt &point, const gp_Pln &plane) {
    return point.Translated(gp_Vec(plane.Axis().Direction()) * -heightOf(point, plane));
}

// The one face, or the two sides of the plate, that a tool meets; none if it meets anything else.
std::vector<int> hostFacesOf(const TopoDS_Shape &tool, FaceProximity &proximity,
                             const TopTools_IndexedMapOfShape &faces) {
    Bnd_Box box = roughBox(tool);
    box.Enlarge(tolerance::CLEARANCE);
    const std::vector<int> hosts = proximity.facesThrough(box);
    if (hosts.size() < 2) {
        return hosts;
    }
    const gp_Pln one = *outwardPlane(faces(hosts[0] + 1));
    const gp_Pln other = *outwardPlane(faces(hosts[1] + 1));
    const bool isPlate = hosts.size() == 2 && one.Axis().IsOpposite(other.Axis(), tolerance::PLATE_ANGLE) &&
                         heightOf(other.Location(), one) < 0;
    return isPlate ? hosts : std::vector<int>();
}

bool needsTrimming(const TopoDS_Shape &tool, const Planes &planes, bool cutting) {
    return std::any_of(planes.begin(), planes.end(), [&](const gp_Pln &plane) {
        gp_Trsf toLocal;
        toLocal.SetTransformation(plane.Position());
        const Bnd_Box box = roughBox(tool.Moved(toLocal));
        return (cutting ? box.CornerMax().Z() : -box.CornerMin().Z()) > 5 * tolerance::COINCIDENT;
    });
}

TopoDS_Shape trimmed(const TopoDS_Shape &tool, const Planes &planes, bool cutting) {
    const Bnd_Box box = roughBox(tool);
    const double reach = 2 * std::sqrt(box.SquareExtent());
    const gp_Ax2 down(footOf(box.CornerMin(), planes[0]), -planes[0].Axis().Direction());
    const double depth = planes.size() == 1 ? 2 * reach : -heightOf(planes[1].Location(), planes[0]);
    const gp_Vec toCorner = (gp_Vec(down.XDirection()) + gp_Vec(down.YDirection())) * -reach;
    return trimmedBy(BRepPrimAPI_MakeBox(down.Translated(toCorner), 2 * reach, 2 * reach, depth).Solid(), tool,
                     cutting);
}

// A tool's landmarks, and then two points for each of its planes.
std::vector<gp_Pnt> landmarksOn(const TopoDS_Shape &tool, const Planes &planes) {
    std::vector<gp_Pnt> marks = landmarksOf(tool);
    if (marks.empty()) {
        return marks;
    }
    for (const gp_Pln &plane : planes) {
        marks.push_back(footOf(marks[0], plane));
        marks.push_back(marks.back().Translated(plane.Axis().Direction()));
    }
    return marks;
}

// A tool that is trimmed once, and then copied for each tool that is congruent to it.
struct Prototype {
    std::vector<gp_Pnt> marks;
    TopoDS_Shape tool;
    Planes planes;
    TopoDS_Shape trimmed;

    // The move along its plane that takes it onto another tool, if there is one.
    std::optional<gp_Trsf> moveOnto(const std::vector<gp_Pnt> &others) const {
        if (marks.empty() || others.size() != marks.size()) {
            return std::nullopt;
        }
        const auto normal = [](const auto &points) { return gp_Vec(points[points.size() - 2], points.back()); };
        const auto side = [&](const auto &points, std::size_t i) {
            return normal(points).Crossed({points[0], points[i]});
        };
        std::size_t widest = 0;
        for (std::size_t i = 0; i < marks.size(); i++) {
            widest = side(marks, i).Magnitude() > side(marks, widest).Magnitude() ? i : widest;
        }
        if (std::min(side(marks, widest).Magnitude(), side(others, widest).Magnitude()) < tolerance::CLEARANCE) {
            return std::nullopt;
        }
        gp_Trsf move;
        move.SetDisplacement({marks[0], normal(marks), side(marks, widest)},
                             {others[0], normal(others), side(others, widest)});
        const auto meet = [&](const gp_Pnt &one, const gp_Pnt &other) {
            return one.Transformed(move).IsEqual(other, tolerance::ROUNDING);
        };
        return std::equal(marks.begin(), marks.end(), others.begin(), meet) ? std::optional(move) : std::nullopt;
    }
};

// A tool and the faces that it meets. It has no prototype if it needs no trimming, and no move if it is the prototype.
struct Feature {
    TopoDS_Shape tool;
    std::vector<int> hosts;
    Planes planes;
    std::optional<std::size_t> prototype;
    std::optional<gp_Trsf> move;

    void findPrototype(std::vector<Prototype> &prototypes) {
        const std::vector<gp_Pnt> marks = landmarksOn(tool, planes);
        for (std::size_t i = prototypes.size() - std::min(prototypes.size(), MAX_PROTOTYPES_COMPARED);
             i < prototypes.size(); i++) {
            move = prototypes[i].moveOnto(marks);
            if (move) {
                prototype = i;
                return;
            }
        }
        prototype = prototypes.size();
        // A copy, since tools may share sub-shapes and are trimmed at the same time.
        prototypes.push_back({marks, BRepBuilderAPI_Copy(tool).Shape(), planes, {}});
    }

    TopoDS_Shape shape(const std::vector<Prototype> &prototypes) const {
        if (!prototype) {
            return tool;
        }
        const TopoDS_Shape &first = prototypes[*prototype].trimmed;
        require(!first.IsNull(), "the tool cannot be trimmed");
        return move ? BRepBuilderAPI_Transform(first, *move, true).Shape() : first;
    }
};

void trimAll(std::vector<Prototype> &prototypes, bool cutting) {
    OSD_Parallel::For(0, static_cast<int>(prototypes.size()), [&](int i) {
        try {
            prototypes[i].trimmed = trimmed(prototypes[i].tool, prototypes[i].planes, cutting);
        } catch (const Standard_Failure &) {
            prototypes[i].trimmed.Nullify();
        }
    });
}

// The index of the body's face that a face of a trimmed tool lies against, if any.
std::optional<int> hostAgainst(const TopoDS_Face &face, const Feature &feature) {
    const auto own = outwardPlane(face);
    for (std::size_t i = 0; own && i < feature.planes.size(); i++) {
        if (own->Axis().IsOpposite(feature.planes[i].Axis(), tolerance::ROUNDING) &&
            std::abs(heightOf(own->Location(), feature.planes[i])) < tolerance::COINCIDENT) {
            return feature.hosts[i];
        }
    }
    return std::nullopt;
}

} // namespace

Indices seatable(Id body, const Ids &tools) {
    if (partsOf(shapeOf(body), TopAbs_SHELL).Extent() != 1) {
        return {};
    }
    const auto faces = partsOf(shapeOf(body), TopAbs_FACE);
    FaceProximity proximity(faces);
    Indices simple;
    std::vector<TopoDS_Shape> shapes;
    for (std::size_t i = 0; i < tools.size(); i++) {
        if (!hostFacesOf(shapeOf(tools[i]), proximity, faces).empty()) {
            simple.push_back(static_cast<int>(i));
            shapes.push_back(shapeOf(tools[i]));
        }
    }
    Indices apart;
    for (const auto &cluster : shapes.empty() ? std::vector<std::vector<int>>() : clustersOf(shapes, 1)) {
        if (cluster.size() == 1) {
            apart.push_back(simple[cluster[0]]);
        }
    }
    return apart;
}

Id seated(bool cutting, Id body, const Ids &tools) {
    FaceSplicer splicer(shapeOf(body));
    FaceProximity proximity(splicer.faces);
    std::vector<Prototype> prototypes;
    std::vector<Feature> features;
    for (Id id : tools) {
        Feature feature{shapeOf(id), hostFacesOf(shapeOf(id), proximity, splicer.faces), {}, {}, {}};
        require(!feature.hosts.empty(), "the tool meets more than the inside of flat faces");
        for (int face : feature.hosts) {
            feature.planes.push_back(*outwardPlane(splicer.faces(face + 1)));
        }
        if (needsTrimming(feature.tool, feature.planes, cutting)) {
            feature.findPrototype(prototypes);
        }
        features.push_back(feature);
    }
    trimAll(prototypes, cutting);
    for (const Feature &feature : features) {
        for (TopExp_Explorer piece(feature.shape(prototypes), TopAbs_SOLID); piece.More(); piece.Next()) {
            graft(splicer, cutting ? piece.Current().Reversed() : piece.Current(),
                  [&](const TopoDS_Face &face) { return hostAgainst(face, feature); });
        }
    }
    return keep(splicer.shape());
}

} // namespace amalgam
