# The folder scilab/ of the build is the whole toolbox. Scilab supplies its own symbols when it loads the gateway.
set(toolbox ${PROJECT_BINARY_DIR}/scilab)
add_library(qdblas_scilab MODULE gateway/algebra.cpp gateway/arguments.cpp gateway/entrywise.cpp
            gateway/factorisations.cpp gateway/gateway.cpp gateway/results.cpp gateway/text.cpp)
qdblas_library_options(qdblas_scilab)
qdblas_join_sources(qdblas_scilab)
target_compile_options(qdblas_scilab PRIVATE ${qdblas_light_optimisation})
target_include_directories(qdblas_scilab SYSTEM PRIVATE ${QDBLAS_SCILAB_INCLUDE_DIR})
target_link_libraries(qdblas_scilab PRIVATE qdblas)
set_target_properties(qdblas_scilab PROPERTIES LIBRARY_OUTPUT_DIRECTORY $<1:${toolbox}> PREFIX "" SUFFIX .so)

foreach(file loader.sce demo.sce macros/arithmetic.sci macros/builders.sci macros/factorisations.sci
             macros/overloads.sci macros/structure.sci macros/values.sci)
  configure_file(${file} ${toolbox}/${file} COPYONLY)
endforeach()
