// Each kernel source enters its own kernels in the table.
#pragma once

#include "kernels/table.hpp"

namespace qdblas::detail::QDBLAS_ISA {

void install_band_products(kernel_table& table);
void install_band_tiles(kernel_table& table);
void install_band_updates(kernel_table& table);
void install_bulges(kernel_table& table);
void install_doubles(kernel_table& table);
void install_elementwise(kernel_table& table);
void install_fft(kernel_table& table);
void install_gemm(kernel_table& table);
void install_gemv(kernel_table& table);
void install_level1(kernel_table& table);
void install_reductions(kernel_table& table);
void install_residue(kernel_table& table);
void install_residue_tiles(kernel_table& table);
void install_lu(kernel_table& table);
void install_qr(kernel_table& table);
void install_small_products(kernel_table& table);
void install_triangles(kernel_table& table);
void install_sparse(kernel_table& table);
void install_spectral(kernel_table& table);
void install_sturm(kernel_table& table);
void install_tridiagonal(kernel_table& table);

}  // namespace qdblas::detail::QDBLAS_ISA
