#include "platform/atomic_file.hpp"

#include <array>
#include <cerrno>
#include <ostream>

#include "platform/file_draft.hpp"

namespace qdblas {

class atomic_file::draft : public std::streambuf {
 public:
  explicit draft(const std::string& path) : file_(detail::make_draft(path)) {
    if (path.empty()) throw std::system_error(ENOENT, std::generic_category(), "the output name is empty");
    setp(buffer_.data(), buffer_.data() + buffer_.size());
    stream.exceptions(std::ios::badbit);
    file_->open(path);
  }

  void commit() {
    if (stream.bad()) file_->fail(EIO);
    sync();
    file_->commit();
  }

  std::ostream stream{this};

 private:
  int sync() override {
    file_->write({pbase(), pptr()});
    setp(pbase(), epptr());
    return 0;
  }

  int_type overflow(int_type c) override {
    sync();
    return c == traits_type::eof() ? 0 : sputc(traits_type::to_char_type(c));
  }

  std::unique_ptr<detail::file_draft> file_;
  std::array<char, 1 << 16> buffer_{};
};

atomic_file::atomic_file(const std::string& path) : draft_(std::make_unique<draft>(path)) {}
atomic_file::~atomic_file() = default;
std::ostream& atomic_file::stream() { return draft_->stream; }
void atomic_file::commit() { draft_->commit(); }

}  // namespace qdblas
