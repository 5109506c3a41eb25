// How far one stage of the work is, on a line of the terminal that is wiped afterwards.
#pragma once

#include <chrono>
#include <condition_variable>
#include <deque>
#include <mutex>
#include <string>
#include <thread>

#include "dispatch/runtime/progress.hpp"

namespace qdblas::cli {

using detail::work_kind;

// A thread of its own draws the line, so that it moves on while the work says nothing. One exists at a time.
class progress_line {
 public:
  // Does nothing unless it is wanted and the standard error is a terminal.
  explicit progress_line(bool wanted);
  progress_line(const progress_line&) = delete;
  progress_line& operator=(const progress_line&) = delete;
  ~progress_line();

  [[nodiscard]] bool is_shown() const { return painter_.joinable(); }

  // Starts a stage that is over when the library has reported `total` of this work, or when advance() has.
  // With a total of 0 only the time so far is shown.
  void start(const std::string& label, double total = 0, work_kind kind = work_kind::entries);
  void advance(std::int64_t entries);
  // For a stage that measures itself. The remark follows the label.
  void update(const std::string& remark, double fraction);

 private:
  using clock = std::chrono::steady_clock;

  struct sample {
    double seconds, fraction;
  };

  void paint_until_stopped();
  [[nodiscard]] std::string text();
  [[nodiscard]] double seconds_left(const sample& now);

  std::mutex mutex_;
  std::condition_variable wake_;
  bool stopped_ = false;
  std::string label_, remark_;
  work_kind kind_ = work_kind::entries;
  double total_ = 0, fraction_ = 0;
  clock::time_point started_ = clock::now();
  std::deque<sample> advances_;
  std::thread painter_;
};

}  // namespace qdblas::cli
