#pragma once

#include <string>
#include <string_view>

#include "detect/detection.h"
#include "detect/mixture/mixture.h"

namespace ucodec::detect {

// The text in which hints and answers cross to JavaScript, so that no binding has to know their fields.
// lib/detect/wire.ts is the other side.

// A line for each hint: its key, then its values, between tabs. An unknown key is passed over.
Hints readHints(std::string_view text);

// Between tabs: the source, then the encoding, the confidence in thousandths and the language of each guess.
std::string writeDetection(const Detection& detection);

// Each group is its name on a line, and then each of its lines after its number, its offset and a tab for each.
std::string writeLineGroups(const std::vector<LineGroup>& groups);

// The tags of the model's languages, between spaces.
std::string writeLanguages();

}  // namespace ucodec::detect
