#include "bench/harness/measure.hpp"

#include <benchmark/benchmark.h>

#include <algorithm>
#include <cctype>
#include <chrono>

#include "bench/harness/ceilings.hpp"

namespace qdblas::bench {
namespace {

class last_time : public benchmark::BenchmarkReporter {
 public:
  bool ReportContext(const Context& /*context*/) override { return true; }
  void ReportRuns(const std::vector<Run>& runs) override {
    seconds = runs[0].real_accumulated_time / static_cast<double>(runs[0].iterations);
  }
  double seconds = 0;
};

double seconds_per_run(const contender& entry, double least_seconds) {
  const auto loop = [&](benchmark::State& state) {
    while (state.KeepRunning()) entry.run();
  };
  benchmark::RegisterBenchmark(entry.name.c_str(), loop)->UseRealTime()->MinTime(least_seconds);
  last_time reporter;
  benchmark::RunSpecifiedBenchmarks(&reporter);
  benchmark::ClearRegisteredBenchmarks();
  return reporter.seconds;
}

bool is_wanted(const std::string& name, const std::vector<std::string>& peers) {
  const auto same_letter = [](unsigned char a, unsigned char b) {
    return std::tolower(a) == std::tolower(b);
  };
  return peers.empty() || name.starts_with("qdblas,") ||
         std::any_of(peers.begin(), peers.end(), [&](const std::string& start) {
           return start.size() <= name.size() &&
                  std::equal(start.begin(), start.end(), name.begin(), same_letter);
         });
}

double ceiling_rate(ceiling limit, ceiling_rates& ceilings) {
  if (!ceilings.contains(limit)) {
    ceilings[limit] = limit == ceiling::fma_peak         ? measure_fma_peak()
                      : limit == ceiling::read_bandwidth ? measure_read_bandwidth()
                                                         : measure_add_bandwidth();
  }
  return ceilings[limit];
}

}  // namespace

result measure(const comparison& each, const measure_options& options, ceiling_rates& ceilings) {
  std::vector<contender> contenders = each.prepare();
  const auto unwanted = [&](const contender& entry) { return !is_wanted(entry.name, options.peers); };
  contenders.erase(std::remove_if(contenders.begin() + 1, contenders.end(), unwanted), contenders.end());

  result measured{each.kernel, each.precision, each.size, each.unit, {}, each.limit};
  std::vector<double> best;
  for (const contender& entry : contenders) {
    const auto start = std::chrono::steady_clock::now();
    entry.run();
    best.push_back(std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
    measured.timings.push_back({entry.name, 0, entry.error ? std::optional(entry.error()) : std::nullopt});
  }
  for (int round = 0; round != options.rounds; ++round) {
    for (std::size_t c = 0; c != contenders.size(); ++c) {
      if (best[c] * round > options.patience || best[c] > 7 * options.patience) continue;
      best[c] = std::min(best[c], seconds_per_run(contenders[c], options.seconds));
    }
  }
  for (std::size_t c = 0; c != contenders.size(); ++c)
    measured.timings[c].rate = each.work * contenders[c].share / best[c];

  if (each.limit != ceiling::none) {
    measured.share_of_limit = (each.limit == ceiling::fma_peak ? each.work : each.bytes) / best[0] /
                              ceiling_rate(each.limit, ceilings);
  }
  return measured;
}

}  // namespace qdblas::bench
