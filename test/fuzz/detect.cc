// The detector: its names open, its confidences are in order, and chunks do not change its answer.
#include "case.h"
#include "charsets/catalogue.h"
#include "detect/detector.h"

namespace {

using namespace ucodec;

bool isSame(const detect::Guess& first, const detect::Guess& second) {
  return first.encoding == second.encoding && first.confidence == second.confidence;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  if (size < test::Case::kHeader) return 0;
  constexpr const char* kNames[] = {"",     "",    "utf-16", "shift_jis", "koi8-r", "cp037", "iso-2022-kr",
                                    "SCSU", "hex", "?"};
  const auto nameFor = [&](uint8_t choice) { return kNames[choice % std::size(kNames)]; };
  detect::Hints hints;
  // The facade refuses unknown candidates, but a declaration can say anything.
  if (data[1] >= 0xC0) hints.candidates = {kNames[2 + data[1] % 7], kNames[2 + data[0] % 7]};
  if (data[2] >= 0xE0) hints.language = data[2] % 2 ? "ja" : "ru";
  hints.declared = nameFor(data[2]);
  if (data[0] >= 0x80) hints.name = {data[0] % 2 ? "pl" : "?", nameFor(data[0]), data[0] % 17};
  if (data[3] >= 0x80) hints.neighbours = {{nameFor(data[3]), data[0]}, {"cp437", data[1]}};
  const std::string_view input(reinterpret_cast<const char*>(data) + test::Case::kHeader, size - test::Case::kHeader);

  const std::vector<detect::Guess> whole = detect::detect(input, hints).guesses;
  double before = 1;
  for (const detect::Guess& guess : whole) {
    test::require(findCharset(Dialect::Default, guess.encoding), "a detected name opens");
    test::require(guess.confidence >= 0 && guess.confidence <= before, "confidences fall from 1 to 0");
    before = guess.confidence;
  }

  detect::EvidenceCollector collector;
  for (size_t at = 0, step = data[3] + 1u; at < input.size(); at += step) collector.write(input.substr(at, step));
  const detect::Evidence unpacked = detect::Evidence::unpack(collector.evidence().pack());
  const std::vector<detect::Guess> inChunks = detect::examine(unpacked, hints, nullptr).detection.guesses;
  test::require(std::equal(whole.begin(), whole.end(), inChunks.begin(), inChunks.end(), isSame),
                "any chunking equals one call");
  return 0;
}
