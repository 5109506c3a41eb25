// Builds, rearranges and compares sparse matrices for the toolbox.
#include <algorithm>
#include <bit>
#include <random>

#include <qdblas/detail/arrays/routines.hpp>

#include "dispatch/sparse/sparse.hpp"
#include "platform/float_state.hpp"
#include "toolbox/operands.hpp"

namespace qdblas::untyped {
namespace {

using namespace detail;

void check_shape(int64_t rows, int64_t cols) {
  if (rows < 0 || cols < 0) throw std::invalid_argument("negative size " + shape{rows, cols}.text());
  if (cols > int64_t{1} << 56)
    throw std::length_error(std::to_string(cols) + " columns do not fit in memory");
}

// walk(visit) calls visit(i, j, number) in the order of storage. It runs twice: to count, then to fill.
template <class Walk>
qdblas_sparse* collect(int limb_count, int64_t rows, int64_t cols, const Walk& walk) {
  std::vector<int64_t> starts(cols + 1, 0);
  walk([&](int64_t, int64_t j, const vector_in&) { ++starts[j + 1]; });
  accumulate_starts(starts);
  ccs_matrix result(limb_count, rows, std::move(starts));
  int64_t p = 0;
  walk([&](int64_t i, int64_t, const vector_in& value) {
    result.set_row(p, i);
    copy_number(value, result.values().from(p++));
  });
  return new qdblas_sparse(std::move(result));
}

// Uniform in [0, bound), and the same with every standard library.
int64_t draw_below(int64_t bound, std::mt19937_64& engine) {
  const std::uint64_t mask = std::bit_ceil(static_cast<std::uint64_t>(bound)) - 1;
  for (;;) {
    const auto draw = static_cast<int64_t>(engine() & mask);
    if (draw < bound) return draw;
  }
}

// `count` different numbers below `total`, ascending.
std::vector<int64_t> sample(int64_t count, int64_t total, std::mt19937_64& engine) {
  std::vector<int64_t> chosen;
  chosen.reserve(count);
  if (count > total / 16) {
    // Selection sampling: Knuth's Algorithm 3.4.2 S.
    for (int64_t next = 0; std::ssize(chosen) != count; ++next) {
      if (draw_below(total - next, engine) < count - std::ssize(chosen)) chosen.push_back(next);
    }
  }
  while (std::ssize(chosen) != count) {
    while (std::ssize(chosen) != count) chosen.push_back(draw_below(total, engine));
    std::sort(chosen.begin(), chosen.end());
    chosen.erase(std::unique(chosen.begin(), chosen.end()), chosen.end());
  }
  return chosen;
}

}  // namespace

void to_dense(const qdblas_sparse& a, const output& result) {
  const ccs_matrix& stored = a.stored;
  require_same_shape("copy", shape_of(stored), {result.rows, result.cols});
  const matrix_out dense = strides_of(result);
  convert(result.rows, result.cols, {zero_limbs.data(), 0, 0, 1, 1}, dense);
  for (int64_t j = 0; j != stored.cols(); ++j) {
    for (int64_t p = stored.start(j); p != stored.start(j + 1); ++p)
      copy_number(stored.values().from(p), dense.col(j).from(stored.row(p)));
  }
}

qdblas_sparse* to_sparse(const input& a) {
  const detail::standard_float_state state;
  check_shape(a.rows, a.cols);
  return collect(a.limb_count, a.rows, a.cols, [&](const auto& visit) {
    for (int64_t j = 0; j != a.cols; ++j) {
      for (int64_t i = 0; i != a.rows; ++i) {
        const vector_in value = strides_of(a).col(j).from(i);
        if (*value.data != 0) visit(i, j, value);
      }
    }
  });
}

qdblas_sparse* from_triplets(int64_t rows, int64_t cols, std::span<const int64_t> row_indices,
                             std::span<const int64_t> col_indices, const input& values) {
  const detail::standard_float_state state;
  check_shape(rows, cols);
  if (std::ssize(row_indices) != values.rows || std::ssize(col_indices) != values.rows) {
    throw std::invalid_argument("there are " + std::to_string(row_indices.size()) + " row indices, " +
                                std::to_string(col_indices.size()) + " column indices and " +
                                std::to_string(values.rows) + " values");
  }
  struct triplet {
    int64_t col, row, position;
    auto operator<=>(const triplet&) const = default;
  };
  std::vector<triplet> sorted;
  sorted.reserve(values.rows);
  for (int64_t p = 0; p != values.rows; ++p) {
    const int64_t i = row_indices[p], j = col_indices[p];
    if (i < 0 || i >= rows || j < 0 || j >= cols) {
      throw std::invalid_argument("triplet " + std::to_string(p) + " is at (" + std::to_string(i) + ", " +
                                  std::to_string(j) + "), outside " + shape{rows, cols}.text());
    }
    sorted.push_back({j, i, p});
  }
  std::sort(sorted.begin(), sorted.end());

  const auto value_at = [&](auto place) {
    return read_number(strides_of(values).col(0).from(place->position));
  };
  return collect(values.limb_count, rows, cols, [&](const auto& visit) {
    for (auto next = sorted.begin(); next != sorted.end();) {
      const auto first = next++;
      qd sum = value_at(first);
      for (; next != sorted.end() && next->row == first->row && next->col == first->col; ++next)
        sum += value_at(next);
      visit(first->row, first->col, as_vector(sum.limbs().data(), 4));
    }
  });
}

qdblas_sparse* with_values(const qdblas_sparse& pattern, const input& values) {
  const ccs_matrix& stored = pattern.stored;
  require_same_size(stored.nnz(), values.rows);
  ccs_matrix result(values.limb_count, stored.rows(), stored.starts());
  for (int64_t p = 0; p != stored.nnz(); ++p) result.set_row(p, stored.row(p));
  convert(stored.nnz(), 1, strides_of(values), as_column(result.values()));
  return new qdblas_sparse(std::move(result));
}

qdblas_sparse* transpose(const qdblas_sparse& a) {
  check_shape(a.stored.cols(), a.stored.rows());
  return new qdblas_sparse(transposed(a.stored));
}

qdblas_sparse* block(const qdblas_sparse& a, int64_t i, int64_t j, int64_t rows, int64_t cols) {
  const ccs_matrix& stored = a.stored;
  check_range("rows", i, rows, stored.rows());
  check_range("columns", j, cols, stored.cols());
  return collect(stored.limb_count(), rows, cols, [&](const auto& visit) {
    for (int64_t col = 0; col != cols; ++col) {
      for (int64_t p = stored.start(j + col); p != stored.start(j + col + 1); ++p) {
        const int64_t row = stored.row(p) - i;
        if (row >= 0 && row < rows) visit(row, col, stored.values().from(p));
      }
    }
  });
}

qdblas_sparse* random_pattern(int64_t rows, int64_t cols, double density, std::uint64_t seed) {
  check_shape(rows, cols);
  if (!(density >= 0 && density <= 1))
    throw std::invalid_argument("the density must be from 0 to 1, not " + std::to_string(density));
  if (cols != 0 && rows > (int64_t{1} << 62) / cols)
    throw std::length_error(shape{rows, cols}.text() + " has more than 2^62 places to choose from");
  const int64_t total = rows * cols;
  std::mt19937_64 engine(seed);
  const auto places =
      sample(smaller(std::llround(density * static_cast<double>(total)), total), total, engine);
  return collect(1, rows, cols, [&](const auto& visit) {
    for (const int64_t place : places) visit(place % rows, place / rows, as_vector(one_limbs.data(), 1));
  });
}

// A stored zero equals a missing entry.
bool equal(const qdblas_sparse& a, const qdblas_sparse& b) {
  const ccs_matrix &left = a.stored, &right = b.stored;
  if (shape_of(left) != shape_of(right)) return false;
  const auto entry = [](const ccs_matrix& m, int64_t p) {
    return p < 0 ? qd(0) : read_number(m.values().from(p));
  };
  bool same = true;
  for (int64_t j = 0; same && j != left.cols(); ++j)
    merge_column(left, right, j,
                 [&](int64_t, int64_t p, int64_t q) { same = same && entry(left, p) == entry(right, q); });
  return same;
}

}  // namespace qdblas::untyped
