// A boolean with many tools, in batches. OCCT compares each new hole of a face with every other. Tools that lie apart
// cannot affect each other, so a few at a time meet the untouched body, and their holes and faces are spliced into it.
#include "algorithms/batched_booleans.h"

#include "algorithms/box_clusters.h"
#include "algorithms/face_splicer.h"
#include "convert.h"

#include <BOPAlgo_BOP.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <TopTools_MapOfShape.hxx>
#include <TopoDS_Iterator.hxx>
#include <algorithm>

namespace amalgam {

namespace {

constexpr int MIN_BATCH = 16;

void perform(BOPAlgo_BOP &algorithm, int operation, const TopoDS_Shape &body, const TopTools_ListOfShape &tools) {
    algorithm.SetOperation(static_cast<BOPAlgo_Operation>(operation));
    algorithm.AddArgument(body);
    algorithm.SetTools(tools);
    algorithm.SetNonDestructive(true);
    algorithm.SetRunParallel(true);
    algorithm.SetToFillHistory(false);
    algorithm.Perform();
    require(!algorithm.HasErrors(), "the boolean operation failed");
}

// Adds the wires that an image has beyond those of its face; false if it differs from the face in any other way.
bool findHoles(const TopoDS_Shape &face, const TopoDS_Shape &image, TopTools_ListOfShape &holes) {
    TopLoc_Location place;
    TopLoc_Location imagePlace;
    if (BRep_Tool::Surface(TopoDS::Face(face), place) != BRep_Tool::Surface(TopoDS::Face(image), imagePlace) ||
        place != imagePlace) {
        return false;
    }
    const auto old = partsOf(face, TopAbs_EDGE);
    int kept = 0;
    for (TopoDS_Iterator wire(image.Oriented(TopAbs_FORWARD)); wire.More(); wire.Next()) {
        const auto edges = partsOf(wire.Value(), TopAbs_EDGE);
        const auto known = std::count_if(edges.cbegin(), edges.cend(), [&](auto &edge) { return old.Contains(edge); });
        if (known == 0) {
            holes.Append(wire.Value());
        } else if (known == edges.Extent()) {
            kept += edges.Extent();
        }
    }
    return kept == old.Extent();
}

// Splices in a boolean's result if it only made holes in the body's faces and added new faces; otherwise false.
bool splice(FaceSplicer &splicer, const BOPAlgo_BOP &algorithm) {
    const TopoDS_Shape &result = algorithm.Shape();
    const auto &faces = splicer.faces;
    const TopAbs_ShapeEnum whole = splicer.body.ShapeType() == TopAbs_FACE ? TopAbs_FACE : TopAbs_SHELL;
    if (partsOf(splicer.body, whole).Extent() != 1 || partsOf(result, whole).Extent() != 1) {
        return false;
    }
    const auto resulting = partsOf(result, TopAbs_FACE);
    TopTools_MapOfShape images;
    std::vector<TopTools_ListOfShape> found(faces.Extent());
    for (int i = 1; i <= faces.Extent(); i++) {
        const TopTools_ListOfShape *pieces = algorithm.Images().Seek(faces(i));
        int kept = resulting.Contains(faces(i)) ? 1 : 0;
        for (const TopoDS_Shape &piece : pieces ? *pieces : TopTools_ListOfShape()) {
            if (resulting.Contains(piece) && images.Add(piece)) {
                kept += findHoles(faces(i), piece, found[i - 1]) ? 1 : 2;
            }
        }
        if (kept != 1) {
            return false;
        }
    }
    for (int i = 0; i < faces.Extent(); i++) {
        for (const TopoDS_Shape &hole : found[i]) {
            splicer.addHole(i, hole);
        }
    }
    for (int i = 1; i <= resulting.Extent(); i++) {
        if (!faces.Contains(resulting(i)) && !images.Contains(resulting(i))) {
            splicer.add(resulting(i));
        }
    }

    return true;
}

} // namespace

Id perforated(int operation, Id body, const Ids &tools) {
    const auto list = listOf(tools);
    const std::vector<TopoDS_Shape> all(list.begin(), list.end());
    FaceSplicer splicer(shapeOf(body));
    const auto clusters = clustersOf(all, std::max(MIN_BATCH, splicer.faces.Extent() / 4));
    TopTools_ListOfShape rest;
    int misses = 0;
    for (const auto &cluster : clusters) {
        TopTools_ListOfShape some;
        for (int tool : cluster) {
            some.Append(all[tool]);
        }
        // Where tools mostly cross edges, trying them in batches would only double the work.
        const bool promising = clusters.size() > 1 && misses <= 2 + static_cast<int>(clusters.size()) / 4;
        BOPAlgo_BOP algorithm;
        if (promising) {
            perform(algorithm, operation, shapeOf(body), some);
        }
        if (!promising || !splice(splicer, algorithm)) {
            misses++;
            rest.Append(some);
        }
    }
    if (rest.IsEmpty()) {
        return keep(splicer.shape());
    }
    BOPAlgo_BOP algorithm;
    perform(algorithm, operation, splicer.shape(), rest);
    return keep(algorithm.Shape());
}

} // namespace amalgam
