// Eigen's SparseLU, made safe against a failed allocation. Eigen resizes a vector by freeing it and then
// allocating, so a failure leaves a pointer that is freed again; and one of its mallocs is not checked. The
// three places where SparseLU does either are replaced here, for our own scalar type alone.
#pragma once

#include <climits>
#include <stdexcept>

#include "solvers/sparse/eigen_scalar.hpp"

namespace qdblas::detail {

// Gives an array of the factors the length `capacity`, after raising that by half if `raise` is set.
template <class Vector>
void grow_factor_array(Vector& array, Eigen::Index& capacity, bool raise) {
  if (raise && capacity >= INT_MAX)
    throw std::length_error("the factors have too many entries for sparse LU");
  capacity = std::min<Eigen::Index>(raise ? capacity + capacity / 2 + 1 : capacity, INT_MAX);
  array.conservativeResize(capacity);
}

}  // namespace qdblas::detail

// Reserving no room in each column uncompresses a matrix too, and does check its allocation.
// NOLINTBEGIN(bugprone-macro-parentheses): the argument is a type
#define QDBLAS_SAFE_SPARSELU(T)                                                                     \
  template <>                                                                                       \
  template <class Vector>                                                                           \
  Eigen::Index Eigen::internal::SparseLUImpl<qdblas::detail::eigen_scalar<T>, int>::expand(         \
      Vector& array, Index& capacity, Index /*used*/, Index is_raised_already, Index& expansions) { \
    qdblas::detail::grow_factor_array(array, capacity, expansions != 0 && is_raised_already == 0);  \
    return 0;                                                                                       \
  }                                                                                                 \
  template <>                                                                                       \
  inline void Eigen::SparseMatrix<qdblas::detail::eigen_scalar<T>>::uncompress() {                  \
    if (isCompressed()) reserve(VectorXi::Zero(outerSize()));                                       \
  }
// NOLINTEND(bugprone-macro-parentheses)
QDBLAS_SAFE_SPARSELU(double)
QDBLAS_SAFE_SPARSELU(qdblas::dd)
QDBLAS_SAFE_SPARSELU(qdblas::qd)
#undef QDBLAS_SAFE_SPARSELU

namespace qdblas::detail {

template <class T>
class eigen_lu : public Eigen::SparseLU<Eigen::SparseMatrix<eigen_scalar<T>>> {
 public:
  void factor(const Eigen::SparseMatrix<eigen_scalar<T>>& a) {
    // The arrays grow as they must, so a modest first guess at the fill asks for no memory in vain.
    this->m_perfv.fillfactor = 4;
    // In its symmetric mode the analysis leaves out the last step, which resizes a vector.
    this->isSymmetric(true);
    this->analyzePattern(a);
    this->isSymmetric(false);
    number_columns_in_postorder(static_cast<int>(a.cols()));
    this->factorize(a);
  }

 private:
  // Makes each subtree of the elimination tree a run of columns. Node n is the root.
  void number_columns_in_postorder(int n) {
    Eigen::VectorXi new_number, parents = Eigen::VectorXi::Constant(n + 1, n);
    Eigen::internal::treePostorder(n, this->m_etree, new_number);
    for (int j = 0; j != n; ++j) {
      parents[new_number[j]] = new_number[this->m_etree[j]];
      int& place = this->m_perm_c.indices()[j];
      place = new_number[place];
    }
    this->m_etree.swap(parents);
  }
};

}  // namespace qdblas::detail
