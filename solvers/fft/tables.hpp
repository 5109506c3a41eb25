// What an FFT plan precomputes.
#pragma once

#include <qdblas/detail/arrays/memory.hpp>

#include "kernels/fft/table.hpp"

namespace qdblas::detail {

class fft_tables {
 public:
  // For a complex transform of `size` points, and if `real`, for a real one of twice as many too.
  fft_tables(int64_t size, int limb_count, bool real);

  [[nodiscard]] fft_steps steps() const { return {first_.view(), second_.view(), twiddles_.data()}; }

  // -i exp(-pi i k / size) for k <= size / 2, in rows.
  [[nodiscard]] const double* untangling_factors() const { return untangling_factors_.data(); }

 private:
  struct panel_tables {
    std::vector<int32_t> reversed;
    std::vector<double> roots;

    [[nodiscard]] panel_transform view() const {
      return {static_cast<int64_t>(reversed.size()), reversed.data(), roots.data()};
    }
  };

  panel_tables first_, second_;
  aligned_vector<double> twiddles_, untangling_factors_;
};

}  // namespace qdblas::detail
