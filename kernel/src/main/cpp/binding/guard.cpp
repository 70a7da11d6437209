// The kernel's own code is built with this, and recovers from signals in the same way.
#define OCC_CONVERT_SIGNALS

#include "binding/guard.h"

#include "convert.h"

#include <Standard_ErrorHandler.hxx>
#include <csignal>
#include <cstdint>
#include <cstring>
#include <ctime>
#include <dlfcn.h>
#include <mutex>
#include <unistd.h>

namespace amalgam {

namespace {

// A fault below this address is a null pointer; any other means damaged memory, and is left to end the process.
constexpr std::uintptr_t NULL_PAGE = 4096;

// Processor time, which a busy machine does not use up.
constexpr int LEAST_SECONDS = 10;
constexpr int EDGES_A_SECOND = 10;
constexpr long RETRY_NANOSECONDS = 1000000;

enum State { UNGUARDED, RUNNING, OVERDUE };

// This model of thread-local storage is safe to use in a signal handler.
__attribute__((tls_model("initial-exec"))) thread_local volatile State state = UNGUARDED;

struct sigaction ofTheJvm;

void abandon(void *context, const char *reason) {
    pthread_sigmask(SIG_SETMASK, &static_cast<ucontext_t *>(context)->uc_sigmask, nullptr);
    Standard_Failure::NewInstance(reason)->Jump();
}

void onFault(int number, siginfo_t *fault, void *context) {
    if (state != UNGUARDED && fault->si_code == SEGV_MAPERR &&
        reinterpret_cast<std::uintptr_t>(fault->si_addr) < NULL_PAGE) {
        abandon(context, "it lost its way");
    }
    ofTheJvm.sa_sigaction(number, fault, context);
}

// Only the algorithms themselves can be left safely: the allocator and the kernel's base library hold locks.
bool isInAlgorithm(void *context) {
    [[maybe_unused]] const mcontext_t &registers = static_cast<ucontext_t *>(context)->uc_mcontext;
#if defined(__x86_64__)
    const std::uintptr_t address = registers.gregs[REG_RIP];
#elif defined(__aarch64__)
    const std::uintptr_t address = registers.pc;
#else
    const std::uintptr_t address = 0;
#endif
    Dl_info code;
    return dladdr(reinterpret_cast<void *>(address), &code) != 0 && std::strstr(code.dli_fname, "/libTK") != nullptr &&
           std::strstr(code.dli_fname, "/libTKernel") == nullptr;
}

void onTimeUp(int, siginfo_t *, void *context) {
    if (state != UNGUARDED && isInAlgorithm(context)) {
        state = OVERDUE;
        abandon(context, "it did not end");
    }
}

int timeUpSignal() { return SIGRTMIN + 4; }

void install() {
    sigaction(SIGSEGV, nullptr, &ofTheJvm);
    struct sigaction ours = ofTheJvm;
    ours.sa_sigaction = onFault;
    sigaction(SIGSEGV, &ours, nullptr);
    ours.sa_sigaction = onTimeUp;
    sigaction(timeUpSignal(), &ours, nullptr);
}

class Guard {
public:
    explicit Guard(int seconds) {
        sigevent event{};
        event.sigev_notify = SIGEV_THREAD_ID;
        event.sigev_signo = timeUpSignal();
        event._sigev_un._tid = gettid();
        timed = timer_create(CLOCK_THREAD_CPUTIME_ID, &event, &timer) == 0;
        const itimerspec times{{0, RETRY_NANOSECONDS}, {seconds, 0}};
        if (timed) {
            timer_settime(timer, 0, &times, nullptr);
        }
        state = RUNNING;
    }

    Guard(const Guard &) = delete;

    ~Guard() {
        state = UNGUARDED;
        if (timed) {
            timer_delete(timer);
        }
    }

private:
    timer_t timer{};
    bool timed;
};

} // namespace

void guarded(const TopoDS_Shape &subject, const std::function<void()> &algorithm) {
    static std::once_flag installed;
    std::call_once(installed, install);
    const Guard guard(LEAST_SECONDS + partsOf(subject, TopAbs_EDGE).Extent() / EDGES_A_SECOND);
    OCC_CATCH_SIGNALS
    algorithm();
    // The algorithm may have swallowed the failure and gone on.
    require(state != OVERDUE, "it did not end");
}

Id built(const TopoDS_Shape &subject, BRepBuilderAPI_MakeShape &algorithm) {
    guarded(subject, [&] { algorithm.Build(); });
    require(algorithm.IsDone(), "it found no solution");
    return keep(algorithm.Shape());
}

} // namespace amalgam
