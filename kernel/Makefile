# Builds the native libraries; Maven runs this once the Java classes exist.
# STEP is a library of its own, so that a run loads only the parts of OCCT that it needs.
MAKEFLAGS += --jobs=$(shell nproc)
OCCT_INCLUDE ?= $(firstword $(wildcard /usr/include/opencascade /usr/local/include/opencascade))
SOURCE := src/main/cpp
WORK := target/native
PACKAGE := amalgam/internal/kernel
OUT := target/classes/$(PACKAGE)/native
LIBRARIES := modeling exchange

# OCCT 7.8 renamed its exchange libraries.
OCCT_RENAMED := $(filter-out libTKDESTEP.so,$(shell $(CXX) -print-file-name=libTKDESTEP.so))
STEP := $(if $(OCCT_RENAMED),TKDESTEP TKDE,TKXDESTEP TKSTEP TKSTEPAttr TKSTEP209 TKSTEPBase)
COMMON := TKFillet TKOffset TKBool TKBO TKPrim TKMesh TKHLR TKShHealing TKTopAlgo TKGeomAlgo TKBRep TKGeomBase TKG3d TKG2d TKMath TKernel
OCCT_modeling := $(COMMON)
OCCT_exchange := $(STEP) TKXSBase TKXCAF TKCAF TKLCAF TKCDF $(COMMON)
FILES_exchange := $(wildcard $(SOURCE)/exchange/*)
FILES_modeling := $(filter-out $(FILES_exchange),$(wildcard $(SOURCE)/*/*))
CLASSES_modeling := $(PACKAGE)
CLASSES_exchange := $(PACKAGE)/exchange

COMPILE := $(shell command -v ccache) $(CXX)
CXXFLAGS := -std=c++17 -O1 -fPIC -fvisibility=hidden -I$(SOURCE) -isystem $(OCCT_INCLUDE) $(CXXFLAGS)
# JavaCPP turns exceptions of this class, which is not a std::exception, into Java ones.
JNIFLAGS := -I$(JDK)/include -I$(JDK)/include/linux -w -include Standard_Failure.hxx \
	-DGENERIC_EXCEPTION_CLASS=Standard_Failure '-DGENERIC_EXCEPTION_TOSTRING=GetMessageString()'

headers = $(filter %.h,$(FILES_$1))
objects = $(patsubst $(SOURCE)/%.cpp,$(WORK)/%.o,$(filter %.cpp,$(FILES_$1)))

all: $(LIBRARIES:%=$(OUT)/libamalgam_%.so)

$(WORK)/%.o: $(SOURCE)/%.cpp Makefile
	mkdir -p $(@D)
	$(COMPILE) $(CXXFLAGS) -Wall -Wextra -MMD -MP -c $< -o $@

.SECONDARY:
.SECONDEXPANSION:

$(WORK)/jni/%.o: $$(wildcard src/main/java/$$(CLASSES_$$*)/*.java) $$(call headers,$$*) $(SOURCE)/facade.h Makefile
	rm -rf $(WORK)/jni/$*
	mkdir -p $(@D)
	$(JDK)/bin/java -XX:TieredStopAtLevel=1 -jar "$(JAVACPP)" -classpath target/classes \
		-nocompile -d $(WORK)/jni/$* -o generated '$(subst /,.,$(CLASSES_$*)).*' >$@.log 2>&1 || { cat $@.log; false; }
	for part in generated jnijavacpp; do \
		$(COMPILE) $(CXXFLAGS) $(JNIFLAGS) -O0 -c $(WORK)/jni/$*/$$part.cpp -o $(WORK)/jni/$*/$$part.o || exit; done
	$(LD) -r $(WORK)/jni/$*/*.o -o $@

$(OUT)/libamalgam_%.so: $(WORK)/jni/%.o $$(call objects,$$*)
	mkdir -p $(@D)
	$(CXX) -shared -s $^ -Wl,-Bsymbolic,--as-needed,--no-undefined $(LDFLAGS) $(addprefix -l,$(OCCT_$*)) -o $@.new
	mv $@.new $@

-include $(wildcard $(WORK)/*/*.d)
