// The watchdog, from an exception handler that comes before the JVM's, and a timer that looks at the thread's processor
// time. Windows has no signals, so both interrupt the thread by changing its registers.
#include "platform/watchdog.h"

#include <windows.h>

#include <cwchar>
#include <mutex>
#include <psapi.h>

namespace amalgam {

namespace {

// A fault below this address is a null pointer; any other means damaged memory, and is left to end the process.
constexpr ULONG_PTR NULL_PAGE = 4096;

// Once the time could be up, the timer fires at this interval until it is, and the thread is safe to interrupt.
constexpr DWORD RETRY_MILLISECONDS = 2;

constexpr ULONGLONG TICKS_PER_SECOND = 10000000;

struct Watch {
    void (*volatile escape)(Fault);
    volatile bool outOfTime;
    ULONGLONG deadline;
    HANDLE thread;
    HANDLE timer;
};

thread_local Watch watch{};

// Points to the watch of a guarded thread. The handler runs on every thread, where thread_local would allocate.
DWORD watchSlot;

ULONGLONG processorTicks(HANDLE thread) {
    FILETIME created, ended, kernel, user;
    if (!GetThreadTimes(thread, &created, &ended, &kernel, &user)) {
        return 0;
    }
    const auto ticks = [](FILETIME time) { return ULONGLONG{time.dwHighDateTime} << 32 | time.dwLowDateTime; };
    return ticks(kernel) + ticks(user);
}

// Makes the registers those of a call to escape(fault), which never returns.
void interrupt(CONTEXT &registers, const Watch &watched, Fault fault) {
    // A callee owns four words above its return address, and expects that address just below a multiple of 16.
    registers.Rsp = ((registers.Rsp - 32) & ~DWORD64{15}) - 8;
    registers.Rcx = static_cast<DWORD64>(fault);
    registers.Rip = reinterpret_cast<DWORD64>(watched.escape);
    // MinGW's mathematical functions may have been using the x87 stack.
    registers.FltSave.TagWord = 0;
}

LONG WINAPI onException(EXCEPTION_POINTERS *exception) {
    const EXCEPTION_RECORD &fault = *exception->ExceptionRecord;
    if (fault.ExceptionCode != EXCEPTION_ACCESS_VIOLATION || fault.ExceptionInformation[1] >= NULL_PAGE) {
        return EXCEPTION_CONTINUE_SEARCH;
    }
    const auto *watched = static_cast<const Watch *>(TlsGetValue(watchSlot));
    if (watched == nullptr) {
        return EXCEPTION_CONTINUE_SEARCH;
    }
    interrupt(*exception->ContextRecord, *watched, Fault::NULL_POINTER);
    return EXCEPTION_CONTINUE_EXECUTION;
}

// Only OCCT's algorithms can be left safely: the allocator and OCCT's base library hold locks. This takes no lock
// itself, since the suspended thread may hold any.
bool isInAlgorithm(const CONTEXT &registers) {
    constexpr DWORD LONGEST_PATH = 32768;
    static wchar_t path[LONGEST_PATH]; // All timers run on one thread.
    if (GetMappedFileNameW(GetCurrentProcess(), reinterpret_cast<void *>(registers.Rip), path, LONGEST_PATH) == 0) {
        return false;
    }
    return std::wcsstr(path, L"\\libTK") != nullptr && std::wcsstr(path, L"\\libTKernel") == nullptr;
}

void CALLBACK onTimer(void *subject, BOOLEAN) {
    Watch &watched = *static_cast<Watch *>(subject);
    if (processorTicks(watched.thread) < watched.deadline || SuspendThread(watched.thread) == static_cast<DWORD>(-1)) {
        return;
    }
    CONTEXT registers{};
    registers.ContextFlags = CONTEXT_FULL;
    if (GetThreadContext(watched.thread, &registers) && watched.escape && isInAlgorithm(registers)) {
        watched.outOfTime = true;
        interrupt(registers, watched, Fault::OUT_OF_TIME);
        SetThreadContext(watched.thread, &registers);
    }
    ResumeThread(watched.thread);
}

void installHandler() {
    watchSlot = TlsAlloc();
    AddVectoredExceptionHandler(TRUE, onException);
}

} // namespace

Watchdog::Watchdog(int seconds, void (*escape)(Fault)) {
    static std::once_flag installed;
    std::call_once(installed, installHandler);
    watch.thread =
        OpenThread(THREAD_QUERY_INFORMATION | THREAD_SUSPEND_RESUME | THREAD_GET_CONTEXT | THREAD_SET_CONTEXT, FALSE,
                   GetCurrentThreadId());
    watch.deadline = processorTicks(watch.thread) + seconds * TICKS_PER_SECOND;
    watch.outOfTime = false;
    watch.escape = escape;
    TlsSetValue(watchSlot, &watch);
    if (!CreateTimerQueueTimer(&watch.timer, nullptr, onTimer, &watch, seconds * 1000, RETRY_MILLISECONDS,
                               WT_EXECUTEINTIMERTHREAD)) {
        watch.timer = nullptr;
    }
}

Watchdog::~Watchdog() {
    TlsSetValue(watchSlot, nullptr);
    watch.escape = nullptr;
    if (watch.timer != nullptr) {
        DeleteTimerQueueTimer(nullptr, watch.timer, INVALID_HANDLE_VALUE); // Waits for a running onTimer.
    }
    CloseHandle(watch.thread);
}

bool Watchdog::ranOutOfTime() { return watch.outOfTime; }

} // namespace amalgam
