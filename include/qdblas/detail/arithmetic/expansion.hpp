// An exact sum of any number of doubles, for the slow paths where any amount may cancel.
#pragma once

#include <algorithm>
#include <span>

#include <qdblas/multidouble.hpp>

namespace qdblas::detail {

// The caller keeps every partial sum finite.
class expansion {
 public:
  void add(double term) {
    if (term == 0) return;
    if (size_ == terms_.size()) normalise();
    terms_[size_++] = term;
    settled_ = false;
  }

  // Adds factor * x.
  void add(std::span<const double> x, double factor) {
    for (const double limb : x) {
      for (const double part : two_product(limb, factor)) add(part);
    }
  }

  void add(const expansion& other, double factor = 1) { add({other.terms_.data(), other.size_}, factor); }

  // The leading limbs of the sum.
  void read(std::span<double> out) {
    normalise();
    for (std::size_t i = 0; i != out.size(); ++i) out[i] = i < size_ ? terms_[i] : 0.0;
  }

  template <std::size_t N>
  scalar_limbs<N> leading() {
    scalar_limbs<N> result{};
    read(result);
    return result;
  }

  void normalise() {
    while (!settled_ && size_ > 1) {
      for (std::size_t i = size_ - 1; i != 0; --i) two_sum(terms_[i - 1], terms_[i]);
      for (std::size_t i = 1; i + 1 != size_; ++i) two_sum(terms_[i], terms_[i + 1]);
      double* const end = std::remove(terms_.data(), terms_.data() + size_, 0.0);
      size_ = end - terms_.data();
      settled_ = std::adjacent_find(terms_.data(), end,
                                    [](double a, double b) { return std::abs((a + b) - a) > 0; }) == end;
    }
  }

 private:
  // The range of double holds at most 41 normalised limbs.
  std::array<double, 48> terms_{};
  std::size_t size_ = 0;
  bool settled_ = true;
};

}  // namespace qdblas::detail
