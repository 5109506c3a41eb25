// A whole program: one solver, linked to our MPLAPACK layer and to plain loops.
#include "bench/peers/libqd.hpp"
// After libqd's settings.
#include <qdblas/mplapack/mplapack_dd.h>
#include <qdblas/mplapack/mplapack_qd.h>

#include "bench/harness/semidefinite.hpp"
#include "bench/harness/suite.hpp"

namespace qdblas::bench {
namespace {

// All iterations cost the same, so the loops do only two of a problem that would take them many seconds.
std::vector<contender> contenders_for(int limb_count, std::int64_t n) {
  constexpr int unlimited = 200;
  const auto ours = limb_count == 2 ? solve_max_cut<dd_real> : solve_max_cut<qd_real>;
  const int limit = n > (limb_count == 2 ? 100 : 20) ? 2 : unlimited;
  const sdp_outcome whole = ours(n, unlimited), expected = limit == unlimited ? whole : ours(n, limit);
  const auto run_loops = [=] {
    const sdp_outcome found = solve_with_plain_loops(limb_count, n, limit);
    const double difference =
        (found.objective[0] - expected.objective[0]) + (found.objective[1] - expected.objective[1]);
    if (whole.iterations == unlimited || !(std::abs(difference) <= 4e-20 * expected.objective[0]))
      throw std::runtime_error("the plain loops and qdblas reach different optima");
  };
  return {{"qdblas", [=] { ours(n, unlimited); }},
          {"libqd", run_loops, {}, static_cast<double>(expected.iterations) / whole.iterations}};
}

std::vector<comparison> make_comparisons(const suite_options& /*options*/) {
  std::vector<comparison> all;
  for (const int limb_count : {2, 4}) {
    for (const std::int64_t n : {20, 100, 250}) {
      all.push_back({"semidefinite", limb_count == 2 ? "dd" : "qd", std::to_string(n), "solve", 1,
                     [=] { return contenders_for(limb_count, n); }, n == 250});
    }
  }
  return all;
}

const bool registered = register_suite(make_comparisons);

}  // namespace
}  // namespace qdblas::bench
