// Writes a first corpus: for each charset, inputs long and valid enough to reach its kernels.
//
//   write_seeds BYTES_FOLDER UNITS_FOLDER
#include <fstream>

#include "case.h"
#include "samples.h"

int main(int argumentCount, char** arguments) {
  using namespace ucodec::test;
  if (argumentCount != 3) return 2;
  for (size_t kind = 0; kind < charsetsOfEachKind().size(); ++kind) {
    Samples samples(*charsetsOfEachKind()[kind]);
    for (const size_t length : {12, 80, 150, 220}) {
      const auto write = [&](const char* folder, const void* data, size_t size) {
        std::ofstream file(folder + ("/seed-" + std::to_string(kind) + "-" + std::to_string(length)), std::ios::binary);
        file.put(static_cast<char>(kind));
        for (size_t at = 1; at < Case::kHeader; ++at) file.put(static_cast<char>(samples.next()));
        file.write(static_cast<const char*>(data), static_cast<std::streamsize>(size));
      };
      const std::vector<uint8_t> bytes = samples.bytes(length, true);
      const std::u16string text = samples.text(length, true);
      write(arguments[1], bytes.data(), bytes.size());
      write(arguments[2], text.data(), 2 * text.size());
    }
  }
}
