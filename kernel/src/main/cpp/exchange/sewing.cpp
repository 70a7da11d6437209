#include "exchange/sewing.h"

#include "convert.h"
#include "tolerances.h"

#include <BRepBndLib.hxx>
#include <BRepBuilderAPI_Sewing.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <BRepClass3d_SolidClassifier.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <ShapeFix_Shape.hxx>
#include <ShapeFix_Solid.hxx>
#include <TopExp_Explorer.hxx>
#include <TopTools_DataMapOfShapeInteger.hxx>
#include <TopTools_MapOfShape.hxx>
#include <TopoDS.hxx>

#include <algorithm>
#include <climits>
#include <map>
#include <numeric>

namespace amalgam {
namespace {

using Faces = std::vector<TopoDS_Shape>;

// Sews copies of some of the faces, since sewing edits its input.
class Sewing {
public:
    Sewing(const Faces &all, const Indices &chosen, double tolerance, bool manifold) : sewing(tolerance) {
        sewing.SetNonManifoldMode(!manifold);
        for (int index : chosen) {
            copies[index] = BRepBuilderAPI_Copy(all[index]).Shape();
            sewing.Add(copies[index]);
        }
        sewing.Perform();
    }

    int freeEdges() const { return sewing.NbFreeEdges(); }

    bool droppedFaces() const { return sewing.NbDeletedFaces() > 0; }

    TopoDS_Shape imageOf(int index) const { return sewing.Modified(copies.at(index)); }

    std::vector<SewnBody> bodies() const {
        TopTools_DataMapOfShapeInteger sources;
        for (const auto &[index, copy] : copies) {
            sources.Bind(imageOf(index), index);
        }
        std::vector<SewnBody> bodies;
        for (TopAbs_ShapeEnum type : {TopAbs_SHELL, TopAbs_FACE}) {
            const TopAbs_ShapeEnum outside = type == TopAbs_FACE ? TopAbs_SHELL : TopAbs_SHAPE;
            for (TopExp_Explorer each(sewing.SewedShape(), type, outside); each.More(); each.Next()) {
                bodies.push_back({each.Current(), {}});
                for (TopExp_Explorer face(each.Current(), TopAbs_FACE); face.More(); face.Next()) {
                    if (sources.IsBound(face.Current())) {
                        bodies.back().faces.push_back(sources(face.Current()));
                    }
                }
            }
        }
        return bodies;
    }

private:
    BRepBuilderAPI_Sewing sewing;
    std::map<int, TopoDS_Shape> copies;
};

// Where bodies touch, four faces meet at an edge, and sewing may pair the wrong ones. Programs write one body after
// another, so the faces are split into runs that each end once all their edges are paired.
std::vector<Indices> closedRuns(const Faces &faces, double tolerance) {
    Indices all(faces.size());
    std::iota(all.begin(), all.end(), 0);
    const Sewing sewing(faces, all, tolerance, false);
    std::vector<Indices> runs;
    TopTools_MapOfShape unpaired;
    for (int index : all) {
        if (unpaired.IsEmpty()) {
            runs.emplace_back();
        }
        runs.back().push_back(index);
        for (TopExp_Explorer edge(sewing.imageOf(index), TopAbs_EDGE); edge.More(); edge.Next()) {
            if (!BRep_Tool::Degenerated(TopoDS::Edge(edge.Current())) && !unpaired.Add(edge.Current())) {
                unpaired.Remove(edge.Current());
            }
        }
    }
    return runs;
}

std::vector<SewnBody> bestSewn(const Faces &faces, const Indices &run, double size) {
    std::vector<SewnBody> best;
    int fewest = INT_MAX;
    for (double share : tolerance::SEWING) {
        const Sewing sewing(faces, run, share * size, true);
        // A coarser tolerance can close a gap by dropping a narrow face.
        if (sewing.freeEdges() < fewest && (best.empty() || !sewing.droppedFaces())) {
            fewest = sewing.freeEdges();
            best = sewing.bodies();
        }
        if (fewest == 0) {
            break;
        }
    }
    return best;
}

// A solid if it closes, as a sphere or a torus does with one face.
TopoDS_Shape closed(const TopoDS_Shape &sewn) {
    TopoDS_Shell shell;
    BRep_Builder().MakeShell(shell);
    for (TopExp_Explorer face(sewn, TopAbs_FACE); face.More(); face.Next()) {
        BRep_Builder().Add(shell, face.Current());
    }
    shell.Closed(BRep_Tool::IsClosed(shell));
    const TopoDS_Shape body = shell.Closed() ? ShapeFix_Solid().SolidFromShell(shell) : sewn;
    if (BRepCheck_Analyzer(body).IsValid()) {
        return body;
    }
    ShapeFix_Shape healing(body);
    healing.Perform();
    return healing.Shape().ShapeType() == body.ShapeType() ? healing.Shape() : body;
}

bool encloses(const TopoDS_Shape &outer, const TopoDS_Shape &inner) {
    BRepClass3d_SolidClassifier classifier(outer);
    const auto vertices = partsOf(inner, TopAbs_VERTEX);
    for (int i = 1; i <= vertices.Extent(); i++) {
        classifier.Perform(BRep_Tool::Pnt(TopoDS::Vertex(vertices(i))), tolerance::CLEARANCE);
        if (classifier.State() != TopAbs_IN) {
            return false;
        }
    }
    return true;
}

// Larger solids come first, so that one which lies in a void stays a solid.
std::vector<SewnBody> withVoids(const std::vector<SewnBody> &bodies) {
    std::vector<std::pair<Bnd_Box, SewnBody>> boxed;
    for (const SewnBody &body : bodies) {
        boxed.emplace_back(Bnd_Box(), body);
        BRepBndLib::AddOptimal(body.shape, boxed.back().first, false);
    }
    std::stable_sort(boxed.begin(), boxed.end(),
                     [](const auto &a, const auto &b) { return a.first.SquareExtent() > b.first.SquareExtent(); });
    std::vector<SewnBody> kept;
    for (auto inner = boxed.begin(); inner != boxed.end(); ++inner) {
        TopoDS_Shape &shape = inner->second.shape;
        const auto outer = std::find_if(boxed.begin(), inner, [&](const auto &other) {
            const TopoDS_Shape &around = other.second.shape;
            return !around.IsNull() && around.ShapeType() == TopAbs_SOLID && shape.ShapeType() == TopAbs_SOLID &&
                   !other.first.IsOut(inner->first.CornerMin()) && !other.first.IsOut(inner->first.CornerMax()) &&
                   encloses(around, shape);
        });
        if (outer != inner) {
            outer->second.shape.Free(true);
            BRep_Builder().Add(outer->second.shape, TopExp_Explorer(shape, TopAbs_SHELL).Current().Reversed());
            shape.Nullify();
        }
    }
    for (const auto &[box, body] : boxed) {
        if (!body.shape.IsNull()) {
            kept.push_back(body);
        }
    }
    return kept;
}

} // namespace

std::vector<SewnBody> sewnBodies(const Faces &faces) {
    if (faces.empty()) {
        return {};
    }
    Bnd_Box box;
    for (const TopoDS_Shape &face : faces) {
        BRepBndLib::Add(face, box, false);
    }
    const double size = std::min(std::sqrt(box.SquareExtent()), tolerance::SEWING_SIZE);
    std::vector<SewnBody> bodies;
    for (const Indices &run : closedRuns(faces, tolerance::SEWING[1] * size)) {
        for (const SewnBody &body : bestSewn(faces, run, size)) {
            bodies.push_back({closed(body.shape), body.faces});
        }
    }
    return withVoids(bodies);
}

} // namespace amalgam
