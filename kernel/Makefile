# Builds the native libraries; Maven runs this once the Java classes exist.
# STEP and IGES are a library of their own, so that a run loads only the parts of OCCT that it needs.
# OCCT_ROOT names the prefix of another OpenCASCADE than the system's. PLATFORM=windows cross-builds.
PLATFORM := linux
SOURCE := src/main/cpp
PACKAGE := amalgam/internal/kernel
LIBRARIES := modeling exchange

.DEFAULT_GOAL := all
MAKEFLAGS += --jobs=$(shell nproc)
include $(SOURCE)/platform/$(PLATFORM).mk

OCCT_INCLUDE ?= $(if $(OCCT_ROOT),$(OCCT_ROOT)/include/opencascade,$(SYSTEM_OCCT_INCLUDE))
OCCT_VERSION := $(shell sed -n 's/^.define OCC_VERSION_COMPLETE *"\(.*\)"/\1/p' "$(OCCT_INCLUDE)/Standard_Version.hxx")
ifneq ($(filter 6.% 7.0.% 7.1.% 7.2.% 7.3.% 7.4.% 7.5.% none,$(or $(OCCT_VERSION),none)),)
$(error error: '$(OCCT_INCLUDE)' does not hold the headers of OpenCASCADE 7.6 or later)
endif

# OCCT 7.8 renamed its exchange libraries.
STEP := $(if $(filter 7.6.% 7.7.%,$(OCCT_VERSION)),TKXDESTEP TKSTEP TKSTEPAttr TKSTEP209 TKSTEPBase,TKDESTEP TKDE)
IGES := $(if $(filter 7.6.% 7.7.%,$(OCCT_VERSION)),TKXDEIGES TKIGES,TKDEIGES)
COMMON := TKFillet TKOffset TKBool TKBO TKPrim TKMesh TKHLR TKShHealing TKTopAlgo TKGeomAlgo TKBRep TKGeomBase TKG3d TKG2d TKMath TKernel
OCCT_modeling := $(COMMON)
OCCT_exchange := $(STEP) $(IGES) TKXSBase TKXCAF TKCAF TKLCAF TKCDF $(COMMON)
FILES_exchange := $(wildcard $(SOURCE)/exchange/*)
FILES_modeling := $(wildcard $(addprefix $(SOURCE)/,algorithms/* binding/* platform/*.h platform/$(PLATFORM).cpp))
CLASSES_modeling := $(PACKAGE)
CLASSES_exchange := $(PACKAGE)/exchange

COMPILE := $(shell command -v ccache) $(CXX)
CXXFLAGS := -std=c++17 -O1 -fPIC -fvisibility=hidden -I$(SOURCE) -isystem "$(OCCT_INCLUDE)" $(CXXFLAGS)
# OCCT 8 deprecates many names that are the only ones in 7.6.
CXXFLAGS += $(if $(filter 7.%,$(OCCT_VERSION)),,-DOCCT_NO_DEPRECATED)
# JavaCPP turns exceptions of this class, which before OCCT 8 is not a std::exception, into Java ones.
JNIFLAGS := $(JNI_INCLUDES) -w -include Standard_Failure.hxx \
	-DGENERIC_EXCEPTION_CLASS=Standard_Failure '-DGENERIC_EXCEPTION_TOSTRING=GetMessageString()'

headers = $(filter %.h,$(FILES_$1))
objects = $(patsubst $(SOURCE)/%.cpp,$(WORK)/%.o,$(filter %.cpp,$(FILES_$1)))

.PHONY: all always compare
all: $(foreach name,$(LIBRARIES),$(OUT)/$(call library,amalgam_$(name)))

# This file changes with the choice of OCCT, so that everything is built anew.
$(WORK)/occt: always
	mkdir -p $(@D)
	echo "$(OCCT_VERSION) $(OCCT_INCLUDE)" | cmp -s - $@ || echo "$(OCCT_VERSION) $(OCCT_INCLUDE)" >$@

$(WORK)/%.o: $(SOURCE)/%.cpp $(WORK)/occt Makefile
	mkdir -p $(@D)
	$(COMPILE) $(CXXFLAGS) -Wall -Wextra -MMD -MP -c $< -o $@

.SECONDARY:
.SECONDEXPANSION:

$(WORK)/jni/%.made: $$(wildcard src/main/java/$$(CLASSES_$$*)/*.java) $$(call headers,$$*) $(SOURCE)/facade.h $(WORK)/occt Makefile
	rm -rf $(WORK)/jni/$*
	mkdir -p $(@D)
	"$(JDK)/bin/java" -XX:TieredStopAtLevel=1 -jar "$(JAVACPP)" -classpath target/classes \
		-nocompile -d $(WORK)/jni/$* -o generated '$(subst /,.,$(CLASSES_$*)).*' >$@.log 2>&1 || { cat $@.log; false; }
	for part in generated jnijavacpp; do \
		$(COMPILE) $(CXXFLAGS) $(JNIFLAGS) -O0 -c $(WORK)/jni/$*/$$part.cpp -o $(WORK)/jni/$*/$$part.o || exit; done
	touch $@

$(OUT)/$(call library,amalgam_%): $(WORK)/jni/%.made $$(call objects,$$*) $(SOURCE)/platform/$(PLATFORM).mk
	mkdir -p $(@D)
	$(CXX) -shared -s $(WORK)/jni/$*/*.o $(filter %.o,$^) $(LDFLAGS) $(call link,$(OCCT_$*)) -o $@.new
	mv $@.new $@

# Measures our algorithms against OCCT's own.
compare: $(WORK)/comparison
	$<

$(WORK)/comparison: src/bench/comparison.cpp $(call objects,modeling)
	$(CXX) $(CXXFLAGS) $^ $(LDFLAGS) $(call link,$(COMMON)) -o $@

-include $(wildcard $(WORK)/*/*.d)
