# Builds the native core without Node, in several ways, and runs its checks. Call it as `make -j -C test GOAL`:
#
#   core       the seeded tests, under AddressSanitizer and UndefinedBehaviorSanitizer
#   threads    eight threads building the same tables, under ThreadSanitizer
#   neon       the same tests for arm64 under qemu-user, without sanitizers
#   fuzz       each fuzzer for SECONDS (600), or one of fuzz/, as in fuzz-decode; and fuzz-javascript
#   fuzz-short a fixed number of seeded runs of each
#   jest       the Jest suite against a sanitized addon, or the part that TESTS matches
OUT := ../.cache/native
SECONDS := 600
CXX := clang++

CORE := $(filter-out ../src-native/addon/% ../src-native/wasm/%,$(shell find ../src-native -name '*.cc' | sort))
ADDON := $(wildcard ../src-native/addon/*.cc)
CHECKS := native/core.cc native/guard_pages.cc native/properties.cc
FUZZERS := $(filter-out write_seeds,$(basename $(notdir $(wildcard fuzz/*.cc))))

NODE_HEADERS := $(shell node -p "path.join(process.execPath, '../../include/node')")
FLAGS := -std=c++17 -O1 -gline-tables-only -fPIC -MMD -Wall -Wextra -Werror -I../src-native -Inative \
  -isystem $(NODE_HEADERS) -isystem ../node_modules/node-addon-api $(shell node ../scripts/find-icu.js cflags) \
  -DNAPI_VERSION=8 -DNAPI_CPP_EXCEPTIONS -DNODE_ADDON_API_CPP_EXCEPTIONS_ALL -DNODE_API_SWALLOW_UNTHROWABLE_EXCEPTIONS
LIBS := -pthread $(shell node ../scripts/find-icu.js libs)
ADDRESS := -fsanitize=address,undefined -fno-sanitize=function,vptr -fno-sanitize-recover=all

objects = $(patsubst %.cc,$(OUT)/$(1)/%.o,$(subst ../,,$(2)))

define variant
$(OUT)/$(1)/src-native/%.o: ../src-native/%.cc
	@mkdir -p $$(@D) && $(CXX) $(FLAGS) $(2) -c $$< -o $$@
$(OUT)/$(1)/%.o: %.cc
	@mkdir -p $$(@D) && $(CXX) $(FLAGS) $(2) -c $$< -o $$@
endef
$(eval $(call variant,address,$$(ADDRESS) -fsanitize=fuzzer-no-link -fno-sanitize-coverage=stack-depth))
$(eval $(call variant,thread,-fsanitize=thread))
-include $(shell find $(OUT) -name '*.d' 2>/dev/null)

.PHONY: data core threads neon fuzz fuzz-javascript fuzz-short jest
.SECONDARY:

# Each program maps prebuilds/ucodec.dat.
data:
	@cd .. && npm run --silent build:data

core: $(OUT)/core | data
	$<

$(OUT)/core: $(call objects,address,$(CORE) $(CHECKS))
	@$(CXX) $(ADDRESS) $^ $(LIBS) -o $@

# ThreadSanitizer needs the address space laid out as it expects.
threads: $(OUT)/threads | data
	setarch -R $< --threads-only

$(OUT)/threads: $(call objects,thread,$(CORE) $(CHECKS))
	@$(CXX) -fsanitize=thread $^ $(LIBS) -o $@

neon:
	node ../scripts/hosts/neon.js

$(OUT)/fuzzer-%: $(call objects,address,$(CORE) native/properties.cc) $(OUT)/address/fuzz/%.o
	@$(CXX) $(ADDRESS) -fsanitize=fuzzer $^ $(LIBS) -o $@

$(OUT)/seeds: $(call objects,address,$(CORE) native/properties.cc fuzz/write_seeds.cc) | data
	@$(CXX) $(ADDRESS) $^ $(LIBS) -o $(OUT)/write_seeds
	@mkdir -p $@/bytes $@/units && $(OUT)/write_seeds $@/bytes $@/units && touch $@

# A fuzzer keeps what it finds in its corpus folder, and writes a failing input beside it.
run-fuzzer = mkdir -p $(2) && $(OUT)/fuzzer-$(1) -max_len=700 -timeout=20 -verbosity=0 -print_funcs=0 -print_final_stats=1 \
  -artifact_prefix=$(OUT)/$(1)- $(3) $(2) $(OUT)/seeds/$(if $(filter encode,$(1)),units,bytes)

fuzz: $(addprefix fuzz-,$(FUZZERS)) fuzz-javascript
fuzz-short: $(addprefix short-,$(FUZZERS))

# The document layer and the copybook parser.
fuzz-javascript:
	cd .. && FUZZ_RUNS=300000 npx jest --selectProjects=native -i --testTimeout=3600000 test/documents/fuzz test/records/copybook

fuzz-%: $(OUT)/fuzzer-% $(OUT)/seeds
	@$(call run-fuzzer,$*,$(OUT)/corpus/$*,-max_total_time=$(SECONDS))

short-%: $(OUT)/fuzzer-% $(OUT)/seeds
	@rm -rf $(OUT)/short/$* && $(call run-fuzzer,$*,$(OUT)/short/$*,-seed=1 -runs=5000)

# A copy of the package with the sanitized addon in it. Node itself frees too little at exit for a leak check.
jest: $(call objects,address,$(CORE) $(ADDON)) | data
	@rm -rf $(OUT)/package && mkdir -p $(OUT)/package/build/Release $(OUT)/package/prebuilds
	@cp ../prebuilds/ucodec.dat $(OUT)/package/prebuilds
	@cp -r $(addprefix ../,package.json jest.config.js LICENSE bench dist docs examples scripts test *.md) $(OUT)/package
	@ln -s $(abspath ../node_modules) $(OUT)/package/node_modules
	@$(CXX) -shared -shared-libasan $(ADDRESS) $^ $(LIBS) -o $(OUT)/package/build/Release/ucodec.node
	cd $(OUT)/package && LD_PRELOAD=$$($(CXX) -print-file-name=libclang_rt.asan-$$(uname -m).so) \
	  ASAN_OPTIONS=detect_leaks=0:allocator_may_return_null=1 node $(abspath ../node_modules/jest/bin/jest.js) $(TESTS)
