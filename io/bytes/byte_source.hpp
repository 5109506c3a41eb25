// The bytes of a text file, whatever compression and encoding it was saved with.
#pragma once

#include <iosfwd>
#include <memory>
#include <stdexcept>
#include <string>
#include <string_view>

namespace qdblas::detail::io {

// A fault in the input, thrown by code that does not know the file's name or the line.
class bad_input : public std::runtime_error {
  using std::runtime_error::runtime_error;
};

class byte_source {
 public:
  byte_source() = default;
  byte_source(const byte_source&) = delete;
  byte_source& operator=(const byte_source&) = delete;
  virtual ~byte_source() = default;

  // The unread bytes: at least `count` of them, unless the input ends first. Valid until the next call.
  std::string_view peek(std::size_t count);
  void skip(std::size_t count) { position_ += count; }

 protected:
  static constexpr std::size_t chunk_bytes = 1 << 16;

  // Appends about a chunk, or returns false at the end.
  virtual bool append_to(std::string& bytes) = 0;

 private:
  std::string buffer_;
  std::size_t position_ = 0;
  bool ended_ = false;
};

// Undoes gzip, UTF-16 and UTF-32, drops a byte-order mark, and refuses the formats that it can name.
std::unique_ptr<byte_source> open_text(std::istream& in);

std::unique_ptr<byte_source> gunzip(std::unique_ptr<byte_source> compressed);

// Throws bad_input, with advice, if a file that starts so is in some other format.
void refuse_foreign_format(std::string_view start);

}  // namespace qdblas::detail::io
