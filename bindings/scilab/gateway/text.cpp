// Numbers as text, and matrices in files.
#include <qdblas/matrix_market.hpp>
#include <qdblas/text.hpp>

#include "bindings/scilab/gateway/call.hpp"

namespace qdblas::scilab {
namespace {

// (limb count, texts) gives a column.
void parse(call& c) {
  const auto texts = c.texts(1);
  const output numbers = c.workspace(std::ssize(texts), 1, c.limb_count(0));
  for (int64_t i = 0; i != numbers.rows; ++i) {
    set_entry(numbers, i, 0, numbers.limb_count == 2 ? qd(dd(texts[i])) : qd(texts[i]));
  }
  c.give(numbers);
}

// (a, format), where an empty format gives every digit.
void print(call& c) {
  const input a = c.dense(0);
  const std::string format = c.text(1);
  std::vector<std::string> texts;
  for (int64_t k = 0; k != a.rows * a.cols; ++k) {
    const qd x = entry(a, k % a.rows, k / a.rows);
    const auto limbs = std::span(x.limbs()).first(a.limb_count);
    texts.push_back(format.empty() ? limbs_to_string(limbs) : format_limbs(format, limbs));
  }
  c.give(a.rows, a.cols, texts);
}

// (limb count, path) gives the matrix and the reader's warnings.
template <class T>
void read(call& c) {
  const auto file = read_matrix_market<T>(c.text(1));
  if (file.imag) throw read_error(c.text(1), 0, "complex numbers are not supported");
  if (const auto* a = std::get_if<sparse<T>>(&file.real)) {
    c.give(sparse_handle(sparse_handle(), a->handle()));
  } else {
    const auto view = std::get<matrix<T>>(file.real).view();
    c.give(detail::array_of(view.rows(), view.cols(), detail::strides_of(view)));
  }
  c.give(std::ssize(file.warnings), 1, file.warnings);
}

// (a, path).
template <class T>
void write(call& c) {
  const outline a = c.outline_of(0);
  if (a.is_sparse) {
    write_matrix_market(c.text(1), sparse<T>::adopt(untyped::block(*c.sparse(0), 0, 0, a.rows, a.cols)));
  } else {
    write_matrix_market(c.text(1), view_of<const T>(c.dense_copy(0, T::limb_count)));
  }
}

}  // namespace

void add_text(operations& table) {
  table.insert({{"parse", parse},
                {"print", print},
                {"read", [](call& c) { c.limb_count(0) == 2 ? read<dd>(c) : read<qd>(c); }},
                {"write", [](call& c) { c.outline_of(0).limb_count == 4 ? write<qd>(c) : write<dd>(c); }}});
}

}  // namespace qdblas::scilab
