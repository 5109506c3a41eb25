# What releases offered and stored. The lists only grow, and a release's folder never changes.
function(qdblas_check_released name kind place)
  add_test(NAME released_${name} COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/check_interface ${kind}
                                         ${CMAKE_CURRENT_SOURCE_DIR}/${name}.txt ${place})
endfunction()
qdblas_check_released(headers headers ${PROJECT_SOURCE_DIR}/include)
qdblas_check_released(symbols symbols $<TARGET_FILE:qdblas>)
if(TARGET qdblas_mpi)
  qdblas_check_released(mpi_symbols symbols $<TARGET_FILE:qdblas_mpi>)
endif()

qdblas_add_test(released_files_test files_test.cpp)
target_compile_definitions(released_files_test PRIVATE QDBLAS_RELEASED="${CMAKE_CURRENT_SOURCE_DIR}")
