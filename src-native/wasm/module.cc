// What the module exports. It is compiled once for each edition.
#include "wasm/call.h"
// These build on it.
#include "calls/all.h"
#include "kernels/sets.h"

namespace ucodec {
namespace {

struct Exports {
  template <Value (*Function)(const Call&)>
  void add(std::string_view name) {
    host::addCall(name.data(), name.size(), Function);
  }
};

}  // namespace

// Returns the address of the report.
Report* UCODEC_EXPORT(start)(size_t longestString, bool isScalar) {
  useKernels(isScalar ? kScalarKernels : kSimd128Kernels);
  Call::instance().setLongestString(longestString);
  Exports exports;
  calls::addAll(exports);
  return &Call::instance().report();
}

Value UCODEC_EXPORT(run)(Value (*function)(const Call&)) { return function(Call::instance()); }

void UCODEC_EXPORT(deleteBox)(AnyBox* box) { delete box; }

}  // namespace ucodec
