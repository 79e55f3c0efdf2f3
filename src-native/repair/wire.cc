#include "repair/wire.h"

#include <cmath>

namespace ucodec::repair {
namespace {

std::string thousandths(double share) { return std::to_string(std::lround(share * 1000)); }

}  // namespace

std::u16string writeFindings(const Findings& findings) {
  std::u16string wire;
  const auto write = [&wire](const std::string& ascii) { wire.append(ascii.begin(), ascii.end()); };
  write(thousandths(findings.confidence));
  for (const auto& [start, end, explanation] : findings.patches) {
    write('\n' + std::to_string(start) + ' ' + std::to_string(end) + ' ' + thousandths(explanation.confidence));
    for (const Misreading* step : explanation.steps) {
      write(' ' + std::string(step->was->name) + ' ' + std::string(step->readAs->name));
    }
    wire.append(1, u'\n').append(explanation.text);
  }
  return wire;
}

}  // namespace ucodec::repair
