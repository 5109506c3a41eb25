// Arrays as text for people to read.
#include <algorithm>
#include <ostream>
#include <sstream>

#include <qdblas/text.hpp>

#include "dispatch/sparse/sparse.hpp"
#include "toolbox/operands.hpp"

namespace qdblas::untyped {
namespace {

using namespace detail;

// Formats numbers as `out` would. It takes over the width, which then holds for every number.
class number_formatter {
 public:
  explicit number_formatter(std::ostream& out) : width_(out.width(0)) {
    text_.flags(out.flags());
    text_.precision(out.precision());
    text_.fill(out.fill());
  }

  std::string operator()(const vector_in& x) {
    text_.str({});
    text_.width(width_);
    write_limbs(text_, std::span(read_number(x).limbs()).first(x.limb_count));
    return text_.str();
  }

 private:
  std::streamsize width_;
  std::ostringstream text_;
};

}  // namespace

std::ostream& print(std::ostream& out, const input& a) {
  number_formatter format(out);
  std::vector<std::string> cells;
  std::vector<std::size_t> widths(a.rows == 0 ? 0 : a.cols);
  for (int64_t p = 0; p != a.rows * a.cols; ++p) {
    const int64_t j = p % a.cols;
    widths[j] = std::max(widths[j], cells.emplace_back(format(strides_of(a).col(j).from(p / a.cols))).size());
  }
  for (int64_t p = 0; p != std::ssize(cells); ++p) {
    const int64_t j = p % a.cols;
    out << std::string(widths[j] - cells[p].size(), ' ') << cells[p] << (j + 1 == a.cols ? "\n" : "  ");
  }
  return out;
}

std::ostream& print(std::ostream& out, const qdblas_sparse& a) {
  const ccs_matrix& stored = a.stored;
  number_formatter format(out);
  out << std::to_string(stored.rows()) << " x " << std::to_string(stored.cols()) << ", "
      << std::to_string(stored.nnz()) << " stored\n";
  for (int64_t j = 0; j != stored.cols(); ++j) {
    for (int64_t p = stored.start(j); p != stored.start(j + 1); ++p)
      out << '(' << std::to_string(stored.row(p)) << ", " << std::to_string(j) << ")  "
          << format(stored.values().from(p)) << '\n';
  }
  return out;
}

}  // namespace qdblas::untyped
