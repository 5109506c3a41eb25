// The classes of <qdblas/schur.hpp>.
#include <qdblas/schur.hpp>

#include "platform/float_state.hpp"
#include "solvers/blocks/array_blocks.hpp"
#include "solvers/blocks/products.hpp"
#include "solvers/spectral/nonsymmetric/drivers.hpp"

namespace qdblas {

using namespace detail;

namespace {

block_in checked(const char* method, const block_in& a) {
  require_square(method, a);
  require_finite("matrix", a);
  return a;
}

void require_vectors(bool were_wanted, const char* option) {
  if (!were_wanted) throw std::logic_error(std::string("this needs the option ") + option + " = true");
}

template <class Real>
complex_vector<Real> vector_of(const std::vector<scalar>& values) {
  auto result = complex_vector<Real>::zeros(std::ssize(values));
  for (int64_t j = 0; j != result.size(); ++j) {
    result.real(j) = load_number<Real>(values[j].real_limbs(), 1);
    result.imag(j) = load_number<Real>(values[j].imag_limbs(), 1);
  }
  return result;
}

template <class Real>
complex_matrix<Real> columns_of(const std::optional<scratch_block>& vectors,
                                const std::vector<scalar>& values) {
  if (!vectors) return {};
  auto result = complex_matrix<Real>::zeros(vectors->rows, vectors->cols);
  const block_out all = block_of(result.view());
  for (int64_t j = 0; j != all.cols; ++j) copy_block(eigenvector(*vectors, values, j), all.col(j));
  return result;
}

}  // namespace

template <class T>
general_eigen<T>::general_eigen(const typename arrays::input& a, const general_eigen_options& options)
    : options_(options) {
  const standard_float_state state;
  const eigensystem found =
      find_eigensystem(checked("an eigenproblem", block_of(a)), options.left_vectors, options.vectors);
  values_ = vector_of<real_type>(found.values);
  vectors_ = columns_of<real_type>(found.right, found.values);
  left_vectors_ = columns_of<real_type>(found.left, found.values);
}

template <class T>
auto general_eigen<T>::vectors() const -> const complex_matrix<real_type>& {
  require_vectors(options_.vectors, "vectors");
  return vectors_;
}

template <class T>
auto general_eigen<T>::left_vectors() const -> const complex_matrix<real_type>& {
  require_vectors(options_.left_vectors, "left_vectors");
  return left_vectors_;
}

template <class T>
double general_eigen<T>::condition(std::int64_t j) const {
  const standard_float_state state;
  const block_in x = block_of(vectors().view()), y = block_of(left_vectors().view());
  if (j < 0 || j >= x.cols)
    throw std::invalid_argument("there is no eigenvalue " + std::to_string(j) + " among " +
                                std::to_string(x.cols));
  return 1 / detail::dot(y.col(j).conjugated(), x.col(j)).magnitude();
}

template <class T>
schur<T>::schur(const typename arrays::input& a, const schur_options& options) {
  const standard_float_state state;
  schur_decomposition found(checked("the Schur form", block_of(a)), options.vectors);
  form_ = arrays::zeros(a.rows(), a.rows());
  vectors_ = arrays::zeros(options.vectors ? a.rows() : 0, a.rows());
  values_ = vector_of<real_type>(found.write(block_of(form_.view()), block_of(vectors_.view())));
}

template <class T>
auto schur<T>::vectors() const -> const matrix_type& {
  require_vectors(vectors_.rows() == form_.rows(), "vectors");
  return vectors_;
}

template <class T>
std::int64_t schur<T>::reorder(const std::function<bool(const std::complex<real_type>&)>& is_chosen) {
  std::vector<bool> choices(values_.size());
  for (int64_t j = 0; j != values_.size(); ++j) choices[j] = is_chosen(values_.get(j));
  const standard_float_state state;
  const block_out t = block_of(form_.view()), z = block_of(vectors_.view());
  require_finite("Schur form", t);
  schur_decomposition found(t, z);
  const int64_t count = found.reorder(choices);
  values_ = vector_of<real_type>(found.write(t, z));
  return count;
}

template class QDBLAS_API general_eigen<dd>;
template class QDBLAS_API general_eigen<qd>;
template class QDBLAS_API general_eigen<std::complex<dd>>;
template class QDBLAS_API general_eigen<std::complex<qd>>;
template class QDBLAS_API schur<dd>;
template class QDBLAS_API schur<qd>;
template class QDBLAS_API schur<std::complex<dd>>;
template class QDBLAS_API schur<std::complex<qd>>;

}  // namespace qdblas
