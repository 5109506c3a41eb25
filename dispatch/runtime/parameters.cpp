#include "dispatch/runtime/parameters.hpp"

#include <algorithm>
#include <charconv>
#include <stdexcept>

namespace qdblas::detail {
namespace {

// Either a number, which is a multiple of `unit` up to `most`, or the index of one of the `names`.
struct parameter {
  std::string name;
  int64_t* value;
  int64_t unit = 1, most = 0;
  std::vector<int64_t> candidates = {};
  std::vector<std::string> names = {};
};

template <class Tile>
parameter tile_parameter(const std::string& name, int64_t* value, const Tile* tiles, int64_t count) {
  parameter choice{name, value};
  for (int64_t t = 0; t != count; ++t) choice.names.emplace_back(tiles[t].name);
  return choice;
}

parameter grain_parameter(const std::string& name, int64_t* value, int64_t smallest) {
  return {name,
          value,
          1,
          int64_t{1} << 40,
          {smallest, 2 * smallest, 4 * smallest, 8 * smallest, 16 * smallest, 64 * smallest}};
}

// `weight` is roughly how many DD operations one operation of this precision costs.
void add_parameters(std::vector<parameter>& all, const std::string& prefix, const precision_kernels& kernels,
                    precision_tuning& values, int64_t weight) {
  all.push_back(tile_parameter(prefix + "gemm.tile", &values.gemm_tile, kernels.tiles, kernels.tile_count));
  all.push_back({prefix + "gemm.rows", &values.gemm_rows, 16, 4096, {32, 64, 96, 128, 192, 256}});
  all.push_back({prefix + "gemm.depth", &values.gemm_depth, 16, 4096, {64, 128, 256, 512, 1024}});
  all.push_back({prefix + "gemm.cols", &values.gemm_cols, 8, 4096, {128, 256, 512, 1024}});
  all.push_back({prefix + "gemv.rows", &values.gemv_rows, 16, 65536, {256, 512, 1024, 2048, 4096}});
  all.push_back({prefix + "sparse.slice_height", &values.slice_height, 8, 16, {8, 16}});
  all.push_back(
      {prefix + "sparse.sort_window", &values.sort_window, 16, largest_sort_window, {128, 256, 512, 1024}});
  all.push_back(grain_parameter(prefix + "threads.vector", &values.vector_grain, 8192 / weight));
  all.push_back(grain_parameter(prefix + "threads.gemv", &values.gemv_grain, 16384 / weight));
  all.push_back(grain_parameter(prefix + "threads.gemm", &values.gemm_grain, 65536 / weight));
  all.push_back(grain_parameter(prefix + "threads.sparse", &values.sparse_grain, 8192 / weight));
}

std::vector<parameter> all_parameters(const kernel_table& kernels, tuning& values) {
  std::vector<parameter> all;
  add_parameters(all, "dd.", kernels.dd, values.dd, 1);
  add_parameters(all, "qd.", kernels.qd, values.qd, 4);
  all.push_back(tile_parameter("qd.residue.tile", &values.residue_tile, kernels.residue.tiles,
                               kernels.residue.tile_count));
  all.push_back(
      {"qd.residue.rows", &values.residue_rows, residue_unit, most_residue_rows, {48, 96, 144, 192, 264}});
  all.push_back({"qd.residue.cols", &values.residue_cols, residue_unit, 1152, {144, 264, 384, 528}});
  return all;
}

int64_t parse_value(const parameter& target, std::string_view text) {
  std::string expected;
  if (target.names.empty()) {
    int64_t number = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    const bool parsed = error == std::errc{} && end == text.data() + text.size();
    if (parsed && number > 0 && number <= target.most && number % target.unit == 0) return number;
    expected =
        "a positive multiple of " + std::to_string(target.unit) + " up to " + std::to_string(target.most);
  } else {
    const auto found = std::find(target.names.begin(), target.names.end(), text);
    if (found != target.names.end()) return found - target.names.begin();
    expected = "one of";
    for (const std::string& name : target.names) expected += " " + name;
  }
  throw std::invalid_argument(target.name + " is '" + std::string(text.substr(0, 40)) + "', but must be " +
                              expected);
}

}  // namespace

std::vector<tuning_parameter> describe_parameters(const kernel_table& kernels, tuning values) {
  std::vector<tuning_parameter> described;
  for (const parameter& each : all_parameters(kernels, values)) {
    const std::string value = each.names.empty() ? std::to_string(*each.value) : each.names[*each.value];
    described.push_back({each.name, value, each.names});
    for (const int64_t candidate : each.candidates)
      described.back().candidates.push_back(std::to_string(candidate));
  }
  return described;
}

bool set_parameter(const kernel_table& kernels, tuning& values, std::string_view name,
                   std::string_view value) {
  for (const parameter& each : all_parameters(kernels, values)) {
    if (each.name != name) continue;
    *each.value = parse_value(each, value);
    return true;
  }
  return false;
}

}  // namespace qdblas::detail
