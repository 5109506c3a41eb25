// Puts the entries of a file in place: mirrors a triangle, sorts coordinates and sums duplicates.
#pragma once

#include <algorithm>
#include <numeric>

#include "io/formats/entries.hpp"

namespace qdblas::detail::io {

// Compressed columns with sorted rows, and one list of values for each part of a complex matrix.
template <class T>
struct compressed_columns {
  std::vector<std::int64_t> starts, rows;
  std::array<std::vector<T>, 2> values;
};

template <class T>
class assembler {
 public:
  assembler(line_reader& lines, entry_list list)
      : lines_(lines),
        list_(std::move(list)),
        head_(list_.head),
        parts_(head_.field == field::complex ? 2 : 1) {}

  matrix_file<T> assemble(storage form) {
    matrix_file<T> file;
    const auto set_part = [&](int part, auto a) {
      (part == 0 ? file.real : file.imag.emplace()) = std::move(a);
    };
    if (form == storage::dense || (form == storage::as_in_file && !head_.is_coordinate)) {
      dense_parts dense = head_.is_coordinate ? scatter(compress_coordinates()) : fill_array();
      for (int part = 0; part != parts_; ++part) set_part(part, std::move(dense[part]));
    } else {
      const compressed_columns<T> ccs =
          head_.is_coordinate ? compress_coordinates() : drop_zeros(fill_array());
      for (int part = 0; part != parts_; ++part) {
        const vector_view<const T> values{std::span<const T>(ccs.values[part])};
        set_part(part, sparse<T>(head_.rows, head_.cols, ccs.starts, ccs.rows, values));
      }
    }
    file.symmetry = contradicted_ ? symmetry::general : head_.symmetry;
    file.is_vector = head_.is_vector;
    file.warnings = lines_.warnings();
    return file;
  }

 private:
  using dense_parts = std::array<matrix<T>, 2>;

  // An entry of the list, or its mirror image across the diagonal.
  struct source {
    std::int64_t row;
    std::uint64_t entry : 63, mirrored : 1;
  };

  [[nodiscard]] bool mirror_negates(int part) const {
    return head_.symmetry == symmetry::skew_symmetric || (head_.symmetry == symmetry::hermitian && part == 1);
  }

  [[nodiscard]] T value(std::int64_t entry, int part, bool mirrored) const {
    if (head_.field == field::pattern) return 1;
    std::array<double, limbs_in<T>> limbs;
    std::copy_n(list_.limbs.begin() + (entry * parts_ + part) * limbs_in<T>, limbs.size(), limbs.begin());
    const T x = load_number<T>(limbs.data(), 1);
    return mirrored && mirror_negates(part) ? -x : x;
  }

  // The values of an unsorted file are fetched in random order, and would each wait for memory.
  static constexpr std::ptrdiff_t prefetch_distance = 16;
  QDBLAS_INLINE void prefetch_value(std::int64_t entry) const {
    if (head_.field != field::pattern) __builtin_prefetch(&list_.limbs[entry * parts_ * limbs_in<T>]);
  }

  static double leading(const T& x) { return static_cast<double>(x); }

  void check_diagonal(const T& x, int part, std::int64_t index, std::int64_t line) {
    if (!mirror_negates(part) || leading(x) == 0 || std::exchange(contradicted_, true)) return;
    const bool skew = head_.symmetry == symmetry::skew_symmetric;
    lines_.warn_at(line, "diagonal entry " + std::to_string(index + 1) +
                             " is kept as written, but should be " +
                             (skew ? "zero in a skew-symmetric matrix" : "real in a Hermitian matrix"));
  }

  [[nodiscard]] dense_parts zeros() const {
    return {matrix<T>(head_.rows, head_.cols), parts_ == 2 ? matrix<T>(head_.rows, head_.cols) : matrix<T>()};
  }

  dense_parts fill_array() {
    dense_parts dense = zeros();
    const bool triangle = head_.symmetry != symmetry::general;
    const std::int64_t below = head_.symmetry == symmetry::skew_symmetric ? 1 : 0;
    for (std::int64_t j = 0, next = 0; next != head_.entries; ++j) {
      for (std::int64_t i = triangle ? j + below : 0; i != head_.rows; ++i, ++next) {
        const std::int64_t entry = list_.by_rows ? i * head_.cols + j : next;
        for (int part = 0; part != parts_; ++part) {
          const T x = value(entry, part, false);
          dense[part](i, j) = x;
          if (i == j) check_diagonal(x, part, i, 0);
          if (triangle && i != j) dense[part](j, i) = value(entry, part, true);
        }
      }
    }
    list_ = {};
    return dense;
  }

  // A counting sort by column, which leaves starts[j] at the end of column j.
  std::vector<source> group_by_column(std::vector<std::int64_t>& starts) const {
    const auto for_each_source = [&](const auto& visit) {
      std::uint64_t entry = 0;
      for (const position& at : list_.positions) {
        visit(at.col, source{at.row, entry, 0});
        if (head_.symmetry != symmetry::general && at.row != at.col) visit(at.row, source{at.col, entry, 1});
        ++entry;
      }
    };
    starts.assign(head_.cols + 1, 0);
    for_each_source([&](std::int64_t col, const source& /*unused*/) { ++starts[col + 1]; });
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    std::vector<source> sources(starts.back());
    for_each_source([&](std::int64_t col, const source& from) { sources[starts[col]++] = from; });
    return sources;
  }

  compressed_columns<T> compress_coordinates() {
    compressed_columns<T> ccs;
    std::vector<source> sources = group_by_column(ccs.starts);
    ccs.rows.reserve(sources.size());
    for (int part = 0; part != parts_; ++part) ccs.values[part].reserve(sources.size());
    // Duplicates stay in the order of the file, so their sum does not depend on the sort.
    const auto before = [](const source& a, const source& b) {
      return a.row != b.row ? a.row < b.row : a.entry < b.entry;
    };
    auto first = sources.begin();
    for (std::int64_t j = 0; j != head_.cols; ++j) {
      const auto last = sources.begin() + std::exchange(ccs.starts[j], std::ssize(ccs.rows));
      if (!std::is_sorted(first, last, before)) std::sort(first, last, before);
      for (auto next = first; next != last; ++next) {
        if (sources.end() - next > prefetch_distance) prefetch_value(next[prefetch_distance].entry);
        if (next != first && next[-1].row == next->row) {
          add_duplicate(ccs, next[-1], *next);
        } else {
          ccs.rows.push_back(next->row);
          for (int part = 0; part != parts_; ++part)
            ccs.values[part].push_back(value(next->entry, part, next->mirrored));
        }
        for (int part = 0; part != parts_ && next->row == j; ++part) {
          check_diagonal(ccs.values[part].back(), part, j, list_.positions[next->entry].line);
        }
      }
      first = last;
    }
    ccs.starts.back() = std::ssize(ccs.rows);
    list_ = {};
    return ccs;
  }

  void add_duplicate(compressed_columns<T>& ccs, const source& earlier, const source& later) const {
    const position& at = list_.positions[later.entry];
    const auto name = [&] {
      return "entry (" + std::to_string(at.row + 1) + ", " + std::to_string(at.col + 1) + ")";
    };
    if (earlier.mirrored != later.mirrored) {
      lines_.fail_at(at.line, name() + " mirrors the one on line " +
                                  std::to_string(list_.positions[earlier.entry].line) +
                                  "; give only one triangle, or declare the matrix as general");
    }
    for (int part = 0; part != parts_; ++part) {
      T& sum = ccs.values[part].back();
      const T term = value(later.entry, part, later.mirrored);
      const bool were_finite = std::isfinite(leading(sum)) && std::isfinite(leading(term));
      sum += term;
      if (were_finite && !std::isfinite(leading(sum))) {
        lines_.fail_at(at.line, "the duplicates of " + name() + " sum to beyond the range of double");
      }
    }
  }

  [[nodiscard]] dense_parts scatter(const compressed_columns<T>& ccs) const {
    dense_parts dense = zeros();
    for (std::int64_t j = 0; j != head_.cols; ++j) {
      for (std::int64_t p = ccs.starts[j]; p != ccs.starts[j + 1]; ++p) {
        for (int part = 0; part != parts_; ++part) dense[part](ccs.rows[p], j) = ccs.values[part][p];
      }
    }
    return dense;
  }

  [[nodiscard]] compressed_columns<T> drop_zeros(const dense_parts& dense) const {
    compressed_columns<T> ccs;
    ccs.starts.assign(head_.cols + 1, 0);
    for (std::int64_t j = 0; j != head_.cols; ++j) {
      for (std::int64_t i = 0; i != head_.rows; ++i) {
        if (leading(dense[0](i, j)) == 0 && leading(dense[parts_ - 1](i, j)) == 0) continue;
        ccs.rows.push_back(i);
        for (int part = 0; part != parts_; ++part) ccs.values[part].push_back(dense[part](i, j));
      }
      ccs.starts[j + 1] = std::ssize(ccs.rows);
    }
    return ccs;
  }

  line_reader& lines_;
  entry_list list_;
  header head_;
  int parts_;
  bool contradicted_ = false;
};

}  // namespace qdblas::detail::io
