#include "detect/wire.h"

#include <cmath>

#include "detect/model/languages.h"

namespace ucodec::detect {
namespace {

// In the order of `Source`.
constexpr const char* kSourceNames[] = {"bom", "declaration", "structure", "statistics"};

// Removes the first field from `text`, and returns it.
std::string_view takeField(std::string_view& text, char separator) {
  const std::string_view field = text.substr(0, text.find(separator));
  text.remove_prefix(field.size() + (field.size() < text.size()));
  return field;
}

}  // namespace

Hints readHints(std::string_view text) {
  Hints hints;
  while (!text.empty()) {
    std::string_view values = takeField(text, '\n');
    const std::string_view key = takeField(values, '\t');
    if (key == "candidate") hints.candidates.emplace_back(values);
    if (key == "language") hints.language = values;
    if (key == "declared") hints.declared = values;
  }
  return hints;
}

std::string writeDetection(const Detection& detection) {
  std::string text = kSourceNames[static_cast<size_t>(detection.source)];
  for (const Guess& guess : detection.guesses) {
    text.append("\t").append(guess.encoding);
    text.append("\t").append(std::to_string(std::lround(guess.confidence * 1000)));
    text.append("\t").append(guess.language);
  }
  return text;
}

std::string writeLanguages() {
  std::string text;
  for (const std::string_view tag : languageTags()) text.append(text.empty() ? "" : " ").append(tag);
  return text;
}

}  // namespace ucodec::detect
