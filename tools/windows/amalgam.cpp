// amalgam.exe: runs Amalgam from the unpacked archive that holds it. Nothing is ever written into that folder.
// It is a program, not a batch file, because cmd would rewrite its arguments and ask a question after each Ctrl-C.
#include <windows.h>

#include <algorithm>
#include <cstdio>
#include <filesystem>
#include <fstream>
#include <shlwapi.h>
#include <stdexcept>
#include <string>
#include <vector>

namespace {

namespace fs = std::filesystem;

constexpr DWORD STREAMS[] = {STD_INPUT_HANDLE, STD_OUTPUT_HANDLE, STD_ERROR_HANDLE};

// While it lives, the console takes UTF-8 and escape sequences.
class Console {
public:
    Console() {
        for (const DWORD stream : STREAMS) {
            DWORD mode = 0;
            if (GetConsoleMode(GetStdHandle(stream), &mode)) {
                modes.push_back({stream, mode});
                descriptors += std::to_wstring(STD_INPUT_HANDLE - stream);
            }
        }
        for (const auto &[stream, mode] : modes) {
            if (stream != STD_INPUT_HANDLE) {
                SetConsoleMode(GetStdHandle(stream), mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
            }
        }
        SetConsoleCP(CP_UTF8);
        SetConsoleOutputCP(CP_UTF8);
    }
    Console(const Console &) = delete;
    Console &operator=(const Console &) = delete;

    ~Console() {
        for (const auto &[stream, mode] : modes) {
            SetConsoleMode(GetStdHandle(stream), mode);
        }
        SetConsoleCP(inputPage);
        SetConsoleOutputCP(outputPage);
    }

    // The digits of those standard streams that are the console.
    std::wstring descriptors;

private:
    std::vector<std::pair<DWORD, DWORD>> modes;
    const UINT inputPage = GetConsoleCP();
    const UINT outputPage = GetConsoleOutputCP();
};

void say(const std::string &message) { std::fprintf(stderr, "amalgam: %s\n", message.c_str()); }

// One argument of a command line. It holds no quotation mark, and does not end in a backslash.
std::wstring argument(const std::wstring &text) { return L" \"" + text + L'"'; }

// Runs the archive's Java, which ends if this process is killed, and gives its exit status.
DWORD runJava(const fs::path &root, const std::wstring &arguments, bool silently = false) {
    const fs::path java = root / "java" / "bin" / "java.exe";
    std::wstring command = argument(java).substr(1) + arguments;
    STARTUPINFOW start{};
    start.cb = sizeof start;
    start.dwFlags = STARTF_USESTDHANDLES;
    if (!silently) {
        start.hStdInput = GetStdHandle(STD_INPUT_HANDLE);
        start.hStdOutput = GetStdHandle(STD_OUTPUT_HANDLE);
        start.hStdError = GetStdHandle(STD_ERROR_HANDLE);
    }
    PROCESS_INFORMATION child;
    if (!CreateProcessW(java.c_str(), command.data(), nullptr, nullptr, TRUE, CREATE_SUSPENDED, nullptr, nullptr,
                        &start, &child)) {
        throw std::runtime_error("cannot start " + java.u8string() + " (Windows error " +
                                 std::to_string(GetLastError()) +
                                 "). Unpack the whole zip again, and see that no virus scanner blocks it.");
    }
    // What Java starts stays out of the job: a browser must live on, and a worker ends when Java does.
    JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits{};
    limits.BasicLimitInformation.LimitFlags = JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE | JOB_OBJECT_LIMIT_SILENT_BREAKAWAY_OK;
    const HANDLE job = CreateJobObjectW(nullptr, nullptr);
    SetInformationJobObject(job, JobObjectExtendedLimitInformation, &limits, sizeof limits);
    AssignProcessToJobObject(job, child.hProcess);
    ResumeThread(child.hThread);
    WaitForSingleObject(child.hProcess, INFINITE);
    DWORD status = 1;
    GetExitCodeProcess(child.hProcess, &status);
    return status;
}

fs::path archiveRoot() {
    std::vector<wchar_t> self(32768);
    GetModuleFileNameW(nullptr, self.data(), self.size());
    const fs::path root = fs::path(self.data()).parent_path().parent_path();
    if (!fs::is_directory(root / "host" / "lib")) {
        throw std::runtime_error("the rest of Amalgam is not in " + root.u8string() +
                                 ". Unpack the whole zip, and leave amalgam.exe in its folder bin.");
    }
    if (root.native().find(L';') != std::wstring::npos) {
        throw std::runtime_error("Java cannot load code from a path with a semicolon in it: " + root.u8string() +
                                 ". Move Amalgam to another folder.");
    }
    return root;
}

// A class-data archive serves only the order of jars that it was made with.
std::vector<fs::path> jarsOf(const fs::path &root) {
    std::vector<fs::path> jars;
    for (const auto &entry : fs::directory_iterator(root / "host" / "lib")) {
        if (entry.path().extension() == ".jar") {
            jars.push_back(entry.path());
        }
    }
    std::sort(jars.begin(), jars.end());
    return jars;
}

std::wstring classPathOf(const std::vector<fs::path> &jars) {
    std::wstring joined;
    for (const fs::path &jar : jars) {
        joined += (joined.empty() ? L"" : L";") + jar.native();
    }
    return joined;
}

// A class-data archive also fits only the paths and timestamps of its jars, so its folder is named after those.
fs::path cacheFolderFor(const std::vector<fs::path> &jars) {
    std::wstring identity;
    for (const fs::path &jar : jars) {
        identity += jar.native() + std::to_wstring(fs::last_write_time(jar).time_since_epoch().count());
    }
    for (const wchar_t *variable : {L"XDG_CACHE_HOME", L"LOCALAPPDATA"}) {
        const wchar_t *cache = _wgetenv(variable);
        if (cache != nullptr && fs::path(cache).is_absolute()) {
            return fs::path(cache) / "amalgam" / "hosts" / std::to_string(std::hash<std::wstring>()(identity));
        }
    }
    throw std::runtime_error("there is no cache folder");
}

// Forgets copies of Amalgam that have been removed, or replaced by this one.
void pruneBeside(const fs::path &folder, const fs::path &root) {
    for (const auto &other : fs::directory_iterator(folder.parent_path())) {
        std::string owner;
        std::getline(std::ifstream(other.path() / "owner"), owner);
        if (other.path() != folder && !owner.empty() && (fs::u8path(owner) == root || !fs::exists(fs::u8path(owner)))) {
            std::error_code inUse;
            for (const auto &file : fs::directory_iterator(other.path())) {
                SetFileAttributesW(file.path().c_str(), FILE_ATTRIBUTE_NORMAL); // Java makes its archives read-only.
            }
            fs::remove_all(other.path(), inUse);
        }
    }
}

// Archives the host's classes in the folder, and writes the options that use them.
void prepareFastStart(const fs::path &root, const std::wstring &classPath, const fs::path &folder) {
    fs::create_directories(folder);
    std::ofstream(folder / "owner") << root.u8string();
    say("preparing a fast start; this happens once");
    const fs::path host = root / "host";
    const fs::path classes = folder / ("classes." + std::to_string(GetCurrentProcessId()) + ".jsa");
    const DWORD status =
        runJava(root,
                argument(L"@" + (host / "worker.options").native()) + L" -Xshare:dump" +
                    argument(L"-XX:SharedClassListFile=" + (host / "classes.list").native()) +
                    argument(L"-XX:SharedArchiveFile=" + classes.native()) + L" -cp" + argument(classPath),
                true);
    const fs::path draft = fs::path(classes).replace_extension("options");
    std::ofstream options;
    options.exceptions(std::ios::failbit | std::ios::badbit);
    options.open(draft);
    options << std::ifstream(host / "worker.options").rdbuf();
    if (status == 0) {
        options << "\"-XX:SharedArchiveFile=" << classes.generic_u8string() << "\"\n";
    }
    options.close();
    fs::rename(draft, folder / "worker.options");
    pruneBeside(folder, root);
}

// The file of Java options that the command and its workers share.
fs::path sharedOptions(const fs::path &root, const std::vector<fs::path> &jars) {
    try {
        const fs::path folder = cacheFolderFor(jars);
        if (!fs::exists(folder / "worker.options")) {
            prepareFastStart(root, classPathOf(jars), folder);
        }
        return folder / "worker.options";
    } catch (const std::runtime_error &) {
        return root / "host" / "worker.options"; // Amalgam needs no cache, but starts more slowly without.
    }
}

// With IPv6, Java asks for the network adapters before it opens a server, and that crashes Wine 8.
std::wstring wineOptions() {
    return GetProcAddress(GetModuleHandleW(L"ntdll"), "wine_get_version") ? L" -Djava.net.preferIPv4Stack=true" : L"";
}

// A double click gives the program a console of its own, which would close before anyone could read it.
bool wasDoubleClicked(const Console &console, int argumentCount) {
    DWORD process;
    return argumentCount == 1 && console.descriptors == L"012" && GetConsoleProcessList(&process, 1) == 1;
}

DWORD runCommand(const Console &console, const std::vector<std::wstring> &words) {
    const fs::path root = archiveRoot();
    const fs::path host = root / "host";
    const std::vector<fs::path> jars = jarsOf(root);
    const std::wstring options = sharedOptions(root, jars);
    std::wstring classPath = classPathOf(jars);
    // Java opens every jar when it looks for a class that none has, so the language server's are given to it alone.
    if (std::find(words.begin(), words.end(), L"lsp") != words.end()) {
        classPath += L";" + (host / "lib" / "lsp" / "*").native();
    }
    // Ctrl-C reaches every process of the console, but Java decides what it means.
    SetConsoleCtrlHandler([](DWORD) -> BOOL { return TRUE; }, TRUE);
    // The user's arguments go on as they were typed, since Java expands the wildcards of those without quotes.
    return runJava(root, argument(L"@" + options) + argument(L"@" + (host / "command.options").native()) +
                             argument(L"-Damalgam.home=" + host.native()) + argument(L"-Damalgam.options=" + options) +
                             argument(L"-Damalgam.consoles=" + console.descriptors) + wineOptions() + L" -cp" +
                             argument(classPath) + L" amalgam.internal.cli.Main " + PathGetArgsW(GetCommandLineW()));
}

} // namespace

int wmain(int count, wchar_t **words) {
    const Console console;
    DWORD status = 1;
    try {
        status = runCommand(console, {words + 1, words + count});
    } catch (const std::exception &failure) {
        say(std::string("error: ") + failure.what());
    }
    if (wasDoubleClicked(console, count)) {
        say("this is a command for PowerShell or cmd; docs\\install.md says how to start. Press Enter to close.");
        std::getchar();
    }
    return static_cast<int>(status);
}
