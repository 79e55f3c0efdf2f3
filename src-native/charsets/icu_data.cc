#include "charsets/icu_data.h"

#include <unicode/udata.h>

#include "charsets/icu_converter.h"
#include "charsets/lazy.h"
#include "charsets/shared_data.h"

namespace ucodec {
namespace {

struct IcuData {
  IcuData() {
    const void* data = provideSharedData();
    if (!data) return;
    UErrorCode error = U_ZERO_ERROR;
    udata_setFileAccess(UDATA_NO_FILES, &error);
    udata_setCommonData(data, &error);
    if (U_FAILURE(error)) throwIcuError(error, "read its tables");
  }
};

Lazy<IcuData> icuData;

}  // namespace

void provideIcuData() {
  icuData.get([] { return std::make_unique<IcuData>(); });
}

}  // namespace ucodec
