# Writes the k-th C or C++ sample of a page to samples/PAGE-k.inc, without its includes.
function(qdblas_extract_samples path)
  get_filename_component(page ${path} NAME_WE)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${path})
  file(READ ${path} rest)
  set(count 0)
  while(rest MATCHES "```c(pp)?\n([^`]*)```(.*)")
    set(rest "${CMAKE_MATCH_3}")
    string(REGEX REPLACE "#include [^\n]*\n" "" sample "${CMAKE_MATCH_2}")
    math(EXPR count "${count} + 1")
    file(CONFIGURE OUTPUT samples/${page}-${count}.inc CONTENT "@sample@" @ONLY)
  endwhile()
endfunction()

file(GLOB pages ${PROJECT_SOURCE_DIR}/docs/*.md)
foreach(path ${PROJECT_SOURCE_DIR}/README.md ${pages})
  qdblas_extract_samples(${path})
endforeach()

qdblas_add_test(manual_test samples_test.cpp)
target_include_directories(manual_test PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
set_source_files_properties(samples_test.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON
                            COMPILE_OPTIONS "-O0;-Wno-missing-braces")

# The README's sample is a whole program.
file(CONFIGURE OUTPUT readme.cpp CONTENT "#include <iostream>\n#include <qdblas/qdblas.hpp>\n#include \"samples/README-1.inc\"\n")
add_executable(readme_sample ${CMAKE_CURRENT_BINARY_DIR}/readme.cpp)
target_compile_options(readme_sample PRIVATE -O0)
target_link_libraries(readme_sample PRIVATE qdblas)
add_test(NAME readme_sample COMMAND readme_sample)
set_tests_properties(readme_sample PROPERTIES PASS_REGULAR_EXPRESSION "^1[.]0+\n")
