#include "bindings/python/core/products.hpp"

#include <cstring>

#include <qdblas/detail/arrays/status.hpp>

namespace qdblas::python {
namespace {

// The steps and the size of an entry are in bytes.
struct strided_matrix {
  char* data;
  npy_intp rows, cols, row_step, col_step, entry_size;
  std::shared_ptr<char[]> storage = {};  // if it is a copy

  [[nodiscard]] strided_matrix transposed() const {
    return {data, cols, rows, col_step, row_step, entry_size, storage};
  }

  [[nodiscard]] bool is_column_major() const {
    return (rows == 1 || row_step == entry_size) &&
           (cols == 1 || (col_step % entry_size == 0 && col_step >= rows * entry_size));
  }
  [[nodiscard]] bool suits_the_blas() const { return is_column_major() || transposed().is_column_major(); }

  [[nodiscard]] char letter() const { return is_column_major() ? 'N' : 'T'; }
  [[nodiscard]] int64_t leading_dimension() const {
    if (!is_column_major()) return transposed().leading_dimension();
    return cols == 1 ? rows : col_step / entry_size;
  }
  [[nodiscard]] double* limbs() const { return reinterpret_cast<double*>(data); }

  [[nodiscard]] strided_matrix blank() const {
    const std::shared_ptr<char[]> room(new char[rows * cols * entry_size]);
    return {room.get(), rows, cols, entry_size, rows * entry_size, entry_size, room};
  }
  void assign(const strided_matrix& from) const {
    for (npy_intp j = 0; j != cols; ++j) {
      if (is_column_major() && from.is_column_major()) {
        std::memcpy(data + j * col_step, from.data + j * from.col_step, rows * entry_size);
        continue;
      }
      for (npy_intp i = 0; i != rows; ++i)
        std::memcpy(data + i * row_step + j * col_step, from.data + i * from.row_step + j * from.col_step,
                    entry_size);
    }
  }
  [[nodiscard]] strided_matrix copy() const {
    if (!is_column_major() && suits_the_blas()) return transposed().copy().transposed();
    strided_matrix result = blank();
    result.assign(*this);
    return result;
  }
};

struct blas_routines {
  qdblas_gemm_routine* gemm;
  qdblas_gemv_routine* gemv;
};

// C is column-major, and the others suit the BLAS.
void call_blas(const blas_routines& blas, const strided_matrix& a, const strided_matrix& b,
               const strided_matrix& c) {
  static constexpr double one[8] = {1}, zero[8] = {};
  if (c.cols == 1) {
    const strided_matrix stored = a.is_column_major() ? a : a.transposed();
    return detail::throw_on_failure(blas.gemv(a.letter(), stored.rows, stored.cols, one, a.limbs(),
                                              a.leading_dimension(), 0, b.limbs(),
                                              b.transposed().leading_dimension(), 0, zero, c.limbs(), 1, 0));
  }
  detail::throw_on_failure(blas.gemm(a.letter(), b.letter(), c.rows, c.cols, a.cols, one, a.limbs(),
                                     a.leading_dimension(), 0, b.limbs(), b.leading_dimension(), 0, zero,
                                     c.limbs(), c.leading_dimension(), 0));
}

// C = A B, none of which is empty. A long product works on copies, so that it can be left behind.
void multiply(const blas_routines& blas, const strided_matrix& a, const strided_matrix& b,
              const strided_matrix& c) {
  const bool is_row = c.rows == 1 && c.cols != 1;
  if (is_row || (c.cols != 1 && !c.is_column_major() && c.suits_the_blas()))
    return multiply(blas, b.transposed(), a.transposed(), c.transposed());
  const bool is_long = std::min({c.rows, c.cols, a.cols}) >= 32 &&
                       static_cast<double>(c.rows * c.cols) * static_cast<double>(a.cols) >= 8 * long_work;
  const auto readable = [&](const strided_matrix& x) {
    return is_long || !x.suits_the_blas() ? x.copy() : x;
  };
  const strided_matrix result = is_long || !c.is_column_major() ? c.blank() : c;
  const auto work = [blas, left = readable(a), right = readable(b), result] {
    call_blas(blas, left, right, result);
  };
  is_long ? run_detached(work) : work();
  if (result.storage) c.assign(result);
}

}  // namespace

template <class T>
T products<T>::dot(npy_intp n, strided_entries x, strided_entries y) {
  std::vector<T> gathered;
  if (!x.has_increment<T>() || !y.has_increment<T>()) {
    for (npy_intp i = 0; i != n; ++i) gathered.insert(gathered.end(), {x.at<T>(i), y.at<T>(i)});
    x = {reinterpret_cast<char*>(gathered.data()), 2 * sizeof(T)};
    y = {n == 0 ? x.data : x.data + sizeof(T), x.step};
  }
  T result;
  detail::throw_on_failure(std::apply(
      routine_for<T>(dddot, qddot, ddzdotu, qdzdotu),
      std::tuple_cat(std::tuple(n), x.as_vector<T>(n), y.as_vector<T>(n), std::tuple(limbs_at(&result)))));
  return result;
}

template <class T>
T products<T>::sum(npy_intp n, strided_entries x) {
  if constexpr (is_complex<T>) {
    using on_parts = products<part_of<T>>;
    return {on_parts::sum(n, x), on_parts::sum(n, {x.data + sizeof(T) / 2, x.step})};
  } else {
    T one = 1;
    return dot(n, x, {reinterpret_cast<char*>(&one), 0});
  }
}

template <class T>
void products<T>::matmul(char** operands, const npy_intp* sizes, const npy_intp* steps, void* /*data*/) {
  static const blas_routines blas{routine_for<T>(ddgemm, qdgemm, ddzgemm, qdzgemm),
                                  routine_for<T>(ddgemv, qdgemv, ddzgemv, qdzgemv)};
  const npy_intp m = sizes[1], k = sizes[2], n = sizes[3];
  if (sizes[0] == 0 || m == 0 || n == 0) return;
  run_loop(sizes[0], 1, [&](npy_intp place, npy_intp) {
    const auto operand = [&](int i, npy_intp rows, npy_intp cols) {
      return strided_matrix{
          operands[i] + place * steps[i], rows, cols, steps[3 + 2 * i], steps[4 + 2 * i], sizeof(T)};
    };
    const strided_matrix a = operand(0, m, k), b = operand(1, k, n), c = operand(2, m, n);
    if (k != 0 && m * n != 1) {
      multiply(blas, a, b, c);
    } else {
      T entry = dot(k, {a.data, a.col_step}, {b.data, b.row_step});
      c.assign({reinterpret_cast<char*>(&entry), m, n, 0, 0, sizeof(T)});
    }
    this_thread_loops.entries_since_check += m * n + m * k + k * n;
  });
}

template struct products<dd>;
template struct products<qd>;
template struct products<dd_complex>;
template struct products<qd_complex>;

}  // namespace qdblas::python
