#include "cli/progress_line.hpp"

#include <algorithm>
#include <cmath>
#include <csignal>
#include <system_error>

#include "platform/console.hpp"
#include "platform/printable.hpp"

namespace qdblas::cli {
namespace {

constexpr std::chrono::milliseconds frame_time(200);

detail::work_counts work_done;
std::atomic<bool> is_painted = false;

std::atomic<std::uint64_t>& count_of(work_kind kind) { return work_done[static_cast<std::size_t>(kind)]; }

void wipe() {
  if (is_painted.exchange(false)) detail::show("\r\033[K");
}

// The process must still die of the signal, or a shell's loop would go on to the next file.
void wipe_and_die(int signal) {
  wipe();
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

// A line that wrapped could not be drawn over. The last column stays free.
std::size_t line_width() {
  const int width = detail::terminal_width();
  return width != 0 ? width - 1 : 79;
}

std::string duration_text(double seconds) {
  if (seconds < 100) return std::to_string(std::max(std::lround(seconds), 1L)) + " s";
  if (seconds < 6000) return std::to_string(std::lround(seconds / 60)) + " min";
  return std::to_string(std::lround(seconds / 3600)) + " h";
}

// A character is never wider than its bytes are many.
std::string shortened(std::string text, std::size_t width) {
  if (text.size() <= width) return text;
  std::size_t kept = width - std::min<std::size_t>(width, 3);
  while (kept != 0 && (text[kept] & 0xc0) == 0x80) --kept;
  return text.substr(0, kept) + std::string(std::min<std::size_t>(width, 3), '.');
}

}  // namespace

progress_line::progress_line(bool wanted) {
  if (!wanted || !detail::has_terminal()) return;
  for (const int signal : {SIGINT, SIGTERM}) {
    const auto before = std::signal(signal, wipe_and_die);
    if (before != SIG_DFL) std::signal(signal, before);
  }
  try {
    painter_ = std::thread(&progress_line::paint_until_stopped, this);
    program::count_work_in(&work_done);
  } catch (const std::system_error&) {
    // The work matters more than its display.
  }
}

progress_line::~progress_line() {
  if (!is_shown()) return;
  program::count_work_in(nullptr);
  {
    const std::lock_guard lock(mutex_);
    stopped_ = true;
  }
  wake_.notify_one();
  painter_.join();
  wipe();
}

void progress_line::start(const std::string& label, double total, work_kind kind) {
  const std::lock_guard lock(mutex_);
  label_ = detail::printable(label);
  remark_.clear();
  kind_ = kind;
  total_ = total;
  fraction_ = 0;
  count_of(kind) = 0;
  started_ = clock::now();
  advances_ = {{0, 0}};
}

void progress_line::advance(std::int64_t entries) {
  if (is_shown()) count_of(work_kind::entries) += entries;
}

void progress_line::update(const std::string& remark, double fraction) {
  const std::lock_guard lock(mutex_);
  remark_ = remark;
  fraction_ = std::max(fraction_, fraction);
}

void progress_line::paint_until_stopped() {
  std::unique_lock lock(mutex_);
  try {
    while (!wake_.wait_for(lock, frame_time, [&] { return stopped_; })) {
      if (label_.empty() || detail::is_in_background()) continue;
      const std::string frame = '\r' + text() + "\033[K";
      is_painted = true;
      lock.unlock();  // A stopped terminal must not hold up the work.
      detail::show(frame);
      lock.lock();
    }
  } catch (const std::bad_alloc&) {
    // The work will report it.
  }
}

// At the pace of the last third of the time, since work such as a sparse factorisation slows as it goes.
double progress_line::seconds_left(const sample& now) {
  if (now.fraction > advances_.back().fraction) advances_.push_back(now);
  const sample last = advances_.back();
  while (advances_.size() > 2 && advances_[1].seconds < last.seconds * 2 / 3) advances_.pop_front();
  const sample first = advances_.front();
  const double pace = (last.seconds - first.seconds) / (last.fraction - first.fraction);
  return pace * (1 - last.fraction) - (now.seconds - last.seconds);
}

std::string progress_line::text() {
  const sample now{std::chrono::duration<double>(clock::now() - started_).count(),
                   total_ > 0 ? static_cast<double>(count_of(kind_).load()) / total_ : fraction_};
  const double left = seconds_left(now);
  std::string state = ": ";
  if (now.fraction > 0) state += std::to_string(static_cast<int>(100 * std::min(now.fraction, 0.99))) + "%, ";
  // An estimate that has run out, or that is NaN for lack of any advance, is no use.
  const bool has_estimate = now.fraction < 1 && left > -1 && left < 1e8;
  state += has_estimate ? "about " + duration_text(left) + " left" : duration_text(now.seconds) + " so far";
  const std::size_t width = line_width();
  return shortened(shortened(label_ + remark_, width - std::min(width, state.size())) + state, width);
}

}  // namespace qdblas::cli
