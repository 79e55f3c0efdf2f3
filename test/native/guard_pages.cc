#include "guard_pages.h"

#include <sys/mman.h>
#include <unistd.h>

#include "charsets/catalogue.h"
#include "charsets/graphic_sets.h"
#include "properties.h"
#include "samples.h"

namespace ucodec::test {
namespace {

// One usable page between two that fault.
class FencedPage {
 public:
  FencedPage() : size_(static_cast<size_t>(sysconf(_SC_PAGESIZE))) {
    void* block = mmap(nullptr, 3 * size_, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    require(block != MAP_FAILED, "pages can be mapped");
    start_ = static_cast<uint8_t*>(block) + size_;
    require(mprotect(start_, size_, PROT_READ | PROT_WRITE) == 0, "a page can be opened");
  }
  FencedPage(const FencedPage&) = delete;
  ~FencedPage() { munmap(start_ - size_, 3 * size_); }

  template <typename Unit>
  Unit* place(size_t bytes, bool atEnd) const {
    return reinterpret_cast<Unit*>(atEnd ? start_ + size_ - bytes : start_);
  }

 private:
  size_t size_;
  uint8_t* start_;
};

constexpr size_t kLongest = 300;

// `kernel(in, size, out)` returns how much it read, and may write `bytesPerUnit` for each unit, and the overrun.
template <typename In, typename Out, typename MakeInput, typename Kernel>
void checkKernel(const Kernels& set, size_t bytesPerUnit, MakeInput makeInput, Kernel kernel) {
  const FencedPage inPage, outPage;
  size_t given = 0, taken = 0;
  for (size_t length = 0; length <= kLongest; ++length) {
    for (const bool atEnd : {true, false}) {
      const auto input = makeInput(length);
      In* in = inPage.place<In>(input.size() * sizeof(In), atEnd);
      std::copy(input.begin(), input.end(), in);
      const size_t read = kernel(in, input.size(), outPage.place<Out>(bytesPerUnit * input.size() + kOverrun, atEnd));
      require(read <= input.size(), "a kernel reads no more than it is given");
      given += input.size();
      taken += read;
    }
  }
  require(&set == supportedKernels().back() || 2 * taken > given, "a vector kernel takes most of a plain text");
}

const Charset& named(const char* name) { return *findCharset(Dialect::Web, name); }

void checkDecoders(const Kernels& set) {
  const auto check = [&](const char* name, auto kernel) {
    Samples samples(named(name));
    checkKernel<uint8_t, char16_t>(
        set, 2, [&](size_t length) { return samples.bytes(length, true); }, kernel);
  };
  const DecodeTable &single = named("koi8-r").decodeTable(), &pairs = named("euc-kr").decodeTable();
  const char16_t* kanji = graphicSetsOf(named("iso-2022-jp")).front().table().decodeTable().map().units();
  check("koi8-r",
        [&](auto in, size_t size, auto out) { return set.decodeSingle(in, size, out, single.byteToUnit()).read; });
  check("euc-kr",
        [&](auto in, size_t size, auto out) { return set.decodeDouble(in, size, out, *pairs.pairToUnit()).read; });
  check("utf-8", [&](auto in, size_t size, auto out) { return set.decodeUtf8(in, size, out).read; });
  check("utf-16be", [&](auto in, size_t size, auto out) { return 2 * set.copyUtf16(in, size / 2, out, true, false); });
  check("iso-2022-jp", [&](auto in, size_t size, auto out) {
    JisShift shift = {};
    return set.decodeJis(in, size, out, kanji, shift).read;
  });
  const Charset& mixed = *findCharset(Dialect::Default, "ibm-930");
  Samples mixedSamples(mixed);
  const ShiftedToUnit shifted = {mixed.decodeTable().map().units(), false};
  checkKernel<uint8_t, char16_t>(
      set, 2, [&](size_t length) { return mixedSamples.bytes(length, true); },
      [&](auto in, size_t size, auto out) {
        bool inPairs = false;
        return set.decodeShifted(in, size, out, shifted, inPairs).read;
      });
  const auto ascii = [](size_t length) { return std::string(length, 'a'); };
  checkKernel<uint8_t, char16_t>(set, 0, ascii, [&](auto in, size_t size, auto) { return set.asciiLength(in, size); });
}

void checkEncoders(const Kernels& set) {
  const auto check = [&](const char* name, size_t bytesPerUnit, auto kernel) {
    Samples samples(named(name));
    checkKernel<char16_t, uint8_t>(
        set, bytesPerUnit, [&](size_t length) { return samples.text(length, true); }, kernel);
  };
  const EncodeTable &single = named("koi8-r").encodeTable(), &pairs = named("euc-kr").encodeTable();
  const uint16_t* kanji = graphicSetsOf(named("iso-2022-jp")).front().table().encodeTable().codes();
  check("koi8-r", 1,
        [&](auto in, size_t size, auto out) { return set.encodeSingle(in, size, out, *single.unitToByte()).read; });
  check("euc-kr", 2,
        [&](auto in, size_t size, auto out) { return set.encodeDouble(in, size, out, *pairs.unitToPair()).read; });
  check("utf-8", 3, [&](auto in, size_t size, auto out) { return set.encodeUtf8(in, size, out).read; });
  check("utf-16be", 2, [&](auto in, size_t size, auto out) { return set.copyUtf16(in, size, out, false, true); });
  check("iso-2022-jp", 5, [&](auto in, size_t size, auto out) {
    bool inKanji = false;
    return set.encodeJis(in, size, out, kanji, inKanji).read;
  });
}

}  // namespace

void checkKernelsAtPageEdges() {
  for (const Kernels* set : supportedKernels()) {
    checkDecoders(*set);
    checkEncoders(*set);
  }
}

}  // namespace ucodec::test
