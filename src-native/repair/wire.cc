#include "repair/wire.h"

#include <cmath>

namespace ucodec::repair {
namespace {

// Each name comes after a space.
std::string namesOf(const Steps& steps) {
  std::string names;
  for (const Misreading* step : steps) names.append(" ").append(step->was->name).append(" ").append(step->readAs->name);
  return names;
}

std::string verdictOf(double confidence, const Steps& steps) {
  return std::to_string(std::lround(confidence * 1000)) + namesOf(steps);
}

}  // namespace

std::string writeMisreadings() { return namesOf(Suspects::all().list()).substr(1); }

std::u16string writeFindings(const Findings& findings) {
  std::u16string wire;
  const auto write = [&wire](const std::string& ascii) { wire.append(ascii.begin(), ascii.end()); };
  write(verdictOf(findings.confidence, findings.steps));
  for (const auto& [start, end, explanation] : findings.patches) {
    write('\n' + std::to_string(start) + ' ' + std::to_string(end) + ' ');
    write(verdictOf(explanation.confidence, explanation.steps) + '\n');
    wire.append(explanation.text);
  }
  return wire;
}

}  // namespace ucodec::repair
