qdblas_add_test(kernel_test
  ../support/configurations.cpp
  api/arguments_test.cpp
  dense/level1_test.cpp
  dense/product_test.cpp
  dense/small_test.cpp
  residue/residue_test.cpp
  runtime/threads_test.cpp
  sparse/sparse_test.cpp)
qdblas_add_test(float_state_test runtime/float_state_test.cpp)
