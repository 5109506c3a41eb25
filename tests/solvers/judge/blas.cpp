// The BLAS, for the reference test programs.
#include <bit>

#include "tests/solvers/judge/call.hpp"

namespace qdblas::judge {
namespace {

void two_vectors(call& c, int numbers_between = 0) {
  const int64_t n = c.size();
  if (numbers_between != 0) c.number();
  c.vector(n), c.vector(n);
}

void copy(call& c) { two_vectors(c), c.run(); }
void axpy(call& c) { two_vectors(c, 1), c.run(); }
void rot(call& c) { two_vectors(c), c.real_number(), c.real_number(), c.run(); }
void rotm(call& c) { two_vectors(c), c.list(5), c.run(); }
void rotg(call& c) { c.number(), c.number(), c.number(), c.number(), c.run(); }
void rotmg(call& c) { c.number(), c.number(), c.number(), c.number(), c.list(5), c.run(); }
double dot(call& c) { return two_vectors(c), c.run_for_number().real(); }
double norm(call& c) { return c.vector(c.size()), c.run_for_number().real(); }
int iamax(call& c) { return c.vector(c.size()), c.run_for_index(); }

__extension__ using c_complex = _Complex double;
c_complex complex_dot(call& c) { return two_vectors(c), std::bit_cast<c_complex>(c.run_for_number()); }

template <bool IsReal>
void scal(call& c) {
  const int64_t n = c.size();
  c.number_real_if(IsReal), c.vector(n), c.run();
}

// The reference leaves y alone if A is empty.
template <bool IsBand>
void gemv(call& c) {
  const bool flips = c.letter() != 'N';
  const int64_t m = c.size(), n = c.size(), kl = IsBand ? c.size() : 0, ku = IsBand ? c.size() : 0;
  if (m == 0 || n == 0) return;
  c.number(), c.matrix(IsBand ? kl + ku + 1 : m, n), c.vector(flips ? m : n), c.number(),
      c.vector(flips ? n : m), c.run();
}

enum storage { full, band, packed };

template <storage Storage>
void stored(call& c, int64_t n, int64_t k) {
  Storage == packed ? c.list(n * (n + 1) / 2) : c.matrix(Storage == band ? k + 1 : n, n);
}

template <storage Storage>
void symv(call& c) {
  c.letter();
  const int64_t n = c.size(), k = Storage == band ? c.size() : 0;
  c.number(), stored<Storage>(c, n, k), c.vector(n), c.number(), c.vector(n), c.run();
}

template <storage Storage>
void trmv(call& c) {
  c.letter(), c.letter(), c.letter();
  const int64_t n = c.size(), k = Storage == band ? c.size() : 0;
  stored<Storage>(c, n, k), c.vector(n), c.run();
}

template <storage Storage, int Rank>
void syr(call& c) {
  c.letter();
  const int64_t n = c.size();
  c.number_real_if(Rank == 1), c.vector(n);
  if (Rank == 2) c.vector(n);
  stored<Storage>(c, n, 0), c.run();
}
constexpr auto syr1 = syr<full, 1>, spr1 = syr<packed, 1>, syr2 = syr<full, 2>, spr2 = syr<packed, 2>;

void ger(call& c) {
  const int64_t m = c.size(), n = c.size();
  c.number(), c.vector(m), c.vector(n), c.matrix(m, n), c.run();
}

void operand(call& c, bool flips, int64_t m, int64_t n) { c.matrix(flips ? n : m, flips ? m : n); }

void gemm(call& c) {
  const bool flips_a = c.letter() != 'N', flips_b = c.letter() != 'N';
  const int64_t m = c.size(), n = c.size(), k = c.size();
  c.number(), operand(c, flips_a, m, k), operand(c, flips_b, k, n), c.number(), c.matrix(m, n), c.run();
}

void symm(call& c) {
  const bool left = c.letter() == 'L';
  c.letter();
  const int64_t m = c.size(), n = c.size(), order = left ? m : n;
  c.number(), c.matrix(order, order), c.matrix(m, n), c.number(), c.matrix(m, n), c.run();
}

template <int Rank>
void syrk(call& c) {
  c.letter();
  const bool flips = c.letter() != 'N';
  const int64_t n = c.size(), k = c.size();
  c.number_real_if(Rank == 1 && c.conjugates());
  for (int t = 0; t != Rank; ++t) operand(c, flips, n, k);
  c.number_real_if(c.conjugates()), c.matrix(n, n), c.run();
}

void trmm(call& c) {
  const bool left = c.letter() == 'L';
  c.letter(), c.letter(), c.letter();
  const int64_t m = c.size(), n = c.size(), order = left ? m : n;
  c.number(), c.matrix(order, order), c.matrix(m, n), c.run();
}

}  // namespace

JUDGE_BOTH(copy, copy)
JUDGE_BOTH(swap, copy)
JUDGE_BOTH(axpy, axpy)
JUDGE_BOTH(scal, scal<false>)
JUDGE_COMPLEX(dscal, scal<true>)
JUDGE_REAL(rot, rot)
JUDGE_REAL(rotg, rotg)
JUDGE_REAL(rotm, rotm)
JUDGE_REAL(rotmg, rotmg)
JUDGE_REAL(dot, dot)
JUDGE_COMPLEX(dotu, complex_dot)
JUDGE_COMPLEX(dotc, complex_dot)
JUDGE_REAL(nrm2, norm)
JUDGE_REAL(asum, norm)
JUDGE(dznrm2, znrm2, true, norm)
JUDGE(dzasum, zasum, true, norm)
JUDGE(idamax, iamax, false, iamax)
JUDGE(izamax, ziamax, true, iamax)
JUDGE_BOTH(gemv, gemv<false>)
JUDGE_BOTH(gbmv, gemv<true>)
JUDGE_REAL(symv, symv<full>)
JUDGE_REAL(sbmv, symv<band>)
JUDGE(dspmv, spmv_packed, false, symv<packed>)
JUDGE_COMPLEX(hemv, symv<full>)
JUDGE_COMPLEX(hbmv, symv<band>)
JUDGE_COMPLEX(hpmv, symv<packed>)
JUDGE_BOTH(trmv, trmv<full>)
JUDGE_BOTH(tbmv, trmv<band>)
JUDGE_BOTH(tpmv, trmv<packed>)
JUDGE_BOTH(trsv, trmv<full>)
JUDGE_BOTH(tbsv, trmv<band>)
JUDGE_BOTH(tpsv, trmv<packed>)
JUDGE_REAL(ger, ger)
JUDGE_COMPLEX(geru, ger)
JUDGE_COMPLEX(gerc, ger)
JUDGE_REAL(syr, syr1)
JUDGE_REAL(spr, spr1)
JUDGE_REAL(syr2, syr2)
JUDGE_REAL(spr2, spr2)
JUDGE_COMPLEX(her, syr1)
JUDGE_COMPLEX(hpr, spr1)
JUDGE_COMPLEX(her2, syr2)
JUDGE_COMPLEX(hpr2, spr2)
JUDGE_BOTH(gemm, gemm)
JUDGE_BOTH(symm, symm)
JUDGE_COMPLEX(hemm, symm)
JUDGE_BOTH(syrk, syrk<1>)
JUDGE_COMPLEX(herk, syrk<1>)
JUDGE_BOTH(syr2k, syrk<2>)
JUDGE_COMPLEX(her2k, syrk<2>)
JUDGE_BOTH(trmm, trmm)
JUDGE_BOTH(trsm, trmm)

}  // namespace qdblas::judge
