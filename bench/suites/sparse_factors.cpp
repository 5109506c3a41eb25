// The numerical part of sparse Cholesky, and whole sparse solves.
#include "bench/harness/sparse_factors.hpp"

#include <fstream>

#include <qdblas/matrix_market.hpp>
#include <qdblas/sparse_factorisations.hpp>

#include "bench/harness/grids.hpp"

namespace qdblas::bench {
namespace {

using pattern_source = std::function<sparse<dd>()>;

// A weighted Laplacian of the pattern's graph, made definite. It fills every limb.
template <class T>
lower_triangle definite_on(const sparse<dd>& pattern) {
  lower_triangle a{.rows = {}, .values = {}, .limb_count = detail::limbs_in<T>};
  const auto add = [&](std::int64_t i, const T& value) {
    a.rows.push_back(static_cast<int>(i));
    std::copy_n(reinterpret_cast<const double*>(&value), a.limb_count, std::back_inserter(a.values));
  };
  for (std::int64_t j = 0; j != pattern.cols(); ++j) {
    add(j, T(pattern.column_start(j + 1) - pattern.column_start(j) + 0.125) / 3);
    for (std::int64_t p = pattern.column_start(j); p != pattern.column_start(j + 1); ++p) {
      if (pattern.row_index(p) > j) add(pattern.row_index(p), T(-1) / 3);
    }
    a.starts.push_back(static_cast<int>(a.rows.size()));
  }
  return a;
}

template <class T>
std::vector<contender> cholesky_contenders(const sparse<dd>& pattern) {
  const lower_triangle lower = definite_on<T>(pattern);
  const sparse<T> a(lower.order(), lower.order(),
                    std::vector<std::int64_t>(lower.starts.begin(), lower.starts.end()),
                    std::vector<std::int64_t>(lower.rows.begin(), lower.rows.end()),
                    {lower.values.data(), std::ssize(lower.rows), 1, QDBLAS_INTERLEAVED});
  const auto factors = std::make_shared<sparse_cholesky<T>>(a, sparse_factor_options{.analyse_only = true});
  std::vector<contender> all{{"qdblas", [=] { factors->factor(a); }}};
#ifdef QDBLAS_HAS_LIBQD
  if (lower.limb_count != 1) all.push_back(eigen_ldlt_on_libqd(lower));
#endif
#ifdef QDBLAS_HAS_CHOLMOD
  if (const auto peer =
          lower.limb_count == 1 ? cholmod_cholesky(lower, factors->permutation()) : std::nullopt)
    all.push_back(*peer);
#endif
  return all;
}

void add_cholesky(std::vector<comparison>& all, const std::string& size, const pattern_source& pattern,
                  bool large) {
  for (const auto& [precision, make] :
       {std::pair("double", &cholesky_contenders<double>), std::pair("dd", &cholesky_contenders<dd>),
        std::pair("qd", &cholesky_contenders<qd>)})
    all.push_back({"sparse-cholesky", precision, size, "factorisation", 1,
                   [pattern, make = make] { return make(pattern()); }, large});
}

// With one row more than it has columns.
sparse<qd> bidiagonal(std::int64_t n) {
  std::vector<std::int64_t> starts{0}, rows;
  vector<qd> values(2 * n);
  for (std::int64_t p = 0; p != 2 * n; ++p) {
    rows.push_back((p + 1) / 2);
    values[p] = p % 2 == 0 ? 1 : -1;
    if (p % 2 != 0) starts.push_back(p + 1);
  }
  return {n + 1, n, starts, rows, values};
}

comparison whole_solve(const std::string& size, const std::function<sparse<qd>()>& make, bool large) {
  const auto prepare = [make]() -> std::vector<contender> {
    const sparse<qd> a = make();
    vector<qd> b(a.rows());
    for (std::int64_t i = 0; i != b.size(); ++i) b[i] = qd(i * i % 101 + 1) / 3;
    return {{"qdblas", [a, b = std::move(b)] { solve(a, b, vector<qd>(a.cols()).view()); }}};
  };
  return {"sparse-solve", "qd", size, "solve", 1, prepare, large};
}

bool says_symmetric(const std::string& path) {
  std::string banner;
  std::getline(std::ifstream(path), banner);
  return banner.find("coordinate") != banner.npos && banner.find("complex") == banner.npos &&
         banner.find(" symmetric") != banner.npos;
}

std::vector<comparison> sparse_factor_comparisons(const suite_options& options) {
  std::vector<comparison> all;
  for (const int side : {12, 30})
    add_cholesky(
        all, "cube-" + std::to_string(side), [side] { return laplacian<dd>(side, 3); }, side > 12);
  for (const std::string& path : options.matrices) {
    if (says_symmetric(path))
      add_cholesky(
          all, matrix_label(path), [path] { return read_sparse<dd>(path); }, false);
  }
  for (const int side : {100, 1000})
    all.push_back(whole_solve(
        "square-" + std::to_string(side), [side] { return laplacian<qd>(side, 2); }, side > 100));
  all.push_back(whole_solve(
      "bidiagonal-3000", [] { return bidiagonal(3000); }, false));
  return all;
}

const bool registered = register_suite(sparse_factor_comparisons);

}  // namespace
}  // namespace qdblas::bench
