/* Runs the manual's MPI samples in C, and checks their results. */
#include <stdio.h>

#include <qdblas/mpi.h>

/* More than one block, so that two ranks both have entries. */
enum { order = 70, entries = order * order };

/* Each rank has room for a whole matrix. */
static double a[4 * entries], b[4 * entries], c[4 * entries];

/* The operands are all ones. Their planes lie as the sample will describe them. */
static void fill_operands(void) {
  qdblas_mpi_grid* grid = NULL;
  int rows = 1, cols = 1, row = 0, col = 0;
  qdblas_mpi_grid_create(&grid, MPI_COMM_WORLD, 0, 0);
  qdblas_mpi_grid_shape(grid, &rows, &cols, &row, &col);
  qdblas_mpi_grid_free(grid);
  const int64_t height = qdblas_mpi_local_count(order, 64, row, 0, rows);
  const int64_t width = qdblas_mpi_local_count(order, 64, col, 0, cols);
  for (int64_t p = 0; p < height * width; ++p) a[p] = b[p] = 1;
}

static int product_is_right(void) {
  const int64_t n = order;
  const double one[4] = {1}, zero[4] = {0};
  fill_operands();
#include "samples/mpi-1.inc"
  return c[0] == order && c[height * width - 1] == order;
}

static int sum_is_right(MPI_Comm comm) {
  const int count = 1;
  const double mine[4] = {1, 0x1p-100};
  double total[4] = {0};
  int ranks = 0;
  MPI_Comm_size(comm, &ranks);
#include "samples/mpi-3.inc"
  return total[0] == ranks && total[1] == ranks * 0x1p-100;
}

int main(int argc, char** argv) {
  MPI_Init(&argc, &argv);
  const int product = product_is_right(), sum = sum_is_right(MPI_COMM_WORLD);
  MPI_Finalize();
  if (!product) fputs("the product is wrong\n", stderr);
  if (!sum) fputs("the sum is wrong\n", stderr);
  return product && sum ? 0 : 1;
}
