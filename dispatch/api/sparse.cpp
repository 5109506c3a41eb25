// The C entry points for sparse matrices.
#include <algorithm>
#include <numeric>

#include <qdblas/qdblas.h>

#include "dispatch/api/routine.hpp"
#include "dispatch/dense/dense.hpp"
#include "dispatch/sparse/sparse.hpp"

using namespace qdblas::detail;

namespace {

std::string element(const char* array, int64_t index) {
  return std::string(array) + "[" + std::to_string(index) + "]";
}

std::string shape_of(const qdblas_sparse* a) {
  return std::to_string(a->stored.rows()) + " x " + std::to_string(a->stored.cols());
}

void check_column_starts(const arguments& args, int64_t m, int64_t n, const int64_t* colptr) {
  if (colptr[0] != 0) args.reject("colptr[0]", colptr[0], "must be 0");
  for (int64_t j = 1; j <= n; ++j) {
    if (colptr[j] < colptr[j - 1])
      args.reject(element("colptr", j), colptr[j], "the one before it is " + std::to_string(colptr[j - 1]));
    if (colptr[j] - colptr[j - 1] > m)
      args.reject(element("colptr", j), colptr[j],
                  "that gives a column more entries than its " + std::to_string(m) + " rows");
  }
}

// The positions of the entries in order of row; empty if they are in order already.
std::vector<int64_t> check_rows(const arguments& args, int64_t m, int64_t n, const int64_t* colptr,
                                const int64_t* rowind) {
  std::vector<int64_t> order;
  for (int64_t j = 0; j != n; ++j) {
    bool ascending = true;
    for (int64_t p = colptr[j]; p != colptr[j + 1]; ++p) {
      if (rowind[p] < 0 || rowind[p] >= m)
        args.reject(element("rowind", p), rowind[p],
                    "the matrix has " + std::to_string(m) + " rows, counted from 0");
      ascending = ascending && (p == colptr[j] || rowind[p - 1] < rowind[p]);
    }
    if (ascending) continue;
    if (order.empty()) {
      order.resize(colptr[n]);
      std::iota(order.begin(), order.end(), 0);
    }
    const auto first = order.begin() + colptr[j], last = order.begin() + colptr[j + 1];
    std::sort(first, last, [&](int64_t p, int64_t q) { return rowind[p] < rowind[q]; });
    const auto repeated =
        std::adjacent_find(first, last, [&](int64_t p, int64_t q) { return rowind[p] == rowind[q]; });
    if (repeated != last)
      args.reject("rowind has row " + std::to_string(rowind[*repeated]) + " twice in column " +
                  std::to_string(j));
  }
  return order;
}

template <class T, class U>
void report(T* output, const U& value) {
  if (output != nullptr) *output = value;
}

void check_factors(arguments& args, const qdblas_sparse* a, const qdblas_sparse* b) {
  args.pointer("a", a);
  args.pointer("b", b);
  if (a->stored.cols() != b->stored.rows())
    args.reject("cannot multiply " + shape_of(a) + " by " + shape_of(b));
}

}  // namespace

int qdblas_sparse_from_ccs(qdblas_sparse** out, int limbs, int64_t m, int64_t n, const int64_t* colptr,
                           const int64_t* rowind, const double* values, int64_t ps) {
  return c_status("qdblas_sparse_from_ccs", [&] {
    arguments args(1);
    args.pointer("out", out);
    args.limb_count("limbs", limbs);
    args.size("m", m);
    args.size("n", n);
    if (n > int64_t{1} << 56) args.reject("n", n, "that many column pointers overflow");
    check_column_starts(args, m, n, args.pointer("colptr", colptr));
    const int64_t nnz = colptr[n];
    const auto order = check_rows(args, m, n, colptr, args.pointer("rowind", rowind, nnz != 0));
    args.pointer("values", values, nnz != 0);
    const vector_in given = args.planes("", nnz, values, ps);

    ccs_matrix matrix(limbs, m, {colptr, colptr + n + 1});
    for (int64_t p = 0; p != nnz; ++p) {
      const int64_t source = order.empty() ? p : order[p];
      matrix.set_row(p, rowind[source]);
      copy_number(given.from(source), matrix.values().from(p));
    }
    *out = new qdblas_sparse(std::move(matrix));
  });
}

int qdblas_sparse_optimize(qdblas_sparse* a) {
  return c_status("qdblas_sparse_optimize", [&] { optimize(*arguments(1).pointer("a", a)); });
}

void qdblas_sparse_free(qdblas_sparse* a) { delete a; }

int qdblas_sparse_shape(const qdblas_sparse* a, int* limbs, int64_t* m, int64_t* n, int64_t* nnz) {
  return c_status("qdblas_sparse_shape", [&] {
    const ccs_matrix& matrix = arguments(1).pointer("a", a)->stored;
    report(limbs, matrix.limb_count());
    report(m, matrix.rows());
    report(n, matrix.cols());
    report(nnz, matrix.nnz());
  });
}

int qdblas_sparse_to_ccs(const qdblas_sparse* a, int64_t* colptr, int64_t* rowind, double* values,
                         int64_t ps) {
  return c_status("qdblas_sparse_to_ccs", [&] {
    arguments args(a == nullptr ? 1 : a->stored.limb_count());
    const ccs_matrix& matrix = args.pointer("a", a)->stored;
    args.pointer("colptr", colptr, false);
    args.pointer("rowind", rowind, false);
    args.pointer("values", values, false);
    const vector_out planes = args.planes("", values == nullptr ? 0 : matrix.nnz(), values, ps);
    if (colptr != nullptr) std::copy(matrix.starts().begin(), matrix.starts().end(), colptr);
    for (int64_t p = 0; rowind != nullptr && p != matrix.nnz(); ++p) rowind[p] = matrix.row(p);
    if (values != nullptr) convert(matrix.nnz(), 1, as_column(matrix.values()), as_column(planes));
  });
}

int qdblas_sparse_arrays(const qdblas_sparse* a, const int64_t** colptr, const int32_t** rowind32,
                         const int64_t** rowind64, const double** values, int64_t* ps) {
  return c_status("qdblas_sparse_arrays", [&] {
    const ccs_matrix& matrix = arguments(1).pointer("a", a)->stored;
    report(colptr, matrix.starts().data());
    report(rowind32, matrix.narrow_rows());
    report(rowind64, matrix.wide_rows());
    report(values, matrix.values().data);
    report(ps, matrix.values().limb_stride);
  });
}

int qdblas_spgemm_nnz(const qdblas_sparse* a, const qdblas_sparse* b, int64_t* nnz) {
  return c_status("qdblas_spgemm_nnz", [&] {
    arguments args(1);
    check_factors(args, a, b);
    args.pointer("nnz", nnz);
    *nnz = spgemm_nnz(a->stored, b->stored);
  });
}

namespace qdblas::detail::api {

static void spmv(arguments args, char trans, const double* alpha, const qdblas_sparse* a, const double* x,
                 int64_t incx, int64_t psx, const double* beta, double* y, int64_t incy, int64_t psy) {
  const bool transpose = args.transpose("trans", trans);
  const auto factor = args.scalar("alpha", alpha);
  const ccs_matrix& matrix = args.pointer("a", a)->stored;
  const auto in = args.vector("x", transpose ? matrix.rows() : matrix.cols(), x, incx, psx,
                              factor[0] == 0 ? use::ignored : use::accessed);
  const auto weight = args.scalar("beta", beta);
  const auto out = args.vector("y", transpose ? matrix.cols() : matrix.rows(), y, incy, psy);
  detail::spmm(context_of(args), *a, transpose, 1, factor.data(), as_column(in), weight.data(),
               as_column(out));
}
QDBLAS_C_TWINS(spmv, 10)

static void spmm(arguments args, char trans, int64_t n, const double* alpha, const qdblas_sparse* a,
                 const double* b, int64_t ldb, int64_t psb, const double* beta, double* c, int64_t ldc,
                 int64_t psc) {
  const bool transpose = args.transpose("trans", trans);
  args.size("n", n);
  const auto factor = args.scalar("alpha", alpha);
  const ccs_matrix& matrix = args.pointer("a", a)->stored;
  const auto in = args.matrix("b", transpose ? matrix.rows() : matrix.cols(), n, b, ldb, psb,
                              factor[0] == 0 ? use::ignored : use::accessed);
  const auto weight = args.scalar("beta", beta);
  const auto out = args.matrix("c", transpose ? matrix.cols() : matrix.rows(), n, c, ldc, psc);
  detail::spmm(context_of(args), *a, transpose, n, factor.data(), in, weight.data(), out);
}
QDBLAS_C_TWINS(spmm, 11)

static void spmm_right(arguments args, char trans, int64_t m, const double* alpha, const qdblas_sparse* a,
                       const double* b, int64_t ldb, int64_t psb, const double* beta, double* c, int64_t ldc,
                       int64_t psc) {
  const bool transpose = args.transpose("trans", trans);
  args.size("m", m);
  const auto factor = args.scalar("alpha", alpha);
  const ccs_matrix& matrix = args.pointer("a", a)->stored;
  const auto in = args.matrix("b", m, transpose ? matrix.cols() : matrix.rows(), b, ldb, psb,
                              factor[0] == 0 ? use::ignored : use::accessed);
  const auto weight = args.scalar("beta", beta);
  const auto out = args.matrix("c", m, transpose ? matrix.rows() : matrix.cols(), c, ldc, psc);
  detail::spmm(context_of(args), *a, !transpose, m, factor.data(), in.transposed(), weight.data(),
               out.transposed());
}
QDBLAS_C_TWINS(spmm_right, 11)

static void spadd(arguments args, const double* alpha, const qdblas_sparse* a, const double* beta,
                  const qdblas_sparse* b, qdblas_sparse** c) {
  const auto factor = args.scalar("alpha", alpha);
  args.pointer("a", a);
  const auto weight = args.scalar("beta", beta);
  args.pointer("b", b);
  if (a->stored.rows() != b->stored.rows() || a->stored.cols() != b->stored.cols()) {
    args.reject("cannot add " + shape_of(a) + " and " + shape_of(b));
  }
  args.pointer("c", c);
  *c = new qdblas_sparse(detail::spadd(context_of(args), factor.data(), a->stored, weight.data(), b->stored));
}
QDBLAS_C_TWINS(spadd, 5)

static void spgemm(arguments args, const qdblas_sparse* a, const qdblas_sparse* b, qdblas_sparse** c) {
  check_factors(args, a, b);
  args.pointer("c", c);
  *c = new qdblas_sparse(detail::spgemm(context_of(args), a->stored, b->stored));
}
QDBLAS_C_TWINS(spgemm, 3)

}  // namespace qdblas::detail::api
