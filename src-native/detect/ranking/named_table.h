#pragma once

#include <string>

#include "detect/detection.h"
#include "detect/evidence/evidence.h"
#include "detect/sample/sample.h"
#include "detect/scoring/fit.h"

namespace ucodec::detect {

// A table of letters reads about as well in any charset, so the charset in the name of its file decides. If the input
// is such a table, and `named` has all of its bytes, this puts `named` first. `fit` is that of the best guess so far.
void preferNamedForTable(const std::string& named, const Fit& fit, const Evidence& evidence, const Sample& sample,
                         Detection& detection);

}  // namespace ucodec::detect
