// Eigen's eigensolvers and its divide-and-conquer SVD, adapted to more digits in the same exponent range.
#pragma once

#include <qdblas/detail/eigen/scaling.hpp>

namespace qdblas::detail {

// The same matrix under another name, through which a specialisation can derive from Eigen's own class.
template <class Matrix>
struct unadapted : Matrix {
  using Matrix::Matrix;
  using Matrix::operator=;
};

template <class Matrix>
inline constexpr bool is_unadapted = false;
template <class Matrix>
inline constexpr bool is_unadapted<unadapted<Matrix>> = true;

template <class Matrix>
concept adaptable = eigen_scalar<typename Matrix::Scalar> && !is_unadapted<Matrix>;

}  // namespace qdblas::detail

namespace Eigen {

template <class Matrix>
class RealSchur;
template <class Matrix>
class ComplexSchur;
template <class Matrix>
class EigenSolver;
template <class Matrix>
class ComplexEigenSolver;

namespace internal {

template <class Matrix>
class UpperBidiagonalization;

template <class Matrix>
struct traits<qdblas::detail::unadapted<Matrix>> : traits<Matrix> {};

template <class Matrix>
struct evaluator<qdblas::detail::unadapted<Matrix>> : evaluator<Matrix> {
  using evaluator<Matrix>::evaluator;
};

}  // namespace internal

template <class Matrix, int Rows, int Cols, bool Panel>
class Block<qdblas::detail::unadapted<Matrix>, Rows, Cols, Panel> : public Block<Matrix, Rows, Cols, Panel> {
  using original = Block<Matrix, Rows, Cols, Panel>;

 public:
  using original::original;
  using original::operator=;
  Block(const original& block) : original(block) {}
};

// Eigen nests an unadapted matrix as a plain one. Its own block would convert that back, and refer to the
// copy.
template <class Matrix, int Rows, int Cols, bool Panel>
class Block<const qdblas::detail::unadapted<Matrix>, Rows, Cols, Panel>
    : public Block<const Matrix, Rows, Cols, Panel> {
  using original = Block<const Matrix, Rows, Cols, Panel>;

 public:
  using original::original;
  Block(const original& block) : original(block) {}
};

}  // namespace Eigen

namespace qdblas::detail {

// Runs a solver on a matrix of moderate size, and allows it more iterations: at a defective eigenvalue the
// QR algorithm gains a fixed number of bits with each.
template <template <class> class Solver, class Matrix>
class adapted_solver : public Solver<unadapted<Matrix>> {
  using original = Solver<unadapted<Matrix>>;

 public:
  using MatrixType = Matrix;

  adapted_solver() = default;
  explicit adapted_solver(Eigen::Index size) : original(size) {}

  template <class Input>
  explicit adapted_solver(const Eigen::EigenBase<Input>& a, bool with_vectors = true) : original(a.rows()) {
    run(a.derived(), with_vectors);
  }

  template <class Input>
  Solver<Matrix>& compute(const Eigen::EigenBase<Input>& a, bool with_vectors = true) {
    run(a.derived(), with_vectors);
    return static_cast<Solver<Matrix>&>(*this);
  }

  template <class Hessenberg, class Basis>
  Solver<Matrix>& computeFromHessenberg(const Hessenberg& h, const Basis& q, bool with_vectors = true) {
    patiently(h.rows(), [&] { original::computeFromHessenberg(h, q, with_vectors); });
    return static_cast<Solver<Matrix>&>(*this);
  }

  Solver<Matrix>& setMaxIterations(Eigen::Index limit) {
    original::setMaxIterations(limit);
    return static_cast<Solver<Matrix>&>(*this);
  }

 private:
  using scalar = typename Matrix::Scalar;

  template <class Work>
  void patiently(Eigen::Index rows, const Work& work) {
    const Eigen::Index wanted = this->getMaxIterations();
    if (wanted == -1) original::setMaxIterations(rows * std::numeric_limits<part_of<scalar>>::digits * 2);
    work();
    original::setMaxIterations(wanted);
  }

  template <class Input>
  void run(const Input& input, bool with_vectors) {
    Matrix a;
    a = input;
    const int exponent = excess_exponent(rough_size(a));
    scale_by_two_to(a, -exponent);
    patiently(a.rows(), [&] { original::compute(a, with_vectors); });
    if constexpr (std::is_same_v<original, Eigen::ComplexEigenSolver<unadapted<Matrix>>>) {
      if (with_vectors && this->info() == Eigen::Success) redo_overflowed_vectors();
    }
    if constexpr (requires(original solver) { solver.matrixT(); }) {
      scale_by_two_to(const_cast<std::remove_cvref_t<decltype(this->matrixT())>&>(this->matrixT()), exponent);
    } else {
      scale_by_two_to(this->m_eivalues, exponent);
    }
  }

  // Each repetition of an eigenvalue divides by epsilon, so the back substitution must rescale as it goes.
  void redo_overflowed_vectors() {
    const auto& t = this->m_schur.matrixT();
    const auto noise = rough_size(t) * std::numeric_limits<part_of<scalar>>::epsilon();
    for (Eigen::Index j = 0; j != t.cols(); ++j) {
      if (isfinite(this->m_eivec.col(j).squaredNorm())) continue;
      Eigen::Index k = t.cols() - 1;
      while (k != 0 && t(k, k) != this->m_eivalues[j]) --k;
      auto x = decltype(this->m_eivalues)::Unit(t.cols(), k).eval();
      for (Eigen::Index i = k - 1; i >= 0; --i) {
        for (Eigen::Index p = i + 1; p <= k; ++p) x[i] += t(i, p) * x[p];
        const auto gap = t(k, k) - t(i, i);
        x[i] = abs(gap) < noise ? x[i] / noise : x[i] / gap;
        x.normalize();
      }
      this->m_eivec.col(j) = this->m_schur.matrixU() * x;
    }
  }
};

}  // namespace qdblas::detail

namespace Eigen {

template <qdblas::detail::adaptable Matrix>
class RealSchur<Matrix> : public qdblas::detail::adapted_solver<RealSchur, Matrix> {
  using adapted = qdblas::detail::adapted_solver<Eigen::RealSchur, Matrix>;

 public:
  using adapted::adapted;
  [[nodiscard]] const Matrix& matrixT() const { return adapted::matrixT(); }
  [[nodiscard]] const Matrix& matrixU() const { return adapted::matrixU(); }
};

template <qdblas::detail::adaptable Matrix>
class EigenSolver<Matrix> : public qdblas::detail::adapted_solver<EigenSolver, Matrix> {
  using adapted = qdblas::detail::adapted_solver<Eigen::EigenSolver, Matrix>;

 public:
  using adapted::adapted;
  [[nodiscard]] Matrix pseudoEigenvalueMatrix() const { return adapted::pseudoEigenvalueMatrix(); }
  [[nodiscard]] const Matrix& pseudoEigenvectors() const { return adapted::pseudoEigenvectors(); }
};

template <qdblas::detail::adaptable Matrix>
class ComplexSchur<Matrix> : public qdblas::detail::adapted_solver<ComplexSchur, Matrix> {
 public:
  using qdblas::detail::adapted_solver<Eigen::ComplexSchur, Matrix>::adapted_solver;
};

template <qdblas::detail::adaptable Matrix>
class ComplexEigenSolver<Matrix> : public qdblas::detail::adapted_solver<ComplexEigenSolver, Matrix> {
 public:
  using qdblas::detail::adapted_solver<Eigen::ComplexEigenSolver, Matrix>::adapted_solver;
};

// Past a matrix's rank its bidiagonal form holds powers of epsilon, on which BDCSVD's secular equation
// underflows. They are less than the rounding errors of the reduction, so they become zeros.
template <qdblas::detail::eigen_scalar Entry>
class internal::UpperBidiagonalization<MatrixX<Entry>>
    : public UpperBidiagonalization<Matrix<Entry, Dynamic, Dynamic, DontAlign>> {
 public:
  explicit UpperBidiagonalization(const MatrixX<Entry>& a)
      : UpperBidiagonalization<Matrix<Entry, Dynamic, Dynamic, DontAlign>>(a) {
    const auto noise = qdblas::detail::rough_size(a) * NumTraits<Entry>::epsilon() / 2;
    const auto clear_noise = [&](auto&& band) {
      for (Index i = 0; i != band.size(); ++i) {
        if (abs(band[i]) < noise) band[i] = 0;
      }
    };
    clear_noise(this->m_bidiagonal.template diagonal<0>());
    clear_noise(this->m_bidiagonal.template diagonal<1>());
  }
};

}  // namespace Eigen
