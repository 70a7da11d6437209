// The watchdog, from a SIGSEGV handler that is chained before the JVM's, and a timer on the thread's processor clock.
#include "platform/watchdog.h"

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

// Once the time is up, the timer fires at this interval until it finds the thread where it is safe to interrupt.
constexpr long RETRY_NANOSECONDS = 1000000;

struct Watch {
    void (*volatile escape)(Fault);
    volatile bool outOfTime;
    bool hasTimer;
    timer_t timer;
};

// This model of thread-local storage is safe to use in a signal handler.
__attribute__((tls_model("initial-exec"))) thread_local Watch watch{};

struct sigaction jvmHandler;

void interrupt(void *context, Fault fault) {
    // The handler never returns, so nothing else would unblock the signal.
    pthread_sigmask(SIG_SETMASK, &static_cast<ucontext_t *>(context)->uc_sigmask, nullptr);
    watch.escape(fault);
}

void onSegfault(int number, siginfo_t *fault, void *context) {
    if (watch.escape && fault->si_code == SEGV_MAPERR && reinterpret_cast<std::uintptr_t>(fault->si_addr) < NULL_PAGE) {
        interrupt(context, Fault::NULL_POINTER);
    }
    jvmHandler.sa_sigaction(number, fault, context);
}

// Only OCCT's algorithms can be left safely: the allocator and OCCT's base library hold locks.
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

void onTimer(int, siginfo_t *, void *context) {
    if (watch.escape && isInAlgorithm(context)) {
        watch.outOfTime = true;
        interrupt(context, Fault::OUT_OF_TIME);
    }
}

int timerSignal() { return SIGRTMIN + 4; }

void installHandlers() {
    sigaction(SIGSEGV, nullptr, &jvmHandler);
    struct sigaction ours = jvmHandler;
    ours.sa_sigaction = onSegfault;
    sigaction(SIGSEGV, &ours, nullptr);
    ours.sa_sigaction = onTimer;
    sigaction(timerSignal(), &ours, nullptr);
}

} // namespace

Watchdog::Watchdog(int seconds, void (*escape)(Fault)) {
    static std::once_flag installed;
    std::call_once(installed, installHandlers);
    sigevent event{};
    event.sigev_notify = SIGEV_THREAD_ID;
    event.sigev_signo = timerSignal();
    event._sigev_un._tid = gettid();
    watch.hasTimer = timer_create(CLOCK_THREAD_CPUTIME_ID, &event, &watch.timer) == 0;
    if (watch.hasTimer) {
        const itimerspec times{{0, RETRY_NANOSECONDS}, {seconds, 0}};
        timer_settime(watch.timer, 0, &times, nullptr);
    }
    watch.outOfTime = false;
    watch.escape = escape;
}

Watchdog::~Watchdog() {
    watch.escape = nullptr;
    if (watch.hasTimer) {
        timer_delete(watch.timer);
    }
}

bool Watchdog::ranOutOfTime() { return watch.outOfTime; }

} // namespace amalgam
