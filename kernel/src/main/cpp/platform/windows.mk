# All that the Makefile knows of Windows, for which it cross-builds. WINDOWS_JDK names a JDK for that system.
WORK := target/windows
OUT := $(WORK)/libraries
JNI_INCLUDES := -I"$(WINDOWS_JDK)/include" -I"$(WINDOWS_JDK)/include/win32"
CXX := x86_64-w64-mingw32-g++-posix
CXXFLAGS += -D_USE_MATH_DEFINES

library = $1.dll

# link LIBRARIES: the linker's arguments for these libraries of OCCT.
link = -Wl,--no-insert-timestamp -L"$(OCCT_ROOT)/lib" $(addprefix -l,$1) -lpsapi
