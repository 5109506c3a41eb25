// One call from Scilab: its arguments as arrays, and arrays as its results.
//
// A dd or qd is an mlist whose field `limbs` is m x n x 2 or m x n x 4. A ddsp or qdsp has the size `s`, the
// column starts `p` and the rows `i`, which count from 1, and nnz x 1 entries in `limbs`. Users can build
// such lists themselves, so nothing about them is trusted.
#pragma once

#include <functional>
#include <map>
#include <memory>
#include <string>
#include <vector>

#include <qdblas/detail/arrays/status.hpp>
#include <qdblas/untyped.hpp>
#include <qdblas/view.hpp>

namespace qdblas::scilab {

using detail::throw_on_failure;
using std::int64_t;
using untyped::input;
using untyped::output;
using variable = int*;
using sparse_handle = std::shared_ptr<const qdblas_sparse>;

sparse_handle adopt(qdblas_sparse* a);

template <class Double>
untyped::array<Double> planes(Double* data, int64_t rows, int64_t cols, int limb_count) {
  return {data, rows, cols, 1, std::max<int64_t>(rows, 1), std::max<int64_t>(rows * cols, 1), limb_count};
}

inline input as_input(const output& a) {
  return {a.data, a.rows, a.cols, a.row_step, a.col_step, a.limb_stride, a.limb_count};
}

template <class T, class Double>
matrix_view<T> view_of(const untyped::array<Double>& a) {
  return {a.data, a.rows, a.cols, a.col_step, a.limb_stride};
}

qd entry(const input& a, int64_t i, int64_t j);
void set_entry(const output& a, int64_t i, int64_t j, const qd& x);

// Of a dense or a sparse argument. A Scilab double has one limb.
struct outline {
  int64_t rows, cols;
  int limb_count;
  bool is_sparse;

  [[nodiscard]] bool is_empty() const { return rows == 0 || cols == 0; }
  [[nodiscard]] bool is_scalar() const { return rows == 1 && cols == 1; }
  [[nodiscard]] std::string text() const { return std::to_string(rows) + " x " + std::to_string(cols); }
};

// Arguments count from 0. A bad one throws.
class call {
 public:
  call(void* environment, std::span<variable> arguments) : environment_(environment), arguments_(arguments) {}

  [[nodiscard]] std::size_t argument_count() const { return arguments_.size(); }
  [[nodiscard]] outline outline_of(std::size_t k) const;
  [[nodiscard]] int widest() const;  // The limbs of the wider of the first two arguments, and at least 2.

  // A sparse argument is filled in.
  input dense(std::size_t k);
  output dense_copy(std::size_t k, int limb_count);
  [[nodiscard]] sparse_handle sparse(std::size_t k) const;
  [[nodiscard]] double number(std::size_t k) const;
  [[nodiscard]] int integer(std::size_t k) const;
  [[nodiscard]] int limb_count(std::size_t k) const;
  [[nodiscard]] std::vector<int64_t> indices(std::size_t k) const;  // Less 1.
  [[nodiscard]] std::string text(std::size_t k) const;
  [[nodiscard]] std::vector<std::string> texts(std::size_t k) const;

  // Zeros that last as long as the call.
  output workspace(int64_t rows, int64_t cols, int limb_count);

  // Scilab cannot take a result back, so anything that may fail comes before these. One limb gives doubles.
  output new_result(int64_t rows, int64_t cols, int limb_count);
  void give(const input& a);
  void give(const output& a) { give(as_input(a)); }
  void give(const sparse_handle& a);
  void give(int64_t rows, int64_t cols, const std::vector<std::string>& texts);
  void give_indices(std::span<const int64_t> indices);  // Plus 1.

  // The one result, or a list of several.
  [[nodiscard]] variable results() const;

 private:
  [[nodiscard]] variable argument(std::size_t k) const;
  [[nodiscard]] variable field(variable list, int position) const;
  [[nodiscard]] input doubles(variable matrix, int limb_count) const;
  [[nodiscard]] std::vector<int64_t> indices_in(variable matrix) const;
  variable new_doubles(int64_t rows, int64_t cols, int limb_count, output& array) const;
  [[nodiscard]] variable new_list(std::span<const wchar_t* const> names,
                                  std::span<const variable> fields) const;

  void* environment_;
  std::span<variable> arguments_;
  std::vector<variable> results_;
  std::vector<std::vector<double>> workspaces_;
};

// Of the first two arguments, either of which may be a scalar.
void combine_entries(untyped::binary f, call& c);

// What qdblas_core(name, ...) runs.
using operations = std::map<std::string, std::function<void(call&)>>;
void add_entrywise(operations& table);
void add_algebra(operations& table);
void add_factorisations(operations& table);
void add_text(operations& table);

}  // namespace qdblas::scilab
