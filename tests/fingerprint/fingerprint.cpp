// Prints a digest of the results of each family of kernels, and fails unless every ISA gives the same. It
// needs no oracle, so it also runs where MPFR is not to be had, and its output can be compared across
// systems.
#include <bit>
#include <cstdio>

#include <qdblas/qdblas.hpp>

#include "tests/support/random_numbers.hpp"

namespace qdblas::testing {
namespace {

class digest {
 public:
  template <class T>
  void add(const char* name, const matrix<T>& a) {
    std::uint64_t mixed = 0;
    for (std::int64_t p = 0; p != a.rows() * a.cols(); ++p) {
      const T entry = a(p % a.rows(), p / a.rows());
      for (const double limb : entry.limbs())
        mixed = std::rotl(mixed ^ std::bit_cast<std::uint64_t>(limb), 23) * 0x9e3779b97f4a7c15ULL;
    }
    text += std::string(name) + ' ' + std::to_string(T::limb_count) + ' ' + std::to_string(a.rows()) + ' ' +
            std::to_string(mixed) + '\n';
  }
  template <class T>
  void add(const char* name, const vector<T>& x) {
    add(name, detail::dense_arrays<T>::column_matrix(x));
  }

  std::string text;
};

template <class T>
void add_results(std::int64_t n, digest& all) {
  random_numbers random(n);
  matrix<T> a(n, n), thin(n, n);
  for (std::int64_t p = 0; p != n * n; ++p) {
    a(p % n, p / n) = random.uniform<T>();
    if (p % n == p / n || random.integer(0, 15) == 0) thin(p % n, p / n) = random.uniform<T>();
  }
  const matrix<T> gram = transpose(a) * a;
  const sparse<T> s = to_sparse(thin);
  const vector<T> b(a.col(0));
  vector<T> x(n);
  all.add("gemm", gram);
  all.add("gemv", vector<T>(a * b));
  all.add("vectors", vector<T>(b * dot(b, b) + b * nrm2(b)));
  all.add("lu", lu(a).factors());
  all.add("cholesky", cholesky(gram).lower());
  all.add("qr", qr(a).r());
  all.add("ldlt", ldlt(gram).solve(b));
  all.add("complex", lu(complex_matrix<T>{a, gram}).factors().imag);
  all.add("spmv", vector<T>(s * b));
  all.add("spgemm", to_dense(spgemm(s, s)));
  solve(s, b, x);
  all.add("sparse", x);
  solve(a, b, x);
  all.add("solve", x);
  all.add("eigenvalues", symmetric_eigen(gram).vectors());
  all.add("values alone", symmetric_eigen(gram, {.vectors = false}).values());
  all.add("svd", svd(a).values());
  elementwise::exp(b, x);
  elementwise::sin(x, x);
  all.add("functions", x);
  if (n > 64) return;
  all.add("schur", general_eigen(a).values().real);
  if (!std::has_single_bit(static_cast<std::uint64_t>(n))) return;
  complex_vector<T> z{b, x};
  fft_plan<T>(n).forward(z.view(), z.view());
  all.add("fft", z.real);
}

}  // namespace
}  // namespace qdblas::testing

int main() try {
  using namespace qdblas;
  std::string first;
  for (const std::string& isa : runtime().available_isas) {
    set_isa(isa);
    testing::digest all;
    for (const std::int64_t n : {3, 32, 101}) {
      testing::add_results<dd>(n, all);
      testing::add_results<qd>(n, all);
    }
    if (first.empty()) first = all.text;
    if (all.text != first) throw std::runtime_error(isa + " gives other bits");
  }
  std::fputs(first.c_str(), stdout);
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
