# The same sources are compiled once per ISA, each time into a namespace of its own.
set(kernel_sources
    band/products.cpp
    band/tiles.cpp
    band/updates.cpp
    dense/elementwise.cpp
    dense/gemm.cpp
    dense/gemv.cpp
    dense/level1.cpp
    dense/reductions.cpp
    fft/steps.cpp
    residue/multiply.cpp
    residue/residue.cpp
    simd/memory.cpp
    small/bulges.cpp
    small/doubles.cpp
    small/lu.cpp
    small/products.cpp
    small/qr.cpp
    small/rows.cpp
    small/triangles.cpp
    sparse/products.cpp
    spectral/arithmetic.cpp
    spectral/secular.cpp
    spectral/sturm.cpp
    spectral/tridiagonal.cpp
    table.cpp)

# Highway is used through its headers alone, so a cross build can use the host's copy.
find_path(QDBLAS_HIGHWAY_INCLUDE_DIR hwy/highway.h NO_CMAKE_FIND_ROOT_PATH)
qdblas_require(QDBLAS_HIGHWAY_INCLUDE_DIR Highway libhwy-dev)
# The system's folder comes last, since it also has the host's C library. Any other must come before it.
set(highway_option "SHELL:-isystem \"${QDBLAS_HIGHWAY_INCLUDE_DIR}\"")
if(QDBLAS_HIGHWAY_INCLUDE_DIR MATCHES "^/usr/include/?$")
  set(highway_option "SHELL:-idirafter /usr/include")
endif()

# By default GCC keeps only small arrays in registers, and copies the others through the stack in halves
# that the next load cannot forward. That makes the QD kernels three times slower.
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  set(register_options --param=sra-max-scalarization-size-Ospeed=16384 --param=sra-max-propagations=256
                       -fno-tree-ter -fno-tree-slp-vectorize)
  # Highway silences these for GCC's own intrinsics, but a precompiled header forgets that.
  set(quiet_intrinsics -Wno-uninitialized -Wno-maybe-uninitialized)
  set(few_registers -fschedule-insns -fsched-pressure)
  if(CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 12)
    set(whole_avx2_copies -mmove-max=256 -mstore-max=256)
    set(whole_avx512_copies -mmove-max=512 -mstore-max=512)
  endif()
endif()

# GCC does not align the stack for AVX on Windows.
if(MINGW AND CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  list(APPEND register_options -Wa,-muse-unaligned-vector-move)
endif()

# PROCESSOR matches the targets that can build the ISA, and NEEDS names the features that a processor must
# have to run it, as __builtin_cpu_supports knows them.
function(qdblas_add_isa isa)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" PROCESSOR "FLAGS;NEEDS")
  set(isa_names "${isa_names}\"${isa}\", " PARENT_SCOPE)
  if(NOT CMAKE_SYSTEM_PROCESSOR MATCHES "^(${arg_PROCESSOR})$" OR NOT (isa STREQUAL scalar OR QDBLAS_ISAS MATCHES "(^|;)(all|${isa})(;|$)"))
    return()
  endif()
  list(TRANSFORM arg_NEEDS REPLACE ".+" " && __builtin_cpu_supports(\"\\0\")")
  string(JOIN "" test true ${arg_NEEDS})
  set(isa_declarations "${isa_declarations}namespace on_${isa} { kernel_table make_table(); }\n" PARENT_SCOPE)
  set(isa_entries "${isa_entries}isa{on_${isa}::make_table, ${test}},\n" PARENT_SCOPE)
  set_property(GLOBAL APPEND PROPERTY qdblas_kernel_targets qdblas_${isa})

  add_library(qdblas_${isa} OBJECT ${kernel_sources})
  qdblas_library_options(qdblas_${isa})
  # -O2 in every build type: a shared inline function left out of line here would carry this ISA's
  # instructions, and the linker could pick that copy for everyone.
  target_compile_options(qdblas_${isa} PRIVATE -O2 ${register_options} ${arg_FLAGS} ${qdblas_unrolled_code_options}
                         ${highway_option})
  target_compile_definitions(qdblas_${isa} PRIVATE QDBLAS_ISA=on_${isa} QDBLAS_ISA_NAME="${isa}"
                                                   HWY_IS_DEBUG_BUILD=0 HWY_DISABLE_PCLMUL_AES)
  target_precompile_headers(qdblas_${isa} PRIVATE <array> <cmath> <hwy/highway.h>)
  target_sources(qdblas PRIVATE "$<FILTER:$<TARGET_OBJECTS:qdblas_${isa}>,INCLUDE,\\.o(bj)?$>")
endfunction()

# Widest first.
set(x86 "x86_64|AMD64|amd64")
set(haswell avx2 fma bmi bmi2)
qdblas_add_isa(avx512 PROCESSOR ${x86} NEEDS ${haswell} avx512f avx512dq avx512vl avx512bw avx512cd
               FLAGS -DHWY_COMPILE_ONLY_STATIC -march=skylake-avx512 ${whole_avx512_copies} ${quiet_intrinsics})
qdblas_add_isa(avx2 PROCESSOR ${x86} NEEDS ${haswell}
               FLAGS -DHWY_COMPILE_ONLY_STATIC -march=haswell ${whole_avx2_copies} ${few_registers})
# Highway 1.0 does not compile for NEON without +crypto; the kernels use none of its instructions.
qdblas_add_isa(neon PROCESSOR "aarch64|arm64" FLAGS -DHWY_COMPILE_ONLY_STATIC -march=armv8-a+crypto)
qdblas_add_isa(scalar PROCESSOR ".*" FLAGS -DHWY_COMPILE_ONLY_SCALAR)

configure_file(isas.hpp.in ${PROJECT_BINARY_DIR}/generated/kernels/isas.hpp @ONLY)
