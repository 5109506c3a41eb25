// Sparse matrices, behind a handle.
#include <qdblas/array_builders.hpp>

#include "bindings/python/core/arrays.hpp"
#include "bindings/python/core/parts.hpp"

namespace qdblas::python {
namespace {

sparse_handle handle_of(qdblas_sparse* made) {
  int limb_count = 0;
  qdblas_sparse_shape(made, &limb_count, nullptr, nullptr, nullptr);
  if (limb_count == 1) return {sparse<double>::adopt(made)};
  if (limb_count == 2) return {sparse<dd>::adopt(made)};
  return {sparse<qd>::adopt(made)};
}

const qdblas_sparse& raw(const sparse_handle& a) {
  return *std::visit([](const auto& x) { return x.handle(); }, a.matrix);
}

template <class Make>
sparse_handle made_without_gil(const Make& make) {
  const without_gil released;
  return handle_of(make());
}

sparse_handle from_triplets(int64_t rows, int64_t cols, const py::handle& i, const py::handle& j,
                            const py::handle& values) {
  const untyped::input entries = input_of(values);
  const std::span<const int64_t> row_indices = span_of<int64_t>(i), col_indices = span_of<int64_t>(j);
  return made_without_gil(
      [&] { return untyped::from_triplets(rows, cols, row_indices, col_indices, entries); });
}

sparse_handle from_dense(const py::handle& dense) {
  const untyped::input a = input_of(dense);
  return made_without_gil([&] { return untyped::to_sparse(a); });
}

sparse_handle random_pattern(int64_t rows, int64_t cols, double density, std::uint64_t seed) {
  return made_without_gil([&] { return untyped::random_pattern(rows, cols, density, seed); });
}

sparse_handle with_values(const sparse_handle& a, const py::handle& values) {
  const untyped::input entries = input_of(values);
  return made_without_gil([&] { return untyped::with_values(raw(a), entries); });
}

sparse_handle transposed(const sparse_handle& a) {
  return made_without_gil([&] { return untyped::transpose(raw(a)); });
}

sparse_handle block_of(const sparse_handle& a, int64_t i, int64_t j, int64_t rows, int64_t cols) {
  return made_without_gil([&] { return untyped::block(raw(a), i, j, rows, cols); });
}

// Two double matrices meet in DD.
template <class Operation>
sparse_handle combined(const sparse_handle& a, const sparse_handle& b, const Operation& operation) {
  const without_gil released;
  return std::visit([&](const auto& x, const auto& y) { return sparse_handle{operation(x, y)}; }, a.matrix,
                    b.matrix);
}

sparse_handle sum_of(const sparse_handle& a, double weight, const sparse_handle& b) {
  return combined(a, b, [&](const auto& x, const auto& y) { return spadd(1, x, weight, y); });
}

sparse_handle product_of(const sparse_handle& a, const sparse_handle& b) {
  return combined(a, b, [](const auto& x, const auto& y) { return spgemm(x, y); });
}

template <class Integer>
py::object read_only_view(const Integer* data, npy_intp size, const py::object& owner) {
  py::object view = owned(PyArray_New(&PyArray_Type, 1, &size, type_number_of<Integer>(), nullptr,
                                      const_cast<Integer*>(data), 0, 0, nullptr));
  if (size != 0) checked(PyArray_SetBaseObject(array_of(view), owner.inc_ref().ptr()));
  return view;
}

// The column starts and the row indices, which keep the matrix alive.
py::tuple pattern_of(const py::object& self) {
  const qdblas_sparse* a = &raw(self.cast<const sparse_handle&>());
  int64_t cols = 0, nnz = 0;
  const int64_t *starts = nullptr, *wide_rows = nullptr;
  const std::int32_t* narrow_rows = nullptr;
  qdblas_sparse_shape(a, nullptr, nullptr, &cols, &nnz);
  qdblas_sparse_arrays(a, &starts, &narrow_rows, &wide_rows, nullptr, nullptr);
  return py::make_tuple(read_only_view(starts, cols + 1, self), narrow_rows != nullptr
                                                                    ? read_only_view(narrow_rows, nnz, self)
                                                                    : read_only_view(wide_rows, nnz, self));
}

// The rows, columns, entries and limbs.
auto sizes_of(const sparse_handle& a) {
  int limb_count = 0;
  int64_t rows = 0, cols = 0, nnz = 0;
  qdblas_sparse_shape(&raw(a), &limb_count, &rows, &cols, &nnz);
  return std::tuple(rows, cols, nnz, limb_count);
}

void copy_values(const sparse_handle& a, const py::handle& result) {
  const auto [rows, cols, nnz, limb_count] = sizes_of(a);
  untyped::input values{nullptr, nnz, 1, 1, nnz, 0, limb_count};
  qdblas_sparse_arrays(&raw(a), nullptr, nullptr, nullptr, &values.data, &values.limb_stride);
  untyped::apply(untyped::unary::copy, values, entries_of(result));
}

void to_dense(const sparse_handle& a, const py::handle& result) {
  const untyped::output dense = entries_of(result);
  const without_gil released;
  untyped::to_dense(raw(a), dense);
}

std::array<double, 4> norm(const sparse_handle& a, int kind) {
  const without_gil released;
  return untyped::norm(static_cast<untyped::norm_kind>(kind), raw(a)).limbs();
}

void optimize(const sparse_handle& a) {
  const without_gil released;
  std::visit([](const auto& x) { x.optimize(); }, a.matrix);
}

void multiply_dense(const sparse_handle& a, bool on_the_left, const py::handle& dense,
                    const py::handle& result) {
  with_real_type(format_of_array(result), [&]<class T>(T) {
    const matrix_view<const T> b = view_of<T>(dense);
    const matrix_view<T> c = view_of<T>(result);
    const without_gil released;
    std::visit([&](const auto& x) { on_the_left ? spmm(1, x, b, 0, c) : spmm(1, b, x, 0, c); }, a.matrix);
  });
}

}  // namespace

void define_sparse(py::module_& core) {
  py::class_<sparse_handle>(core, "SparseHandle")
      .def("sizes", sizes_of)
      .def("pattern", pattern_of)
      .def("copy_values", copy_values)
      .def("with_values", with_values)
      .def("transposed", transposed)
      .def("block", block_of)
      .def("plus", sum_of)
      .def("times", product_of)
      .def("to_dense", to_dense)
      .def("norm", norm)
      .def("optimize", optimize)
      .def("multiply", multiply_dense);
  core.def("from_triplets", from_triplets)
      .def("from_dense", from_dense)
      .def("random_pattern", random_pattern);
}

}  // namespace qdblas::python
