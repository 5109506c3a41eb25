# Debian's libblas-test and liblapack-test judge our routines through a preloaded library.
find_path(QDBLAS_JUDGE_PROGRAMS blas/xblat3d PATHS /usr/lib/${CMAKE_LIBRARY_ARCHITECTURE})
if(NOT BUILD_SHARED_LIBS OR CMAKE_CROSSCOMPILING OR CMAKE_CXX_FLAGS MATCHES "-fsanitize=")
  return()
endif()

add_library(judge_call OBJECT call.cpp)
function(qdblas_add_judge suite)
  add_library(judge_${suite} MODULE ${suite}.cpp $<TARGET_OBJECTS:judge_call>)
  qdblas_project_options(judge_${suite})
  target_compile_options(judge_${suite} PRIVATE -O0)
  target_link_libraries(judge_${suite} PRIVATE qdblas ${CMAKE_DL_LIBS})
  foreach(field d z)
    add_test(NAME judge_${suite}_${field} COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/run ${suite} ${field}
                                                  $<TARGET_FILE:judge_${suite}> ${QDBLAS_JUDGE_PROGRAMS})
    set_tests_properties(judge_${suite}_${field} PROPERTIES SKIP_RETURN_CODE 77)
  endforeach()
endfunction()
qdblas_project_options(judge_call)
set_target_properties(judge_call PROPERTIES POSITION_INDEPENDENT_CODE ON)

qdblas_add_judge(blas)
qdblas_add_judge(linear_equations)
qdblas_add_judge(spectra)
