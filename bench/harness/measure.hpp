// Times comparisons with Google Benchmark.
#pragma once

#include <map>
#include <optional>

#include "bench/harness/suite.hpp"

namespace qdblas::bench {

struct timing {
  std::string name;
  double rate;                  // units of work per second
  std::optional<double> error;  // in units u
};

struct result {
  std::string kernel, precision, size, unit;
  std::vector<timing> timings;  // qdblas first
  ceiling limit = ceiling::none;
  double share_of_limit = 0;
};

// Rates that have been measured, in multiply-adds or bytes per second.
using ceiling_rates = std::map<ceiling, double>;

struct measure_options {
  double seconds = 0.01;  // the least for each repetition
  int rounds = 30;
  std::vector<std::string> peers;  // the starts of their names; empty for all
  double patience = 3;             // slow contenders stop once they have had about this many seconds
};

// The contenders take turns, and each keeps its best round, so a disturbance cannot favour one of them.
result measure(const comparison& each, const measure_options& options, ceiling_rates& ceilings);

}  // namespace qdblas::bench
