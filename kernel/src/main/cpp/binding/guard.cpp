// OCCT's own code is built with this, and recovers from signals in the same way.
#define OCC_CONVERT_SIGNALS

#include "binding/guard.h"

#include "convert.h"
#include "platform/watchdog.h"

#include <Standard_ErrorHandler.hxx>
#include <Standard_Version.hxx>

namespace amalgam {

namespace {

// Processor time, which a busy machine does not use up.
constexpr int EDGES_PER_SECOND = 10;

// KernelException.java knows this text.
constexpr const char *TIMED_OUT = "the kernel ran out of time";

// Jumps to the innermost OCC_CATCH_SIGNALS, which throws.
void escape(Fault fault) {
    const char *reason = fault == Fault::OUT_OF_TIME ? TIMED_OUT : "the kernel followed a null pointer";
#if OCC_VERSION_MAJOR >= 8
    Standard_ErrorHandler::Abort(Standard_ProgramError(reason));
#else
    Standard_Failure::NewInstance(reason)->Jump();
#endif
}

} // namespace

void guarded(const TopoDS_Shape &subject, const std::function<void()> &algorithm, int leastSeconds) {
    const Watchdog watchdog(leastSeconds + partsOf(subject, TopAbs_EDGE).Extent() / EDGES_PER_SECOND, escape);
    OCC_CATCH_SIGNALS
    algorithm();
    // The algorithm may have swallowed the failure and gone on.
    require(!Watchdog::ranOutOfTime(), TIMED_OUT);
}

Id built(const TopoDS_Shape &subject, BRepBuilderAPI_MakeShape &algorithm) {
    guarded(subject, [&] { algorithm.Build(); });
    require(algorithm.IsDone(), "the kernel found no solution");
    return keep(algorithm.Shape());
}

} // namespace amalgam
