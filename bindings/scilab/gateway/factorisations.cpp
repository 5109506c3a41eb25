// Dense factorisations, in the forms that LAPACK leaves. The macros give them Scilab's.
#include <qdblas/factorisations.hpp>

#include "bindings/scilab/gateway/call.hpp"

namespace qdblas::scilab {
namespace {

#define ROUTINE(name, a) ((a).limb_count == 2 ? dd##name : qd##name)
#define MATRIX(a) (a).data, (a).col_step, (a).limb_stride
#define VECTOR(x) (x).data, 1, (x).limb_stride

output operand(call& c) { return c.dense_copy(0, std::max(2, c.outline_of(0).limb_count)); }

output square_operand(call& c) {
  const outline a = c.outline_of(0);
  if (a.rows != a.cols) throw std::invalid_argument("a square matrix is expected, not " + a.text());
  return operand(c);
}

// L and U in one, and the order of the rows.
void getrf(call& c) {
  const output a = operand(c);
  std::vector<int64_t> pivots(std::min(a.rows, a.cols)), order(a.rows);
  const int status = ROUTINE(getrf, a)(a.rows, a.cols, MATRIX(a), pivots.data());
  if (status < QDBLAS_BAD_PIVOT) throw_on_failure(status);
  for (int64_t i = 0; i != a.rows; ++i) order[i] = i;
  for (std::size_t i = 0; i != pivots.size(); ++i) std::swap(order[i], order[pivots[i]]);
  c.give(a);
  c.give_indices(order);
}

void potrf(call& c) {
  const output a = square_operand(c);
  const int status = ROUTINE(potrf, a)('U', a.rows, MATRIX(a));
  if (status >= QDBLAS_BAD_PIVOT) throw std::invalid_argument("the matrix is not positive definite");
  throw_on_failure(status);
  c.give(a);
}

// (a, is economical, pivots) gives Q, R with the reflectors below it, and the order of the columns.
void householder(call& c) {
  const output a = operand(c);
  const int64_t count = std::min(a.rows, a.cols);
  const output tau = c.workspace(count, 1, a.limb_count);
  const output q = c.workspace(a.rows, c.integer(1) != 0 ? count : a.rows, a.limb_count);
  std::vector<int64_t> order(a.cols);
  throw_on_failure(c.integer(2) != 0 ? ROUTINE(geqp3, a)(a.rows, a.cols, MATRIX(a), order.data(), VECTOR(tau))
                                     : ROUTINE(geqrf, a)(a.rows, a.cols, MATRIX(a), VECTOR(tau)));
  throw_on_failure(qdblas_convert(a.rows, count, a.limb_count, MATRIX(a), q.limb_count, MATRIX(q)));
  throw_on_failure(ROUTINE(orgqr, a)(q.rows, q.cols, count, MATRIX(q), VECTOR(tau)));
  c.give(q);
  c.give(a);
  c.give_indices(order);
}

void determinant(call& c) {
  const output a = square_operand(c);
  const qd value = a.limb_count == 2 ? qd(lu<dd>(view_of<const dd>(a)).determinant())
                                     : lu<qd>(view_of<const qd>(a)).determinant();
  set_entry(c.new_result(1, 1, a.limb_count), 0, 0, value);
}

// (a, job) gives the values and the vectors.
void syev(call& c) {
  const output a = square_operand(c), w = c.workspace(a.rows, 1, a.limb_count);
  throw_on_failure(ROUTINE(syev, a)(c.text(1)[0], 'U', a.rows, MATRIX(a), VECTOR(w)));
  c.give(w);
  c.give(a);
}

// (a, job) gives the real parts, the imaginary parts and the vectors.
void geev(call& c) {
  const output a = square_operand(c), vectors = c.workspace(a.rows, a.rows, a.limb_count);
  const output real = c.workspace(a.rows, 1, a.limb_count), imag = c.workspace(a.rows, 1, a.limb_count);
  throw_on_failure(ROUTINE(geev, a)('N', c.text(1)[0], a.rows, MATRIX(a), VECTOR(real), VECTOR(imag), nullptr,
                                    1, 0, MATRIX(vectors)));
  for (const output& each : {real, imag, vectors}) c.give(each);
}

// (a, job) gives the values, U and V'.
void gesvd(call& c) {
  const output a = operand(c);
  const char job = c.text(1)[0];
  const int64_t count = std::min(a.rows, a.cols), thin = job == 'N' ? 0 : count;
  const output s = c.workspace(count, 1, a.limb_count);
  const output u = c.workspace(a.rows, job == 'A' ? a.rows : thin, a.limb_count);
  const output vt = c.workspace(job == 'A' ? a.cols : thin, a.cols, a.limb_count);
  throw_on_failure(ROUTINE(gesvd, a)(job, job, a.rows, a.cols, MATRIX(a), VECTOR(s), MATRIX(u), MATRIX(vt)));
  for (const output& each : {s, u, vt}) c.give(each);
}

}  // namespace

void add_factorisations(operations& table) {
  table.insert({{"getrf", getrf},
                {"potrf", potrf},
                {"householder", householder},
                {"determinant", determinant},
                {"syev", syev},
                {"geev", geev},
                {"gesvd", gesvd}});
}

}  // namespace qdblas::scilab
