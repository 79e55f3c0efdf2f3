#include "detect/wire.h"

#include <algorithm>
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

// A larger number than this says no more.
constexpr uint32_t kMaxNumber = 1 << 20;

uint32_t toNumber(std::string_view digits) {
  uint32_t number = 0;
  for (const char digit : digits) number = std::min(number * 10 + static_cast<uint8_t>(digit - '0'), kMaxNumber);
  return number;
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
    if (key == "name") {
      hints.name.language = takeField(values, '\t');
      hints.name.charset = takeField(values, '\t');
      hints.name.dos = static_cast<Cost>(toNumber(values));
    }
    if (key == "neighbours") {
      const std::string encoding(takeField(values, '\t'));
      hints.neighbours.push_back({encoding, toNumber(values)});
    }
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

std::string writeLineGroups(const std::vector<LineGroup>& groups) {
  std::string text;
  for (const LineGroup& group : groups) {
    text.append(group.name).push_back('\n');
    for (const Line& line : group.lines) {
      text.append(std::to_string(line.number)).append("\t").append(std::to_string(line.offset)).append("\t");
      text.append(line.bytes).push_back('\n');
    }
  }
  return text;
}

std::string writeLanguages() {
  std::string text;
  for (const std::string_view tag : languageTags()) text.append(text.empty() ? "" : " ").append(tag);
  return text;
}

}  // namespace ucodec::detect
