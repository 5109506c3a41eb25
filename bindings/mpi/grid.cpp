#include "bindings/mpi/grid.hpp"

#include "numbers/api/status.hpp"

namespace qdblas::detail {
namespace {

bool is_layout(int64_t block, int part, int source, int parts) {
  return block >= 1 && part >= 0 && part < parts && source >= 0 && source < parts;
}

std::shared_ptr<const MPI_Comm> communicator_argument(MPI_Comm comm) {
  try {
    return private_communicator(comm);
  } catch (const std::invalid_argument& error) {
    throw bad_argument(2, error.what());
  }
}

void create_grid(qdblas_mpi_grid** out, MPI_Comm given, int rows, int cols) {
  const auto comm = communicator_argument(given);
  if (const std::size_t differing = first_difference(*comm, std::array<int64_t, 2>{rows, cols});
      differing != 2)
    throw bad_argument(3 + static_cast<int>(differing), "the size of the grid differs between ranks");
  std::unique_ptr<qdblas_mpi_grid> grid;
  collectively(*comm, [&] {
    if (out == nullptr) throw bad_argument(1, "out is null");
    std::array<int, 2> size{rows, cols};
    if (rows == 0 && cols == 0) checked(MPI_Dims_create(size_of(*comm), 2, size.data()));
    if (size[0] < 1 || int64_t{size[0]} * size[1] != size_of(*comm)) {
      throw bad_argument(3, "a grid of " + std::to_string(rows) + " x " + std::to_string(cols) +
                                " does not hold " + std::to_string(size_of(*comm)) + " ranks");
    }
    grid = std::make_unique<qdblas_mpi_grid>(qdblas_mpi_grid{comm, size, {}});
    grid->place = grid->place_of(rank_in(*comm));
  });
  *out = grid.release();
}

}  // namespace
}  // namespace qdblas::detail

using namespace qdblas::detail;

int qdblas_mpi_grid_create(qdblas_mpi_grid** out, MPI_Comm comm, int rows, int cols) {
  return c_status("qdblas_mpi_grid_create", [&] { create_grid(out, comm, rows, cols); });
}

void qdblas_mpi_grid_free(qdblas_mpi_grid* grid) { delete grid; }

int qdblas_mpi_grid_shape(const qdblas_mpi_grid* grid, int* rows, int* cols, int* my_row, int* my_col) {
  return c_status("qdblas_mpi_grid_shape", [&] {
    if (grid == nullptr) throw bad_argument(1, "grid is null");
    if (rows != nullptr) *rows = grid->size[0];
    if (cols != nullptr) *cols = grid->size[1];
    if (my_row != nullptr) *my_row = grid->place[0];
    if (my_col != nullptr) *my_col = grid->place[1];
  });
}

int64_t qdblas_mpi_local_count(int64_t n, int64_t block, int part, int source, int parts) {
  return n >= 0 && is_layout(block, part, source, parts) ? cyclic_layout{block, part, source, parts}.count(n)
                                                         : -1;
}

int64_t qdblas_mpi_global_index(int64_t local, int64_t block, int part, int source, int parts) {
  const cyclic_layout layout{block, part, source, parts};
  const bool exists = local >= 0 && is_layout(block, part, source, parts) && local < layout.count(INT64_MAX);
  return exists ? layout.global(local) : -1;
}
