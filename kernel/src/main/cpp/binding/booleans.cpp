// OCCT's general booleans, its splitter and its defeaturing.
#include "binding/booleans.h"

#include "binding/guard.h"
#include "convert.h"

#include <BRepAlgoAPI_BooleanOperation.hxx>
#include <BRepAlgoAPI_Defeaturing.hxx>
#include <BRepAlgoAPI_Splitter.hxx>

namespace amalgam {

namespace {

template <class Algorithm> Id perform(Algorithm &algorithm, const Ids &objects, const Ids &tools) {
    algorithm.SetArguments(listOf(objects));
    algorithm.SetTools(listOf(tools));
    algorithm.SetNonDestructive(true);
    algorithm.SetRunParallel(true);
    algorithm.SetToFillHistory(false);
    algorithm.Build();
    require(algorithm.IsDone() && !algorithm.HasErrors(), "the boolean operation failed");
    return keep(algorithm.Shape());
}

} // namespace

Id combined(int operation, const Ids &objects, const Ids &tools, double fuzziness) {
    BRepAlgoAPI_BooleanOperation algorithm;
    algorithm.SetOperation(static_cast<BOPAlgo_Operation>(operation));
    algorithm.SetFuzzyValue(fuzziness);
    return perform(algorithm, objects, tools);
}

Id divided(const Ids &objects, const Ids &tools) {
    BRepAlgoAPI_Splitter algorithm;
    return perform(algorithm, objects, tools);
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
