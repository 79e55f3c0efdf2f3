// The one test of whether bytes that are valid UTF-8 were written as that. The model prices them as UTF-8 and in the
// legacy charset that they would otherwise be in. What differs between its uses is only the lead that UTF-8 needs.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "charsets/charset.h"
#include "detect/detection.h"
#include "detect/evidence/evidence.h"

namespace ucodec::detect {

// What the bytes would otherwise be.
struct Legacy {
  const Charset& charset;
  // The tag of the language of the rest of the input, if that is known.
  std::string_view language = {};
};

struct Utf8Likelihood {
  double ofUtf8 = 1;
  // The legacy charset that has the rest, if that is not the one that the user named.
  std::string rival;
};

// For an input that is all valid UTF-8. `named` is the charset that the user says it is in, or null.
Utf8Likelihood likelihoodOfUtf8(const Evidence& evidence, const Hints& hints, const Charset* named);

// For a line of an input that is known to be mixed. One that could be either goes with the line before.
bool isUtf8InMixture(std::string_view line, const Charset& legacy, bool followsUtf8);

// For a line of an input that has been legacy text so far, and has had so many chances to look like UTF-8.
bool isUtf8AmongLegacy(std::string_view line, Legacy legacy, uint32_t chances);

struct Utf8Lines {
  // It is all UTF-8 if the sample has such a line, and else the torn one.
  const Line* utf8;
  // A line that is UTF-8 in part, or null.
  const Line* torn;
};

// The lines that show an input which is not valid UTF-8 to have some real UTF-8, and not only `legacy` text.
std::optional<Utf8Lines> findUtf8Lines(const Evidence& evidence, Legacy legacy);

}  // namespace ucodec::detect
