# Builds fit.cc with the detector, whose weights are variables here.
ROOT := ../../..
# The program looks for prebuilds/ucodec.dat two folders above its own.
OUT := $(ROOT)/.cache/fit
SOURCES := $(shell cd $(ROOT) && find $(addprefix src-native/,detect codec charsets kernels) scripts/detect/fit -name '*.cc')
FLAGS := -std=c++17 -O2 -MMD -MP -Wall -Wextra -DUCODEC_FITTING -I$(ROOT)/src-native $(shell node $(ROOT)/scripts/find-icu.js cflags)

$(OUT)/fit: $(SOURCES:%.cc=$(OUT)/%.o) | data
	$(CXX) $^ -pthread $(shell node $(ROOT)/scripts/find-icu.js libs) -o $@

$(OUT)/%.o: $(ROOT)/%.cc
	mkdir -p $(@D) && $(CXX) $(FLAGS) -c $< -o $@

.PHONY: data
data:
	cd $(ROOT) && npm run --silent build:data

-include $(SOURCES:%.cc=$(OUT)/%.d)
