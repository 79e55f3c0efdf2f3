// Repair on the thread pool, a slice at a time, so that a long text neither holds a thread nor outlives its signal.
#include "addon/box.h"
#include "addon/exports.h"
#include "repair/job.h"

namespace ucodec {
namespace {

// Takes a job out of its box for one slice. A job that has failed is not put back.
class SliceWorker final : public Napi::AsyncWorker {
 public:
  explicit SliceWorker(const Call& call)
      : AsyncWorker(Napi::Function(call.env(), call[2]), "ucodec.repairAsync"),
        box_(Napi::Persistent(Napi::Object(call.env(), call[0]))),
        length_(call.size(call[1])),
        slot_(openBox<repair::Job>(call, call[0])),
        job_(std::move(slot_)),
        report_(call.report()) {
    if (!job_) throw std::logic_error("The repair is in use");
  }

 private:
  void Execute() override {
    try {
      isOver_ = job_->advance(length_);
    } catch (const std::exception& error) {
      job_.reset();
      failure_.describe(error);
    }
  }

  void OnOK() override {
    if (!job_) report_ = failure_;
    slot_ = std::move(job_);
    Callback().Call({slot_ ? Napi::Number::New(Env(), isOver_) : Env().Undefined()});
  }

  Napi::ObjectReference box_;
  size_t length_;
  std::unique_ptr<repair::Job>& slot_;
  std::unique_ptr<repair::Job> job_;
  bool isOver_ = false;
  Report failure_{};
  Report& report_;
};

// advanceRepairOnPool(job, length, callback): job. The callback gets what advanceRepair would return.
Value advanceRepairOnPool(const Call& call) {
  auto worker = std::make_unique<SliceWorker>(call);
  worker->Queue();
  // A queued worker deletes itself.
  static_cast<void>(worker.release());
  return call[0];
}

}  // namespace

void exportAsyncRepair(Exports& exports) { exports.add<advanceRepairOnPool>("advanceRepairOnPool"); }

}  // namespace ucodec
