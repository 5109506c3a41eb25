// Reading and writing Matrix Market text, in memory, so that no disk is timed.
#include <array>
#include <charconv>
#include <memory>
#include <random>
#include <sstream>

#include <qdblas/matrix_market.hpp>

#include "bench/harness/suite.hpp"

namespace qdblas::bench {
namespace {

constexpr std::int64_t entries_per_column = 10;

// Doubles printed with 17 digits. Coordinates come in no order, which is the slower case.
std::string file_text(std::int64_t entries, bool coordinate) {
  std::mt19937_64 engine(1);
  const std::int64_t n = entries / entries_per_column;
  std::ostringstream text;
  text << "%%MatrixMarket matrix " << (coordinate ? "coordinate" : "array") << " real general\n";
  text << (coordinate ? n : entries_per_column) << ' ' << n;
  if (coordinate) text << ' ' << entries;
  for (std::int64_t p = 0; p != entries; ++p) {
    text << '\n';
    if (coordinate) text << engine() % n + 1 << ' ' << engine() % n + 1 << ' ';
    const double value = static_cast<double>(static_cast<std::int64_t>(engine())) * 0x1p-60;
    std::array<char, 32> digits{};
    text.write(digits.data(),
               std::to_chars(digits.begin(), digits.end(), value, std::chars_format::scientific, 16).ptr -
                   digits.data());
  }
  return text.str();
}

template <class T>
std::vector<contender> reading(std::int64_t entries, bool coordinate) {
  const auto in = std::make_shared<std::istringstream>(file_text(entries, coordinate));
  return {{"qdblas", [in] { read_matrix_market<T>(in->seekg(0)); }}};
}

// A third of each value fills all its limbs and all its digits.
template <class T>
std::vector<contender> writing(std::int64_t entries) {
  std::istringstream in(file_text(entries, false));
  const auto a = std::make_shared<matrix<T>>(read_dense<T>(in));
  for (std::int64_t j = 0; j != a->cols(); ++j) {
    for (std::int64_t i = 0; i != a->rows(); ++i) (*a)(i, j) /= 3;
  }
  const auto out = std::make_shared<std::ostringstream>();
  return {{"qdblas", [a, out] { write_matrix_market(out->seekp(0), *a); }}};
}

template <class T>
void add_comparisons(std::vector<comparison>& list, const char* precision) {
  for (const std::int64_t entries : {100'000, 10'000'000}) {
    const auto add = [&](const char* kernel, std::function<std::vector<contender>()> prepare) {
      list.push_back({.kernel = kernel,
                      .precision = precision,
                      .size = std::to_string(entries),
                      .unit = "value",
                      .work = static_cast<double>(entries),
                      .prepare = std::move(prepare),
                      .large = entries > 1'000'000});
    };
    add("read-array", [=] { return reading<T>(entries, false); });
    add("read-coordinate", [=] { return reading<T>(entries, true); });
    add("write", [=] { return writing<T>(entries); });
  }
}

std::vector<comparison> io_comparisons(const suite_options& /*options*/) {
  std::vector<comparison> list;
  add_comparisons<dd>(list, "dd");
  add_comparisons<qd>(list, "qd");
  return list;
}

const bool registered = register_suite(io_comparisons);

}  // namespace
}  // namespace qdblas::bench
