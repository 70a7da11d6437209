# All that the Makefile knows of Linux.
WORK := target/native
OUT := target/classes/$(PACKAGE)/native
JNI_INCLUDES := -I"$(JDK)/include" -I"$(JDK)/include/linux"
SYSTEM_OCCT_INCLUDE := $(firstword $(wildcard /usr/include/opencascade /usr/local/include/opencascade))

library = lib$1.so

# link LIBRARIES: the linker's arguments for these libraries of OCCT.
link = -Wl,-Bsymbolic,--as-needed,--no-undefined $(if $(OCCT_ROOT),$(from_prefix),$(addprefix -l,$1))

# They go by their paths, since -L would also offer the linker the prefix's C++ library, which may be too old.
from_prefix = $(foreach name,$1,"$(OCCT_LIB)/lib$(name).so") -Xlinker -rpath -Xlinker "$(OCCT_LIB)"
OCCT_LIB := $(OCCT_ROOT)/$(shell test -e "$(OCCT_ROOT)/lib64/libTKernel.so" && echo lib64 || echo lib)

# A prefix's OCCT may need its own, newer C++ library, but Java loads the system's before any code of ours runs. So this
# folder links to the prefix's if that is the newer, and the launcher puts it on LD_LIBRARY_PATH.
all: target/libstdc++
target/libstdc++: $(WORK)/occt
	rm -rf $@
	own="$(OCCT_LIB)/libstdc++.so.6"; \
	newest=$$(for file in "$$own" "$$($(CXX) -print-file-name=libstdc++.so.6)"; do basename "$$(realpath -m "$$file")"; done | \
		sort -V | tail -n 1); \
	mkdir $@ && if [ -n "$(OCCT_ROOT)" ] && [ -e "$(OCCT_LIB)/$$newest" ]; then ln -s "$$own" $@; fi
