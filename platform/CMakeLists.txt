set(system posix)
if(WIN32)
  set(system windows)
endif()
target_sources(qdblas PRIVATE
  atomic_file.cpp
  transfer.cpp
  ${system}/file_draft.cpp
  ${system}/memory_limit.cpp
  ${system}/process.cpp
  $<$<NOT:$<BOOL:${WIN32}>>:${CMAKE_CURRENT_SOURCE_DIR}/posix/transfer.cpp>)

# For the programs and the tests, since the library exports none of this.
add_library(qdblas_platform STATIC EXCLUDE_FROM_ALL ${system}/console.cpp ${system}/memory_limit.cpp)
qdblas_project_options(qdblas_platform)
