// QD GEMM on P ranks of one thread beside one process of P threads, in turns:
//   mpiexec -n 2 --bind-to none qdblas-bench-mpi [n]
#include <omp.h>

#include <chrono>
#include <iostream>
#include <random>
#include <thread>

#include <qdblas/mpi.h>
#include <qdblas/array_builders.hpp>

#include "bench/report/document.hpp"

namespace qdblas::bench {
namespace {

using std::int64_t;
constexpr int64_t block = 64;
constexpr int rounds = 3;

// A barrier that leaves the cores to the rank that is working.
void rest_until_all_arrive() {
  MPI_Request request = MPI_REQUEST_NULL;
  MPI_Ibarrier(MPI_COMM_WORLD, &request);
  for (int done = 0; MPI_Test(&request, &done, MPI_STATUS_IGNORE), done == 0;)
    std::this_thread::sleep_for(std::chrono::milliseconds(2));
}

double seconds_of(const auto& work) {
  const double start = MPI_Wtime();
  work();
  return MPI_Wtime() - start;
}

void compare(int64_t n) {
  qdblas_mpi_grid* made = nullptr;
  detail::throw_on_failure(qdblas_mpi_grid_create(&made, MPI_COMM_WORLD, 0, 0));
  const std::shared_ptr<qdblas_mpi_grid> grid(made, qdblas_mpi_grid_free);
  int rows = 0, cols = 0, row = 0, col = 0;
  qdblas_mpi_grid_shape(made, &rows, &cols, &row, &col);
  const bool leads = row == 0 && col == 0;

  std::mt19937_64 engine(static_cast<unsigned>(row * cols + col));
  const auto operands = [&](int64_t height, int64_t width) {
    return std::array{random_matrix<qd>(height, width, engine), random_matrix<qd>(height, width, engine),
                      matrix<qd>(height, width)};
  };
  auto mine = operands(qdblas_mpi_local_count(n, block, row, 0, rows),
                       qdblas_mpi_local_count(n, block, col, 0, cols));
  auto whole = operands(leads ? n : 0, leads ? n : 0);
  const qdblas_mpi_descriptor layout{
      n, n, block, block, 0, 0, mine[0].leading_dimension(), mine[0].plane_stride()};
  constexpr double one[4] = {1}, zero[4] = {};

  double on_ranks = INFINITY, on_threads = INFINITY;
  for (int round = 0; round != rounds; ++round) {
    omp_set_num_threads(1);
    MPI_Barrier(MPI_COMM_WORLD);
    on_ranks = std::min(on_ranks, seconds_of([&] {
                          detail::throw_on_failure(pqdgemm(made, 'N', 'N', n, n, n, one, mine[0].data(), 0, 0,
                                                           &layout, mine[1].data(), 0, 0, &layout, zero,
                                                           mine[2].data(), 0, 0, &layout));
                        }));
    omp_set_num_threads(rows * cols);
    on_threads = std::min(on_threads, seconds_of([&] { gemm(1, whole[0], whole[1], 0, whole[2]); }));
    rest_until_all_arrive();
  }
  if (!leads) return;
  const double work = std::pow(n, 3) / 1e9, share = on_threads / on_ranks;
  std::cout << machine_summary() << "\nQD GEMM at n = " << n << ", in G multiply-adds/s\n"
            << text("  %d x %d ranks  %.3g\n  %d threads    %.3g\n", rows, cols, work / on_ranks, rows * cols,
                    work / on_threads)
            << text("The ranks reach %.0f%% of the threads' rate.\n", 100 * share);
  if (omp_get_num_procs() < rows * cols)
    std::cout << "That is unfair: the threads had too few cores. Try --bind-to none.\n";
}

}  // namespace
}  // namespace qdblas::bench

int main(int argc, char** argv) {
  int provided = 0, status = 0;
  MPI_Init_thread(&argc, &argv, MPI_THREAD_FUNNELED, &provided);
  try {
    const std::int64_t n = argc > 1 ? std::atoll(argv[1]) : 2048;
    if (n < 1 || argc > 2)
      throw std::invalid_argument("usage: mpiexec -n 2 --bind-to none qdblas-bench-mpi [n]");
    qdblas::bench::compare(n);
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    MPI_Abort(MPI_COMM_WORLD, status = 2);
  }
  MPI_Finalize();
  return status;
}
