#include "io/bytes/byte_source.hpp"

#ifdef QDBLAS_HAS_ZLIB
#define ZLIB_CONST
#include <zlib.h>

#include <cstdint>

namespace qdblas::detail::io {
namespace {

// Deflate can reach 1032 to 1. Matrices rarely pass 20, and zeros printed with all their digits stay under
// 450.
constexpr std::uint64_t greatest_expansion = 500;
constexpr std::uint64_t harmless_bytes = 128 << 20;

class gzip_source : public byte_source {
 public:
  explicit gzip_source(std::unique_ptr<byte_source> compressed) : compressed_(std::move(compressed)) {
    constexpr int gzip_wrapper = 16;
    if (inflateInit2(&state_, gzip_wrapper + MAX_WBITS) != Z_OK) throw std::bad_alloc();
  }
  ~gzip_source() override { inflateEnd(&state_); }

 private:
  bool append_to(std::string& bytes) override {
    const std::string_view input = compressed_->peek(1).substr(0, chunk_bytes);
    // A file may hold several members, and zeros may pad it to a block size.
    if (between_members_ && (input.empty() || input[0] == 0)) return skip_padding(input);

    const std::size_t old_size = bytes.size();
    bytes.resize(old_size + chunk_bytes);
    state_.next_in = reinterpret_cast<const Bytef*>(input.data());
    state_.avail_in = static_cast<uInt>(input.size());
    state_.next_out = reinterpret_cast<Bytef*>(&bytes[old_size]);
    state_.avail_out = chunk_bytes;
    const int status = inflate(&state_, Z_NO_FLUSH);
    bytes.erase(bytes.size() - state_.avail_out);
    compressed_->skip(input.size() - state_.avail_in);
    bytes_in_ += input.size() - state_.avail_in;
    bytes_out_ += bytes.size() - old_size;

    if (status == Z_MEM_ERROR) throw std::bad_alloc();
    if (status == Z_BUF_ERROR) throw bad_input("the gzip data is cut short");
    if (status != Z_OK && status != Z_STREAM_END) {
      throw bad_input(std::string("the gzip data is damaged: ") +
                      (state_.msg != nullptr ? state_.msg : zError(status)));
    }
    if (bytes_out_ > harmless_bytes && bytes_out_ / greatest_expansion > bytes_in_) {
      throw bad_input("the gzip data expands more than " + std::to_string(greatest_expansion) +
                      " times; if you trust the file, unpack it first with gunzip");
    }
    between_members_ = status == Z_STREAM_END;
    if (between_members_) inflateReset(&state_);
    return true;
  }

  bool skip_padding(std::string_view input) {
    if (input.find_first_not_of('\0') != std::string_view::npos)
      throw bad_input("stray bytes follow the gzip data");
    compressed_->skip(input.size());
    return !input.empty();
  }

  std::unique_ptr<byte_source> compressed_;
  z_stream state_{};
  bool between_members_ = false;
  std::uint64_t bytes_in_ = 0, bytes_out_ = 0;
};

}  // namespace

std::unique_ptr<byte_source> gunzip(std::unique_ptr<byte_source> compressed) {
  return std::make_unique<gzip_source>(std::move(compressed));
}

}  // namespace qdblas::detail::io

#else

std::unique_ptr<qdblas::detail::io::byte_source> qdblas::detail::io::gunzip(
    std::unique_ptr<byte_source> /*compressed*/) {
  throw bad_input("this is a gzip file, and qdblas was built without zlib; unpack it first with gunzip");
}

#endif
