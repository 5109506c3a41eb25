target_sources(qdblas PRIVATE
  atomic_file.cpp
  process.cpp
  transfer.cpp)
