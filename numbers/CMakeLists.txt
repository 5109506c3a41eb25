target_sources(qdblas PRIVATE
  api/functions.cpp
  api/last_error.cpp
  api/scalar.cpp
  api/status.cpp
  exact/big_integer.cpp
  exact/binary_number.cpp
  exact/summation.cpp
  functions/algebraic.cpp
  functions/complex_functions.cpp
  functions/error_function.cpp
  functions/exponential.cpp
  functions/gamma.cpp
  functions/hyperbolic.cpp
  functions/trigonometric.cpp
  text/complex_text.cpp
  text/digits.cpp
  text/parse.cpp
  text/print.cpp
  text/printf_format.cpp
  text/streams.cpp)

# A Fortran loop calls these for each operation.
set_source_files_properties(api/scalar.cpp TARGET_DIRECTORY qdblas PROPERTIES
                            COMPILE_OPTIONS "${qdblas_short_path_options}")
