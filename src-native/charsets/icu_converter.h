// The one place where ICU's converters are opened. Their names come from the catalogue, never from a user.
#pragma once

#include <unicode/ucnv.h>

#include <memory>
#include <string_view>

namespace ucodec {

struct CloseIcuConverter {
  void operator()(UConverter* converter) const { ucnv_close(converter); }
};

using IcuConverter = std::unique_ptr<UConverter, CloseIcuConverter>;

// The converter stops at every fault. Throws if this build's ICU lacks it.
IcuConverter openIcuConverter(std::string_view name);

IcuConverter cloneIcuConverter(const UConverter& converter);

// For errors that say nothing about the input.
[[noreturn]] void throwIcuError(UErrorCode error, std::string_view action);

}  // namespace ucodec
