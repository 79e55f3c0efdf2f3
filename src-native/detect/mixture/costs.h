// Prices a few words in a given charset, so that two charsets can be compared on a part of an input.
#pragma once

#include <cmath>

#include "charsets/charset.h"
#include "detect/sample/sample.h"

namespace ucodec::detect {

// The command converts a file unasked from this confidence on.
constexpr double kSure = 0.9;

// Whether its lines can stand among those of another charset: it is no form of Unicode, and has ASCII's letters.
bool isNarrowLegacy(const Charset& charset);

// Whether a character may have more than one byte.
bool hasLeads(const Charset& charset);

// In the language that suits them best. The answer is at most `limit`, and a low one saves time.
Cost costIn(const Charset& charset, const Spots& spots, Cost limit = kImpossible / 2);

// In a language that is known, or `kImpossible / 2` if the tag is empty.
Cost costIn(const Charset& charset, const Spots& spots, std::string_view language);

// The probability of what is cheaper than its only rival by `lead`.
inline double probabilityOf(Cost lead) { return 1 / (1 + std::exp2(-static_cast<double>(lead) / kCostPerBit)); }

}  // namespace ucodec::detect
