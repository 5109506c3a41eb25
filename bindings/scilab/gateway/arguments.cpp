// The arguments of a call.
#include <algorithm>
#include <climits>
#include <cstring>

#include "bindings/scilab/gateway/scilab_api.hpp"

namespace qdblas::scilab {
namespace {

constexpr const char* damaged = "the fields of a dd, qd, ddsp or qdsp do not fit together";
enum field_position { names_field, limbs_field, size_field, starts_field, rows_field };

bool is_whole(double x) { return std::abs(x) <= INT_MAX && x == std::floor(x); }

// Whether the handle holds exactly these fields.
bool holds(const qdblas_sparse* a, const outline& shape, const input& starts, const input& rows,
           const input& values) {
  outline own{};
  int64_t count = 0, plane_stride = 0;
  const int64_t* own_starts = nullptr;
  const std::int32_t* own_rows = nullptr;
  const double* own_values = nullptr;
  qdblas_sparse_shape(a, &own.limb_count, &own.rows, &own.cols, &count);
  qdblas_sparse_arrays(a, &own_starts, &own_rows, nullptr, &own_values, &plane_stride);
  const auto same_indices = [](const input& given, const auto* kept, int64_t size) {
    return std::equal(given.data, given.data + given.rows * given.cols, kept, kept + size,
                      [](double from_1, auto from_0) { return from_1 == static_cast<double>(from_0) + 1; });
  };
  bool same = own.limb_count == shape.limb_count && own.rows == shape.rows && own.cols == shape.cols &&
              count == values.rows * values.cols && count != 0 &&
              same_indices(starts, own_starts, own.cols + 1);
  for (int l = 0; same && l != own.limb_count; ++l) {
    same = std::memcmp(values.data + l * count, own_values + l * plane_stride, count * sizeof(double)) == 0;
  }
  return same && same_indices(rows, own_rows, count);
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
  // An iteration multiplies by the same few matrices again and again, and comparing is quicker than copying.
  static std::array<sparse_handle, 2> latest;
  for (sparse_handle& each : latest) {
    if (each && holds(each.get(), a, doubles(field(argument(k), starts_field), 1),
                      doubles(field(argument(k), rows_field), 1), values)) {
      std::swap(each, latest[0]);
      return latest[0];
    }
  }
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
  latest = {adopt(handle), latest[0]};
  return latest[0];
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

}  // namespace qdblas::scilab
