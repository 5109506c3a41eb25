// The shape of a matrix that came from a file, and its description in messages.
#pragma once

#include <string>

#include <qdblas/matrix_market.hpp>

namespace qdblas::cli {

inline const char* precision_name(int limb_count) {
  return limb_count == 1 ? "double" : limb_count == 2 ? "double-double" : "quad-double";
}

struct outline {
  std::int64_t rows = 0, cols = 0;
  bool is_sparse = false;
  int parts = 1;
  double stored = 0;  // Entries.
  double bytes = 0;

  template <class T>
  explicit outline(const matrix_file<T>& file) : parts(file.imag ? 2 : 1) {
    std::visit([&](const auto& a) { rows = a.rows(), cols = a.cols(); }, file.real);
    const auto* const a = std::get_if<sparse<T>>(&file.real);
    is_sparse = a != nullptr;
    stored =
        is_sparse ? static_cast<double>(a->nnz()) : static_cast<double>(rows) * static_cast<double>(cols);
    bytes = parts * (stored * sizeof(T) + (is_sparse ? 4 * stored + 8 * static_cast<double>(cols) : 0));
  }

  [[nodiscard]] std::string shape() const { return std::to_string(rows) + " x " + std::to_string(cols); }

  // For example "3 x 4 complex sparse, 5 entries".
  [[nodiscard]] std::string description() const {
    const std::string entries =
        std::to_string(static_cast<std::int64_t>(stored)) + (stored == 1 ? " entry" : " entries");
    return shape() + (parts == 2 ? " complex" : "") + (is_sparse ? " sparse, " + entries : " dense");
  }
};

}  // namespace qdblas::cli
