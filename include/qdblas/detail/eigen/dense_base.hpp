// Norms and reflections that scale before they square. Eigen's are members of MatrixBase, which cannot be
// specialised one by one, so a class that hides them goes between it and every expression of our scalars.
#pragma once

#include <qdblas/detail/eigen/constants.hpp>
#include <qdblas/detail/eigen/scaling.hpp>

namespace qdblas {

// stableNorm() finds this by argument-dependent lookup, and returns scale * sqrt(sum). Eigen's own step
// multiplies by a reciprocal, which has only one limb at the ends of the range.
template <class Vector, std::size_t N>
void stable_norm_impl_inner_step(const Vector& x, multidouble<N>& sum, multidouble<N>& scale,
                                 multidouble<N>& /*reciprocal*/) {
  detail::for_each_entry(x, [&](const auto& entry) {
    if (const double size = detail::rough_size(entry); std::isfinite(size) && size > scale.limb(0)) {
      const int exponent = std::ilogb(size);
      if (scale) sum = detail::times_two_to(sum, 2 * (ilogb(scale) - exponent));
      scale = std::ldexp(1.0, exponent);
    }
    if (!scale && entry != entry * 0) scale = 1;  // An Inf or a NaN came first.
    if (scale) sum += Eigen::numext::abs2(detail::times_two_to(entry, -std::ilogb(scale.limb(0))));
  });
}

namespace detail {

template <class Derived>
class eigen_dense_base : public Eigen::MatrixBase<Derived> {
  using inherited = Eigen::MatrixBase<Derived>;
  using entry_type = typename inherited::Scalar;
  using real_type = part_of<entry_type>;

 public:
  using inherited::operator=;

  [[nodiscard]] real_type norm() const {
    real_type squares = this->squaredNorm();
    if (is_whole(squares)) return sqrt(squares);
    real_type scale = squares = 0, unused = 0;
    stable_norm_impl_inner_step(this->derived(), squares, scale, unused);
    return scale * sqrt(squares);
  }
  [[nodiscard]] real_type blueNorm() const { return norm(); }

  void normalize() {
    real_type squares = this->squaredNorm();
    if (!is_whole(squares)) {
      const int exponent = excess_exponent(rough_size(*this));
      for (Eigen::Index j = 0; j != this->cols(); ++j) {
        for (Eigen::Index i = 0; i != this->rows(); ++i)
          this->coeffRef(i, j) = times_two_to(this->coeffRef(i, j), -exponent);
      }
      squares = this->squaredNorm();
    }
    if (squares > 0) this->derived() /= sqrt(squares);
  }
  void stableNormalize() { normalize(); }

  [[nodiscard]] typename inherited::PlainObject normalized() const {
    typename inherited::PlainObject result = this->derived();
    result.normalize();
    return result;
  }
  [[nodiscard]] typename inherited::PlainObject stableNormalized() const { return normalized(); }

  // Eigen takes a tail whose squares sum to less than min() for zero, however small the head is.
  template <class Essential>
  void makeHouseholder(Essential& essential, entry_type& tau, real_type& beta) const {
    const int exponent = excess_exponent(rough_size(*this));
    if (exponent == 0) return inherited::makeHouseholder(essential, tau, beta);
    Eigen::Matrix<entry_type, Eigen::Dynamic, 1> moderate(this->size()), tail(this->size() - 1);
    for (Eigen::Index i = 0; i != this->size(); ++i) moderate[i] = times_two_to(this->coeff(i), -exponent);
    static_cast<const Eigen::MatrixBase<decltype(moderate)>&>(moderate).makeHouseholder(tail, tau, beta);
    essential = tail;
    beta = ldexp(beta, exponent);
  }

  void makeHouseholderInPlace(entry_type& tau, real_type& beta) {
    auto essential = this->tail(this->size() - 1);
    makeHouseholder(essential, tau, beta);
  }

  [[nodiscard]] auto eulerAngles(Eigen::Index first, Eigen::Index second, Eigen::Index third) const {
    return with_exact_pi(inherited::eulerAngles(first, second, third), *this, first, second, third);
  }

 private:
  static bool is_whole(const real_type& squares) {
    return squares.limb(0) >= 0x1p53 * std::numeric_limits<real_type>::min().limb(0) && isfinite(squares);
  }
};

}  // namespace detail
}  // namespace qdblas

template <qdblas::detail::eigen_matrix Derived>
struct Eigen::internal::dense_xpr_base<Derived, Eigen::MatrixXpr> {
  using type = qdblas::detail::eigen_dense_base<Derived>;
};
