// Solves -laplace(u) = f on the unit cube in DD, by CG over MPI: mpiexec -n 4 poisson_mpi [points a side]
// The solution is a product of parabolas, for which the 7-point stencil is exact, so every digit can be
// checked.
#include <iostream>

#include <qdblas/mpi.hpp>
#include <qdblas/text.hpp>

using qdblas::dd;
using std::int64_t;
namespace mpi = qdblas::mpi;

namespace {

bool solve(int64_t side) {
  const auto rows = mpi::partition::even(MPI_COMM_WORLD, side * side * side);
  const dd h = dd(1) / (side + 1);
  mpi::vector<dd> b(rows), u(rows), expected(rows);
  std::vector<int64_t> i, j;
  std::vector<double> values;
  const auto add = [&](int64_t row, int64_t col, double value) {
    i.push_back(row);
    j.push_back(col);
    values.push_back(value);
  };

  // Each rank makes its own rows.
  for (int64_t local = 0; local != rows.local_size(); ++local) {
    const int64_t row = rows.first() + local;
    std::vector<dd> p;
    add(row, row, 6);
    for (const int64_t stride : {int64_t{1}, side, side * side}) {
      const int64_t place = row / stride % side;
      if (place != 0) add(row, row - stride, -1);
      if (place != side - 1) add(row, row + stride, -1);
      p.push_back((place + 1) * h * (side - place) * h);
    }
    expected.local()[local] = p[0] * p[1] * p[2];
    b.local()[local] = 2 * h * h * (p[0] * p[1] + p[1] * p[2] + p[2] * p[0]);
  }

  const mpi::sparse<double> a(rows, i, j, qdblas::vector_view<const double>(values));
  const qdblas::solve_report report = qdblas::cg(a, b, u, {}, mpi::blockwise<qdblas::jacobi<dd>>(a));

  qdblas::axpy(-1, expected.local(), u.local());
  const dd error = nrm2(u) / nrm2(expected);
  if (rows.first() == 0)
    std::cout << rows.size() << " unknowns, " << report.steps << " iterations, relative error " << error
              << '\n';
  return error < 1e-28 * static_cast<double>(side * side);
}

}  // namespace

int main(int argc, char** argv) {
  MPI_Init(&argc, &argv);
  bool good = false;
  try {
    const int64_t side = argc > 1 ? std::atoll(argv[1]) : 24;
    if (side < 1 || side > 1 << 20) throw std::invalid_argument("usage: poisson_mpi [points a side]");
    good = solve(side);
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
  }
  MPI_Finalize();
  return good ? 0 : 1;
}
