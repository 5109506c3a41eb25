// The singular value decomposition, and what follows from it, for dense matrices of dd, qd, or std::complex
// of either. A shape that does not fit, or an entry that is not finite, throws std::invalid_argument.
#pragma once

#include <optional>

#include <qdblas/detail/arrays/dense_arrays.hpp>

namespace qdblas {

// The columns of U or of V: none, the first min(m, n), or all.
enum class singular_vectors { none, thin, full };

// Jacobi's method is slower, but finds even the smallest values to high relative accuracy if A is a
// well-conditioned matrix whose rows or columns have been scaled.
enum class svd_method { divide_and_conquer, jacobi };

struct svd_options {
  singular_vectors left = singular_vectors::thin, right = singular_vectors::thin;
  svd_method method = svd_method::divide_and_conquer;
};

inline constexpr svd_options singular_values_only{singular_vectors::none, singular_vectors::none};

// A = U diag(s) V^H for an m x n matrix. Wherever there is an rcond, the values up to rcond s[0] count as
// zero; the default is 16 max(m, n) u. A member that needs vectors that were not asked for throws
// std::logic_error.
template <class T>
class svd {
  using arrays = detail::dense_arrays<T>;

 public:
  using matrix_type = typename arrays::owned_matrix;
  using vector_type = typename arrays::owned_vector;
  using real_type = detail::part_of<T>;

  explicit svd(const typename arrays::input& a, const svd_options& options = {});

  // The min(m, n) values, in descending order.
  [[nodiscard]] const vector<real_type>& values() const { return values_; }
  [[nodiscard]] const matrix_type& u() const;
  [[nodiscard]] const matrix_type& v() const;

  [[nodiscard]] std::int64_t rank(std::optional<double> rcond = {}) const;
  // The largest value, and its ratio to the smallest, which is infinite if that is 0. Both are 0 if A is
  // empty.
  [[nodiscard]] real_type norm() const;
  [[nodiscard]] real_type condition() const;

  // The least-squares solution of least norm, and the pseudoinverse. They need U and V.
  [[nodiscard]] matrix_type solve(const typename arrays::input& b, std::optional<double> rcond = {}) const;
  [[nodiscard]] vector_type solve(const typename arrays::vector_input& b,
                                  std::optional<double> rcond = {}) const;
  [[nodiscard]] matrix_type pinv(std::optional<double> rcond = {}) const;

  // An orthonormal basis, of n - rank() columns. It needs all n columns of V.
  [[nodiscard]] matrix_type null_space(std::optional<double> rcond = {}) const;

 private:
  svd_options options_;
  matrix_type u_, v_;
  vector<real_type> values_, scaled_values_;  // the second are 2^-exponent_ times the first, and in range
  int exponent_ = 0;
};

template <class A>
svd(const A&, const svd_options& = {}) -> svd<detail::value_of<A>>;

namespace detail {

template <class A>
concept complex_matrix_like = matrix_like<decltype(std::declval<const A&>().view().real)>;
template <class A>
concept decomposable = (matrix_like<A> ||
                        complex_matrix_like<A>)&&!std::is_same_v<part_of<value_of<A>>, double>;

}  // namespace detail

template <detail::decomposable A>
std::int64_t rank(const A& a, std::optional<double> rcond = {}) {
  return svd(a, singular_values_only).rank(rcond);
}

template <detail::decomposable A>
auto pinv(const A& a, std::optional<double> rcond = {}) {
  return svd(a).pinv(rcond);
}

template <detail::decomposable A>
auto null_space(const A& a, std::optional<double> rcond = {}) {
  return svd(a, {singular_vectors::none, singular_vectors::full}).null_space(rcond);
}

// <qdblas/toolbox.hpp> has this for real arrays.
template <detail::complex_matrix_like A>
auto norm_2(const A& a) {
  return svd(a, singular_values_only).norm();
}

template <detail::decomposable A>
auto condition_2(const A& a) {
  return svd(a, singular_values_only).condition();
}

}  // namespace qdblas
