#include "tests/support/configurations.hpp"

#include <cinttypes>
#include <map>

#include <qdblas/runtime.hpp>

#include "platform/threading.hpp"

namespace qdblas::testing {
namespace {

class summary : public ::testing::Environment {
 public:
  void TearDown() override {
    for (const auto& [name, units] : worst_errors)
      std::printf("worst error: %s %.3g u\n", name.c_str(), units);
    std::printf("best ISA: %s\n", runtime().available_isas.front().c_str());
    std::printf("fingerprint: %016" PRIx64 "\n", fingerprint);
  }

  std::map<std::string, double> worst_errors;
  std::uint64_t fingerprint = 0;
};

summary* const totals = static_cast<summary*>(::testing::AddGlobalTestEnvironment(new summary));

// Blocks so small, and threads so eager, that small problems cross every boundary.
std::string extreme_value(const tuning_parameter& parameter, std::size_t variant) {
  const std::string& name = parameter.name;
  if (name.ends_with("tile") || name.ends_with("slice_height"))
    return parameter.candidates[variant % parameter.candidates.size()];
  if (name.find("threads") != std::string::npos) return "1";
  const int unit = name.find("residue") != std::string::npos ? 24 : 16;
  return std::to_string(unit * (1 + (variant + name.size()) % 3));
}

}  // namespace

void for_each_configuration(const std::function<void(int)>& body) {
  static const runtime_info start = runtime();
  int index = 0;
  for (const std::string& isa : start.available_isas) {
    if (index != 0 && std::getenv("QDBLAS_TEST_BEST_ISA_ONLY") != nullptr) break;
    SCOPED_TRACE(isa);
    set_isa(isa);
    detail::set_thread_limit(1);
    body(index++);

    const auto parameters = runtime().parameters;
    std::size_t variants = 3;
    for (const tuning_parameter& each : parameters) {
      if (each.name.ends_with("tile")) variants = std::max(variants, each.candidates.size());
    }
    if (const char* limit = std::getenv("QDBLAS_TEST_VARIANTS")) variants = std::stoul(limit);
    for (std::size_t variant = 0; variant != variants; ++variant) {
      SCOPED_TRACE("variant " + std::to_string(variant));
      for (const tuning_parameter& each : parameters)
        set_tuning_parameter(each.name, extreme_value(each, variant));
      detail::set_thread_limit(1 + static_cast<int>(variant % 3));
      body(index++);
    }
  }
  set_isa(start.isa);
  detail::set_thread_limit(start.threads);
}

void add_to_fingerprint(const double* values, int64_t count) {
  for (int64_t i = 0; i != count; ++i) {
    totals->fingerprint =
        std::rotl(totals->fingerprint ^ std::bit_cast<std::uint64_t>(values[i]), 23) * 0x9e3779b97f4a7c15ULL;
  }
}

void note_error(const std::string& name, std::size_t limb_count, double units) {
  double& worst = totals->worst_errors[name + (limb_count == 2 ? " dd" : " qd")];
  worst = std::max(worst, units);
}

}  // namespace qdblas::testing
