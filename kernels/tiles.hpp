// Each ISA's register tiles: the tuner's candidates, named rows x columns. The first is the default. Saved
// profiles refer to these names, so none may go.
#pragma once

#include "kernels/simd/simd.hpp"

namespace qdblas::detail::QDBLAS_ISA {

struct direct_shape {
  const char* name;
  int registers, cols;
  sum_style style = sum_style::plain;
};

struct residue_shape {
  const char* name;
  int registers, cols;
  bool is_paired = false;
};

// clang-format off
#if HWY_ARCH_X86 && HWY_TARGET <= HWY_AVX3
inline constexpr direct_shape dd_tiles[] = {
    {"16x4-sorted", 2, 4, sum_style::sorted}, {"16x4-balanced", 2, 4, sum_style::balanced}, {"16x4", 2, 4},
    {"16x2-sorted", 2, 2, sum_style::sorted}, {"24x2-sorted", 3, 2, sum_style::sorted}};
inline constexpr direct_shape qd_tiles[] = {
    {"16x1-sorted", 2, 1, sum_style::sorted}, {"16x1-balanced", 2, 1, sum_style::balanced}, {"16x1", 2, 1},
    {"8x2-sorted", 1, 2, sum_style::sorted}, {"24x1-sorted", 3, 1, sum_style::sorted}};
inline constexpr residue_shape residue_tiles[] = {
    {"24x6-paired", 3, 6, true}, {"24x4-paired", 3, 4, true}, {"24x8", 3, 8}, {"24x6", 3, 6}};

#elif HWY_ARCH_X86 && HWY_TARGET == HWY_AVX2
inline constexpr direct_shape dd_tiles[] = {
    {"4x4-balanced", 1, 4, sum_style::balanced}, {"4x4", 1, 4}, {"8x2-balanced", 2, 2, sum_style::balanced}};
inline constexpr direct_shape qd_tiles[] = {
    {"8x1-balanced", 2, 1, sum_style::balanced}, {"8x1", 2, 1}, {"4x2-balanced", 1, 2, sum_style::balanced},
    {"12x1-balanced", 3, 1, sum_style::balanced}};
inline constexpr residue_shape residue_tiles[] = {{"12x4", 3, 4}, {"8x6", 2, 6}, {"8x4-paired", 2, 4, true}};

#elif HWY_TARGET != HWY_SCALAR
inline constexpr direct_shape dd_tiles[] = {{"4x4", 2, 4}, {"4x2", 2, 2}};
inline constexpr direct_shape qd_tiles[] = {{"4x1", 2, 1}, {"2x2", 1, 2}};
inline constexpr residue_shape residue_tiles[] = {{"6x8", 3, 8}, {"6x6", 3, 6}};

#else
inline constexpr direct_shape dd_tiles[] = {{"2x2", 2, 2}};
inline constexpr direct_shape qd_tiles[] = {{"2x1", 2, 1}};
inline constexpr residue_shape residue_tiles[] = {{"3x4", 3, 4}};
#endif
// clang-format on

}  // namespace qdblas::detail::QDBLAS_ISA
