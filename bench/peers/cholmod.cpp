// CHOLMOD's Cholesky factorisation in double, on the system's BLAS.
#include <cholmod.h>

#include <memory>
#include <stdexcept>

#include "bench/harness/sparse_factors.hpp"
#include "bench/peers/loaded_library.hpp"

#define LOADED(name) \
  loaded_function<decltype(name)>("libcholmod.so." + std::to_string(CHOLMOD_MAIN_VERSION), #name)

namespace qdblas::bench {
namespace {

class cholmod_factors {
 public:
  cholmod_factors(lower_triangle given, std::vector<int> order) : given_(std::move(given)) {
    LOADED(cholmod_start)(&common_);
    common_.nmethods = 1;
    common_.method[0].ordering = CHOLMOD_GIVEN;
    a_.nrow = a_.ncol = given_.order();
    a_.nzmax = given_.rows.size();
    a_.p = given_.starts.data();
    a_.i = given_.rows.data();
    a_.x = given_.values.data();
    a_.stype = -1;
    a_.itype = CHOLMOD_INT;
    a_.xtype = CHOLMOD_REAL;
    a_.dtype = CHOLMOD_DOUBLE;
    a_.sorted = a_.packed = 1;
    factor_ = LOADED(cholmod_analyze_p)(&a_, order.data(), nullptr, 0, &common_);
  }
  cholmod_factors(const cholmod_factors&) = delete;
  cholmod_factors& operator=(const cholmod_factors&) = delete;
  ~cholmod_factors() {
    free_factor_(&factor_, &common_);
    finish_(&common_);
  }

  // CHOLMOD's own loops ask for four threads, whatever the limit.
  void factor() {
    const int levels = omp_get_max_active_levels();
    if (omp_get_max_threads() == 1) omp_set_max_active_levels(0);
    factorize_(&a_, factor_, &common_);
    omp_set_max_active_levels(levels);
    if (common_.status != CHOLMOD_OK) throw std::runtime_error("CHOLMOD failed");
  }

 private:
  decltype(cholmod_factorize)* factorize_ = LOADED(cholmod_factorize);
  decltype(cholmod_free_factor)* free_factor_ = LOADED(cholmod_free_factor);
  decltype(cholmod_finish)* finish_ = LOADED(cholmod_finish);
  lower_triangle given_;
  cholmod_common common_{};
  cholmod_sparse a_{};
  cholmod_factor* factor_ = nullptr;
};

}  // namespace

std::optional<contender> cholmod_cholesky(const lower_triangle& a,
                                          const std::vector<std::int64_t>& permutation) {
  if (LOADED(cholmod_start) == nullptr) return std::nullopt;
  const auto factors =
      std::make_shared<cholmod_factors>(a, std::vector<int>(permutation.begin(), permutation.end()));
  return contender{"CHOLMOD", [factors] { factors->factor(); }};
}

}  // namespace qdblas::bench
