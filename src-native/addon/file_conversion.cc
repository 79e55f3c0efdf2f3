// Converts a stretch of a file on several threads. Each takes the next part in turn, converts it while the others read
// or write theirs, and writes it in turn. It stops before a part that has a fault or no cut, and leaves that to its
// caller, so errors and their offsets come from the one place that makes them.
#include "addon/file_conversion.h"

#ifdef _WIN32

// A descriptor of Node's is not one of this addon's C library there.
void ucodec::exportFileConversion(Napi::Object) {}

#else

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <condition_variable>
#include <mutex>
#include <string>
#include <string_view>
#include <thread>
#include <vector>

#include "calls/mode.h"
#include "codec/convert.h"

namespace ucodec {
namespace {

// A part and its output stay in the second-level cache.
constexpr size_t kPart = 256 << 10;
// The disk is put to work each time that so much has been written.
constexpr size_t kSyncStep = 8 << 20;

void startSync([[maybe_unused]] int fd) {
#if defined(__linux__) && !defined(__ANDROID__)
  sync_file_range(fd, 0, 0, SYNC_FILE_RANGE_WRITE);
#endif
}

struct Request {
  int input;
  // Negative for none.
  int output;
  int64_t start;
  int64_t end;
  Mode readMode;
  Mode writeMode;
  std::vector<std::string> cutMarks;
  bool syncs;
  // Another thread may raise it at any time.
  const int32_t* stop;
};

class FileConversion {
 public:
  explicit FileConversion(Request request) : request_(std::move(request)), read_(request_.start), written_(read_) {}

  void run(size_t threads) {
    std::vector<std::thread> others;
    try {
      while (others.size() + 1 < threads) others.emplace_back([this] { work(); });
    } catch (const std::exception&) {
      // Fewer threads do the same.
    }
    work();
    for (std::thread& other : others) other.join();
  }

  // All of the input before this has been converted and written.
  int64_t end() const { return written_; }
  bool wasLossy() const { return wasLossy_; }
  // The error number of a write that failed, or 0.
  int writeError() const { return writeError_; }

 private:
  struct Part {
    int64_t start = 0;
    ByteOutput input;
    TextOutput text;
    ByteOutput output;
    bool wasLossy = false;
  };

  void work() noexcept {
    for (Part part; take(part);) {
      const bool isConverted = convertPart(part);
      std::unique_lock<std::mutex> lock(writing_);
      turn_.wait(lock, [&] { return isOver_ || written_ == part.start; });
      if (isOver_) return;
      // No other thread can have its turn meanwhile.
      lock.unlock();
      const bool isWritten = isConverted && write(part.output.span());
      const bool isSyncDue = request_.syncs && (unsynced_ += part.output.size()) >= kSyncStep;
      if (isSyncDue) unsynced_ = 0;
      lock.lock();
      isOver_ = !isWritten;
      if (isWritten) written_ += static_cast<int64_t>(part.input.size());
      wasLossy_ |= isWritten && part.wasLossy;
      lock.unlock();
      turn_.notify_all();
      if (isSyncDue) startSync(request_.output);
    }
  }

  bool isStopped() const { return request_.stop && __atomic_load_n(request_.stop, __ATOMIC_RELAXED) != 0; }

  // Reads up to the last cut of the next part. What lies behind that cut is read again for the one after.
  bool take(Part& part) noexcept try {
    const std::lock_guard<std::mutex> lock(reading_);
    if (isStopped() || request_.end - read_ < static_cast<int64_t>(kPart)) return false;
    part.input.truncate(0);
    const ssize_t size = pread(request_.input, part.input.reserve(kPart), kPart, static_cast<off_t>(read_));
    if (size <= 0) return false;
    part.input.truncate(lastCut({reinterpret_cast<const char*>(part.input.data()), static_cast<size_t>(size)}));
    part.start = read_;
    read_ += static_cast<int64_t>(part.input.size());
    return part.input.size() > 0;
  } catch (const std::exception&) {
    return false;
  }

  // A mark is one code unit, and a part starts with a whole one. Returns 0 if there is none.
  size_t lastCut(std::string_view bytes) const {
    for (const std::string& mark : request_.cutMarks) {
      for (size_t at = bytes.rfind(mark); at != bytes.npos; at = bytes.rfind(mark, at - 1)) {
        if (at % mark.size() == 0) return at + mark.size();
      }
    }
    return 0;
  }

  bool convertPart(Part& part) const noexcept try {
    Reader reader(charsetAt(request_.readMode.charset()));
    Writer writer(charsetAt(request_.writeMode.charset()));
    request_.readMode.configure(reader.options);
    request_.writeMode.configure(writer.options);
    part.text.truncate(0);
    part.output.truncate(0);
    if (convert(reader, writer, part.input.span(), true, part.text, part.output)) return false;
    part.wasLossy = reader.takePassedFaults() + writer.takePassedFaults() > 0;
    return true;
  } catch (const std::exception&) {
    return false;
  }

  // Another process may have made the descriptor non-blocking.
  bool write(Bytes bytes) {
    constexpr int kLongestWaitMs = 20;
    for (size_t at = 0; request_.output >= 0 && at < bytes.size;) {
      const ssize_t size = ::write(request_.output, bytes.data + at, bytes.size - at);
      pollfd room{request_.output, POLLOUT, 0};
      if (size >= 0) {
        at += static_cast<size_t>(size);
      } else if ((errno == EAGAIN || errno == EINTR) && !isStopped()) {
        poll(&room, 1, kLongestWaitMs);
      } else {
        writeError_ = errno;
        return false;
      }
    }
    return true;
  }

  const Request request_;
  std::mutex reading_;
  int64_t read_;
  std::mutex writing_;
  std::condition_variable turn_;
  int64_t written_;
  bool isOver_ = false;
  bool wasLossy_ = false;
  // These belong to the thread whose turn it is.
  size_t unsynced_ = 0;
  int writeError_ = 0;
};

// convertFile(request): { end, wasLossy, errno }. lib/os/system-calls.ts gives the request.
Napi::Value callConvertFile(const Napi::CallbackInfo& info) {
  const auto given = info[0].As<Napi::Object>();
  const auto number = [&](const char* name) { return given.Get(name).As<Napi::Number>(); };
  std::vector<std::string> marks;
  const auto list = given.Get("cutMarks").As<Napi::Array>();
  for (uint32_t at = 0; at < list.Length(); at++) {
    const auto mark = list.Get(at).As<Napi::Uint8Array>();
    if (mark.ByteLength() > 0) marks.emplace_back(reinterpret_cast<const char*>(mark.Data()), mark.ByteLength());
  }
  const Napi::Value stop = given.Get("stop");
  FileConversion conversion({number("input"), number("output"), number("start"), number("end"),
                             Mode(number("readMode").Uint32Value()), Mode(number("writeMode").Uint32Value()),
                             std::move(marks), given.Get("syncs").ToBoolean(),
                             stop.IsTypedArray() ? stop.As<Napi::Int32Array>().Data() : nullptr});
  conversion.run(number("threads").Uint32Value());
  Napi::Object result = Napi::Object::New(info.Env());
  result.Set("end", static_cast<double>(conversion.end()));
  result.Set("wasLossy", conversion.wasLossy());
  result.Set("errno", conversion.writeError());
  return result;
}

// startSync(fd)
void callStartSync(const Napi::CallbackInfo& info) { startSync(info[0].As<Napi::Number>().Int32Value()); }

}  // namespace

void exportFileConversion(Napi::Object calls) {
  calls.Set("convertFile", Napi::Function::New<callConvertFile>(calls.Env()));
  calls.Set("startSync", Napi::Function::New<callStartSync>(calls.Env()));
}

}  // namespace ucodec

#endif
