// Most holes, pockets, bosses and letters meet nothing but the middle of one flat face, or of the two sides of a plate.
// Such a tool is trimmed to those planes, once for all that are alike, and its faces then join the body as they are.
#include "algorithms/planar_features.h"

#include "algorithms/box_clusters.h"
#include "algorithms/face_proximity.h"
#include "algorithms/face_splicer.h"
#include "convert.h"

#include <BRepAdaptor_Curve.hxx>
#include <BRepAdaptor_Surface.hxx>
#include <BRepAlgoAPI_BooleanOperation.hxx>
#include <BRepBuilderAPI_Transform.hxx>
#include <BRepPrimAPI_MakeBox.hxx>
#include <BRepTools.hxx>
#include <BRep_Builder.hxx>
#include <OSD_Parallel.hxx>
#include <TopExp_Explorer.hxx>
#include <algorithm>

namespace amalgam {

namespace {

constexpr double MARGIN = 1e-3;
constexpr double FLUSH = 1e-7;
constexpr double ALIKE = 1e-9;
constexpr std::size_t KINDS_COMPARED = 16;

using Planes = std::vector<gp_Pln>;

double heightOf(const gp_Pnt &point, const gp_Pln &plane) {
    return gp_Vec(plane.Location(), point).Dot(plane.Axis().Direction());
}

gp_Pnt footOf(const gp_Pnt &point, const gp_Pln &plane) {
    return point.Translated(gp_Vec(plane.Axis().Direction()) * -heightOf(point, plane));
}

// The one face, or the two sides of the plate, that a tool meets; none if it meets anything else.
std::vector<int> seatOf(const TopoDS_Shape &tool, Surroundings &around, const TopTools_IndexedMapOfShape &faces) {
    Bnd_Box box = roughBox(tool);
    box.Enlarge(MARGIN);
    const std::vector<int> seat = around.facesThrough(box);
    if (seat.size() < 2) {
        return seat;
    }
    const gp_Pln one = *outwardPlane(faces(seat[0] + 1));
    const gp_Pln other = *outwardPlane(faces(seat[1] + 1));
    const bool isPlate =
        seat.size() == 2 && one.Axis().IsOpposite(other.Axis(), 1e-12) && heightOf(other.Location(), one) < 0;
    return isPlate ? seat : std::vector<int>();
}

bool needsTrimming(const TopoDS_Shape &tool, const Planes &planes, bool cutting) {
    return std::any_of(planes.begin(), planes.end(), [&](const gp_Pln &plane) {
        gp_Trsf toLocal;
        toLocal.SetTransformation(plane.Position());
        const Bnd_Box box = roughBox(tool.Moved(toLocal));
        return (cutting ? box.CornerMax().Z() : -box.CornerMin().Z()) > 5 * FLUSH;
    });
}

TopoDS_Shape trimmed(const TopoDS_Shape &tool, const Planes &planes, bool cutting) {
    const Bnd_Box box = roughBox(tool);
    const double reach = 2 * std::sqrt(box.SquareExtent());
    const gp_Ax2 down(footOf(box.CornerMin(), planes[0]), -planes[0].Axis().Direction());
    const double depth = planes.size() == 1 ? 2 * reach : -heightOf(planes[1].Location(), planes[0]);
    const gp_Vec toCorner = (gp_Vec(down.XDirection()) + gp_Vec(down.YDirection())) * -reach;
    TopTools_ListOfShape tools;
    TopTools_ListOfShape plate;
    tools.Append(tool);
    plate.Append(BRepPrimAPI_MakeBox(down.Translated(toCorner), 2 * reach, 2 * reach, depth).Solid());
    BRepAlgoAPI_BooleanOperation trim;
    trim.SetOperation(cutting ? BOPAlgo_COMMON : BOPAlgo_CUT);
    trim.SetArguments(tools);
    trim.SetTools(plate);
    trim.SetNonDestructive(true);
    trim.SetToFillHistory(false);
    trim.Build();
    require(trim.IsDone() && !trim.HasErrors(), "the tool cannot be trimmed");
    return trim.Shape();
}

// Points that fix a tool of lines, arcs and simple surfaces, and its planes; none for any other tool.
std::vector<gp_Pnt> landmarksOf(const TopoDS_Shape &tool, const Planes &planes) {
    std::vector<gp_Pnt> marks;
    for (TopExp_Explorer face(tool, TopAbs_FACE); face.More(); face.Next()) {
        for (TopExp_Explorer edge(face.Current(), TopAbs_EDGE); edge.More(); edge.Next()) {
            const BRepAdaptor_Curve curve(TopoDS::Edge(edge.Current()));
            if (curve.GetType() > GeomAbs_Circle && !BRep_Tool::Degenerated(curve.Edge())) {
                return {};
            }
            for (double share : {0.0, 0.3, 0.7, 1.0}) {
                marks.push_back(curve.Value(curve.FirstParameter() * (1 - share) + curve.LastParameter() * share));
            }
        }
        const BRepAdaptor_Surface surface(TopoDS::Face(face.Current()));
        if (surface.GetType() > GeomAbs_Torus) {
            return {};
        }
        if (surface.GetType() != GeomAbs_Plane) {
            marks.push_back(surface.Value((surface.FirstUParameter() + surface.LastUParameter()) / 2,
                                          (surface.FirstVParameter() + surface.LastVParameter()) / 2));
        }
    }
    for (const gp_Pln &plane : planes) {
        marks.push_back(footOf(marks[0], plane));
        marks.push_back(marks.back().Translated(plane.Axis().Direction()));
    }
    return marks;
}

// A tool that must be trimmed, and that those like it then copy.
struct Kind {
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
        if (std::min(side(marks, widest).Magnitude(), side(others, widest).Magnitude()) < MARGIN) {
            return std::nullopt;
        }
        gp_Trsf move;
        move.SetDisplacement({marks[0], normal(marks), side(marks, widest)},
                             {others[0], normal(others), side(others, widest)});
        const auto meet = [&](const gp_Pnt &one, const gp_Pnt &other) {
            return one.Transformed(move).IsEqual(other, ALIKE);
        };
        return std::equal(marks.begin(), marks.end(), others.begin(), meet) ? std::optional(move) : std::nullopt;
    }
};

// A tool in its seat. With no kind it fits as it is; with no move it is the first of its kind.
struct Fitting {
    TopoDS_Shape tool;
    std::vector<int> seat;
    Planes planes;
    std::optional<std::size_t> kind;
    std::optional<gp_Trsf> move;

    void findKind(std::vector<Kind> &kinds) {
        const std::vector<gp_Pnt> marks = landmarksOf(tool, planes);
        for (std::size_t i = kinds.size() - std::min(kinds.size(), KINDS_COMPARED); i < kinds.size(); i++) {
            move = kinds[i].moveOnto(marks);
            if (move) {
                kind = i;
                return;
            }
        }
        kind = kinds.size();
        // A copy, since tools may share parts and are trimmed at the same time.
        kinds.push_back({marks, BRepBuilderAPI_Copy(tool).Shape(), planes, {}});
    }

    TopoDS_Shape shape(const std::vector<Kind> &kinds) const {
        if (!kind) {
            return tool;
        }
        const TopoDS_Shape &first = kinds[*kind].trimmed;
        require(!first.IsNull(), "the tool cannot be trimmed");
        return move ? BRepBuilderAPI_Transform(first, *move, true).Shape() : first;
    }
};

void trimAll(std::vector<Kind> &kinds, bool cutting) {
    OSD_Parallel::For(0, static_cast<int>(kinds.size()), [&](int i) {
        try {
            kinds[i].trimmed = trimmed(kinds[i].tool, kinds[i].planes, cutting);
        } catch (const Standard_Failure &) {
            kinds[i].trimmed.Nullify();
        }
    });
}

// The piece faces out of the result. Its faces that lie against the body give way to holes, and their holes to islands.
void join(Graft &graft, const TopoDS_Shape &piece, const std::vector<int> &seat, const Planes &planes) {
    int mouths = 0;
    int islands = 0;
    for (TopExp_Explorer each(piece, TopAbs_FACE); each.More(); each.Next()) {
        const TopoDS_Face face = TopoDS::Face(each.Current());
        const auto own = outwardPlane(face);
        const auto against = std::find_if(planes.begin(), planes.end(), [&](const gp_Pln &plane) {
            return own && own->Axis().IsOpposite(plane.Axis(), ALIKE) &&
                   std::abs(heightOf(own->Location(), plane)) < FLUSH;
        });
        if (against == planes.end()) {
            graft.add(face);
            continue;
        }
        mouths++;
        const int index = seat[against - planes.begin()];
        const TopoDS_Shape &host = graft.faces(index + 1);
        const TopoDS_Wire outline = BRepTools::OuterWire(face);
        for (TopoDS_Iterator wire(face); wire.More(); wire.Next()) {
            if (wire.Value().IsSame(outline)) {
                graft.pierce(index, wire.Value().Composed(host.Orientation()));
            } else {
                TopoDS_Shape island = host.EmptyCopied();
                BRep_Builder().Add(island, wire.Value());
                graft.add(island);
                islands++;
            }
        }
    }
    require(partsOf(piece, TopAbs_SHELL).Extent() == 1 && (mouths == 1 || (mouths == 2 && islands == 0)),
            "the tool would not leave one shell");
}

} // namespace

Indices seatable(Id body, const Ids &tools) {
    if (partsOf(shapeOf(body), TopAbs_SHELL).Extent() != 1) {
        return {};
    }
    const auto faces = partsOf(shapeOf(body), TopAbs_FACE);
    Surroundings around(faces);
    Indices simple;
    std::vector<TopoDS_Shape> shapes;
    for (std::size_t i = 0; i < tools.size(); i++) {
        if (!seatOf(shapeOf(tools[i]), around, faces).empty()) {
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
    Graft graft(shapeOf(body));
    Surroundings around(graft.faces);
    std::vector<Kind> kinds;
    std::vector<Fitting> fittings;
    for (Id id : tools) {
        Fitting fitting{shapeOf(id), seatOf(shapeOf(id), around, graft.faces), {}, {}, {}};
        require(!fitting.seat.empty(), "the tool has no seat");
        for (int face : fitting.seat) {
            fitting.planes.push_back(*outwardPlane(graft.faces(face + 1)));
        }
        if (needsTrimming(fitting.tool, fitting.planes, cutting)) {
            fitting.findKind(kinds);
        }
        fittings.push_back(fitting);
    }
    trimAll(kinds, cutting);
    for (const Fitting &fitting : fittings) {
        for (TopExp_Explorer piece(fitting.shape(kinds), TopAbs_SOLID); piece.More(); piece.Next()) {
            join(graft, cutting ? piece.Current().Reversed() : piece.Current(), fitting.seat, fitting.planes);
        }
    }
    return keep(graft.shape());
}

} // namespace amalgam
