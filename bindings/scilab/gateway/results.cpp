// The results of a call, and its workspace.
#include <algorithm>
#include <climits>

#include "bindings/scilab/gateway/scilab_api.hpp"

namespace qdblas::scilab {
namespace {

void require_room(int64_t rows, int64_t cols, int limb_count) {
  require(rows >= 0 && cols >= 0, "a size is negative");
  require(rows * cols <= INT_MAX / limb_count, "the result is too large for a Scilab matrix");
}

}  // namespace

output call::workspace(int64_t rows, int64_t cols, int limb_count) {
  require_room(rows, cols, limb_count);
  return planes(workspaces_.emplace_back(rows * cols * limb_count + 1).data(), rows, cols, limb_count);
}

variable call::new_doubles(int64_t rows, int64_t cols, int limb_count, output& array) const {
  require_room(rows, cols, limb_count);
  static double none = 0;
  array = planes(&none, rows, cols, limb_count);
  if (rows * cols == 0) return scilab_createEmptyMatrix(environment_);
  const int sizes[] = {static_cast<int>(rows), static_cast<int>(cols), limb_count};
  const variable matrix = scilab_createDoubleMatrix(environment_, limb_count == 1 ? 2 : 3, sizes, 0);
  if (matrix == nullptr) throw std::bad_alloc();
  scilab_getDoubleArray(environment_, matrix, &array.data);
  return matrix;
}

// The first name is the type.
variable call::new_list(std::span<const wchar_t* const> names, std::span<const variable> fields) const {
  const variable list = scilab_createMList(environment_, names[0]);
  for (std::size_t i = 0; i != fields.size(); ++i)
    scilab_setMListField(environment_, list, names[i + 1], fields[i]);
  return list;
}

output call::new_result(int64_t rows, int64_t cols, int limb_count) {
  output array{};
  const variable limbs = new_doubles(rows, cols, limb_count, array);
  const wchar_t* const names[] = {limb_count == 2 ? L"dd" : L"qd", L"limbs"};
  results_.push_back(limb_count == 1 ? limbs : new_list(names, {&limbs, 1}));
  return array;
}

void call::give(const input& a) {
  untyped::apply(untyped::unary::copy, a, new_result(a.rows, a.cols, a.limb_count));
}

// Without its stored zeros, as Scilab keeps its own.
void call::give(const sparse_handle& a) {
  int limb_count = 0;
  int64_t rows = 0, cols = 0, stored = 0, plane_stride = 0;
  const int64_t* stored_starts = nullptr;
  const std::int32_t* stored_rows = nullptr;
  const double* entries = nullptr;
  throw_on_failure(qdblas_sparse_shape(a.get(), &limb_count, &rows, &cols, &stored));
  require(rows < INT_MAX && cols < INT_MAX, "the result is too large for a Scilab matrix");
  throw_on_failure(
      qdblas_sparse_arrays(a.get(), &stored_starts, &stored_rows, nullptr, &entries, &plane_stride));

  const int64_t count = stored - std::count(entries, entries + stored, 0.0);
  output values{}, size{}, starts{}, row_indices{};
  const variable fields[] = {new_doubles(count, 1, limb_count, values), new_doubles(1, 2, 1, size),
                             new_doubles(cols + 1, 1, 1, starts), new_doubles(count, 1, 1, row_indices)};
  size.data[0] = static_cast<double>(rows);
  size.data[1] = static_cast<double>(cols);
  starts.data[0] = 1;
  for (int64_t j = 0, kept = 0; j != cols; ++j) {
    for (int64_t p = stored_starts[j]; p != stored_starts[j + 1]; ++p) {
      if (entries[p] == 0) continue;
      for (int l = 0; l != limb_count; ++l) values.data[kept + l * count] = entries[p + l * plane_stride];
      row_indices.data[kept++] = stored_rows[p] + 1;
    }
    starts.data[j + 1] = static_cast<double>(kept + 1);
  }
  const wchar_t* const names[] = {limb_count == 2 ? L"ddsp" : L"qdsp", L"limbs", L"s", L"p", L"i"};
  results_.push_back(new_list(names, fields));
}

void call::give(int64_t rows, int64_t cols, const std::vector<std::string>& texts) {
  if (texts.empty()) return results_.push_back(scilab_createEmptyMatrix(environment_));
  std::vector<decltype(owned<wchar_t>(nullptr))> wide;
  std::vector<const wchar_t*> pointers;
  pointers.reserve(texts.size());
  for (const std::string& each : texts)
    pointers.push_back(wide.emplace_back(owned(to_wide_string(each.c_str()))).get());
  results_.push_back(
      scilab_createStringMatrix2d(environment_, static_cast<int>(rows), static_cast<int>(cols)));
  scilab_setStringArray(environment_, results_.back(), pointers.data());
}

void call::give_indices(std::span<const int64_t> indices) {
  double* next = new_result(std::ssize(indices), 1, 1).data;
  for (const int64_t index : indices) *next++ = static_cast<double>(index + 1);
}

variable call::results() const {
  if (results_.size() == 1) return results_[0];
  const variable list = scilab_createList(environment_);
  for (const variable each : results_) scilab_appendToList(environment_, list, each);
  return list;
}

}  // namespace qdblas::scilab
