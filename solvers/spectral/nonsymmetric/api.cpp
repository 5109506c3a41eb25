// The C entry points for the nonsymmetric eigenproblem.
#include <qdblas/schur.h>

#include "solvers/spectral/entry_points.hpp"
#include "solvers/spectral/nonsymmetric/drivers.hpp"

namespace qdblas::detail::api {
namespace {

template <class Double>
basic_block<Double> finite_matrix(block_arguments& args, int64_t n, Double* a, int64_t lda, int64_t psa) {
  const auto given = args.block("a", n, n, a, lda, psa);
  require_finite_argument(args, "a", given);
  return given;
}

// One array of C. A matrix that is not wanted has no rows.
struct output {
  double* data;
  int64_t step, ps;

  block_out matrix(block_arguments& args, const char* name, bool is_wanted, int64_t n) const {
    return args.block(name, is_wanted ? n : 0, n, data, step, ps, is_wanted);
  }
};

// wr and wi, or w alone, as one complex column.
block_out value_column(block_arguments& args, int64_t n, output first, output second) {
  block_out w = args.column(args.is_complex() ? "w" : "wr", n, first.data, first.step, first.ps);
  if (!args.is_complex()) w.imag = args.column("wi", n, second.data, second.step, second.ps).real;
  return w;
}

void store_all(const std::vector<scalar>& values, const block_out& w) {
  for (int64_t j = 0; j != w.rows; ++j) values[j].store(w, j);
}

void any_geev(block_arguments& args, char jobvl, char jobvr, int64_t n, const double* a, int64_t lda,
              int64_t psa, output wr, output wi, output vl, output vr) {
  const bool wants_left = args.is_first("jobvl", jobvl, 'V', 'N'),
             wants_right = args.is_first("jobvr", jobvr, 'V', 'N');
  const block_in given = finite_matrix(args, args.size("n", n), a, lda, psa);
  const block_out w = value_column(args, n, wr, wi), left = vl.matrix(args, "vl", wants_left, n),
                  right = vr.matrix(args, "vr", wants_right, n);
  const eigensystem found = find_eigensystem(given, wants_left, wants_right);
  store_all(found.values, w);
  if (found.left) copy_block(*found.left, left);
  if (found.right) copy_block(*found.right, right);
}

void any_gees(block_arguments& args, char jobvs, char sort, qdblas_eigenvalue_test select, int64_t n,
              output a, int64_t* sdim, output wr, output wi, output vs) {
  const bool wants_vectors = args.is_first("jobvs", jobvs, 'V', 'N'),
             sorts = args.is_first("sort", sort, 'S', 'N');
  args.pointer("select", select, sorts);
  const block_out t = finite_matrix(args, args.size("n", n), a.data, a.step, a.ps);
  args.pointer("sdim", sdim);
  const block_out w = value_column(args, n, wr, wi), z = vs.matrix(args, "vs", wants_vectors, n);
  schur_decomposition found(t, wants_vectors);
  std::vector<bool> is_chosen(n);
  if (sorts) {
    const std::vector<scalar> values = found.values();
    std::transform(values.begin(), values.end(), is_chosen.begin(),
                   [&](const scalar& value) { return select(value.real_limbs(), value.imag_limbs()) != 0; });
  }
  const int64_t count = found.reorder(is_chosen);
  store_all(found.write(t, z), w);
  *sdim = count;
}

}  // namespace

static void geev(block_arguments args, char jobvl, char jobvr, int64_t n, const double* a, int64_t lda,
                 int64_t psa, double* wr, int64_t incwr, int64_t pswr, double* wi, int64_t incwi,
                 int64_t pswi, double* vl, int64_t ldvl, int64_t psvl, double* vr, int64_t ldvr,
                 int64_t psvr) {
  any_geev(args, jobvl, jobvr, n, a, lda, psa, {wr, incwr, pswr}, {wi, incwi, pswi}, {vl, ldvl, psvl},
           {vr, ldvr, psvr});
}
QDBLAS_C_REAL(geev, 18, geev)

static void zgeev(block_arguments args, char jobvl, char jobvr, int64_t n, const double* a, int64_t lda,
                  int64_t psa, double* w, int64_t incw, int64_t psw, double* vl, int64_t ldvl, int64_t psvl,
                  double* vr, int64_t ldvr, int64_t psvr) {
  any_geev(args, jobvl, jobvr, n, a, lda, psa, {w, incw, psw}, {}, {vl, ldvl, psvl}, {vr, ldvr, psvr});
}
QDBLAS_C_COMPLEX(geev, 15, zgeev)

static void gees(block_arguments args, char jobvs, char sort, qdblas_eigenvalue_test select, int64_t n,
                 double* a, int64_t lda, int64_t psa, int64_t* sdim, double* wr, int64_t incwr, int64_t pswr,
                 double* wi, int64_t incwi, int64_t pswi, double* vs, int64_t ldvs, int64_t psvs) {
  any_gees(args, jobvs, sort, select, n, {a, lda, psa}, sdim, {wr, incwr, pswr}, {wi, incwi, pswi},
           {vs, ldvs, psvs});
}
QDBLAS_C_REAL(gees, 17, gees)

static void zgees(block_arguments args, char jobvs, char sort, qdblas_eigenvalue_test select, int64_t n,
                  double* a, int64_t lda, int64_t psa, int64_t* sdim, double* w, int64_t incw, int64_t psw,
                  double* vs, int64_t ldvs, int64_t psvs) {
  any_gees(args, jobvs, sort, select, n, {a, lda, psa}, sdim, {w, incw, psw}, {}, {vs, ldvs, psvs});
}
QDBLAS_C_COMPLEX(gees, 14, zgees)

}  // namespace qdblas::detail::api
