#include "tune/search.hpp"

#include <algorithm>
#include <cmath>

#include <qdblas/runtime.hpp>

#include "platform/threading.hpp"
#include "tune/workloads.hpp"

namespace qdblas::tune {
namespace {

struct effort {
  double longest_call, seconds_per_case;
  int rounds;
  double margin;  // a smaller gain than this may be noise, and the default stays
};

constexpr effort full_effort{0.45, 0.008, 3, 1.02}, quick_effort{0.015, 0.001, 2, 1.06};

// The best time of one value on each case.
using timings = std::vector<double>;

// The values take turns, so that a disturbance cannot favour one of them.
std::vector<timings> race(const std::string& parameter, const std::vector<std::string>& values,
                          const workload& work, const effort& spend) {
  std::vector<timings> best(values.size(), timings(work.cases.size(), INFINITY));
  for (std::size_t c = 0; c != work.cases.size(); ++c) {
    std::vector<std::function<void()>> calls;
    for (const std::string& value : values) {
      set_tuning_parameter(parameter, value);
      calls.push_back(work.cases[c]());
    }
    for (int round = 0; round != spend.rounds; ++round) {
      for (std::size_t v = 0; v != values.size(); ++v) {
        set_tuning_parameter(parameter, values[v]);
        best[v][c] = std::min(best[v][c], time_call(calls[v], spend.seconds_per_case));
      }
    }
  }
  return best;
}

// The geometric mean of the speed-ups, or 0 if the challenger is clearly slower on any case.
double gain_of(const timings& challenger, const timings& holder) {
  double product = 1;
  for (std::size_t c = 0; c != holder.size(); ++c) {
    if (challenger[c] > 1.05 * holder[c]) return 0;
    product *= holder[c] / challenger[c];
  }
  return std::pow(product, 1 / static_cast<double>(holder.size()));
}

void choose(const tuning_parameter& parameter, const effort& spend, int threads, outcome& result) {
  std::vector<std::string> values = parameter.candidates;
  std::erase(values, parameter.value);
  if (values.empty()) return;
  values.insert(values.begin(), parameter.value);

  detail::set_thread_limit(1);
  const workload work = workload_for(parameter.name, spend.longest_call);
  if (work.is_threaded && threads == 1) return;
  if (work.is_threaded) detail::set_thread_limit(threads);

  const std::vector<timings> times = race(parameter.name, values, work, spend);
  const auto winner = std::max_element(times.begin(), times.end(), [&](const timings& a, const timings& b) {
    return gain_of(a, times[0]) < gain_of(b, times[0]);
  });
  if (gain_of(*winner, times[0]) < spend.margin) return;

  // The best of many is flattered by luck, so it must win again.
  const std::string& challenger = values[winner - times.begin()];
  const std::vector<timings> rematch = race(parameter.name, {values[0], challenger}, work, spend);
  if (gain_of(rematch[1], rematch[0]) < spend.margin) return;
  result.chosen_value = challenger;
  result.gain = gain_of(rematch[1], rematch[0]);
}

}  // namespace

void search(bool quick, const std::function<void(const outcome&)>& report) {
  use_default_tuning();
  const runtime_info start = runtime();
  int step = 0;
  for (const tuning_parameter& parameter : start.parameters) {
    outcome result{++step,          static_cast<int>(start.parameters.size()),
                   parameter.name,  parameter.value,
                   parameter.value, 1};
    choose(parameter, quick ? quick_effort : full_effort, start.threads, result);
    set_tuning_parameter(parameter.name, result.chosen_value);
    report(result);
  }
  detail::set_thread_limit(start.threads);
}

}  // namespace qdblas::tune
