// Repair: its patches are in order and within lines, they keep the marks of lost bytes, and the result needs no more.
#include "repair/search.h"

#include <algorithm>

#include "case.h"

namespace {

using namespace ucodec;

// Random units are seldom mojibake, so most inputs are bytes as one of the mistaken charsets shows them.
std::u16string textOf(const test::Case& input, uint8_t choice) {
  if (choice >= 0xE0) return input.units();
  const repair::CodePage& page = repair::misreadings()[choice % repair::misreadings().size()].readAs->page();
  std::u16string text;
  for (size_t at = 0; at < input.bytes.size; ++at) {
    repair::CodePage::Code code = input.bytes.data[at];
    if (page.isLead(input.bytes.data[at]) && at + 1 < input.bytes.size) code = code << 8 | input.bytes.data[++at];
    text += code < 0x80 ? static_cast<char16_t>(code) : page.unitOf(code) ? page.unitOf(code) : u'\uFFFD';
  }
  return text;
}

size_t countOf(std::u16string_view text, char16_t unit) { return std::count(text.begin(), text.end(), unit); }

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  if (size < test::Case::kHeader) return 0;
  const std::u16string text = textOf(test::Case(data, size), data[0]);
  const repair::Findings findings = repair::findMojibake(text, {});
  test::require(findings.confidenceInRest >= 0 && findings.confidenceInRest <= 1, "the confidence is a share");

  std::u16string mended;
  size_t done = 0;
  for (const auto& [start, end, explanation] : findings.patches) {
    test::require(done <= start && start <= end && end <= text.size(), "patches are in order");
    const std::u16string old = text.substr(start, end - start);
    test::require(old != explanation.text, "a patch changes something");
    test::require((old + explanation.text).find_first_of(u"\r\n") == old.npos, "a patch holds no line end");
    test::require(countOf(old, u'?') <= countOf(explanation.text, u'?'), "a lost byte stays lost");
    mended.append(text, done, start - done).append(explanation.text);
    done = end;
  }
  mended.append(text, done);
  test::require(repair::findMojibake(mended, {}).patches.empty(), "the result needs no repair");
  return 0;
}
