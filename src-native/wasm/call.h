// What calls/binding.h asks for, in WebAssembly. The values stay in JavaScript.
#pragma once

#include "calls/binding.h"
#include "wasm/host.h"

namespace ucodec {

// One for the instance, since a call has no state on this side.
class Call {
 public:
  static Call& instance();

  Value operator[](size_t index) const { return static_cast<Value>(index + 1); }
  Report& report() const { return report_; }
  Pool& pool() const { return pool_; }
  size_t longestString() const { return longestString_; }
  void setLongestString(size_t length) { longestString_ = length; }

  uint32_t integer(Value number) const { return static_cast<uint32_t>(host::numberOf(number)); }
  uint64_t size(Value number) const { return static_cast<uint64_t>(host::numberOf(number)); }

  Slice<uint8_t> bytesFrom(Value array, uint64_t start, bool runsScript, ByteOutput& copy) const;
  Slice<char16_t> textFrom(Value string, uint64_t start, TextOutput& copy) const;
  Text text(Value string, TextOutput& copy) const;
  std::string utf8(Value string) const;
  std::optional<size_t> readLatin1(Value value, char* room, size_t size) const;

  Value number(uint64_t value) const { return host::newNumber(static_cast<double>(value)); }
  Value ascii(Bytes bytes) const { return host::newAscii(bytes.data, bytes.size); }
  Value string(Text text) const { return host::newString(text.data, text.size); }
  Value latin1(std::string_view text) const;
  Value fromUtf8(std::string_view text) const;

  void setAside(TextOutput& text) const;
  void setAside(ByteOutput& bytes) const;
  Value takeString(TextOutput& text) const { return host::takeText(text.data(), text.size()); }
  void copyOutput(Value destination, Bytes bytes) const { host::copyOutput(destination, bytes.data, bytes.size); }

  Value slot(Value holder, layout::Slot slot) const { return host::slot(holder, static_cast<uint32_t>(slot)); }

  void setSlot(Value holder, layout::Slot slot, Value value) const {
    host::setSlot(holder, static_cast<uint32_t>(slot), value);
  }

  std::u16string ask(Value holder) const;

 private:
  mutable Report report_{};
  mutable Pool pool_;
  size_t longestString_ = 0;
};

// JavaScript holds its address, and deletes it when the holder is collected.
struct AnyBox {
  virtual ~AnyBox() = default;
};

template <typename Content>
struct Box final : AnyBox {
  std::unique_ptr<Content> content;
};

template <typename Content>
Value makeEmptyBox(const Call&) {
  auto box = std::make_unique<Box<Content>>();
  const Value value = host::newBox(static_cast<AnyBox*>(box.get()));
  static_cast<void>(box.release());
  return value;
}

template <typename Content>
std::unique_ptr<Content>& openBox(const Call&, Value value) {
  auto* box = dynamic_cast<Box<Content>*>(static_cast<AnyBox*>(host::addressOf(value)));
  if (!box) throw std::invalid_argument("The stream's state is damaged");
  return box->content;
}

}  // namespace ucodec
