// pqdgemm and pddgemm: every rank checks its arguments, and then all check that they agree.
#include <bit>

#include "bindings/mpi/summa.hpp"
#include "dispatch/api/arguments.hpp"
#include "numbers/api/twins.hpp"

namespace qdblas::detail {
namespace {

constexpr int64_t largest_side = int64_t{1} << 48;

template <class Double>
struct operand_arguments {
  const char* name;
  Double* data;
  int64_t i, j;
  const qdblas_mpi_descriptor* descriptor;
};

class grid_arguments {
 public:
  grid_arguments(const qdblas_mpi_grid& grid, int limb_count)
      : grid_(grid), limb_count_(limb_count), args_(limb_count) {
    args_.pointer("grid", &grid);
  }

  bool transpose(const char* name, char value) { return shared(args_.transpose(name, value)); }
  int64_t size(const char* name, int64_t value) { return shared(args_.size(name, value)); }

  std::array<double, 4> scalar(const char* name, const double* value) {
    const auto limbs = args_.scalar(name, value);
    for (const double limb : limbs) shared(std::bit_cast<int64_t>(std::isnan(limb) ? NAN : limb + 0.0));
    return limbs;
  }

  // Takes four arguments.
  template <class Double>
  spread_matrix<Double> matrix(const operand_arguments<Double>& given, int64_t rows, int64_t cols,
                               bool transposed, use how) {
    const std::string name = given.name;
    args_.pointer(given.name, given.data, false);
    const int data_position = args_.position();
    const int64_t i = size(("i" + name).c_str(), given.i), j = size(("j" + name).c_str(), given.j);
    const qdblas_mpi_descriptor& whole = *args_.pointer(("desc" + name).c_str(), given.descriptor);
    if (transposed) std::swap(rows, cols);
    const axis down = checked_axis("desc" + name + " has ", 0, whole.m, whole.mb, whole.rsrc, i, rows);
    const axis along = checked_axis("desc" + name + " has ", 1, whole.n, whole.nb, whole.csrc, j, cols);
    const bool is_used = how != use::ignored && down.local_size() != 0 && along.local_size() != 0;
    try {
      const auto local = arguments(limb_count_)
                             .matrix(given.name, down.layout.count(whole.m), along.layout.count(whole.n),
                                     given.data, whole.ld, whole.ps, is_used ? how : use::ignored);
      return {{down, along}, is_used ? local.from(down.first_local(), along.first_local()) : local};
    } catch (const bad_argument& error) {
      throw bad_argument(error.position() == 1 ? data_position : args_.position(), error.what());
    }
  }

  // Collective, once every rank has passed the other checks.
  void require_agreement() const {
    const std::size_t differing = first_difference(*grid_.comm, values_);
    if (differing != values_.size()) throw bad_argument(positions_[differing], "it differs between ranks");
  }

 private:
  template <class Value>
  Value shared(Value value) {
    values_.push_back(value);
    positions_.push_back(args_.position());
    return value;
  }

  axis checked_axis(const std::string& subject, int direction, int64_t side, int64_t block, int64_t source,
                    int64_t offset, int64_t size) {
    const std::string lines = direction == 0 ? " rows" : " columns";
    const int parts = grid_.size[direction];
    if (side < 0 || side > largest_side)
      args_.reject(subject + std::to_string(side) + lines + ", but must have 0 to 2^48");
    if (block < 1)
      args_.reject(subject + "blocks of " + std::to_string(block) + lines +
                   ", but they must have at least 1");
    if (source < 0 || source >= parts)
      args_.reject(subject + "its first block at " + std::to_string(source) + ", but the grid has " +
                   std::to_string(parts) + lines);
    if (size > side - offset)
      args_.reject(subject + std::to_string(side) + lines + ", but " + std::to_string(size) + " from index " +
                   std::to_string(offset) + " are needed");
    for (const int64_t value : {side, block, source}) shared(value);
    return {{block, grid_.place[direction], static_cast<int>(source), parts}, offset, size};
  }

  const qdblas_mpi_grid& grid_;
  int limb_count_;
  arguments args_;
  std::vector<int64_t> values_;
  std::vector<int> positions_;
};

void spread_gemm(int limb_count, const qdblas_mpi_grid* grid, char transa, char transb, int64_t m, int64_t n,
                 int64_t k, const double* alpha, const double* a, int64_t ia, int64_t ja,
                 const qdblas_mpi_descriptor* desca, const double* b, int64_t ib, int64_t jb,
                 const qdblas_mpi_descriptor* descb, const double* beta, double* c, int64_t ic, int64_t jc,
                 const qdblas_mpi_descriptor* descc) {
  if (grid == nullptr) throw bad_argument(1, "grid is null");
  if (!mpi_is_running()) throw bad_argument(1, "grid has outlived MPI_Finalize");
  grid_arguments args(*grid, limb_count);
  spread_product job{};
  collectively(*grid->comm, [&] {
    job.a_transposed = args.transpose("transa", transa);
    job.b_transposed = args.transpose("transb", transb);
    args.size("m", m);
    args.size("n", n);
    args.size("k", k);
    job.alpha = args.scalar("alpha", alpha);
    const use factors = job.alpha[0] == 0 || m == 0 || n == 0 ? use::ignored : use::accessed;
    job.a = args.matrix<const double>({"a", a, ia, ja, desca}, m, k, job.a_transposed, factors);
    job.b = args.matrix<const double>({"b", b, ib, jb, descb}, k, n, job.b_transposed, factors);
    job.beta = args.scalar("beta", beta);
    job.c = args.matrix<double>({"c", c, ic, jc, descc}, m, n, false, use::accessed);
    job.ldc = descc->ld;
    job.psc = descc->ps;
  });
  args.require_agreement();
  summa(*grid, job);
}

}  // namespace

QDBLAS_C_ROUTINE(pqdgemm, 20, spread_gemm, 4)
QDBLAS_C_ROUTINE(pddgemm, 20, spread_gemm, 2)

}  // namespace qdblas::detail
