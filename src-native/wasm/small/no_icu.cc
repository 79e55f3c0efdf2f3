// Stands in for the engines that run on ICU, which no charset of this edition uses.
#include <stdexcept>

#include "codec/engines/engines.h"

namespace ucodec {

std::unique_ptr<Decoder> openIcuDecoder(const Charset&) { throw std::logic_error("ucodec/small has no ICU"); }
std::unique_ptr<Encoder> openIcuEncoder(const Charset&) { throw std::logic_error("ucodec/small has no ICU"); }

}  // namespace ucodec
