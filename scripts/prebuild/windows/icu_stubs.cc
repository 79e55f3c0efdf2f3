// On Windows, ICU's putil.cpp refers to its time zone and locale code, which no converter reaches.
#include <unicode/uloc.h>

extern "C" const char* uprv_detectWindowsTimeZone() { return nullptr; }

int32_t uloc_canonicalize(const char*, char*, int32_t, UErrorCode* error) {
  *error = U_UNSUPPORTED_ERROR;
  return 0;
}
