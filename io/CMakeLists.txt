target_sources(qdblas PRIVATE
  bytes/byte_source.cpp
  bytes/gzip_source.cpp
  bytes/line_reader.cpp
  formats/entries.cpp
  formats/foreign_formats.cpp
  formats/header.cpp
  formats/read.cpp
  formats/table.cpp
  formats/table_cells.cpp
  formats/value_parser.cpp
  writing/write.cpp)

find_package(ZLIB)
if(ZLIB_FOUND)
  target_compile_definitions(qdblas PRIVATE QDBLAS_HAS_ZLIB)
  target_link_libraries(qdblas PRIVATE ZLIB::ZLIB)
else()
  message(WARNING "zlib was not found, so qdblas will not read .gz files")
endif()
