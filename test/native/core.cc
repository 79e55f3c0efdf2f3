// The native core's tests. They need no Node, so they also run under sanitizers, under emulation and on musl.
#include <cstdio>
#include <thread>

#include "charsets/catalogue.h"
#include "codec/convert.h"
#include "guard_pages.h"
#include "properties.h"
#include "samples.h"

namespace ucodec::test {
namespace {

struct Known {
  Dialect dialect;
  const char* name;
  std::string_view bytes;
  std::u16string_view text;
};

// The bytes are what glibc's iconv writes for these texts, and uconv for the last.
constexpr Known kKnown[] = {
    {Dialect::Web, "shift_jis", "\x93\xFA\x96\x7B\x8C\xEA", u"\u65E5\u672C\u8A9E"},
    {Dialect::Web, "gb18030", "\xB2\xE8\x94\x39\xBB\x35", u"\u8336\U0001F375"},
    {Dialect::Web, "euc-kr", "\x8C\x63\xBE\xE4", u"\uB620\uC58C"},
    {Dialect::Web, "windows-1251", "\xE4\xE0", u"\u0434\u0430"},
    {Dialect::Default, "ibm-930", "\xC1\x0E\x45\x5B\x0F", u"A\u5927"},
    {Dialect::Gnu, "ISO-2022-JP", "\x1B$B2q\x1B(B", u"\u4F1A"},
    {Dialect::Default, "SCSU", "\x12\xB4\xB0", u"\u0434\u0430"},
};

void checkKnownTexts() {
  for (const Known& known : kKnown) {
    const Charset& charset = *findCharset(known.dialect, known.name);
    const Bytes expected = {reinterpret_cast<const uint8_t*>(known.bytes.data()), known.bytes.size()};
    TextOutput text;
    ByteOutput bytes;
    Reader(charset).read(expected, true, text);
    Writer(charset).write(spanOf(known.text), true, bytes);
    require(std::u16string_view(text.data(), text.size()) == known.text, "known bytes decode", &charset);
    require(std::equal(expected.begin(), expected.end(), bytes.span().begin(), bytes.span().end()),
            "a known text encodes", &charset);
  }
}

// It has to come first, while no table is built.
void checkEightThreadsAtOnce() {
  std::vector<std::thread> threads;
  for (int count = 0; count < 8; ++count) {
    threads.emplace_back([] {
      checkKnownTexts();
      require(transliterationsOf(0xE9, Transliteration::Glibc).back() == u"e", "the rules load");
    });
  }
  for (std::thread& thread : threads) thread.join();
}

void checkEveryCharsetOpens() {
  for (size_t index = 0; index < charsetCount(); ++index) {
    require(openDecoder(charsetAt(index)) && openEncoder(charsetAt(index)), "it opens", &charsetAt(index));
  }
}

// The lengths cross each edge of each register size, and the random runs put every kind of character at each.
void checkProperties() {
  const std::vector<const Charset*>& charsets = charsetsOfEachKind();
  for (const Charset* charset : charsets) {
    Samples samples(*charset);
    for (size_t length = 0; length <= 330; length += charset->engine() == Engine::Icu ? 7 : 1) {
      const std::vector<uint8_t> bytes = samples.bytes(length, false);
      checkDecoding(*charset, {bytes.data(), bytes.size()}, samples.next());
      checkEncoding(*charset, spanOf(samples.text(length, false)), samples.next());
      if (length % 4) continue;
      checkConversion(*charset, *charsets[samples.next() % charsets.size()], {bytes.data(), bytes.size()},
                      samples.next());
    }
    const std::vector<uint8_t> manySlices = samples.bytes(20000, false);
    checkConversion(*charset, *charsets.front(), {manySlices.data(), manySlices.size()}, 0);
  }
}

}  // namespace
}  // namespace ucodec::test

int main(int argumentCount, char** arguments) {
  using namespace ucodec::test;
  checkEightThreadsAtOnce();
  if (argumentCount < 2 || std::string_view(arguments[1]) != "--threads-only") {
    checkEveryCharsetOpens();
    checkKernelsAtPageEdges();
    checkProperties();
  }
  std::printf("The native core passed, with the kernels:");
  for (const ucodec::Kernels* set : ucodec::supportedKernels()) std::printf(" %s", set->name);
  std::printf("\n");
}
