// Products, solutions and norms of dense and sparse matrices, and the making of sparse ones.
#include <qdblas/dense_solve.hpp>
#include <qdblas/sparse_solve.hpp>

#include "bindings/scilab/gateway/call.hpp"

namespace qdblas::scilab {
namespace {

constexpr double one[4] = {1}, zero[4] = {};

void dense_product(const input& a, const input& b, const output& c) {
  const int limbs = c.limb_count;
  if (c.rows == 1 && c.cols == 1 && a.limb_count == b.limb_count && a.limb_count == limbs) {
    throw_on_failure(
        (limbs == 2 ? dddot : qddot)(a.cols, a.data, 1, a.limb_stride, b.data, 1, b.limb_stride, c.data));
  } else if (c.cols == 1) {
    throw_on_failure(qdblas_mixed_gemv(a.limb_count, b.limb_count, limbs, 'N', a.rows, a.cols, one, a.data,
                                       a.col_step, a.limb_stride, b.data, 1, b.limb_stride, zero, c.data, 1,
                                       c.limb_stride));
  } else {
    throw_on_failure(qdblas_mixed_gemm(a.limb_count, b.limb_count, limbs, 'N', 'N', c.rows, c.cols, a.cols,
                                       one, a.data, a.col_step, a.limb_stride, b.data, b.col_step,
                                       b.limb_stride, zero, c.data, c.col_step, c.limb_stride));
  }
}

void product(call& c) {
  const outline left = c.outline_of(0), right = c.outline_of(1);
  if (left.is_scalar() || right.is_scalar()) return combine_entries(untyped::binary::multiply, c);
  if (left.cols != right.rows)
    throw std::invalid_argument("cannot multiply " + left.text() + " by " + right.text());
  const int limbs = c.widest();
  if (left.is_sparse && right.is_sparse) {
    qdblas_sparse* result = nullptr;
    throw_on_failure((limbs == 2 ? ddspgemm : qdspgemm)(c.sparse(0).get(), c.sparse(1).get(), &result));
    return c.give(adopt(result));
  }
  if (!left.is_sparse && !right.is_sparse) {
    const input a = c.dense(0), b = c.dense(1);
    return dense_product(a, b, c.new_result(left.rows, right.cols, limbs));
  }
  const sparse_handle a = c.sparse(left.is_sparse ? 0 : 1);
  const output b = c.dense_copy(left.is_sparse ? 1 : 0, limbs),
               result = c.new_result(left.rows, right.cols, limbs);
  const auto routine =
      left.is_sparse ? (limbs == 2 ? ddspmm : qdspmm) : (limbs == 2 ? ddspmm_right : qdspmm_right);
  throw_on_failure(routine('N', left.is_sparse ? right.cols : left.rows, one, a.get(), b.data, b.col_step,
                           b.limb_stride, zero, result.data, result.col_step, result.limb_stride));
}

// (a, b, sign).
void sparse_sum(call& c) {
  const double sign[4] = {c.number(2)};
  qdblas_sparse* result = nullptr;
  throw_on_failure(
      (c.widest() == 2 ? ddspadd : qdspadd)(one, c.sparse(0).get(), sign, c.sparse(1).get(), &result));
  c.give(adopt(result));
}

template <class T>
void solve_in(call& c) {
  const outline a = c.outline_of(0);
  const output b = c.dense_copy(1, T::limb_count), x = c.workspace(a.cols, b.cols, T::limb_count);
  if (a.rows != b.rows)
    throw std::invalid_argument("cannot divide " + c.outline_of(1).text() + " by " + a.text());
  if (a.is_sparse && a.rows == a.cols && a.limb_count == T::limb_count) {
    const sparse_handle held = c.sparse(0);
    solve(sparse<T>::adopt(untyped::block(*held, 0, 0, a.rows, a.cols)), view_of<const T>(b), view_of<T>(x));
  } else {
    solve(view_of<const T>(c.dense_copy(0, T::limb_count)), view_of<const T>(b), view_of<T>(x),
          {.first_factor_limbs = T::limb_count});
  }
  c.give(x);
}

// (a, p), where p = 0 stands for the norm of Frobenius.
void norm(call& c) {
  using kinds = untyped::norm_kind;
  const outline a = c.outline_of(0);
  const double p = c.number(1);
  const bool is_vector = a.rows == 1 || a.cols == 1, is_usual = p == 0 || p == 1 || p == 2 || p == HUGE_VAL;
  if (!is_usual && !(is_vector && p >= 1)) {
    throw std::invalid_argument("norm takes 1, 2, %inf or \"fro\", and for a vector any number from 1 up");
  }
  const auto kind = p == 1                 ? kinds::one
                    : p == HUGE_VAL        ? kinds::infinity
                    : p == 2 && !is_vector ? kinds::two
                                           : kinds::frobenius;
  qd length;
  if (a.is_sparse && !is_vector) {
    length = untyped::norm(kind, *c.sparse(0));
  } else {
    input x = c.dense(0);
    if (is_vector) x = planes(x.data, x.rows * x.cols, 1, x.limb_count);
    length = is_usual ? untyped::norm(kind, x) : untyped::norm_p(x, p);
  }
  set_entry(c.new_result(1, 1, a.limb_count), 0, 0, length);
}

void transpose(call& c) {
  if (c.outline_of(0).is_sparse) return c.give(adopt(untyped::transpose(*c.sparse(0))));
  const input a = c.dense(0);
  c.give(input{a.data, a.cols, a.rows, a.col_step, a.row_step, a.limb_stride, a.limb_count});
}

input wide_argument(call& c, std::size_t k) {
  if (c.outline_of(k).limb_count == 1) throw std::invalid_argument("a dd or a qd is expected");
  return c.dense(k);
}

// (rows, columns, values, m, n). Repeats are summed.
void from_triplets(call& c) {
  const input values = wide_argument(c, 2);
  c.give(adopt(untyped::from_triplets(c.integer(3), c.integer(4), c.indices(0), c.indices(1),
                                      planes(values.data, values.rows * values.cols, 1, values.limb_count))));
}

// (m, n, density, seed) gives column starts and rows.
void random_pattern(call& c) {
  const sparse_handle a =
      adopt(untyped::random_pattern(c.integer(0), c.integer(1), c.number(2), c.integer(3)));
  int64_t count = 0;
  throw_on_failure(qdblas_sparse_shape(a.get(), nullptr, nullptr, nullptr, &count));
  std::vector<int64_t> starts(c.integer(1) + int64_t{1}), rows(count);
  throw_on_failure(qdblas_sparse_to_ccs(a.get(), starts.data(), rows.data(), nullptr, 0));
  c.give_indices(starts);
  c.give_indices(rows);
}

}  // namespace

void add_algebra(operations& table) {
  table.insert({{"product", product},
                {"sparse_sum", sparse_sum},
                {"solve", [](call& c) { c.widest() == 2 ? solve_in<dd>(c) : solve_in<qd>(c); }},
                {"norm", norm},
                {"transpose", transpose},
                {"to_sparse", [](call& c) { c.give(adopt(untyped::to_sparse(wide_argument(c, 0)))); }},
                {"checked", [](call& c) { c.give(c.sparse(0)); }},
                {"from_triplets", from_triplets},
                {"random_pattern", random_pattern}});
}

}  // namespace qdblas::scilab
