#include "properties.h"

#include <cstdio>
#include <cstdlib>

#include "charsets/catalogue.h"
#include "codec/convert.h"
#include "codec/fit.h"
#include "codec/utf16.h"

namespace ucodec::test {
namespace {

using Random = std::minstd_rand;

// All that a caller can see of a stream.
struct Outcome {
  std::string output;
  std::vector<int64_t> faults;
  bool failed = false;

  bool operator==(const Outcome& other) const {
    return failed == other.failed && faults == other.faults && (failed || output == other.output);
  }
};

class Recorder final : public Substitutes {
 public:
  Outcome outcome;
  int64_t position = 0;

  std::u16string textFor(const Fault& fault) override {
    outcome.faults.push_back(position + fault.offset);
    return outcome.faults.size() % 2 ? u"?" : u"";
  }
};

// Passes the state through a snapshot, as the addon does between chunks.
template <typename Stream>
void suspend(Stream& stream) {
  std::string snapshot;
  if (!stream.save(snapshot)) return;
  require(snapshot.size() < 1024, "a snapshot fits the addon's buffer");
  stream.reset();
  stream.restore(snapshot);
}

// `step(chunk, last)` returns a fault or null. Each chunk is a block of its own, so that a sanitizer sees its ends.
template <typename Unit, typename Step>
void feed(Span<Unit> input, Random* cuts, Recorder& recorder, Step step) {
  for (size_t at = 0;;) {
    const size_t size = !cuts ? input.size : (*cuts)() % 4 ? (*cuts)() % 5 : (*cuts)() % 300;
    const Span<Unit> part = input.from(at).upTo(size);
    const std::vector<Unit> chunk(part.begin(), part.end());
    const bool last = at + part.size == input.size && (!cuts || (*cuts)() % 2);
    recorder.position = static_cast<int64_t>(at);
    if (const Fault* fault = step(Span<Unit>{chunk.data(), chunk.size()}, last)) {
      recorder.textFor(*fault);
      recorder.outcome.failed = true;
    }
    if (last || recorder.outcome.failed) return;
    at += part.size;
  }
}

template <typename Unit>
std::string bytesIn(const Output<Unit>& output) {
  return output.size() ? std::string(reinterpret_cast<const char*>(output.data()), output.size() * sizeof(Unit)) : "";
}

ReadOptions readOptions(uint32_t seed, Substitutes* substitutes) {
  constexpr Policy kPolicies[] = {Policy::Replace, Policy::Fail, Policy::Skip, Policy::Ask, Policy::SkipWhole};
  ReadOptions options;
  options.policy = seed % 7 ? kPolicies[seed % 5] : Policy::Escape;
  options.substitutes = substitutes;
  options.stripsBom = seed / 5 % 2;
  return options;
}

WriteOptions writeOptions(uint32_t seed, Substitutes* substitutes) {
  constexpr Policy kPolicies[] = {Policy::Replace, Policy::Fail, Policy::Skip, Policy::Ask, Policy::Html};
  WriteOptions options = {seed % 7 ? kPolicies[seed / 10 % 5] : Policy::Escape, substitutes,
                          static_cast<Transliteration>(seed / 50 % 6 / 4), BomWriting::None};
  options.isExact = seed % 11 == 0;
  return options;
}

template <typename Run>
Outcome holdAgainstScalar(const Charset& charset, size_t size, uint32_t seed, Run run) {
  static const std::vector<const Kernels*> sets = supportedKernels();
  useKernels(*sets.back());
  const Outcome expected = run(nullptr);
  for (const int64_t offset : expected.faults) {
    require(offset >= 0 && offset <= static_cast<int64_t>(size), "a fault lies inside the input", &charset);
  }
  Random cuts(seed);
  for (const Kernels* set : sets) {
    useKernels(*set);
    if (set != sets.back()) require(run(nullptr) == expected, "a kernel set equals the scalar one", &charset);
    require(run(&cuts) == expected, "any chunking equals one call", &charset);
  }
  return expected;
}

bool isWellFormed(Text text) {
  for (const char16_t* at = text.begin(); at < text.end(); at += unitsIn(codePointAt(at, text.end()))) {
    if (isSurrogate(codePointAt(at, text.end()))) return false;
  }
  return true;
}

void checkFitting(const Charset& charset, Text input, uint32_t seed) {
  Writer writer(charset);
  writer.options.policy = Policy::Skip;
  ByteOutput fitted, whole;
  const size_t room = seed % (2 * input.size + 1);
  const std::optional<size_t> read = writeWhatFits(writer, input, room, fitted);
  require(read && fitted.size() <= room, "what is fitted fits", &charset);
  writer.write(input.upTo(*read), true, whole);
  require(bytesIn(fitted) == bytesIn(whole), "what is fitted is the encoding of what was read", &charset);
}

}  // namespace

void require(bool holds, const char* what, const Charset* charset) {
  if (holds) return;
  std::fprintf(stderr, "It does not hold that %s (charset %d)\n", what,
               charset ? static_cast<int>(charset->index()) : -1);
  std::abort();
}

const std::vector<const Charset*>& charsetsOfEachKind() {
  static const std::vector<const Charset*> charsets = [] {
    constexpr std::pair<Dialect, const char*> kNames[] = {
        {Dialect::Web,
         "utf-8 utf-16le utf-16be shift_jis euc-jp iso-2022-jp gb18030 big5 euc-kr windows-1251 windows-1253"},
        {Dialect::Default,
         "utf-16 utf-32 utf-32be cesu-8 modified-utf-8 utf-7 utf-7-imap base64 hex iso-2022-jp big5 windows-1250 "
         "windows-1251 windows-874 "
         "windows-1258 cp037 ibm-930 ibm-1390 ibm-16684 gsm-03.38-2009 SCSU BOCU-1 LMBCS-1 ISCII,version=0 "
         "x11-compound-text IMAP-mailbox-name UTF-16,version=1 ISO_2022,locale=ja,version=2 "
         "ISO_2022,locale=ja,version=4 ISO_2022,locale=ko,version=0 ISO_2022,locale=ko,version=1 "
         "ISO_2022,locale=zh,version=1 utf-8-mac marc-8 ansel vni gsm7-hindi dvb dvb-iso-6937 "
         "ISO_2022_IR_13,ISO_2022_IR_87,ISO_2022_IR_159 ISO_2022_IR_100,ISO_2022_IR_149"},
        {Dialect::Gnu,
         "UTF-16 UTF-32 UCS-2 UTF-7 UTF-7-IMAP SHIFT_JIS SHIFT_JISX0213 EUC-JP EUC-TW JOHAB CP1255 CP1258 TCVN "
         "ISO_6937 "
         "ISO646-DE ISO-2022-JP ISO-2022-JP-2 ISO-2022-JP-3 ISO-2022-KR ISO-2022-CN-EXT HZ C99 JAVA JIS_X0208 TSCII"},
        {Dialect::Windows, "50220 50222 20932"},
        {Dialect::Mysql, "utf8mb3"},
        {Dialect::Icu, "UTF-8 UTF-16 UTF-32 UTF-7 Shift_JIS gb18030 ibm-1390 LMBCS-1"},
    };
    std::vector<const Charset*> found;
    for (const auto& [dialect, names] : kNames) {
      for (std::string_view rest = names; !rest.empty();) {
        found.push_back(findCharset(dialect, takeUntil(rest, ' ')));
        require(found.back(), "each name is known");
      }
    }
    return found;
  }();
  return charsets;
}

void checkDecoding(const Charset& charset, Bytes input, uint32_t seed) {
  holdAgainstScalar(charset, input.size, seed, [&](Random* cuts) {
    Recorder recorder;
    Reader reader(charset);
    reader.options = readOptions(seed, &recorder);
    TextOutput text;
    feed(input, cuts, recorder, [&](Bytes chunk, bool last) {
      suspend(reader);
      return reader.read(chunk, last, text) ? nullptr : &reader.fault();
    });
    require(reader.options.policy == Policy::Escape || isWellFormed(text.span()), "decoded text is well-formed",
            &charset);
    recorder.outcome.output = bytesIn(text);
    return recorder.outcome;
  });
}

void checkEncoding(const Charset& charset, Text input, uint32_t seed) {
  holdAgainstScalar(charset, input.size, seed, [&](Random* cuts) {
    Recorder recorder;
    Writer writer(charset);
    writer.options = writeOptions(seed, &recorder);
    ByteOutput bytes;
    feed(input, cuts, recorder, [&](Text chunk, bool last) {
      suspend(writer);
      return writer.write(chunk, last, bytes) ? nullptr : &writer.fault();
    });
    recorder.outcome.output = bytesIn(bytes);
    return recorder.outcome;
  });
  checkFitting(charset, input, seed);
}

void checkConversion(const Charset& from, const Charset& to, Bytes input, uint32_t seed) {
  holdAgainstScalar(from, input.size, seed, [&](Random* cuts) {
    Recorder recorder;
    Reader reader(from);
    Writer writer(to);
    reader.options = readOptions(seed, &recorder);
    writer.options = writeOptions(seed, &recorder);
    TextOutput pivot;
    ByteOutput bytes;
    feed(input, cuts, recorder, [&](Bytes chunk, bool last) {
      suspend(reader);
      suspend(writer);
      return convert(reader, writer, chunk, last, pivot, bytes);
    });
    recorder.outcome.output = bytesIn(bytes);
    return recorder.outcome;
  });
}

}  // namespace ucodec::test
