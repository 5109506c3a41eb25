# scripts/fuzz turns this on, with Clang and a static, instrumented library.
option(QDBLAS_FUZZ "Link the fuzz targets with libFuzzer" OFF)

# Otherwise they are built only on request, as objects, which tells clang-tidy how to compile them.
foreach(name matrix number profile)
  if(QDBLAS_FUZZ)
    add_executable(fuzz_${name} ${name}.cpp)
    target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
  else()
    add_library(fuzz_${name} OBJECT EXCLUDE_FROM_ALL ${name}.cpp)
  endif()
  qdblas_project_options(fuzz_${name})
  target_link_libraries(fuzz_${name} PRIVATE qdblas qdblas_platform ${QDBLAS_MPFR_LIBRARY} ${QDBLAS_GMP_LIBRARY})
endforeach()
