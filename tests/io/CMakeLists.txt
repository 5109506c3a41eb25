qdblas_add_test(io_test npy_test.cpp read_test.cpp rutherford_boeing_test.cpp table_test.cpp write_test.cpp)

find_package(ZLIB)
if(ZLIB_FOUND)
  target_compile_definitions(io_test PRIVATE QDBLAS_HAS_ZLIB)
  target_link_libraries(io_test PRIVATE ZLIB::ZLIB)
endif()
