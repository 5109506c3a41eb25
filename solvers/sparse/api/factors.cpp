// The C entry points for sparse factorisations.
#include <climits>

#include "solvers/sparse/api/arguments.hpp"
#include "solvers/sparse/reusable.hpp"

using namespace qdblas::detail;
using namespace qdblas::detail::api;

struct qdblas_factors {
  sparse_analysis analysis;
  std::shared_ptr<const scaled_sparse_factors> factors = {};
};

namespace {

const scaled_sparse_factors& computed_factors(arguments& args, const qdblas_factors* f) {
  if (!args.pointer("f", f)->factors)
    args.reject("f has no factors: qdblas_factors_compute has not been called, or has failed");
  return *f->factors;
}

void require_ldlt(const arguments& args, const qdblas_factors* f) {
  if (f->analysis.kind != square_kind::ldlt) args.reject("f is not for the method D");
}

}  // namespace

int qdblas_factors_analyse(qdblas_factors** out, char method, int limbs, const qdblas_sparse* a,
                           const qdblas_sparse* a_imag, const int64_t* permutation) {
  return c_status("qdblas_factors_analyse", [&] {
    arguments args(1);
    args.pointer("out", out);
    const char letter = args.letter("method", method, {'C', 'D', 'L'});
    args.limb_count("limbs", limbs);
    const sparse_parts given = sparse_argument(args, a, a_imag, false);
    const int64_t n = a->stored.cols();
    blaming(
        args,
        [&] {
          require_square("a sparse factorisation", {a->stored.rows(), n, {}});
        },
        1);
    const std::span listed(args.pointer("permutation", permutation, false), permutation == nullptr ? 0 : n);
    std::vector<int> order = blaming(args, [&] { return checked_permutation(listed, n); });
    const square_kind kind = letter == 'C'   ? square_kind::cholesky
                             : letter == 'D' ? square_kind::ldlt
                                             : square_kind::lu;
    *out = new qdblas_factors{{kind, limbs, a_imag != nullptr, given, std::move(order), {}}};
  });
}

void qdblas_factors_free(qdblas_factors* f) { delete f; }

int qdblas_factors_size(const qdblas_factors* f, int64_t* entries, int64_t* bytes) {
  return c_status("qdblas_factors_size", [&] {
    arguments args(1);
    args.pointer("f", f);
    args.pointer("entries", entries);
    args.pointer("bytes", bytes);
    *entries = f->analysis.tree->factor_entries;
    *bytes = static_cast<int64_t>(std::min(f->analysis.memory(), 0x1p62));
  });
}

int qdblas_factors_set_signs(qdblas_factors* f, const int64_t* signs, double regularisation,
                             double small_pivot, double replacement_pivot) {
  return c_status("qdblas_factors_set_signs", [&] {
    arguments args(1);
    require_ldlt(args, args.pointer("f", f));
    const int n = f->analysis.tree->size;
    qdblas::sparse_factor_options options;
    for (int j = 0; signs != nullptr && j != n; ++j)
      options.signs.push_back(static_cast<int>(std::clamp<int64_t>(signs[j], INT_MIN, INT_MAX)));
    const auto check_next = [&] {
      args.size("", 0);
      return blaming(args, [&] { return checked_signs(options, n); });
    };
    check_next();
    options.regularisation = regularisation;
    check_next();
    options.small_pivot = small_pivot;
    check_next();
    options.replacement_pivot = replacement_pivot;
    f->analysis.signs = check_next();
  });
}

int qdblas_factors_compute(qdblas_factors* f, const qdblas_sparse* a, const qdblas_sparse* a_imag) {
  return c_status("qdblas_factors_compute", [&] {
    arguments args(1);
    args.pointer("f", f);
    const sparse_parts given = sparse_argument(args, a, a_imag, false);
    if (a_imag != nullptr && !f->analysis.is_complex)
      args.reject("a_imag must be null, since the factors are real");
    blaming(
        args, [&] { refactor(f->analysis, given, f->factors); }, 1);
  });
}

int qdblas_factors_solve(const qdblas_factors* f, char trans, int64_t nrhs, double* b, int64_t ldb,
                         int64_t psb) {
  return c_status("qdblas_factors_solve", [&] {
    block_arguments args(f == nullptr ? 1 : f->analysis.limbs,
                         f != nullptr && f->analysis.is_complex ? field_kind::complex : field_kind::real);
    const scaled_sparse_factors& factors = computed_factors(args, f);
    const qdblas::op operation = args.operation("trans", trans);
    args.size("nrhs", nrhs);
    factors.solve(operation, args.block("b", f->analysis.tree->size, nrhs, b, ldb, psb));
  });
}

int qdblas_factors_inertia(const qdblas_factors* f, int64_t* positive, int64_t* negative, int64_t* zero,
                           int64_t* replaced) {
  return c_status("qdblas_factors_inertia", [&] {
    arguments args(1);
    const sparse_factors& factors = computed_factors(args, f).scaled();
    require_ldlt(args, f);
    args.pointer("positive", positive);
    args.pointer("negative", negative);
    args.pointer("zero", zero);
    args.pointer("replaced", replaced);
    const qdblas::matrix_inertia counts = factors.inertia();
    *positive = counts.positive;
    *negative = counts.negative;
    *zero = counts.zero;
    *replaced = factors.replaced_pivots();
  });
}
