qdblas_add_test(toolbox_test ../support/configurations.cpp storage_test.cpp toolbox_test.cpp)
