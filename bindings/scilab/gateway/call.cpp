#include "bindings/scilab/gateway/call.hpp"

#include <algorithm>
#include <climits>

#include <qdblas/detail/arrays/status.hpp>

extern "C" {
#include <api_scilab.h>
#include <charEncoding.h>
}

namespace qdblas::scilab {
namespace {

using detail::throw_on_failure;

void require(bool holds, const char* complaint) {
  if (!holds) throw std::invalid_argument(complaint);
}

constexpr const char* damaged = "the fields of a dd, qd, ddsp or qdsp do not fit together";
enum field_position { names_field, limbs_field, size_field, starts_field, rows_field };

bool is_whole(double x) { return std::abs(x) <= INT_MAX && x == std::floor(x); }

void require_room(int64_t rows, int64_t cols, int limb_count) {
  require(rows >= 0 && cols >= 0, "a size is negative");
  require(rows * cols <= INT_MAX / limb_count, "the result is too large for a Scilab matrix");
}

template <class Character>
auto owned(Character* text) {
  if (text == nullptr) throw std::invalid_argument("a text is not valid Unicode");
  return std::unique_ptr<Character, decltype(&std::free)>(text, std::free);
}

}  // namespace

sparse_handle adopt(qdblas_sparse* a) { return std::shared_ptr<qdblas_sparse>(a, qdblas_sparse_free); }

qd entry(const input& a, int64_t i, int64_t j) {
  std::array<double, 4> limbs{};
  for (int l = 0; l != a.limb_count; ++l)
    limbs[l] = a.data[i * a.row_step + j * a.col_step + l * a.limb_stride];
  return detail::from_normalised(limbs);
}

void set_entry(const output& a, int64_t i, int64_t j, const qd& x) {
  for (int l = 0; l != a.limb_count; ++l)
    a.data[i * a.row_step + j * a.col_step + l * a.limb_stride] = x.limb(l);
}

variable call::argument(std::size_t k) const {
  require(k < arguments_.size(), "an argument is missing");
  return arguments_[k];
}

variable call::field(variable list, int position) const {
  require(position < scilab_getSize(environment_, list), damaged);
  return scilab_getListItem(environment_, list, position);
}

input call::doubles(variable matrix, int limb_count) const {
  require(scilab_isDouble(environment_, matrix) != 0, "real numbers are expected");
  require(scilab_isComplex(environment_, matrix) == 0, "complex numbers are not supported");
  int* sizes = nullptr;
  const int rank = scilab_getDimArray(environment_, matrix, &sizes);
  require(sizes[0] >= 0, "eye() and : have no size; write eye(n, n)");
  static constexpr double none = 0;
  if (scilab_getSize(environment_, matrix) == 0) return planes(&none, 0, 0, limb_count);
  require(limb_count == 1 ? rank == 2 : rank == 3 && sizes[2] == limb_count,
          limb_count == 1 ? "hypermatrices are not supported" : damaged);
  double* data = nullptr;
  scilab_getDoubleArray(environment_, matrix, &data);
  return planes<const double>(data, sizes[0], sizes[1], limb_count);
}

outline call::outline_of(std::size_t k) const {
  const variable x = argument(k);
  if (scilab_isMList(environment_, x) == 0) {
    const input a = doubles(x, 1);
    return {a.rows, a.cols, 1, false};
  }
  const variable names = field(x, names_field);
  wchar_t** name = nullptr;
  require(scilab_isString(environment_, names) != 0 && scilab_getSize(environment_, names) > 0, damaged);
  scilab_getStringArray(environment_, names, &name);
  const std::wstring_view type = name[0];
  require(type == L"dd" || type == L"qd" || type == L"ddsp" || type == L"qdsp", "real numbers are expected");
  const int limb_count = type[0] == L'd' ? 2 : 4;
  if (!type.ends_with(L"sp")) {
    const input a = doubles(field(x, limbs_field), limb_count);
    return {a.rows, a.cols, limb_count, false};
  }
  const auto size = indices_in(field(x, size_field));
  require(size.size() == 2 && size[0] >= -1 && size[1] >= -1, "a sparse matrix needs two sizes of 0 or more");
  return {size[0] + 1, size[1] + 1, limb_count, true};
}

int call::widest() const { return std::max({2, outline_of(0).limb_count, outline_of(1).limb_count}); }

input call::dense(std::size_t k) {
  const outline a = outline_of(k);
  if (!a.is_sparse)
    return doubles(a.limb_count == 1 ? argument(k) : field(argument(k), limbs_field), a.limb_count);
  const output filled = workspace(a.rows, a.cols, a.limb_count);
  untyped::to_dense(*sparse(k), filled);
  return as_input(filled);
}

output call::dense_copy(std::size_t k, int limb_count) {
  const input a = dense(k);
  const output copy = workspace(a.rows, a.cols, limb_count);
  untyped::apply(untyped::unary::copy, a, copy);
  return copy;
}

sparse_handle call::sparse(std::size_t k) const {
  const outline a = outline_of(k);
  require(a.is_sparse, "a sparse matrix is expected");
  const input values = doubles(field(argument(k), limbs_field), a.limb_count);
  const auto starts = indices_in(field(argument(k), starts_field));
  const auto rows = indices_in(field(argument(k), rows_field));
  require(std::ssize(starts) == a.cols + 1, "there must be one more column start than there are columns");
  require(starts.back() == std::ssize(rows) && std::ssize(rows) == values.rows * values.cols,
          "the last column start must be 1 more than the count of rows and of values");
  require(std::ranges::all_of(rows, [&](int64_t row) { return row >= 0 && row < a.rows; }),
          "a row index is outside the matrix");
  qdblas_sparse* handle = nullptr;
  throw_on_failure(qdblas_sparse_from_ccs(&handle, a.limb_count, a.rows, a.cols, starts.data(), rows.data(),
                                          values.data, values.limb_stride));
  return adopt(handle);
}

double call::number(std::size_t k) const {
  const input a = doubles(argument(k), 1);
  require(a.rows == 1 && a.cols == 1, "one number is expected");
  return *a.data;
}

int call::integer(std::size_t k) const {
  require(is_whole(number(k)), "an integer is expected");
  return static_cast<int>(number(k));
}

int call::limb_count(std::size_t k) const {
  require(integer(k) == 2 || integer(k) == 4, "a number has 2 or 4 limbs");
  return integer(k);
}

std::vector<int64_t> call::indices_in(variable matrix) const {
  const input a = doubles(matrix, 1);
  std::vector<int64_t> result(a.rows * a.cols);
  for (std::size_t i = 0; i != result.size(); ++i) {
    result[i] = std::abs(a.data[i]) <= INT_MAX ? static_cast<int64_t>(a.data[i]) - 1 : 0;
    require(static_cast<double>(result[i] + 1) == a.data[i], "indices and sizes must be integers");
  }
  return result;
}

std::vector<int64_t> call::indices(std::size_t k) const { return indices_in(argument(k)); }

std::vector<std::string> call::texts(std::size_t k) const {
  require(scilab_isString(environment_, argument(k)) != 0, "text is expected");
  wchar_t** wide = nullptr;
  scilab_getStringArray(environment_, argument(k), &wide);
  std::vector<std::string> result(scilab_getSize(environment_, argument(k)));
  for (std::string& each : result) each = owned(wide_string_to_UTF8(*wide++)).get();
  return result;
}

std::string call::text(std::size_t k) const {
  auto all = texts(k);
  require(all.size() == 1, "one text is expected");
  return std::move(all[0]);
}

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
