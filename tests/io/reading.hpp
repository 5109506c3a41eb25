// What the tests of the reader share.
#pragma once

#include <gtest/gtest.h>

#include <algorithm>
#include <sstream>

#include <qdblas/matrix_market.hpp>
#include <qdblas/text.hpp>

namespace qdblas::testing {

inline const std::string coordinate = "%%MatrixMarket matrix coordinate real general\n";
inline const std::string array = "%%MatrixMarket matrix array real general\n";

// GCC 12 sees false overflows in sums of short strings.
inline std::string joined(std::initializer_list<std::string_view> pieces) {
  std::string text;
  for (const std::string_view piece : pieces) text += piece;
  return text;
}

template <class T = qd>
matrix_file<T> read_text(const std::string& text, const read_options& options = {}) {
  std::istringstream in(text);
  return read_matrix_market<T>(in, options, "a.mtx");
}

// Row by row, as "1 2; 3 4", with "." where a sparse matrix has no entry.
inline std::string layout(const dense_or_sparse<qd>& part) {
  const auto cell = [&](std::int64_t i, std::int64_t j) -> std::string {
    const auto* a = std::get_if<sparse<qd>>(&part);
    if (a == nullptr) return to_string(std::get<matrix<qd>>(part)(i, j), "%.60g");
    for (std::int64_t p = a->column_start(j); p != a->column_start(j + 1); ++p) {
      if (a->row_index(p) == i) return to_string(a->values()[p], "%.60g");
    }
    return ".";
  };
  const auto [rows, cols] = std::visit([](const auto& a) { return std::pair(a.rows(), a.cols()); }, part);
  if (rows == 0 || cols == 0) return std::to_string(rows) + " x " + std::to_string(cols);
  std::string text;
  for (std::int64_t i = 0; i != rows; ++i) {
    for (std::int64_t j = 0; j != cols; ++j) text += (j != 0 ? " " : i != 0 ? "; " : "") + cell(i, j);
  }
  return text;
}

inline std::string layout(const matrix_file<qd>& file) {
  return layout(file.real) + (file.imag ? " | " + layout(*file.imag) : "");
}

// The layout of the matrix, or the message that refuses it.
inline std::string outcome(std::istream& in, const read_options& options = {}) {
  try {
    return layout(read_matrix_market<qd>(in, options, "a.mtx"));
  } catch (const read_error& error) {
    return error.what();
  }
}

inline std::string outcome(const std::string& text, const read_options& options = {}) {
  std::istringstream in(text);
  return outcome(in, options);
}

struct reading {
  std::string text, layout;
};

inline void expect_readings(std::initializer_list<reading> cases, const read_options& options = {}) {
  for (const reading& known : cases) EXPECT_EQ(outcome(known.text, options), known.layout) << known.text;
}

inline std::string widened(const std::u32string& text, int unit_bytes, bool big_endian) {
  std::string bytes;
  for (const char32_t c : text) {
    for (int i = 0; i != unit_bytes; ++i)
      bytes += static_cast<char>(c >> 8 * (big_endian ? unit_bytes - 1 - i : i));
  }
  return bytes;
}

// ASCII text, with each kind of line end, and in UTF-8, UTF-16 and UTF-32.
inline void expect_in_any_encoding(const std::string& text, const std::string& expected,
                                   const read_options& options = {}) {
  for (const std::string line_end : {"\n", "\r\n", "\r"}) {
    std::string saved;
    for (const char c : text) saved += c == '\n' ? line_end : std::string(1, c);
    const std::u32string marked = U"\ufeff" + std::u32string(saved.begin(), saved.end());
    for (const std::string& bytes :
         {saved, "\xef\xbb\xbf" + saved, widened(marked, 2, false), widened(marked, 4, true)})
      ASSERT_EQ(outcome(bytes, options), expected) << bytes;
  }
}

inline bool warns(const std::string& text, const std::string& words, const read_options& options = {}) {
  const auto has_words = [&](const std::string& warning) { return warning.find(words) != std::string::npos; };
  return std::ranges::any_of(read_text(text, options).warnings, has_words);
}

struct refusal {
  std::string text;
  int line;
  const char* cause;
};

inline void expect_refusals(std::initializer_list<refusal> cases, const read_options& options = {}) {
  for (const auto& [text, line, cause] : cases) {
    const std::string message = outcome(text, options);
    const std::string place = line == 0 ? "a.mtx: " : "a.mtx:" + std::to_string(line) + ": ";
    EXPECT_TRUE(message.starts_with(place) && message.find(cause) != std::string::npos)
        << text.substr(0, 200) << "\ngave " << message << "\nnot  " << place << "..." << cause;
  }
}

}  // namespace qdblas::testing
