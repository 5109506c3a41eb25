// The older MPACK passes info, and often lwork, by pointer, and its integers have 32 bits. A call with such a
// pointer is sent on to the routine of the same name, with each pointer wrapped.
#pragma once

#include <algorithm>
#include <cstdlib>
#include <type_traits>
#include <vector>

#include "../mpack_config.h"
#include "../mplapack_config.h"

namespace qdblas {
namespace mplapack {

// Serves as one integer or as `count` of them, and writes back what the routine changed.
class widened {
 public:
  widened(mpackint* given, mplapackint count) : given_(given), count_(std::max<mplapackint>(count, 0)) {}
  widened(widened&&) = default;
  ~widened() {
    if (is_single_ && single_ != *given_) *given_ = static_cast<mpackint>(single_);
    for (std::size_t i = 0; i != many_.size(); ++i) given_[i] = static_cast<mpackint>(many_[i]);
  }

  operator mplapackint&() {
    is_single_ = true;
    return single_ = *given_;
  }
  operator mplapackint*() {
    many_.assign(given_, given_ + count_);
    return many_.data();
  }

 private:
  mpackint* given_;
  mplapackint count_, single_ = 0;
  bool is_single_ = false;
  std::vector<mplapackint> many_;
};

// An array, or one number to write.
template <class T>
struct pointer_or_reference {
  T* given;

  operator T*() const { return given; }
  operator T&() const { return *given; }
};

template <class T>
T& modernised(T& x, mplapackint /*count*/) {
  return x;
}
template <class T>
typename std::enable_if<std::is_class<T>::value, pointer_or_reference<T>>::type modernised(
    T*& x, mplapackint /*count*/) {
  return {x};
}
// NULL for an array that is not wanted arrives as a long, as an integer of 64 bits does.
struct integer_or_null {
  long given;

  operator mplapackint() const { return given; }
  template <class T>
  operator T*() const {
    return nullptr;
  }
};
inline integer_or_null modernised(long& x, mplapackint /*count*/) { return {x}; }
inline widened modernised(mpackint*& x, mplapackint count) { return {x, count}; }

// The integers that a call passes by value, in order.
class sizes {
 public:
  template <class... Arguments>
  explicit sizes(const Arguments&... arguments) {
    const int each[] = {(add(arguments, std::is_integral<Arguments>()), 0)...};
    static_cast<void>(each);
  }
  mplapackint operator[](int i) const { return values_[i]; }

 private:
  void add(mplapackint x, std::true_type /*is_integer*/) { values_[count_++] = x; }
  template <class T>
  void add(const T& /*other*/, std::false_type /*is_integer*/) {}

  mplapackint values_[12] = {};
  int count_ = 0;
};

template <class... Arguments>
struct if_older_call {};
template <class First, class... Others>
struct if_older_call<First, Others...> : if_older_call<Others...> {};
template <class... Others>
struct if_older_call<mpackint*, Others...> {
  typedef void type;
};

}  // namespace mplapack
}  // namespace qdblas

// `pivots` counts the entries of the routine's integer array, from its sizes s. Workspace of integers is not
// used, except for the answer to a query.
#define QDBLAS_MPACK(name, pivots)                                                            \
  template <class... Arguments>                                                               \
  typename qdblas::mplapack::if_older_call<Arguments...>::type name(Arguments... arguments) { \
    const qdblas::mplapack::sizes s(arguments...);                                            \
    static_cast<void>(s);                                                                     \
    name(qdblas::mplapack::modernised(arguments, pivots)...);                                 \
  }
QDBLAS_MPACK(Rgetrf, std::min(s[0], s[1]))
QDBLAS_MPACK(Cgetrf, std::min(s[0], s[1]))
QDBLAS_MPACK(Rgetrs, s[0])
QDBLAS_MPACK(Cgetrs, s[0])
QDBLAS_MPACK(Rsytrs, s[0])
QDBLAS_MPACK(Csytrs, s[0])
QDBLAS_MPACK(Chetrs, s[0])
QDBLAS_MPACK(Rgesv, s[0])
QDBLAS_MPACK(Cgesv, s[0])
QDBLAS_MPACK(Rgetri, s[0])
QDBLAS_MPACK(Cgetri, s[0])
QDBLAS_MPACK(Rgecon, 0)
QDBLAS_MPACK(Cgecon, 0)
QDBLAS_MPACK(Rpocon, 0)
QDBLAS_MPACK(Cpocon, 0)
QDBLAS_MPACK(Rtrtrs, 0)
QDBLAS_MPACK(Ctrtrs, 0)
QDBLAS_MPACK(Rtrtri, 0)
QDBLAS_MPACK(Ctrtri, 0)
QDBLAS_MPACK(Rtrcon, 0)
QDBLAS_MPACK(Ctrcon, 0)
QDBLAS_MPACK(Rpotrf, 0)
QDBLAS_MPACK(Cpotrf, 0)
QDBLAS_MPACK(Rpotri, 0)
QDBLAS_MPACK(Cpotri, 0)
QDBLAS_MPACK(Rpotrs, 0)
QDBLAS_MPACK(Cpotrs, 0)
QDBLAS_MPACK(Rposv, 0)
QDBLAS_MPACK(Cposv, 0)
QDBLAS_MPACK(Rsytrf, s[0])
QDBLAS_MPACK(Csytrf, s[0])
QDBLAS_MPACK(Chetrf, s[0])
QDBLAS_MPACK(Rsysv, s[0])
QDBLAS_MPACK(Csysv, s[0])
QDBLAS_MPACK(Chesv, s[0])
QDBLAS_MPACK(Rgbtrf, std::min(s[0], s[1]))
QDBLAS_MPACK(Cgbtrf, std::min(s[0], s[1]))
QDBLAS_MPACK(Rgbtrs, s[0])
QDBLAS_MPACK(Cgbtrs, s[0])
QDBLAS_MPACK(Rgbsv, s[0])
QDBLAS_MPACK(Cgbsv, s[0])
QDBLAS_MPACK(Rgtsv, 0)
QDBLAS_MPACK(Cgtsv, 0)
QDBLAS_MPACK(Rptsv, 0)
QDBLAS_MPACK(Cptsv, 0)
QDBLAS_MPACK(Rgeqrf, 0)
QDBLAS_MPACK(Cgeqrf, 0)
QDBLAS_MPACK(Rgeqp3, s[1])
QDBLAS_MPACK(Cgeqp3, s[1])
QDBLAS_MPACK(Rorgqr, 0)
QDBLAS_MPACK(Cungqr, 0)
QDBLAS_MPACK(Rormqr, 0)
QDBLAS_MPACK(Cunmqr, 0)
QDBLAS_MPACK(Rgels, 0)
QDBLAS_MPACK(Cgels, 0)
QDBLAS_MPACK(Rgelsy, s[1])
QDBLAS_MPACK(Cgelsy, s[1])
QDBLAS_MPACK(Rgelsd, 0)
QDBLAS_MPACK(Cgelsd, 0)
QDBLAS_MPACK(Rsyev, 0)
QDBLAS_MPACK(Cheev, 0)
QDBLAS_MPACK(Rsyevd, 1)
QDBLAS_MPACK(Cheevd, 1)
QDBLAS_MPACK(Rsygv, 0)
QDBLAS_MPACK(Chegv, 0)
QDBLAS_MPACK(Rstev, 0)
QDBLAS_MPACK(Rsteqr, 0)
QDBLAS_MPACK(Csteqr, 0)
QDBLAS_MPACK(Rsterf, 0)
QDBLAS_MPACK(Rgesvd, 0)
QDBLAS_MPACK(Cgesvd, 0)
QDBLAS_MPACK(Rgesdd, 0)
QDBLAS_MPACK(Cgesdd, 0)
QDBLAS_MPACK(Rgeev, 0)
QDBLAS_MPACK(Cgeev, 0)
QDBLAS_MPACK(Rgees, 0)
QDBLAS_MPACK(Cgees, 0)
QDBLAS_MPACK(Rlaswp, s[2] + (s[3] - s[2]) * std::abs(s[4]))
QDBLAS_MPACK(Claswp, s[2] + (s[3] - s[2]) * std::abs(s[4]))
#undef QDBLAS_MPACK
