#include "charsets/icu_converter.h"

#include <new>
#include <stdexcept>
#include <string>

#include "charsets/icu_data.h"

namespace ucodec {
namespace {

// ICU's own stop callback clears the error for default-ignorable characters, which then vanish.
void keepError(const void*, UConverterFromUnicodeArgs*, const UChar*, int32_t, UChar32, UConverterCallbackReason,
               UErrorCode*) {}

}  // namespace

IcuConverter openIcuConverter(std::string_view name) {
  provideIcuData();
  UErrorCode error = U_ZERO_ERROR;
  IcuConverter converter(ucnv_open(std::string(name).c_str(), &error));
  ucnv_setToUCallBack(converter.get(), UCNV_TO_U_CALLBACK_STOP, nullptr, nullptr, nullptr, &error);
  ucnv_setFromUCallBack(converter.get(), keepError, nullptr, nullptr, nullptr, &error);
  if (U_FAILURE(error)) throwIcuError(error, "open the converter " + std::string(name));
  return converter;
}

IcuConverter cloneIcuConverter(const UConverter& converter) {
  UErrorCode error = U_ZERO_ERROR;
#if U_ICU_VERSION_MAJOR_NUM >= 71
  IcuConverter clone(ucnv_clone(&converter, &error));
#else
  IcuConverter clone(ucnv_safeClone(&converter, nullptr, nullptr, &error));
#endif
  if (U_FAILURE(error)) throwIcuError(error, "copy a converter");
  return clone;
}

void throwIcuError(UErrorCode error, std::string_view action) {
  if (error == U_MEMORY_ALLOCATION_ERROR) throw std::bad_alloc();
  throw std::runtime_error("ICU could not " + std::string(action) + ": " + u_errorName(error));
}

}  // namespace ucodec
