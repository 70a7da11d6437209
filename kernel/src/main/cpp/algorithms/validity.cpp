// Validation by OCCT's BRepCheck and its self-intersection check, limited to the faces that an operation changed.
#include "algorithms/validity.h"

#include "algorithms/box_clusters.h"
#include "convert.h"

#include <BOPAlgo_CheckerSI.hxx>
#include <BOPDS_DS.hxx>
#include <BRepAdaptor_Surface.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <BRepCheck_Shell.hxx>
#include <BRepCheck_Solid.hxx>
#include <BRepTools.hxx>
#include <BRep_Builder.hxx>
#include <OSD_Parallel.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS_Iterator.hxx>
#include <algorithm>
#include <array>
#include <atomic>
#include <set>

namespace amalgam {

namespace {

constexpr int MIN_HOLES_PER_PORTION = 3;

TopTools_IndexedMapOfShape facesOf(const Ids &shapes) {
    TopTools_IndexedMapOfShape faces;
    for (Id shape : shapes) {
        TopExp::MapShapes(shapeOf(shape), TopAbs_FACE, faces);
    }
    return faces;
}

// The kernel compares each hole of a face with every other. Only those whose boxes meet can clash, so a face with many
// is checked as several faces, each with the outline and a few of the holes.
void addInPortions(const TopoDS_Face &face, std::vector<TopoDS_Shape> &portions) {
    if (face.NbChildren() <= 4 * MIN_HOLES_PER_PORTION) {
        portions.push_back(face);
        return;
    }
    const TopoDS_Wire outline = BRepTools::OuterWire(face);
    std::vector<TopoDS_Shape> holes;
    for (TopoDS_Iterator wire(face); wire.More(); wire.Next()) {
        if (!wire.Value().IsSame(outline)) {
            holes.push_back(wire.Value());
        }
    }
    for (const auto &cluster : clustersOf(holes, std::max(MIN_HOLES_PER_PORTION, outline.NbChildren() / 2))) {
        TopoDS_Shape portion = face.EmptyCopied();
        BRep_Builder().Add(portion, outline);
        for (int hole : cluster) {
            BRep_Builder().Add(portion, holes[hole]);
        }
        portions.push_back(portion);
    }
}

bool passed(const BRepCheck_Result &check) { return check.Status().First() == BRepCheck_NoError; }

// Whether each edge is used once in each direction. Such a shell is watertight and oriented, which the kernel would
// take long to find: it searches a face anew for each of its edges.
bool isWatertight(const TopoDS_Shape &shell) {
    std::vector<std::array<int, 4>> uses;
    TopTools_IndexedMapOfShape edges;
    for (TopExp_Explorer edge(shell, TopAbs_EDGE); edge.More(); edge.Next()) {
        if (!BRep_Tool::Degenerated(TopoDS::Edge(edge.Current()))) {
            const int index = edges.Add(edge.Current());
            uses.resize(edges.Extent());
            uses[index - 1][edge.Current().Orientation()]++;
        }
    }
    return partsOf(shell, TopAbs_FACE).Extent() == shell.NbChildren() &&
           std::all_of(uses.begin(), uses.end(), [](const auto &count) { return count == std::array{1, 1, 0, 0}; });
}

// The kernel tests each void against every other with one ray, which now and then finds a far void inside another.
// Here it tests the outer shell with each void, and with each two whose boxes meet.
bool hasProperVoids(const TopoDS_Solid &solid) {
    std::vector<std::pair<TopoDS_Shape, Bnd_Box>> shells;
    for (TopoDS_Iterator shell(solid); shell.More(); shell.Next()) {
        shells.emplace_back(shell.Value(), roughBox(shell.Value()));
    }
    std::stable_sort(shells.begin(), shells.end(),
                     [](const auto &a, const auto &b) { return a.second.SquareExtent() > b.second.SquareExtent(); });
    for (std::size_t i = 1; i < shells.size(); i++) {
        for (std::size_t j = 0; j < i; j++) {
            if (j > 0 && shells[i].second.IsOut(shells[j].second)) {
                continue;
            }
            TopoDS_Solid few;
            BRep_Builder().MakeSolid(few);
            for (std::size_t index : std::set<std::size_t>{0, j, i}) {
                BRep_Builder().Add(few, shells[index].first);
            }
            if (!passed(BRepCheck_Solid(few))) {
                return false;
            }
        }
    }
    return shells.size() > 2;
}

bool isProperlyBounded(const TopoDS_Solid &solid) {
    for (TopExp_Explorer shell(solid, TopAbs_SHELL); shell.More(); shell.Next()) {
        BRepCheck_Shell check(TopoDS::Shell(shell.Current()));
        if (!passed(check) || (!isWatertight(shell.Current()) &&
                               (check.Closed() != BRepCheck_NoError || check.Orientation() != BRepCheck_NoError))) {
            return false;
        }
    }
    return passed(BRepCheck_Solid(solid)) || hasProperVoids(solid);
}

// Collects what the kernel's analyser must look at, and checks by itself how faces close into solids.
bool collect(const TopoDS_Shape &shape, const TopTools_IndexedMapOfShape &trusted,
             std::vector<TopoDS_Shape> &portions) {
    if (shape.ShapeType() > TopAbs_FACE) {
        portions.push_back(shape);
        return true;
    }
    if (shape.ShapeType() == TopAbs_FACE) {
        if (!trusted.Contains(shape)) {
            addInPortions(TopoDS::Face(shape), portions);
        }
        return true;
    }
    for (TopoDS_Iterator child(shape); child.More(); child.Next()) {
        if (!collect(child.Value(), trusted, portions)) {
            return false;
        }
    }
    return shape.ShapeType() == TopAbs_SOLID   ? isProperlyBounded(TopoDS::Solid(shape))
           : shape.ShapeType() == TopAbs_SHELL ? passed(BRepCheck_Shell(TopoDS::Shell(shape)))
                                               : true;
}

// A face's surface type and rounded box, by which it is recognised in a copy of its shape.
std::array<long long, 7> fingerprintOf(const TopoDS_Shape &face, const Bnd_Box &box) {
    std::array<long long, 7> fingerprint{BRepAdaptor_Surface(TopoDS::Face(face), false).GetType()};
    for (int axis = 1; axis <= 3; axis++) {
        fingerprint[axis] = std::llround(box.CornerMin().Coord(axis) / tolerance::FINGERPRINT_GRID);
        fingerprint[axis + 3] = std::llround(box.CornerMax().Coord(axis) / tolerance::FINGERPRINT_GRID);
    }
    return fingerprint;
}

// The faces that are new, and those near enough to be crossed by a new one.
TopoDS_Shape changedRegion(Id shape, const Ids &sources) {
    std::set<std::array<long long, 7>> old;
    const auto oldFaces = facesOf(sources);
    for (int i = 1; i <= oldFaces.Extent(); i++) {
        old.insert(fingerprintOf(oldFaces(i), roughBox(oldFaces(i))));
    }
    const auto faces = facesOf({shape});
    std::vector<Bnd_Box> boxes;
    std::vector<Bnd_Box> changed;
    for (int i = 1; i <= faces.Extent(); i++) {
        boxes.push_back(roughBox(faces(i)));
        if (old.count(fingerprintOf(faces(i), boxes.back())) == 0) {
            changed.push_back(boxes.back());
        }
    }
    TopoDS_Compound region;
    BRep_Builder().MakeCompound(region);
    for (int i = 0; i < faces.Extent(); i++) {
        if (std::any_of(changed.begin(), changed.end(), [&](const Bnd_Box &box) { return !box.IsOut(boxes[i]); })) {
            BRep_Builder().Add(region, faces(i + 1));
        }
    }
    return region;
}

} // namespace

bool isValid(Id shape, const Ids &validSources) {
    std::vector<TopoDS_Shape> portions;
    std::atomic<bool> valid = collect(shapeOf(shape), facesOf(validSources), portions);
    OSD_Parallel::For(0, static_cast<int>(portions.size()), [&](int i) {
        try {
            if (valid && !BRepCheck_Analyzer(portions[i]).IsValid()) {
                valid = false;
            }
        } catch (const Standard_Failure &) {
            valid = false;
        }
    });
    return valid;
}

bool crossesItself(Id shape, const Ids &sources) {
    constexpr int UP_TO_EDGE_AND_FACE = 4;
    TopTools_ListOfShape arguments;
    arguments.Append(sources.empty() ? copyOf(shape) : BRepBuilderAPI_Copy(changedRegion(shape, sources)).Shape());
    BOPAlgo_CheckerSI checker;
    checker.SetArguments(arguments);
    checker.SetLevelOfCheck(UP_TO_EDGE_AND_FACE);
    checker.SetRunParallel(true);
    checker.Perform();
    const BOPDS_DS &found = checker.DS();
    for (auto pair = found.Interferences().cbegin(); pair != found.Interferences().cend(); ++pair) {
        int first = 0;
        int second = 0;
        pair->Indices(first, second);
        if (!found.IsNewShape(first) && !found.IsNewShape(second)) {
            return true;
        }
    }
    return false;
}

} // namespace amalgam
