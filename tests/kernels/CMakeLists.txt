# The kernels' results are tested through their callers, on every ISA.
get_property(kernel_targets GLOBAL PROPERTY qdblas_kernel_targets)
foreach(target ${kernel_targets})
  list(APPEND kernel_objects $<FILTER:$<TARGET_OBJECTS:${target}>,INCLUDE,\\.o$>)
endforeach()
add_test(NAME symbols COMMAND_EXPAND_LISTS
         COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/check_symbols $<TARGET_FILE:qdblas> ${kernel_objects})
