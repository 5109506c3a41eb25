// Dense factorisations and solves. Each run copies its matrix first, ours and the peers' alike.
#include <algorithm>
#include <memory>
#include <random>
#include <set>

#include <qdblas/dense_solve.hpp>
#include <qdblas/random.hpp>

#include "bench/harness/suite.hpp"

#ifdef QDBLAS_HAS_LIBQD
#include "bench/peers/solver_loops.hpp"
#endif
#if defined(QDBLAS_HAS_ARB) && __has_include(<flint/arb_mat.h>)
#include <flint/arb_mat.h>
#elif defined(QDBLAS_HAS_ARB)
#include <arb_mat.h>
#endif

namespace qdblas::bench {
namespace {

using std::int64_t;

// [A b], with every limb filled.
template <class T>
std::shared_ptr<const matrix<T>> random_system(int64_t n) {
  std::mt19937_64 engine(1);
  matrix<T> system(n, n + 1);
  for (int64_t j = 0; j != n + 1; ++j) {
    for (int64_t i = 0; i != n; ++i) system(i, j) = generate_canonical<T>(engine) - 0.5;
  }
  return std::make_shared<const matrix<T>>(std::move(system));
}

// Times routine(a, b, pivots) on a fresh copy.
template <class T, class Routine>
contender on_copy(const char* name, const std::shared_ptr<const matrix<T>>& system, Routine routine) {
  const int64_t n = system->rows();
  const auto work = std::make_shared<matrix<T>>(*system);
  const auto pivots = std::make_shared<std::vector<int64_t>>(n);
  return {name, [=] {
            copy(*system, *work);
            routine(work->block(0, 0, n, n), work->block(0, n, n, 1), pivots->data());
          }};
}

template <class T>
contender our_lu(const char* name, const std::shared_ptr<const matrix<T>>& system) {
  return on_copy(name, system, [](matrix_view<T> a, matrix_view<T> b, int64_t* pivots) {
    detail::invoke(detail::twin<T>(ddgesv, qdgesv), a.rows(), b.cols(), a, pivots, b);
  });
}

#ifdef QDBLAS_HAS_LIBQD
struct widest_vectors {};

template <class T>
contender libqd_lu(const matrix<T>& system) {
  using number = std::conditional_t<T::limb_count == 2, dd_real, qd_real>;
  // In QD its rate does not depend on the size.
  const int64_t n = T::limb_count == 2 ? system.rows() : std::min<int64_t>(system.rows(), 256);
  detail::aligned_vector<number> a(n * n);
  copy(system.block(0, 0, n, n), matrix_view<T>(a.data()->x, n, n, n, QDBLAS_INTERLEAVED));
  const auto work = std::make_shared<detail::aligned_vector<number>>(a);
  return {.name = "libqd",
          .run =
              [n, a, work, pivots = std::vector<int64_t>(n)]() mutable {
                solver_loops<number, widest_vectors>::lu_by_columns(n, (*work = a).data(), pivots.data());
              },
          .share = std::pow(static_cast<double>(n) / static_cast<double>(system.rows()), 3)};
}
#endif

#ifdef QDBLAS_HAS_ARB
// The columns from `first` on, rounded to 212 bits.
std::shared_ptr<arb_mat_struct> arb_columns(const matrix<qd>& a, int64_t first, int64_t count) {
  std::shared_ptr<arb_mat_struct> result(new arb_mat_struct, [](arb_mat_struct* p) {
    arb_mat_clear(p);
    delete p;
  });
  arb_mat_init(result.get(), a.rows(), count);
  arf_t limb;
  arf_init(limb);
  for (int64_t p = 0; p != a.rows() * count; ++p) {
    const qd value = a(p / count, first + p % count);
    arf_ptr sum = arb_midref(arb_mat_entry(result.get(), p / count, p % count));
    for (const double each : value.limbs()) {
      arf_set_d(limb, each);
      arf_add(sum, sum, limb, 212, ARF_RND_NEAR);
    }
  }
  arf_clear(limb);
  return result;
}

contender arb_solve(const matrix<qd>& system) {
  const int64_t n = system.rows();
  const auto a = arb_columns(system, 0, n), b = arb_columns(system, n, 1), x = arb_columns(system, n, 1);
  return {"Arb", [=] { arb_mat_approx_solve(x.get(), a.get(), b.get(), 212); }};
}
#endif

template <class T>
std::vector<contender> lu_contenders(int64_t n) {
  const auto system = random_system<T>(n);
  std::vector<contender> all{our_lu("qdblas", system)};
#ifdef QDBLAS_HAS_LIBQD
  all.push_back(libqd_lu(*system));
#endif
#ifdef QDBLAS_HAS_ARB
  if constexpr (T::limb_count == 4) all.push_back(arb_solve(*system));
#endif
  return all;
}

template <class T>
std::vector<contender> refinement_contenders(int64_t n) {
  const auto system = random_system<T>(n);
  const auto x = std::make_shared<matrix<T>>(n, 1);
  return {{"qdblas", [=] { solve(system->block(0, 0, n, n), system->block(0, n, n, 1), *x); }},
          our_lu("full LU", system)};
}

template <class T>
std::vector<contender> cholesky_contenders(int64_t n) {
  matrix<T> dominant = *random_system<T>(n);
  for (int64_t i = 0; i != n; ++i) dominant(i, i) += n;
  return {on_copy("qdblas", std::make_shared<const matrix<T>>(std::move(dominant)),
                  [](matrix_view<T> a, matrix_view<T>, int64_t*) {
                    detail::invoke(detail::twin<T>(ddpotrf, qdpotrf), 'L', a.rows(), a);
                  })};
}

template <class T>
std::vector<contender> qr_contenders(int64_t n) {
  return {on_copy("qdblas", random_system<T>(n), [](matrix_view<T> a, matrix_view<T> tau, int64_t*) {
    detail::invoke(detail::twin<T>(ddgeqrf, qdgeqrf), a.rows(), a.cols(), a, tau.col(0));
  })};
}

template <class T>
void add_comparisons(std::vector<comparison>& all, int64_t n) {
  constexpr bool is_qd = T::limb_count == 4;
  const auto add = [&](const char* kernel, double cubes, std::vector<contender> (*prepare)(int64_t)) {
    all.push_back({kernel, is_qd ? "qd" : "dd", std::to_string(n), "multiply-add",
                   cubes * std::pow(static_cast<double>(n), 3), [=] { return prepare(n); }});
  };
  add("lu", 1.0 / 3, lu_contenders<T>);
  add("refined-solve", 1.0 / 3, refinement_contenders<T>);
  add("cholesky", 1.0 / 6, cholesky_contenders<T>);
  add("qr", 2.0 / 3, qr_contenders<T>);
}

std::vector<comparison> dense_solver_comparisons(const suite_options& options) {
  std::vector<comparison> all;
  std::set<int64_t> sizes{1024};
  for (const std::string& size : options.sizes) {
    const bool is_order =
        !size.empty() && size.size() < 7 && size.find_first_not_of("0123456789") == size.npos;
    if (is_order && std::stoll(size) != 0) sizes.insert(std::stoll(size));
  }
  for (const int64_t n : sizes) {
    add_comparisons<dd>(all, n);
    add_comparisons<qd>(all, n);
  }
  return all;
}

const bool registered = register_suite(dense_solver_comparisons);

}  // namespace
}  // namespace qdblas::bench
