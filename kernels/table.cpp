#include "kernels/install.hpp"

namespace qdblas::detail::QDBLAS_ISA {

kernel_table make_table() {
  kernel_table table{};
  table.isa = QDBLAS_ISA_NAME;
  install_band_products(table);
  install_band_tiles(table);
  install_band_updates(table);
  install_bulges(table);
  install_doubles(table);
  install_elementwise(table);
  install_fft(table);
  install_gemm(table);
  install_gemv(table);
  install_level1(table);
  install_reductions(table);
  install_residue(table);
  install_residue_tiles(table);
  install_lu(table);
  install_qr(table);
  install_small_products(table);
  install_triangles(table);
  install_sparse(table);
  install_spectral(table);
  install_sturm(table);
  install_tridiagonal(table);
  return table;
}

}  // namespace qdblas::detail::QDBLAS_ISA
