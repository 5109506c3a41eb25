target_sources(qdblas PRIVATE
  bytes/byte_source.cpp
  bytes/gzip_source.cpp
  bytes/line_reader.cpp
  formats/entries.cpp
  formats/foreign_formats.cpp
  formats/fortran_fields.cpp
  formats/header.cpp
  formats/npy.cpp
  formats/read.cpp
  formats/rutherford_boeing.cpp
  formats/spellings.cpp
  formats/table.cpp
  formats/table_cells.cpp
  formats/table_headings.cpp
  formats/table_lookalikes.cpp
  formats/triplets.cpp
  formats/value_parser.cpp
  writing/csv.cpp
  writing/text_writer.cpp
  writing/write.cpp)

find_package(ZLIB)
if(ZLIB_FOUND)
  target_compile_definitions(qdblas PRIVATE QDBLAS_HAS_ZLIB)
  target_link_libraries(qdblas PRIVATE ZLIB::ZLIB)
else()
  message(WARNING "zlib was not found, so qdblas will not read .gz files")
endif()
