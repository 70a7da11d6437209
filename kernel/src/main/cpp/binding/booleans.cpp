// OCCT's general booleans, its splitter and its defeaturing.
#include "binding/booleans.h"

#include "binding/guard.h"
#include "convert.h"

#include <BRepAlgoAPI_BooleanOperation.hxx>
#include <BRepAlgoAPI_Defeaturing.hxx>
#include <BRepAlgoAPI_Splitter.hxx>
#include <BRepTools.hxx>
#include <TopExp_Explorer.hxx>

namespace amalgam {

namespace {

template <class Algorithm> TopoDS_Shape perform(Algorithm &algorithm, const Ids &objects, const Ids &tools) {
    algorithm.SetArguments(listOf(objects));
    algorithm.SetTools(listOf(tools));
    algorithm.SetNonDestructive(true);
    algorithm.SetRunParallel(true);
    algorithm.SetToFillHistory(false);
    algorithm.Build();
    require(algorithm.IsDone() && !algorithm.HasErrors(), "the boolean operation failed");
    return algorithm.Shape();
}

} // namespace

Id combined(int operation, const Ids &objects, const Ids &tools, double fuzziness) {
    BRepAlgoAPI_BooleanOperation algorithm;
    algorithm.SetOperation(static_cast<BOPAlgo_Operation>(operation));
    algorithm.SetFuzzyValue(fuzziness);
    TopoDS_Shape result = perform(algorithm, objects, tools);
    // Where a discarded face only grazed one that stays, it leaves an edge within it, which spoils that face's mesh.
    if (TopExp_Explorer(result, TopAbs_SOLID).More()) {
        BRepTools::RemoveInternals(result);
    }
    return keep(result);
}

Id divided(const Ids &objects, const Ids &tools) {
    BRepAlgoAPI_Splitter algorithm;
    return keep(perform(algorithm, objects, tools));
}

Id withoutFaces(Id solid, const Indices &faces) {
    const TopoDS_Shape copy = copyOf(solid);
    const auto all = partsOf(copy, TopAbs_FACE);
    BRepAlgoAPI_Defeaturing removal;
    removal.SetShape(copy);
    for (int face : faces) {
        removal.AddFaceToRemove(all(face + 1));
    }
    guarded(copy, [&] { removal.Build(); });
    require(removal.IsDone() && !removal.HasWarnings(), "the faces cannot be removed");
    return keep(removal.Shape());
}

} // namespace amalgam
