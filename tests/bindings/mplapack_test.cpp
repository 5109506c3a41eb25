// MPLAPACK's conventions. The numbers are those of the C routines, which have their own tests.
#include <gtest/gtest.h>
#include <mlapack_dd.h>
#include <mplapack/mplapack_qd.h>

#include <qdblas/libqd.hpp>
#include <qdblas/libqd_names.hpp>

#include "tests/support/exact.hpp"
#include "tests/support/random_numbers.hpp"

namespace {
std::string complaint;
}
void Mxerbla_dd(const char* routine, int argument) { complaint = routine + (' ' + std::to_string(argument)); }

namespace qdblas::testing {
namespace {

using reals = std::vector<dd_real>;
using complexes = std::vector<qd_complex>;
using integers = std::vector<mplapackint>;

void expect_near(const auto& computed, const auto& expected, int line = __builtin_LINE()) {
  const double tolerance = sizeof(abs(computed[0])) == sizeof(dd_real) ? 1e-28 : 1e-60;
  for (std::size_t i = 0; i != expected.size(); ++i)
    EXPECT_LE(to_double(abs(computed[i] - expected[i])), tolerance) << "line " << line << ", entry " << i;
}

TEST(Mplapack, VectorsFollowTheReference) {
  reals x{1, -4, 3}, y{10, 20, 30};
  EXPECT_EQ(iRamax(3, x.data(), 1), 2);
  EXPECT_EQ(iRamax(0, x.data(), 1), 0);
  EXPECT_EQ(Rdot(3, x.data(), -1, y.data(), 1), -20.0);
  EXPECT_EQ(Rdot(-1, x.data(), 1, y.data(), 1), 0.0);
  EXPECT_EQ(Rnrm2(2, &x[1], 1), 5.0);
  EXPECT_EQ(Rasum(3, x.data(), -1), 0.0);
  Raxpy(2, 2.0, x.data(), 1, y.data(), 0);
  Rcopy(3, x.data(), 1, &y[1], 0);
  Rscal(3, 2.0, y.data(), 0);
  EXPECT_EQ(y, (reals{4, 3, 30}));
  Rcopy(3, x.data(), 0, y.data(), 1);
  Rrot(1, &x[1], 1, y.data(), 1, 0.0, 1.0);
  Rswap(1, &x[2], 1, &y[2], 1);
  EXPECT_EQ(y, (reals{4, 1, 3}));
  y[1] = dd_real::_nan;
  Rscal(3, 0.0, y.data(), 1);
  EXPECT_TRUE(y[0] == 0.0 && isnan(y[1]));
  dd_real a = 3, b = 4, c, s;
  Rrotg(a, b, c, s);
  expect_near(reals{a, 5 * c, 5 * s}, reals{5, 3, 4});
}

TEST(Mplapack, ComplexRoutinesConjugateWhereTheyShould) {
  complexes x{{1, 2}, {3, -1}}, y(2), h{{2, 9}, {1, 1}, {7, 7}, {3, 9}};
  EXPECT_EQ(Cdotc(2, x.data(), 1, x.data(), 1), qd_complex(15));
  EXPECT_EQ(Cdotu(2, x.data(), 1, x.data(), 1), x[0] * x[0] + x[1] * x[1]);
  EXPECT_EQ(RCasum(2, x.data(), 1), 7.0);
  EXPECT_EQ(iCamax(2, x.data(), 1), 2);
  Chemv("Lower", 2, qd_complex(0, 1), h.data(), 2, x.data(), 1, 0.0, y.data(), 1);
  CRscal(2, qd_real(2), y.data(), 1);
  EXPECT_EQ(y[0], qd_complex(0, 2) * (2 * x[0] + conj(h[1]) * x[1]));
  Cherk("l", "n", 2, 1, qd_real(1), x.data(), 2, qd_real(0), h.data(), 2);
  EXPECT_EQ(h, (complexes{5, x[1] * conj(x[0]), {7, 7}, 10}));
  expect_near(complexes{sqrt(x[0] * x[0]), x[0] * x[1] / x[1], exp(log(x[1]))}, complexes{x[0], x[0], x[1]});
  EXPECT_EQ(qd_complex(1e200, 1e200) / qd_complex(1e200, 1e200), qd_complex(1));
}

TEST(Mplapack, AnEmptyMatrixLeavesYAlone) {
  reals y{1, 2};
  Rgemv("N", 2, 0, 1.0, y.data(), 2, y.data(), 1, 5.0, y.data(), 1);
  Rgbmv("T", 0, 2, 0, 0, 1.0, y.data(), 1, y.data(), 1, 5.0, y.data(), 1);
  EXPECT_EQ(y, (reals{1, 2}));
}

TEST(Mplapack, BadArgumentsAreNamedByTheirOwnPositions) {
  reals a(9, 1.0), work(9);
  integers pivots(3);
  mplapackint info = 0;
  Rgemm("N", "N", 3, 3, 3, 1.0, a.data(), 3, a.data(), 3, 0.0, work.data(), 2);
  EXPECT_EQ(complaint, "Rgemm 13");
  Rspmv("L", 2, 1.0, a.data(), a.data(), 0, 0.0, work.data(), 1);
  EXPECT_EQ(complaint, "Rspmv 6");
  Rtrsm("L", "X", "N", "N", 3, 3, 1.0, a.data(), 3, work.data(), 3);
  EXPECT_EQ(complaint, "Rtrsm 2");
  Rgesv(3, 1, a.data(), 3, pivots.data(), work.data(), 2, info);
  EXPECT_TRUE(complaint == "Rgesv 7" && info == -7);
  Rgetri(3, a.data(), 3, pivots.data(), work.data(), 2, info);
  EXPECT_TRUE(complaint == "Rgetri 6" && info == -6);
  Rgesdd("N", 3, 3, a.data(), 2, work.data(), work.data(), 3, work.data(), 3, work.data(), 9, pivots.data(),
         info);
  EXPECT_TRUE(complaint == "Rgesdd 5" && info == -5);
  EXPECT_EQ(a, reals(9, 1.0));
  std::vector<qd_real> wide(1);
  EXPECT_EXIT(Rpotrf("L", -1, wide.data(), 1, info), ::testing::ExitedWithCode(2), "Rpotrf: argument 2");
}

TEST(Mplapack, PivotsAndInfoCountFromOne) {
  const reals given{0, 2, 2, 1};
  reals a = given, b{4, 4}, work(2);
  integers pivots(2);
  mplapackint info = -1;
  Rgesv(2, 1, a.data(), 2, pivots.data(), b.data(), 2, info);
  EXPECT_TRUE(info == 0 && pivots == (integers{2, 2}) && b == (reals{1, 2}));
  Rgetrs("T", 2, 1, a.data(), 2, pivots.data(), b.data(), 2, info);
  EXPECT_EQ(b, (reals{0.75, 0.5}));
  Rlaswp(1, b.data(), 2, 1, 2, pivots.data(), 1);
  EXPECT_EQ(b, (reals{0.5, 0.75}));
  Rgetri(2, a.data(), 2, pivots.data(), work.data(), -1, info);
  EXPECT_EQ(work[0], 2.0);
  Rgetri(2, a.data(), 2, pivots.data(), work.data(), 2, info);
  EXPECT_EQ(a, (reals{-0.25, 0.5, 0.5, 0}));

  a = given, b = {4, 4};
  Rsysv("L", 2, 1, a.data(), 2, pivots.data(), b.data(), 2, work.data(), 1, info);
  EXPECT_TRUE(info == 0 && pivots == (integers{-2, -2}) && b == (reals{1, 2}));
  a = {1, 1, 1, 1};
  Rpotrf("U", 2, a.data(), 2, info);
  EXPECT_EQ(info, 2);
  a = {1, 1, 1, 1};
  Rgetrf(2, 2, a.data(), 2, pivots.data(), info);
  EXPECT_EQ(info, 2);
  Rgetrs("N", 2, 1, a.data(), 2, pivots.data(), b.data(), 2, info);
  EXPECT_TRUE(info == 0 && isnan(b[0]));
}

TEST(Mplapack, LeastSquares) {
  reals a(6), b{1, 2, 3}, work(9), s(2);
  integers order(2), more(1);
  mplapackint info = -1, rank = -1;
  Rgels("N", 3, 2, 1, a.data(), 3, b.data(), 3, work.data(), 9, info);
  EXPECT_TRUE(info == 0 && b == reals(3));
  a = {1, 1, 1, 2, 2, 2}, b = {5, 5, 5};
  Rgelsy(3, 2, 1, a.data(), 3, b.data(), 3, order.data(), 1e-20, rank, work.data(), 9, info);
  EXPECT_TRUE(info == 0 && rank == 1 && order == (integers{2, 1}));
  expect_near(b, reals{1, 2});
  a = {1, 1, 1, 2, 2, 2}, b = {5, 5, 5};
  Rgelsd(3, 2, 1, a.data(), 3, b.data(), 3, s.data(), 1e-20, rank, work.data(), -1, more.data(), info);
  EXPECT_TRUE(work[0] >= 1.0 && more[0] >= 1 && b[0] == 5.0);
  Rgelsd(3, 2, 1, a.data(), 3, b.data(), 3, s.data(), 1e-20, rank, work.data(), 9, more.data(), info);
  expect_near(b, reals{1, 2});
}

TEST(Mplapack, SymmetricEigenvalues) {
  const reals given{2, 1, 1, 2};
  reals a = given, w(2), work(9), e{1};
  integers more(1);
  mplapackint info = -1;
  Rsyev("Vectors", "Lower", 2, a.data(), 2, w.data(), work.data(), 9, info);
  expect_near(w, reals{1, 3});
  a = given;
  Rsyevd("N", "U", 2, a.data(), 2, w.data(), work.data(), 9, more.data(), -1, info);
  EXPECT_TRUE(info == 0 && more[0] == 1 && a == given);
  w = {2, 2};
  Rsterf(2, w.data(), e.data(), info);
  expect_near(w, reals{1, 3});

  reals z(4), twice{2, 0, 0, 2};
  Rsteqr("I", 2, (w = {2, 2}).data(), (e = {1}).data(), z.data(), 2, work.data(), info);
  Rsteqr("V", 2, (w = {2, 2}).data(), (e = {1}).data(), twice.data(), 2, work.data(), info);
  expect_near(reals{abs(z[0] - z[1]), abs(z[2] + z[3]), twice[1], twice[2]},
              reals{sqrt(dd_real(2)), sqrt(dd_real(2)), 2 * z[1], 2 * z[2]});

  reals indefinite{1, 0, 0, -1};
  Rsygv(1, "N", "L", 2, a.data(), 2, indefinite.data(), 2, w.data(), work.data(), 9, info);
  EXPECT_EQ(info, 4);
  complaint.clear();
  a[0] = dd_real::_nan;
  Rsyev("N", "L", 2, a.data(), 2, w.data(), work.data(), 9, info);
  EXPECT_TRUE(info > 0 && complaint.empty());

  complexes h{2, {0, 1}, {0, -1}, 2}, room(3);
  std::vector<qd_real> values(2), more_room(4);
  Cheev("N", "L", 2, h.data(), 2, values.data(), room.data(), 3, more_room.data(), info);
  expect_near(values, std::vector<qd_real>{1, 3});
}

TEST(Mplapack, SingularValuesAndGeneralEigenvalues) {
  reals a{0, 3, 0, -4, 0, 0}, s(2), u(9), vt(4), work(9), wi(2);
  integers more(16);
  mplapackint info = -1, selected = -1;
  Rgesdd("O", 3, 2, a.data(), 3, s.data(), u.data(), 3, vt.data(), 2, work.data(), 9, more.data(), info);
  expect_near(reals{s[0], s[1], a[0] * vt[2]}, reals{4, 3, -1});
  a = {0, 1, -4, 0};
  Rgeev("N", "V", 2, a.data(), 2, s.data(), wi.data(), u.data(), 1, vt.data(), 2, work.data(), 9, info);
  expect_near(wi, reals{2, -2});
  a = {1, 0, 1, 5};
  bool marks[2];
  Rgees(
      "V", "S", +[](dd_real re, dd_real) { return re > 2.0; }, 2, a.data(), 2, selected, s.data(), wi.data(),
      vt.data(), 2, work.data(), 9, marks, info);
  EXPECT_TRUE(info == 0 && selected == 1);
  expect_near(s, reals{5, 1});
}

TEST(Mplapack, LeastSquaresLeaveTheResidualBelowTheSolution) {
  for (const double weight : {1.0, 1e12}) {
    const reals a{weight, 0, 0, 0, 1, 1}, b{weight, 1, 3};
    reals factors = a, x = b, s(2), work(99);
    integers more(99);
    mplapackint info = -1, rank = -1;
    Rgels("N", 3, 2, 1, factors.data(), 3, x.data(), 3, work.data(), 99, info);
    expect_near(reals{x[0], x[1], sqr(x[2])}, reals{1, 2, 2});
    factors = a, x = b;
    Rgelsd(3, 2, 1, factors.data(), 3, x.data(), 3, s.data(), 1.0, rank, work.data(), 99, more.data(), info);
    expect_near(reals{x[0], x[1], sqr(x[2])}, reals{1, 2, 2});
  }
}

TEST(Mplapack, OnlyABadPivotOfThePencilIsCountedFromItsOrder) {
  reals a{1, 0, 0, 1}, b{1, 0, 0, -1}, w(2), work(9);
  mplapackint info = -1;
  Rsygv(1, "N", "L", 2, a.data(), 2, b.data(), 2, w.data(), work.data(), 9, info);
  EXPECT_EQ(info, 4);
  a[0] = dd_real::_nan;
  Rsygv(1, "N", "L", 2, a.data(), 2, b.data(), 2, w.data(), work.data(), 9, info);
  EXPECT_EQ(info, 1);
}

TEST(Mplapack, TheOlderSpellingPassesNarrowIntegersByPointer) {
  reals a{0, 2, 2, 1}, b{4, 4}, w(2), work(9);
  mpackint pivots[] = {0, 0, 77}, info = -1, room = 9, more[2];
  const dd_real norm = Rlange("1", 2, 2, a.data(), 2, work.data());
  Rgetrf(2, 2, a.data(), 2, pivots, &info);
  EXPECT_TRUE(info == 0 && pivots[0] == 2 && pivots[1] == 2 && pivots[2] == 77);
  Rgetrs("N", 2, 1, a.data(), 2, pivots, b.data(), 2, &info);
  EXPECT_EQ(b, (reals{1, 2}));
  dd_real rcond;
  Rgecon("1", 2, a.data(), 2, norm, &rcond, work.data(), more, &info);
  EXPECT_TRUE(rcond >= 4.0 / 9 && rcond < 0.6);
  a = {2, 1, 1, 2};
  Rsyev("NonVectors", "Lower", 2, a.data(), 2, w.data(), work.data(), &room, &info);
  expect_near(w, reals{1, 3});
  more[0] = -1;
  Rsyevd("V", "L", 2, a.data(), 2, w.data(), work.data(), -1, more, -1, &info);
  EXPECT_TRUE(info == 0 && more[0] == 1);
  a = {2, 1, 1, 2};
  Rgesvd("N", "N", 2L, 2, a.data(), 2, w.data(), NULL, 1, nullptr, 1, work.data(), 9, &info);  // NOLINT
  expect_near(w, reals{3, 1});
  a = {1, 2, 2, 1};
  Rpotrf("Lower", 2, a.data(), 2, &info);
  EXPECT_EQ(info, 2);
}

TEST(Mplapack, SmallRoutines) {
  reals a(6), b(6, 9.0);
  Rlaset("Upper", 2, 3, 1.0, 2.0, a.data(), 2);
  Rlacpy("L", 2, 3, a.data(), 2, b.data(), 2);
  EXPECT_TRUE(a == (reals{2, 0, 1, 2, 1, 1}) && b == (reals{2, 0, 9, 2, 9, 9}));
  EXPECT_TRUE(Mlsame_dd("lower", "L") && !Mlsame_qd("U", "L"));
  EXPECT_TRUE(Rlamch_dd("Epsilon") == dd_real::_eps && Rlamch_dd("N") == 104.0 && Rlamch_qd("n") == 209.0);
  EXPECT_EQ(castINTEGER_dd(castREAL_dd(-(1LL << 60) - 1) - 0.5), -(1LL << 60) - 1);
  char text[150];
  sprintnum(text, dd_complex(0.5, -2), 1);
  EXPECT_STREQ(text, "+5.0e-01-2.0e+00i");
  EXPECT_EQ(M2int(log2(dd_real(8))), 3);
  EXPECT_EQ(static_cast<std::complex<double>>(qd_complex(1, 2)), std::complex(1.0, 2.0));
}

TEST(Mplapack, OverlappingLimbsAndNanBesideInfinityDoNotMislead) {
  std::vector<qd_real> x{qd_real(1, 0, 0, 0), qd_real(INFINITY, NAN, NAN, NAN)}, y(2);
  Raxpy(2, qd_real(1, 0, 0x1p-150, 0), x.data(), 1, y.data(), 1);
  EXPECT_TRUE(y[0] == qd_real(1, 0x1p-150, 0, 0) && y[1].x[0] == INFINITY);
  Rscal(1, qd_real(0, 2, 0, 0), y.data(), 1);
  EXPECT_EQ(y[0].x[0], 2);
  reals near{dd_real(1, -0x1.8p-53), dd_real(1 - 0x1p-53, 0)};
  EXPECT_EQ(iRamax(2, near.data(), 1), 2);

  // libqd leaves a limb of up to a whole unit in the last place of the one before. Both engines must bear
  // that.
  random_numbers random(3);
  for (const mplapackint n : {5, 72}) {
    std::vector<qd_real> a(n * n), c(n * n);
    for (qd_real& entry : a) {
      entry.x[0] = random.uniform<double>();
      for (int l = 1; l != 4; ++l)
        entry.x[l] = std::ldexp(random.uniform<double>(), std::ilogb(entry.x[l - 1]) - 51);
    }
    Rgemm("T", "N", n, n, n, 1.0, a.data(), n, a.data(), n, 0.0, c.data(), n);
    for (mplapackint j = 0; j != n; ++j) {
      exact sum;
      for (mplapackint i = 0; i != n; ++i)
        sum = sum + exact(libqd::from(a[i + j * n])) * exact(libqd::from(a[i + j * n]));
      EXPECT_LE(error_in_units(libqd::from(c[j + j * n]), sum), static_cast<double>(n) + 64);
    }
  }
}

TEST(LibqdNames, AgreeWithLibqd) {
  for (const double value : {2.5, -2.5, -2.75, 0.3}) {
    const dd x = value;
    const dd_real same = value;
    EXPECT_TRUE(libqd::to(nint(x)) == nint(same) && libqd::to(aint(x)) == aint(same) &&
                to_int(x) == to_int(same));
    EXPECT_EQ(to_double(mul_pwr2(x, 4)), 4 * value);
    dd rest, sine, cosine, sine_h, cosine_h;
    const dd quotient = divrem(x, dd(0.75), rest), terms[] = {-2, 0, 1};
    sincos(x, sine, cosine);
    sincosh(x, sine_h, cosine_h);
    reals ours;
    for (const dd& each : {inv(x), npwr(x, -3), nroot(x, 3), drem(x, 0.75), quotient * 0.75 + rest, sine,
                           cosine_h, polyeval(terms, 2, x), abs(polyroot(terms, 2, x))})
      ours.push_back(libqd::to(each));
    expect_near(ours, reals{inv(same), npwr(same, -3), nroot(same, 3), drem(same, dd_real(0.75)), same,
                            sin(same), cosh(same), sqr(same) - 2, sqrt(dd_real(2))});
  }
  EXPECT_TRUE(drem(dd(5), 2) == -1 && drem(dd(-5), 2) == -1 && drem(dd(5), -2) == 1);
  const dd no_root[] = {1, 0, 1};
  EXPECT_TRUE(isnan(polyroot(no_root, 2, dd(0.3))));
  EXPECT_TRUE(qdblas::qdrand() < 1 && to_dd_real(qdblas::qdrand()) != qdblas::ddrand());
}

}  // namespace
}  // namespace qdblas::testing
