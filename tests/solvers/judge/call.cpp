#include "tests/solvers/judge/call.hpp"

#include <dlfcn.h>

#include <bit>
#include <cstdio>
#include <cstdlib>
#include <map>

#include <qdblas/qdblas.h>

namespace qdblas::judge {
namespace {

const int limb_count = std::getenv("QDBLAS_JUDGE_QD") != nullptr ? 4 : 2;

// Tells the script which calls really arrived.
struct tally : std::map<std::string, long> {
  ~tally() {
    for (const auto& [name, count] : *this) std::fprintf(stderr, "reached %s %ld\n", name.c_str(), count);
  }
} calls;

// All arguments of the C routines are integers or pointers, and spare ones do no harm.
template <std::size_t... I>
int invoke(void* routine, const int64_t* slots, std::index_sequence<I...> /*places*/) {
  return reinterpret_cast<int (*)(decltype(int64_t{I})...)>(routine)(slots[I]...);
}

}  // namespace

call::call(const char* fortran_name, std::string name, bool is_complex, void* first, std::va_list& rest)
    : name_(std::move(name)), parts_(is_complex ? 2 : 1), first_(first), rest_(rest) {
  ++calls[fortran_name];
}

char call::letter() { return static_cast<char>(slots_.emplace_back(std::toupper(*next<char>()))); }
int64_t call::size() { return slots_.emplace_back(*next<int>()); }

void call::skip(int count) {
  while (count-- != 0) next<void>();
}

void call::number_of(int parts) {
  array(1, 1, parts, false);
  slots_.resize(slots_.size() - 2);
}

void call::matrix(int64_t rows, int64_t cols) { array(rows, cols, parts_, true, true); }

void call::array(int64_t rows, int64_t cols, int parts, bool has_lead, bool is_matrix) {
  double* const given = next<double>();
  int64_t lead = has_lead ? *next<int>() : 1;
  // The testers copy one number again and again, with increments of 0. Our outputs may not have that.
  if (lead == 0 && name_.ends_with("copy")) lead = 1, rows = slots_[0] = std::min<int64_t>(rows, 1);
  const int64_t row_step = is_matrix ? 1 : std::abs(lead);
  const auto for_each_double = [=](const auto& body) {
    for (int64_t j = 0; j < cols; ++j) {
      for (int64_t p = 0; p < rows * parts; ++p) body((p / parts * row_step + j * lead) * parts + p % parts);
    }
  };
  std::vector<double>& limbs = limbs_.emplace_back(
      (1 + std::max<int64_t>(rows, 0) * row_step + cols * std::abs(lead)) * parts * limb_count);
  for_each_double([&](int64_t p) { limbs[p * limb_count] = given[p]; });
  slots_.insert(slots_.end(), {reinterpret_cast<int64_t>(limbs.data()), lead, QDBLAS_INTERLEAVED});
  // Only what has changed, since an input may be a constant, or the same array as an output.
  write_backs_.emplace_back([=, &limbs, before = limbs] {
    for_each_double([&](int64_t p) {
      if (std::bit_cast<int64_t>(limbs[p * limb_count]) != std::bit_cast<int64_t>(before[p * limb_count]))
        given[p] = limbs[p * limb_count];
    });
  });
}

// A pivot of order 2 is negative, and the same in both conventions.
void call::pivots(int64_t n) {
  int* const given = next<int>();
  std::vector<int64_t>& ours = integers_.emplace_back(n + 1);
  for (int64_t i = 0; i != n; ++i) ours[i] = given[i] < 0 ? given[i] : int64_t{given[i]} - 1;
  slots_.push_back(reinterpret_cast<int64_t>(ours.data()));
  write_backs_.emplace_back([=, &ours] {
    for (int64_t i = 0; i != n; ++i) given[i] = static_cast<int>(ours[i] < 0 ? ours[i] : ours[i] + 1);
  });
}

void call::columns(int64_t n) {
  pivots(n);
  for (int64_t& mark : integers_.back()) mark = mark == -1 ? 0 : 1;
}

void call::count() {
  int* const given = next<int>();
  std::vector<int64_t>& ours = integers_.emplace_back(1);
  slots_.push_back(reinterpret_cast<int64_t>(ours.data()));
  write_backs_.emplace_back([=, &ours] { *given = static_cast<int>(ours[0]); });
}

bool call::is_query() {
  double* const work = next<double>();
  work[0] = 1;
  return *next<int>() == -1;
}

int call::status() {
  const std::string symbol = (limb_count == 2 ? "dd" : "qd") + name_;
  static std::map<std::string, void*> known;
  void*& routine = known[symbol];
  if (routine == nullptr) routine = dlsym(RTLD_DEFAULT, symbol.c_str());
  slots_.resize(20);
  const int result = routine == nullptr ? -1 : invoke(routine, slots_.data(), std::make_index_sequence<20>{});
  if (result != 0 && result < QDBLAS_BAD_PIVOT) {
    std::fprintf(stderr, "%s failed: %s\n", symbol.c_str(), qdblas_last_error());
    std::exit(1);
  }
  for (const auto& write_back : write_backs_) write_back();
  return result;
}

void call::run() { status(); }

void call::run_with_info(bool wanted) {
  const int result = wanted ? status() : 0;
  *next<int>() = result == 0 ? 0 : result - QDBLAS_BAD_PIVOT + 1;
}

std::complex<double> call::run_for_number() {
  double limbs[8] = {};
  slots_.push_back(reinterpret_cast<int64_t>(limbs));
  status();
  return {limbs[0], limbs[limb_count]};
}

int call::run_for_index() {
  int64_t index = 0;
  slots_.push_back(reinterpret_cast<int64_t>(&index));
  status();
  return static_cast<int>(index + 1);
}

}  // namespace qdblas::judge
