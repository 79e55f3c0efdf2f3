#include "repair/wire.h"

#include <cmath>
#include <stdexcept>

namespace ucodec::repair {
namespace {

// Each name comes after a space.
std::string namesOf(const Steps& steps) {
  std::string names;
  for (const Misreading* step : steps) names.append(" ").append(step->was->name).append(" ").append(step->readAs->name);
  return names;
}

std::string inThousandths(double confidence) { return std::to_string(std::lround(confidence * 1000)); }

}  // namespace

std::string writeMisreadings() {
  Steps all;
  for (const Misreading& misreading : misreadings()) all.push_back(&misreading);
  return namesOf(all).substr(1);
}

Options readOptions(std::string_view wire) {
  if (wire.size() < 2) throw std::invalid_argument("The options of repair are cut short");
  const std::string_view marks = wire.substr(2);
  return {marks.empty() ? Suspects::all() : Suspects(marks, wire[1] == '1'), wire[0] == '1'};
}

std::u16string writeFindings(const Findings& findings) {
  std::u16string wire;
  const auto write = [&wire](const std::string& ascii) { wire.append(ascii.begin(), ascii.end()); };
  write(inThousandths(findings.confidenceInRest));
  for (const auto& [start, end, explanation] : findings.patches) {
    write('\n' + std::to_string(start) + ' ' + std::to_string(end) + ' ');
    write(inThousandths(explanation.confidence) + namesOf(explanation.steps) + '\n');
    wire.append(explanation.text);
  }
  return wire;
}

}  // namespace ucodec::repair
