#include "io/bytes/byte_source.hpp"

#include <array>
#include <istream>
#include <system_error>

#include "platform/transfer.hpp"

namespace qdblas::detail::io {
namespace {

using namespace std::string_view_literals;

class stream_source : public byte_source {
 public:
  explicit stream_source(std::istream& in) : in_(in) {
    if (!in) throw bad_input("the stream cannot be read");
  }

 private:
  bool append_to(std::string& bytes) override {
    const std::size_t old_size = bytes.size();
    bytes.resize(old_size + chunk_bytes);
    try {
      bytes.resize(old_size + read_fully(*in_.rdbuf(), &bytes[old_size], chunk_bytes));
    } catch (const std::system_error& error) {
      throw bad_input("cannot read: " + error.code().message());
    }
    return bytes.size() == old_size + chunk_bytes;
  }

  std::istream& in_;
};

struct wide_encoding {
  std::string_view byte_order_mark;
  std::size_t unit_bytes;
  bool big_endian;

  [[nodiscard]] char32_t first_unit(std::string_view bytes) const {
    char32_t unit = 0;
    for (std::size_t i = 0; i != unit_bytes; ++i) {
      unit = unit << 8 | static_cast<unsigned char>(bytes[big_endian ? i : unit_bytes - 1 - i]);
    }
    return unit;
  }

  // Without a mark, two ASCII characters at the start tell the encoding.
  [[nodiscard]] bool suits(std::string_view start) const {
    const auto is_ascii = [&](std::size_t i) {
      const char32_t unit = first_unit(start.substr(i * unit_bytes));
      return unit >= '\t' && unit <= '~';
    };
    return start.starts_with(byte_order_mark) ||
           (start.size() >= 2 * unit_bytes && is_ascii(0) && is_ascii(1));
  }
};

// UTF-32 comes first, because its little-endian mark starts with that of UTF-16.
constexpr std::array<wide_encoding, 4> wide_encodings = {{{"\xff\xfe\0\0"sv, 4, false},
                                                          {"\0\0\xfe\xff"sv, 4, true},
                                                          {"\xff\xfe", 2, false},
                                                          {"\xfe\xff", 2, true}}};

// Converts to UTF-8. Characters beyond the basic plane matter to no number, and become U+FFFD.
class wide_source : public byte_source {
 public:
  wide_source(std::unique_ptr<byte_source> units, const wide_encoding& encoding)
      : units_(std::move(units)), encoding_(encoding) {}

 private:
  bool append_to(std::string& bytes) override {
    const std::size_t width = encoding_.unit_bytes;
    std::string_view rest = units_->peek(width);
    if (rest.empty()) return false;
    if (rest.size() < width)
      throw bad_input("the UTF-" + std::to_string(8 * width) + " text ends inside a character");
    units_->skip(rest.size() / width * width);
    const auto put = [&](char32_t byte) { bytes += static_cast<char>(byte); };
    for (; rest.size() >= width; rest.remove_prefix(width)) {
      char32_t code = encoding_.first_unit(rest);
      if (code > 0xffff || (code >= 0xd800 && code <= 0xdfff)) code = 0xfffd;
      if (code >= 0x800) put(0xe0 | code >> 12);
      if (code >= 0x80) put(code >= 0x800 ? 0x80 | (code >> 6 & 0x3f) : 0xc0 | code >> 6);
      put(code >= 0x80 ? 0x80 | (code & 0x3f) : code);
    }
    return true;
  }

  std::unique_ptr<byte_source> units_;
  wide_encoding encoding_;
};

}  // namespace

std::string_view byte_source::peek(std::size_t count) {
  if (buffer_.size() - position_ < count && !ended_) {
    buffer_.erase(0, position_);
    position_ = 0;
    while (buffer_.size() < count && !ended_) ended_ = !append_to(buffer_);
  }
  return std::string_view(buffer_).substr(position_);
}

std::unique_ptr<byte_source> open_text(std::istream& in) {
  constexpr std::size_t telling_bytes = 1024;
  std::unique_ptr<byte_source> source = std::make_unique<stream_source>(in);
  if (source->peek(2).starts_with("\x1f\x8b")) source = gunzip(std::move(source));
  for (const wide_encoding& encoding : wide_encodings) {
    if (!encoding.suits(source->peek(8))) continue;
    source = std::make_unique<wide_source>(std::move(source), encoding);
    break;
  }
  // An editor that did not understand the first mark adds a second.
  for (int marks = 0; marks != 2 && source->peek(3).starts_with("\xef\xbb\xbf"); ++marks) source->skip(3);
  refuse_foreign_format(source->peek(telling_bytes).substr(0, telling_bytes));
  return source;
}

}  // namespace qdblas::detail::io
