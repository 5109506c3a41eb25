target_sources(qdblas PRIVATE
  entries.cpp
  norms.cpp
  print.cpp
  sparse.cpp)
