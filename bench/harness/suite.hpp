// A suite is a list of comparisons. Each times qdblas beside its peers, on the same data.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

namespace qdblas::bench {

struct contender {
  std::string name;
  std::function<void()> run;
  // The worst error against MPFR, in units u of the comparison's precision. It is called once, after the
  // first run.
  std::function<double()> error = {};
  // A slow peer may do only this share of the work, if that leaves its rate as it is.
  double share = 1;
};

// The limit that a kernel's rate is compared with.
enum class ceiling { none, fma_peak, read_bandwidth, add_bandwidth };

struct comparison {
  std::string kernel, precision, size;
  std::string unit;  // what `work` counts, in the singular
  double work = 0;   // per run
  // Makes the data, which lives as long as the contenders. qdblas comes first.
  std::function<std::vector<contender>()> prepare;
  bool large = false;  // slow, so run only with --large or --size
  ceiling limit = ceiling::none;
  double bytes = 0;  // per run, for the bandwidth ceilings
};

struct suite_options {
  std::vector<std::string> sizes;     // each N, MxN or MxNxK
  std::vector<std::string> matrices;  // Matrix Market files
};

// The sizes given, each of which must be one number, or else these.
std::vector<std::int64_t> orders_of(const suite_options& options, std::vector<std::int64_t> orders);

// The size under which a file is listed.
std::string matrix_label(const std::string& path);

// A suite registers itself: `const bool registered = register_suite(make_comparisons);`
using suite = std::vector<comparison> (*)(const suite_options&);
bool register_suite(suite make) noexcept;
std::vector<comparison> all_comparisons(const suite_options& options);

}  // namespace qdblas::bench
