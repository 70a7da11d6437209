#include "exchange/sewing.h"

#include "convert.h"
#include "tolerances.h"

#include <BRepAdaptor_Curve.hxx>
#include <BRepBndLib.hxx>
#include <BRepBuilderAPI_Sewing.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <BRepClass3d_SolidClassifier.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <BndLib_Add3dCurve.hxx>
#include <ShapeAnalysis_Curve.hxx>
#include <ShapeFix_Shape.hxx>
#include <ShapeFix_Solid.hxx>
#include <TopExp_Explorer.hxx>
#include <TopTools_DataMapOfShapeInteger.hxx>
#include <TopoDS.hxx>

#include <algorithm>
#include <climits>
#include <map>

namespace amalgam {
namespace {

using Faces = std::vector<TopoDS_Shape>;

// Sews copies of some of the faces, since sewing edits its input.
class Sewing {
public:
    Sewing(const Faces &all, const Indices &chosen, double tolerance) : sewing(tolerance) {
        for (int index : chosen) {
            copies[index] = BRepBuilderAPI_Copy(all[index]).Shape();
            sewing.Add(copies[index]);
        }
        sewing.Perform();
    }

    int freeEdges() const { return sewing.NbFreeEdges(); }

    bool droppedFaces() const { return sewing.NbDeletedFaces() > 0; }

    std::vector<SewnBody> bodies() const {
        TopTools_DataMapOfShapeInteger sources;
        for (const auto &[index, copy] : copies) {
            sources.Bind(sewing.Modified(copy), index);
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

// A point on an edge of a face, and the edges that pass it.
struct Probe {
    gp_Pnt point;
    int face;
    TopoDS_Shape edge;
    // Each as its distance and its face.
    std::vector<std::pair<double, int>> passing;

    double gap() const { return passing.empty() ? 0 : std::min_element(passing.begin(), passing.end())->first; }
};

// One for each edge that is no seam, with the other edges within reach.
std::vector<Probe> probesOf(const Faces &faces, double reach) {
    // Off the middle, where a neighbour's edges often end.
    constexpr double PLACE = 0.43;
    std::vector<Probe> probes;
    for (std::size_t face = 0; face < faces.size(); face++) {
        for (TopExp_Explorer each(faces[face], TopAbs_EDGE); each.More(); each.Next()) {
            const TopoDS_Edge &edge = TopoDS::Edge(each.Current());
            if (!BRep_Tool::Degenerated(edge) && !BRep_Tool::IsClosed(edge, TopoDS::Face(faces[face]))) {
                const BRepAdaptor_Curve curve(edge);
                const double at = PLACE * curve.LastParameter() + (1 - PLACE) * curve.FirstParameter();
                probes.push_back({curve.Value(at), static_cast<int>(face), edge, {}});
            }
        }
    }
    const auto leftOf = [](const Probe &probe, double x) { return probe.point.X() < x; };
    std::sort(probes.begin(), probes.end(), [&](const Probe &a, const Probe &b) { return leftOf(a, b.point.X()); });
    for (const Probe &owner : probes) {
        const BRepAdaptor_Curve curve(TopoDS::Edge(owner.edge));
        Bnd_Box box;
        BndLib_Add3dCurve::Add(curve, reach, box);
        for (auto probe = std::lower_bound(probes.begin(), probes.end(), box.CornerMin().X(), leftOf);
             probe != probes.end() && leftOf(*probe, box.CornerMax().X()); ++probe) {
            if (&*probe != &owner && !box.IsOut(probe->point)) {
                gp_Pnt nearest;
                double at = 0;
                const double gap = ShapeAnalysis_Curve().Project(curve, probe->point, 0, nearest, at, false);
                if (gap <= reach && at >= curve.FirstParameter() && at <= curve.LastParameter()) {
                    probe->passing.emplace_back(gap, owner.face);
                }
            }
        }
    }
    return probes;
}

// Faces that follow each other in the file, and the widest gap that was seen between them.
struct Run {
    Indices faces;
    double gap = 0;
};

// Where bodies touch, four faces meet at an edge, and sewing may pair the wrong ones. Programs write one body after
// another, so the faces are split into runs that each end once all their edges have met a neighbour.
std::vector<Run> closedRuns(const Faces &faces, double size) {
    std::vector<std::vector<Probe>> byFace(faces.size());
    for (const Probe &probe : probesOf(faces, std::end(tolerance::SEWING)[-1] * size)) {
        byFace[probe.face].push_back(probe);
    }
    std::vector<Run> runs;
    int awaited = -1;
    for (int face = 0; face < static_cast<int>(faces.size()); face++) {
        if (face > awaited) {
            runs.emplace_back();
        }
        Run &run = runs.back();
        run.faces.push_back(face);
        for (const Probe &probe : byFace[face]) {
            int first = INT_MAX;
            for (const auto &[gap, other] : probe.passing) {
                const bool meets = gap <= 2 * probe.gap() + tolerance::SEWING[1] * size;
                first = meets && other >= run.faces.front() ? std::min(first, other) : first;
            }
            awaited = first == INT_MAX ? awaited : std::max(awaited, first);
            run.gap = std::max(run.gap, probe.gap());
        }
    }
    return runs;
}

// Sewing free-form faces takes seconds, so tolerances that cannot close the gaps are not tried.
std::vector<SewnBody> bestSewn(const Faces &faces, const Run &run, double size) {
    std::vector<SewnBody> best;
    int fewest = INT_MAX;
    for (double share : tolerance::SEWING) {
        if (share * size < run.gap) {
            continue;
        }
        const Sewing sewing(faces, run.faces, share * size);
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
    for (const Run &run : closedRuns(faces, size)) {
        for (const SewnBody &body : bestSewn(faces, run, size)) {
            bodies.push_back({closed(body.shape), body.faces});
        }
    }
    return withVoids(bodies);
}

} // namespace amalgam
