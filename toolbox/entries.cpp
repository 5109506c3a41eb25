// The toolbox's operations on each entry of dense arrays.
#include <functional>
#include <optional>

#include <qdblas/detail/arrays/routines.hpp>
#include <qdblas/math.hpp>
#include <qdblas/rounding.hpp>

#include "dispatch/runtime/threads.hpp"
#include "dispatch/runtime/workspace.hpp"
#include "platform/float_state.hpp"
#include "toolbox/operands.hpp"

namespace qdblas::untyped {
namespace {

using namespace detail;

constexpr int64_t longest_run = 1024;

// The addresses of the first and last doubles.
template <class Double>
std::pair<const double*, const double*> extent_of(const array<Double>& a) {
  std::pair<const double*, const double*> ends(a.data, a.data);
  for (const int64_t span :
       {(a.rows - 1) * a.row_step, (a.cols - 1) * a.col_step, (a.limb_count - 1) * a.limb_stride})
    (span < 0 ? ends.first : ends.second) += span;
  return ends;
}

// Whether writing one entry of the result might change another entry of A.
bool may_clash(const input& a, const output& result) {
  if (a.data == result.data && a.row_step == result.row_step && a.col_step == result.col_step &&
      a.limb_stride == result.limb_stride) {
    return false;
  }
  const auto read = extent_of(a), written = extent_of(result);
  return !std::less{}(read.second, written.first) && !std::less{}(written.second, read.first);
}

// An operand that gives runs of entries, copied if that is safer or faster.
class source {
 public:
  source(const input& a, const output& result)
      : values_(strides_of(a)), is_scalar_(a.row_step == 0 && a.col_step == 0) {
    if (!is_scalar_ && !may_clash(a, result)) return;
    const int64_t rows = is_scalar_ ? smaller(a.rows * a.cols, longest_run) : a.rows,
                  cols = is_scalar_ ? 1 : a.cols;
    const vector_out planes = copy_.emplace(rows * cols, a.limb_count).get();
    const matrix_out copy{planes.data, 1, rows, planes.limb_stride, a.limb_count};
    convert(rows, cols, values_, copy);
    values_ = copy;
  }

  [[nodiscard]] vector_in from(int64_t i, int64_t j) const {
    return is_scalar_ ? values_.col(0) : values_.col(j).from(i);
  }
  [[nodiscard]] bool is_one_column(int64_t rows) const {
    return is_scalar_ || values_.col_step == rows * values_.row_step;
  }

 private:
  matrix_in values_;
  bool is_scalar_;
  std::optional<scratch_vector> copy_;
};

using run_function = std::function<void(int64_t, const vector_in&, const vector_in&, const vector_out&)>;

// `cost` is that of one entry, in additions.
void for_each_entry_run(const char* action, double cost, const input& a, const input& b, const output& result,
                        const run_function& body) {
  require_same_shape(action, {a.rows, a.cols}, {b.rows, b.cols});
  require_same_shape(action, {a.rows, a.cols}, {result.rows, result.cols});
  if (a.rows == 0 || a.cols == 0) return;
  const source left(a, result), right(b, result);
  const bool one_column = left.is_one_column(a.rows) && right.is_one_column(a.rows) &&
                          result.col_step == a.rows * result.row_step;
  const int64_t rows = one_column ? a.rows * a.cols : a.rows, cols = one_column ? 1 : a.cols;
  const int64_t runs = divide_up(rows, longest_run);
  const int threads = threads_for(cost * static_cast<double>(rows * cols),
                                  context_covering(result.limb_count).tuned.vector_grain);
  // Neighbouring tasks read the same rows, which keeps a transposed operand in the cache.
  const bool by_rows = !strides_of(a).is_column_major();
  for_each_task(threads, runs * cols, schedule::fixed, [&](int64_t task, int) {
    const int64_t i = (by_rows ? task / cols : task % runs) * longest_run,
                  j = by_rows ? task % cols : task / runs;
    body(smaller(longest_run, rows - i), left.from(i, j), right.from(i, j),
         strides_of(result).col(j).from(i));
  });
}

// The operand is given twice.
void for_each_entry_run(double cost, const input& a, const output& result, const run_function& body) {
  for_each_entry_run("apply a function", cost, a, a, result, body);
}

template <class Function>
void apply_scalar(double cost, const input& a, const output& result, const Function& f) {
  for_each_entry_run(cost, a, result,
                     [&](int64_t n, const vector_in& x, const vector_in&, const vector_out& y) {
                       for (int64_t i = 0; i != n; ++i) {
                         const qd entry = read_number(x.from(i));
                         write_number(y.limb_count == 4 ? f(entry) : qd(f(dd(entry))), y.from(i));
                       }
                     });
}

// A double result is rounded from dd, because the C library's functions differ between platforms.
void apply_kernel(entry_function f, const input& a, const output& result) {
  const context& call = context_covering(result.limb_count);
  for_each_entry_run(12, a, result,
                     [&](int64_t n, const vector_in& x, const vector_in&, const vector_out& y) {
                       if (y.limb_count != 1) return map_entries(call, f, n, x, x, y);
                       const scratch_vector wide(n, 2);
                       map_entries(call, f, n, x, x, wide.get());
                       convert(n, 1, as_column(wide.get()), as_column(y));
                     });
}

template <class Function>
void combine_doubles(int64_t n, const vector_in& x, const vector_in& y, const vector_out& z, Function f) {
  for (int64_t i = 0; i != n; ++i) *z.from(i).data = f(*x.from(i).data, *y.from(i).data);
}

void combine_doubles(binary f, int64_t n, const vector_in& x, const vector_in& y, const vector_out& z) {
  if (f == binary::add) return combine_doubles(n, x, y, z, std::plus{});
  if (f == binary::subtract) return combine_doubles(n, x, y, z, std::minus{});
  if (f == binary::multiply) return combine_doubles(n, x, y, z, std::multiplies{});
  combine_doubles(n, x, y, z, std::divides{});
}

}  // namespace

void apply(unary f, const input& a, const output& result) {
  const detail::standard_float_state state;
  switch (f) {
    case unary::copy:
      return for_each_entry_run(1, a, result,
                                [](int64_t n, const vector_in& x, const vector_in&, const vector_out& y) {
                                  convert(n, 1, as_column(x), as_column(y));
                                });
    case unary::negate:
      return apply_scalar(4, a, result, [](const auto& x) { return -x; });
    case unary::abs:
      return apply_scalar(4, a, result, [](const auto& x) { return abs(x); });
    case unary::floor:
      return apply_scalar(20, a, result, [](const auto& x) { return floor(x); });
    case unary::ceil:
      return apply_scalar(20, a, result, [](const auto& x) { return ceil(x); });
    case unary::tan:
      return apply_scalar(200, a, result, [](const auto& x) { return tan(x); });
    case unary::sqrt:
      return apply_kernel(entry_function::sqrt, a, result);
    case unary::exp:
      return apply_kernel(entry_function::exp, a, result);
    case unary::log:
      return apply_kernel(entry_function::log, a, result);
    case unary::sin:
      return apply_kernel(entry_function::sin, a, result);
    case unary::cos:
      return apply_kernel(entry_function::cos, a, result);
  }
}

void rootn(const input& a, int n, const output& result) {
  const detail::standard_float_state state;
  apply_scalar(200, a, result, [n](const auto& x) { return qdblas::rootn(x, n); });
}

void apply(binary f, const input& a, const input& b, const output& result) {
  const detail::standard_float_state state;
  static constexpr const char* actions[] = {"add", "subtract", "multiply entries", "divide entries"};
  const context& call = context_covering(result.limb_count);
  for_each_entry_run(actions[static_cast<int>(f)], 1, a, b, result,
                     [&](int64_t n, const vector_in& x, const vector_in& y, const vector_out& z) {
                       if (z.limb_count == 1) return combine_doubles(f, n, x, y, z);
                       if (f == binary::add || f == binary::subtract)
                         return add(call, n, x, y, f == binary::subtract, z);
                       map_entries(call,
                                   f == binary::multiply ? entry_function::multiply : entry_function::divide,
                                   n, x, y, z);
                     });
}

bool equal(const input& a, const input& b) {
  const detail::standard_float_state state;
  if (a.rows != b.rows || a.cols != b.cols) return false;
  for (int64_t j = 0; j != a.cols && a.rows != 0; ++j) {
    for (int64_t i = 0; i != a.rows; ++i) {
      if (read_number(strides_of(a).col(j).from(i)) != read_number(strides_of(b).col(j).from(i)))
        return false;
    }
  }
  return true;
}

}  // namespace qdblas::untyped
