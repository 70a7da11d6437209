// All that the native code asks of the operating system. Each system has one file in this folder.
#pragma once

namespace amalgam {

enum class Fault { NULL_POINTER, OUT_OF_TIME };

// While it lives, it interrupts its thread if that follows a null pointer, or is still inside an OCCT algorithm after
// some seconds of processor time. `escape` then runs on that thread, and must leave by a long jump.
class Watchdog {
public:
    Watchdog(int seconds, void (*escape)(Fault));
    Watchdog(const Watchdog &) = delete;
    Watchdog &operator=(const Watchdog &) = delete;
    ~Watchdog();

    // Whether this thread's watchdog has interrupted it for lack of time.
    static bool ranOutOfTime();
};

} // namespace amalgam
