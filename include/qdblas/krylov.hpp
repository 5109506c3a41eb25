// CG, BiCGSTAB and restarted GMRES, as in Saad, "Iterative Methods for Sparse Linear Systems".
// A is a matrix or a const callable a(x, y) that sets y = A x; a preconditioner m(r, z) sets z = inverse(M)
// r. x holds the first guess, and then the solution. Failure throws not_converged. After any exception, x
// holds the first guess or a finite iterate. See docs/sparse-solvers.md.
#pragma once

#include <qdblas/detail/krylov/control.hpp>
#include <qdblas/preconditioners.hpp>

namespace qdblas {

namespace detail {

// The least-squares problem of GMRES, min |beta e1 - H y|, kept triangular by Givens rotations.
template <class Scalar, class Real>
class hessenberg_problem {
 public:
  explicit hessenberg_problem(std::size_t most)
      : height_(most + 1), h_(height_ * most), cosines_(most), sines_(most), g_(height_), y_(most) {}

  void start(const Real& beta) { g_[0] = beta; }
  Scalar& operator()(std::size_t i, std::size_t j) { return h_[i + j * height_]; }

  // Takes in column j, whose subdiagonal entry is `below`. False if that makes H singular.
  bool rotate(std::size_t j, const Real& below) {
    Scalar* const h = &h_[j * height_];
    for (std::size_t i = 0; i != j; ++i) {
      const Scalar upper =
          unfused_product(conjugate(cosines_[i]), h[i]) + unfused_product(sines_[i], h[i + 1]);
      h[i + 1] = unfused_product(cosines_[i], h[i + 1]) - unfused_product(sines_[i], h[i]);
      h[i] = upper;
    }
    const double size = rough_magnitude(h[j]) + rough_magnitude(below);
    if (!is_ordinary(size)) return false;
    const Scalar top = h[j] / Real(size), bottom = below / Real(size);
    const Real length = root(unfused_product(conjugate(top), top) + unfused_product(bottom, bottom));
    cosines_[j] = top / length;
    sines_[j] = bottom / length;
    h[j] = unfused_product(length, Real(size));
    g_[j + 1] = -unfused_product(sines_[j], g_[j]);
    g_[j] = unfused_product(conjugate(cosines_[j]), g_[j]);
    return true;
  }

  [[nodiscard]] double residual_norm(std::size_t columns) const { return rough_magnitude(g_[columns]); }

  const std::vector<Scalar>& solve(std::size_t columns) {
    for (std::size_t i = columns; i-- != 0;) {
      Scalar sum = g_[i];
      for (std::size_t j = i + 1; j != columns; ++j) sum -= unfused_product((*this)(i, j), y_[j]);
      y_[i] = sum / (*this)(i, i);
    }
    return y_;
  }

 private:
  static Real root(const Scalar& square) {
    using std::sqrt;
    if constexpr (is_complex<Scalar>) {
      return sqrt(square.real());
    } else {
      return sqrt(square);
    }
  }

  std::size_t height_;
  std::vector<Scalar> h_, cosines_, sines_, g_, y_;
};

}  // namespace detail

// Conjugate gradients, for Hermitian positive definite A and M.
template <class Operator, class Vector, class Preconditioner = no_preconditioner>
solve_report cg(const Operator& matrix, const Vector& b, Vector& x, const krylov_options& options = {},
                const Preconditioner& m = {}) {
  using space = vector_space<Vector>;
  detail::krylov_control control("cg", detail::symmetry::kept, matrix, m, b, x, options);
  const auto& a = control.a();
  Vector p = b, q = b, work = b;

  return control.run([&](Vector& r, Vector& d) -> detail::breakdown {
    space::copy(control.preconditioned(m, r, work), p);
    auto rho = space::dot(r, p);
    for (;;) {
      if (!(detail::rough_real(rho) > 0)) return "the preconditioner is not positive definite";
      a(p, q);
      const auto curvature = space::dot(p, q);
      if (!(detail::rough_real(curvature) > 0)) return "the matrix is not positive definite";
      const auto alpha = rho / curvature;
      space::axpy(alpha, p, d);
      space::axpy(-alpha, q, r);

      const Vector& z = control.preconditioned(m, r, work);
      const auto old_rho = std::exchange(rho, space::dot(r, z));
      if (control.should_stop(std::sqrt(detail::rough_real(&z == &r ? rho : space::dot(r, r)))))
        return nullptr;
      space::scal(rho / old_rho, p);
      space::axpy(1, z, p);
    }
  });
}

// Van der Vorst's stabilised biconjugate gradients, preconditioned on the right, for any square A.
template <class Operator, class Vector, class Preconditioner = no_preconditioner>
solve_report bicgstab(const Operator& matrix, const Vector& b, Vector& x, const krylov_options& options = {},
                      const Preconditioner& m = {}) {
  using space = vector_space<Vector>;
  detail::krylov_control control("bicgstab", detail::symmetry::free, matrix, m, b, x, options);
  const auto& a = control.a();
  Vector shadow = b, p = b, v = b, t = b, work = b;
  const auto usable = [](const auto& value) { return detail::is_ordinary(detail::rough_magnitude(value)); };
  const auto size_of = [](const Vector& w) { return detail::rough_real(space::norm(w)); };

  const auto iterate = [&](Vector& r, Vector& d) -> detail::breakdown {
    space::copy(r, p);
    auto rho = space::dot(shadow, r);
    const double noise = 64 * control.unit * size_of(shadow);
    for (double residual = size_of(r);;) {
      const Vector& y = control.preconditioned(m, p, work);
      a(y, v);
      const auto overlap = space::dot(shadow, v), alpha = rho / overlap;
      const double reach = size_of(v), step = detail::rough_magnitude(alpha) * reach;
      if (!usable(alpha) || detail::rough_magnitude(overlap) < noise * reach || step > 0x1p45 * residual)
        return "A p is orthogonal to the shadow residual";
      space::axpy(alpha, y, d);
      space::axpy(-alpha, v, r);

      const Vector& z = control.preconditioned(m, r, work);
      a(z, t);
      const auto length = space::norm(t);
      auto omega = space::dot(t, r) / length / length;
      // Beside so long an r, omega counts as 0. Any other lets the iteration go on, and this one makes r at
      // most 12% longer. The first test saves a norm.
      const double too_long = 0x1p26 * detail::rough_magnitude(omega) * detail::rough_real(length);
      if (too_long < residual + step && too_long < size_of(r)) omega = space::norm(r) / length / 2;
      if (usable(omega)) {
        space::axpy(omega, z, d);
        space::axpy(-omega, t, r);
      }
      residual = size_of(r);
      if (control.should_stop(residual)) return nullptr;
      if (!usable(omega)) return "the stabilising step is zero";

      const auto old_rho = std::exchange(rho, space::dot(shadow, r));
      if (!usable(rho)) return "the residual is orthogonal to its shadow";
      space::axpy(-omega, v, p);
      space::scal((rho / old_rho) * (alpha / omega), p);
      space::axpy(1, r, p);
    }
  };

  // In a sparse system the usual shadow, r, is often orthogonal to a later vector. A random one is not.
  detail::probe_sequence random;
  return control.run([&](Vector& r, Vector& d) -> detail::breakdown {
    space::copy(r, shadow);
    if (iterate(r, d) == nullptr) return nullptr;
    for (std::int64_t i = 0; i != space::local_size(shadow); ++i) space::set(shadow, i, random.next());
    return iterate(r, d);
  });
}

// Restarted GMRES with modified Gram-Schmidt, preconditioned on the right, for any square A.
template <class Operator, class Vector, class Preconditioner = no_preconditioner>
solve_report gmres(const Operator& matrix, const Vector& b, Vector& x, const krylov_options& options = {},
                   const Preconditioner& m = {}) {
  using space = vector_space<Vector>;
  using real = typename space::real;
  detail::require_everywhere(b, options.restart >= 1, "the restart length must be at least 1");
  detail::krylov_control control("gmres", detail::symmetry::free, matrix, m, b, x, options);
  const auto& a = control.a();
  const auto most = static_cast<std::size_t>(std::min(options.restart, space::size(b)));
  std::vector<Vector> v(most + 1, b);
  Vector work = b;
  detail::hessenberg_problem<typename space::scalar, real> h(most);

  return control.run([&](Vector& r, Vector& d) -> detail::breakdown {
    std::size_t j = 0;
    // d = inverse(M) V y. Once v[0] is made, r is free to hold V y.
    const auto update = [&] {
      const auto& y = h.solve(j);
      control.clear(r);
      for (std::size_t i = 0; i != j; ++i) space::axpy(y[i], v[i], r);
      space::copy(control.preconditioned(m, r, work), d);
    };
    space::copy(r, v[0]);
    real length = space::norm(r);
    h.start(length);
    detail::breakdown cause = nullptr;
    do {
      space::scal(real(1) / length, v[j]);
      Vector& w = v[j + 1];
      a(control.preconditioned(m, v[j], work), w);
      for (std::size_t i = 0; i <= j; ++i) {
        h(i, j) = space::dot(v[i], w);
        space::axpy(-h(i, j), v[i], w);
      }
      length = space::norm(w);
      if (!h.rotate(j, length)) cause = "the matrix is singular on the Krylov space";
    } while (cause == nullptr && !control.should_stop(h.residual_norm(++j), update) && j != most);
    update();
    return cause;
  });
}

}  // namespace qdblas
