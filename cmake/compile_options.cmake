# Options for every target of the project.
function(qdblas_project_options target)
  target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/include)
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow -Wno-psabi
                                           $<$<BOOL:${QDBLAS_WERROR}>:-Werror>)
  # Unrolling and vectorising are hints, which a sanitizer can defeat.
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:Clang>:-Wno-pass-failed>)
endfunction()

# Options for code that goes into libqdblas. Contraction would make the bits depend on the compiler.
function(qdblas_library_options target)
  qdblas_project_options(${target})
  target_compile_options(${target} PRIVATE -ffp-contract=off -fno-math-errno)
  set_target_properties(${target} PROPERTIES POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden
                                             VISIBILITY_INLINES_HIDDEN ON)
endfunction()

function(qdblas_export_public_symbols target)
  if(BUILD_SHARED_LIBS AND (CMAKE_EXECUTABLE_FORMAT STREQUAL ELF OR MINGW))
    target_link_options(${target} PRIVATE LINKER:--version-script=${PROJECT_SOURCE_DIR}/cmake/exports.map)
  endif()
endfunction()

# For the way from an entry point to a small kernel. GCC would copy operands in wide moves, which wait a dozen
# cycles for the narrow stores that have just built them.
function(qdblas_short_path_options)
  if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    set_property(SOURCE ${ARGN} TARGET_DIRECTORY qdblas PROPERTY COMPILE_OPTIONS
                 -fno-tree-slp-vectorize --param=sra-max-scalarization-size-Ospeed=1024)
  endif()
endfunction()
# It would also clear them with a string instruction, which takes dozens of cycles to start.
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64|amd64")
  set(qdblas_quick_clearing -mmemset-strategy=vector_loop:512:noalign,libcall:-1:noalign)
endif()

# For code whose time goes to the kernels or to an oracle. It compiles twice as fast.
set(qdblas_light_optimisation -O1)

# In unrolled limb arithmetic, a sanitizer's test of every local's address makes compiling ten times slower.
# AddressSanitizer still sees each access to memory, and UBSan each integer operation and array index.
if(CMAKE_CXX_FLAGS MATCHES "-fsanitize=")
  set(qdblas_light_optimisation -O0)
  set(qdblas_unrolled_code_options -fno-sanitize=null,alignment,object-size,pointer-overflow,vptr
                                   -fno-sanitize-address-use-after-scope)
endif()

# Parsing these again for each file would be a third of the build.
set(qdblas_common_headers <algorithm> <array> <atomic> <bit> <cmath> <functional> <memory> <mutex> <optional>
                          <span> <stdexcept> <string> <vector>)

# Compiles a folder's sources as one, which halves the time, since templates are instantiated once. So their
# private names must differ. CMake leaves out a source that has options of its own.
function(qdblas_join_sources target)
  get_target_property(sources ${target} SOURCES)
  list(FILTER sources INCLUDE REGEX "[.]cpp$")
  foreach(source ${sources})
    cmake_path(ABSOLUTE_PATH source NORMALIZE)
    cmake_path(RELATIVE_PATH source BASE_DIRECTORY ${PROJECT_SOURCE_DIR} OUTPUT_VARIABLE folder)
    cmake_path(GET folder PARENT_PATH folder)
    string(MAKE_C_IDENTIFIER "${folder}" group)
    set_property(SOURCE ${source} TARGET_DIRECTORY ${target} PROPERTY UNITY_GROUP ${group})
  endforeach()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${QDBLAS_JOIN_SOURCES} UNITY_BUILD_MODE GROUP)
endfunction()
