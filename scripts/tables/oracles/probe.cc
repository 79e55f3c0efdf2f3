// Asks glibc's iconv or ICU what each of a list of inputs converts to.
//
//   probe glibc|glibc-c FROM TO  (in the locale C.UTF-8, or C)
//   probe icu decode|encode CONVERTER
//   probe icu resolve -          (each input is an alias; the answer is its converter's name)
//
// Input: items of a length byte and that many bytes. Output: a status byte, a length byte and the bytes.
// Text travels as UTF-8 with glibc, and as UTF-16 in host order with ICU.
#include <iconv.h>
#include <unicode/ucnv.h>

#include <cerrno>
#include <clocale>
#include <cstdio>
#include <string>

namespace {

enum Status { kConverted, kInvalid, kIncomplete };

struct Answer {
  Status status;
  std::string bytes;
};

Answer askGlibc(iconv_t converter, std::string item) {
  char buffer[255];
  char* in = item.data();
  char* out = buffer;
  size_t inLeft = item.size();
  size_t outLeft = sizeof buffer;
  iconv(converter, nullptr, nullptr, nullptr, nullptr);
  if (iconv(converter, &in, &inLeft, &out, &outLeft) == static_cast<size_t>(-1)) {
    return {errno == EINVAL ? kIncomplete : kInvalid, ""};
  }
  iconv(converter, nullptr, nullptr, &out, &outLeft);
  return {kConverted, std::string(buffer, out)};
}

Answer askIcu(UConverter* converter, const std::string& action, const std::string& item) {
  UErrorCode error = U_ZERO_ERROR;
  alignas(UChar) char buffer[254];
  int length = 0;
  if (action == "resolve") {
    const char* name = ucnv_getAlias(item.c_str(), 0, &error);
    return name ? Answer{kConverted, name} : Answer{kInvalid, ""};
  }
  if (action == "decode") {
    length = 2 * ucnv_toUChars(converter, reinterpret_cast<UChar*>(buffer), 127, item.data(), item.size(), &error);
  } else {
    length =
        ucnv_fromUChars(converter, buffer, 254, reinterpret_cast<const UChar*>(item.data()), item.size() / 2, &error);
  }
  if (U_FAILURE(error)) return {error == U_TRUNCATED_CHAR_FOUND ? kIncomplete : kInvalid, ""};
  return {kConverted, std::string(buffer, length)};
}

template <typename Ask>
int answerAll(Ask ask) {
  for (int length; (length = getchar()) != EOF;) {
    std::string item(length, '\0');
    if (fread(item.data(), 1, item.size(), stdin) != item.size()) return 1;
    const Answer answer = ask(item);
    putchar(answer.status);
    putchar(static_cast<int>(answer.bytes.size()));
    fwrite(answer.bytes.data(), 1, answer.bytes.size(), stdout);
  }
  return 0;
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != 4) return 2;
  if (const std::string peer = argv[1]; peer == "glibc" || peer == "glibc-c") {
    if (!setlocale(LC_ALL, peer == "glibc" ? "C.UTF-8" : "C")) return 1;
    iconv_t converter = iconv_open(argv[3], argv[2]);
    if (converter == reinterpret_cast<iconv_t>(-1)) return 1;
    return answerAll([&](const std::string& item) { return askGlibc(converter, item); });
  }
  const std::string action = argv[2];
  UErrorCode error = U_ZERO_ERROR;
  icu::LocalUConverterPointer converter(ucnv_open(action == "resolve" ? "UTF-8" : argv[3], &error));
  ucnv_setToUCallBack(converter.getAlias(), UCNV_TO_U_CALLBACK_STOP, nullptr, nullptr, nullptr, &error);
  ucnv_setFromUCallBack(converter.getAlias(), UCNV_FROM_U_CALLBACK_STOP, nullptr, nullptr, nullptr, &error);
  if (U_FAILURE(error)) return 1;
  return answerAll([&](const std::string& item) { return askIcu(converter.getAlias(), action, item); });
}
