#include "dispatch/runtime/configuration.hpp"

#include <algorithm>
#include <atomic>
#include <deque>
#include <filesystem>
#include <fstream>
#include <mutex>

#include <qdblas/qdblas.h>

#include "dispatch/runtime/build_constants.hpp"
#include "dispatch/runtime/cpu.hpp"
#include "dispatch/runtime/profile.hpp"
#include "kernels/isas.hpp"
#include "platform/profile_path.hpp"
#include "platform/threading.hpp"

namespace qdblas::detail {
namespace {

struct configuration {
  const kernel_table* kernels;
  tuning tuned;
  bool profile_loaded;
  std::string profile_note;
};

std::string read_profile(const std::string& path) {
  std::error_code error;
  if (!std::filesystem::is_regular_file(path, error)) throw profile_error("it is not a regular file");
  std::ifstream file(path, std::ios::binary);
  if (!file) throw profile_error("it cannot be read");
  const auto size =
      std::min<std::uintmax_t>(std::filesystem::file_size(path, error), largest_profile_bytes + 1);
  std::string text(size, '\0');
  file.read(text.data(), static_cast<std::streamsize>(size));
  return text;
}

// A parameter that a later release added is passed over.
tuning with_entry(const kernel_table& kernels, tuning values, const profile_entry& entry) {
  for (const auto& [name, value] : entry.parameters) set_parameter(kernels, values, name, value);
  return values;
}

class dispatcher {
 public:
  // Never destroyed, so that calls from the destructors of other statics still work.
  static dispatcher& instance() {
    static auto* const only = new dispatcher;
    return *only;
  }

  [[nodiscard]] const configuration& current() const { return *current_.load(std::memory_order_acquire); }

  // Calls in progress may still use an older configuration, so none is ever freed.
  template <class Change>
  void change(const Change& changed) {
    const std::lock_guard lock(mutex_);
    const configuration& now = history_.emplace_back(changed());
    const kernel_table& kernels = *now.kernels;
    const auto& both =
        contexts_.emplace_back(std::array{context{2, kernels.dd, now.tuned.dd, kernels, now.tuned},
                                          context{4, kernels.qd, now.tuned.qd, kernels, now.tuned}});
    current_.store(&now, std::memory_order_release);
    contexts_in_force.store(both.data(), std::memory_order_release);
  }

  // The first entry for the ISA, unless a later one came from this family of processors. An ISA that
  // has none keeps the values that `tuning` starts with.
  [[nodiscard]] configuration defaults_for(const kernel_table& kernels) const {
    const profile_entry* chosen = nullptr;
    for (const profile_entry& each : defaults_) {
      if (each.isa == kernels.isa && (chosen == nullptr || cpu_family(each.cpu) == cpu_family(cpu_)))
        chosen = &each;
    }
    return {&kernels, chosen == nullptr ? tuning{} : with_entry(kernels, tuning{}, *chosen), false,
            "the defaults were asked for"};
  }

  [[nodiscard]] configuration tuned_for(const kernel_table& kernels) const {
    configuration result = defaults_for(kernels);
    result.profile_note = profile_problem_;
    if (!profile_problem_.empty()) return result;
    const auto entry = std::find_if(profile_.begin(), profile_.end(), [&](const auto& each) {
      return each.cpu == cpu_ && each.isa == kernels.isa;
    });
    if (entry == profile_.end()) {
      result.profile_note = std::string("the profile has no entry for this CPU with ") + kernels.isa;
      if (!profile_.empty())
        result.profile_note += "; it was made on " + profile_[0].cpu + " with " + profile_[0].isa;
      return result;
    }
    try {
      return {&kernels, with_entry(kernels, result.tuned, *entry), true, ""};
    } catch (const std::invalid_argument& error) {
      result.profile_note = std::string("the profile is damaged: ") + error.what();
      return result;
    }
  }

  [[nodiscard]] runtime_info describe() const {
    const configuration& now = current();
    runtime_info info{cpu_,          now.kernels->isa,   {}, thread_limit(),
                      profile_path_, now.profile_loaded, {}, describe_parameters(*now.kernels, now.tuned)};
    for (const kernel_table& kernels : available_kernels()) info.available_isas.emplace_back(kernels.isa);
    if (!isa_problem_.empty()) info.notes.push_back(isa_problem_);
    if (!now.profile_note.empty()) info.notes.push_back(now.profile_note);
    return info;
  }

 private:
  dispatcher() {
    try {
      std::error_code error;
      if (std::filesystem::exists(profile_path_, error) || error) {
        profile_ = parse_profile(read_profile(profile_path_));
      } else {
        profile_problem_ = "there is no profile yet; `qdblas tune` makes one";
      }
    } catch (const profile_error& error) {
      profile_problem_ = std::string("the profile is damaged or not for this version: ") + error.what();
    }
    change([&] { return tuned_for(capped_kernels(environment("QDBLAS_ISA"))); });
  }

  const kernel_table& capped_kernels(const std::string& cap) {
    const auto* allowed = std::find(std::begin(isas_widest_first), std::end(isas_widest_first), cap);
    if (allowed == std::end(isas_widest_first)) {
      if (!cap.empty()) {
        isa_problem_ = "QDBLAS_ISA=" + cap + " is ignored: use one of";
        for (const std::string_view name : isas_widest_first) isa_problem_.append(" ").append(name);
      }
      return available_kernels().front();
    }
    return *std::find_if(
        available_kernels().begin(), available_kernels().end(), [&](const kernel_table& kernels) {
          return std::find(allowed, std::end(isas_widest_first), kernels.isa) != std::end(isas_widest_first);
        });
  }

  const std::string cpu_ = cpu_name();
  const std::string profile_path_ = default_profile_path();
  const std::vector<profile_entry> defaults_ = parse_profile(default_profile);
  std::vector<profile_entry> profile_;
  std::string profile_problem_, isa_problem_;

  std::mutex mutex_;
  std::deque<configuration> history_;
  std::deque<std::array<context, 2>> contexts_;
  std::atomic<const configuration*> current_ = nullptr;
};

}  // namespace

constinit std::atomic<const context*> contexts_in_force = nullptr;

const context* first_contexts() {
  dispatcher::instance();
  return contexts_in_force.load(std::memory_order_acquire);
}

}  // namespace qdblas::detail

namespace qdblas {

using detail::dispatcher;

runtime_info runtime() { return dispatcher::instance().describe(); }

void set_isa(std::string_view isa) {
  std::string available;
  for (const detail::kernel_table& kernels : detail::available_kernels()) {
    if (kernels.isa == isa)
      return dispatcher::instance().change([&] { return dispatcher::instance().tuned_for(kernels); });
    available += std::string(" ") + kernels.isa;
  }
  throw std::invalid_argument("the ISA '" + std::string(isa) + "' is not available; this machine has" +
                              available);
}

void set_tuning_parameter(std::string_view name, std::string_view value) {
  dispatcher::instance().change([&] {
    auto changed = dispatcher::instance().current();
    if (!detail::set_parameter(*changed.kernels, changed.tuned, name, value)) {
      throw std::invalid_argument("there is no tuning parameter '" + std::string(name) + "'");
    }
    return changed;
  });
}

void use_default_tuning() {
  dispatcher& only = dispatcher::instance();
  only.change([&] { return only.defaults_for(*only.current().kernels); });
}

std::string updated_profile(std::string_view existing) {
  const runtime_info now = runtime();
  std::vector<detail::profile_entry> entries;
  if (!existing.empty()) entries = detail::parse_profile(existing);
  std::erase_if(entries, [&](const auto& entry) { return entry.cpu == now.cpu && entry.isa == now.isa; });
  entries.push_back({now.cpu, now.isa, {}});
  for (const tuning_parameter& each : now.parameters) entries.back().parameters[each.name] = each.value;
  return detail::format_profile(entries);
}

}  // namespace qdblas

const char* qdblas_version() { return qdblas::detail::library_version; }
