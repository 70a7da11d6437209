// The archive's java.exe. It starts Java as the JDK's does, but carries our manifest: without that, Java loses every
// character of its arguments and its own path that the system's code page lacks.
#include <windows.h>

#include <vector>

// The entry points of the JDK's launcher library, jli.dll, which has no header.
extern "C" {
struct Argument {
    char *text;
    bool hasWildcard;
};
void JLI_InitArgProcessing(bool isTool, bool ignoresArgumentFiles);
void JLI_CmdToArgs(char *commandLine);
int JLI_GetStdArgc();
Argument *JLI_GetStdArgs();
int JLI_Launch(int count, char **arguments, int toolCount, const char **toolArguments, int classPathCount,
               const char **classPath, const char *fullVersion, const char *version, const char *program,
               const char *launcher, bool isTool, bool expandsClassPath, bool isWindowed, int unused);
}

int main() {
    JLI_InitArgProcessing(false, false);
    JLI_CmdToArgs(GetCommandLineA());
    const int count = JLI_GetStdArgc();
    std::vector<char *> arguments(count + 1);
    for (int i = 0; i < count; i++) {
        arguments[i] = JLI_GetStdArgs()[i].text;
    }
    return JLI_Launch(count, arguments.data(), 0, nullptr, 0, nullptr, "", "", "java", "java", false, true, false, 0);
}
