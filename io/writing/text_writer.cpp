#include "io/writing/text_writer.hpp"

#include <ostream>
#include <system_error>
#include <utility>

#include <qdblas/text.hpp>

#include "dispatch/runtime/progress.hpp"

namespace qdblas::detail::io {
namespace {

// No sum of doubles has more significant digits.
constexpr int most_digits = 1400;
constexpr std::ptrdiff_t longest_field = most_digits + 100;

}  // namespace

text_writer::text_writer(const destination& out, const write_options& options, std::size_t limb_count)
    : digits_(options.digits == 0 ? round_trip_digits(limb_count) : std::min(options.digits, most_digits)) {
  if (digits_ < 0) throw std::invalid_argument("the count of digits is negative: " + std::to_string(digits_));
  stream_ = out.stream() != nullptr ? out.stream() : &file_.emplace(out.path()).stream();
}

void text_writer::put(std::string_view text) {
  for (const char c : text) {
    make_room();
    put(c);
  }
}

std::string_view text_writer::put_integer(std::int64_t value) {
  make_room();
  char* const last = std::to_chars(next_, end(), value).ptr;
  return {std::exchange(next_, last), last};
}

std::string_view text_writer::put_limbs(std::span<const double> limbs) {
  make_room();
  char* last = to_chars(next_, end(), limbs, std::chars_format::general, digits_).ptr;
  // Rounding must not carry a value out of the range that can be read back.
  if (std::abs(limbs[0]) > 1e308) {
    double check = 0;
    for (int digits = digits_;
         digits != most_digits && from_chars(next_, last, {&check, 1}).ec != std::errc();) {
      last = to_chars(next_, end(), limbs, std::chars_format::general, ++digits).ptr;
    }
  }
  ++unreported_values_;
  return {std::exchange(next_, last), last};
}

void text_writer::finish() {
  flush();
  stream_->flush();
  check();
  if (file_) file_->commit();
}

void text_writer::make_room() {
  if (end() - next_ < longest_field) flush();
}

void text_writer::flush() {
  stream_->write(buffer_.data(), next_ - buffer_.data());
  check();
  next_ = buffer_.data();
  report_work(work_kind::entries, std::exchange(unreported_values_, 0));
}

void text_writer::check() const {
  if (!*stream_) throw std::system_error(std::io_errc::stream, "cannot write the matrix");
}

}  // namespace qdblas::detail::io
