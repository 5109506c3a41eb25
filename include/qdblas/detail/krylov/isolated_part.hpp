// The test for a singular system weighs the residual against all of b. A part of the system whose own b is
// far smaller could hide a huge null vector from it, unless the larger parts decide its unknowns. This finds
// the rows that they do not reach.
#pragma once

#include <numeric>

#include <qdblas/detail/krylov/scaling.hpp>

namespace qdblas::detail {

template <class Operator, class Vector>
class isolated_part {
  using space = vector_space<Vector>;

 public:
  // r is b - A x. A term below the share `negligible` of its row reaches nothing, nor does a far smaller term
  // of a far smaller row. Each sweep of an operator whose entries are hidden reaches one step further.
  // `settled` marks the rows that earlier parts left out, and gains those that this one does.
  isolated_part(const Operator& a, const Vector& b, const Vector& x, const Vector& r, double negligible,
                std::int64_t most_sweeps, std::vector<bool>& settled)
      : a_(a),
        b_(b),
        x_(x),
        sizes_(local_count(b)),
        least_terms_(sizes_.size()),
        reached_(sizes_.size()),
        cancels_(reached_),
        decides_(sizes_.size(), true) {
    const double largest = largest_entry(b);
    for (std::size_t i = 0; i != reached_.size(); ++i)
      reached_[i] = entry_size(b, i) >= far_smaller * largest;
    if (in_any_row([&](std::size_t i) { return !reached_[i] && !settled[i]; }))
      weigh_terms(r, negligible, settled);
    if (exists()) follow_terms(most_sweeps);
    for (std::size_t i = 0; i != sizes_.size(); ++i) reached_[i] = reached_[i] || settled[i];
    settled = reached_;
  }

  // Only terms that cancel can hold a null vector.
  [[nodiscard]] bool exists() const {
    return in_any_row([&](std::size_t i) { return !reached_[i] && cancels_[i]; });
  }

  // Its right-hand side: b less the terms of the other unknowns in its rows, and 0 in the other rows.
  [[nodiscard]] Vector right_side() const {
    Vector others = x_, side = b_;
    for (std::size_t i = 0; i != reached_.size(); ++i) {
      if (!gives_its_unknown(i)) space::set(others, static_cast<std::int64_t>(decided_by(i)), 0);
    }
    a_(others, side);
    space::scal(-1, side);
    space::axpy(1, b_, side);
    for (std::size_t i = 0; i != reached_.size(); ++i) {
      if (reached_[i]) space::set(side, static_cast<std::int64_t>(i), 0);
    }
    return side;
  }

 private:
  static constexpr double far_smaller = 0x1p-10;

  template <class Condition>
  [[nodiscard]] bool in_any_row(const Condition& holds) const {
    bool found = false;
    for (std::size_t i = 0; i != reached_.size(); ++i) found = holds(i) || found;
    return space::largest_anywhere(b_, found ? 1 : 0) != 0;
  }

  [[nodiscard]] bool gives_its_unknown(std::size_t i) const { return reached_[i] && decides_[i]; }

  [[nodiscard]] std::size_t decided_by(std::size_t i) const {
    const std::vector<int>& owners = a_.scaling().owners;
    return owners.empty() ? i : static_cast<std::size_t>(owners[i]);
  }

  void weigh_terms(const Vector& r, double negligible, const std::vector<bool>& settled) {
    for (std::size_t i = 0; i != sizes_.size(); ++i) sizes_[i] = entry_size(x_, i);
    a_.magnitudes(sizes_, least_terms_);
    double largest = 0;
    for (const double terms : least_terms_) largest = std::max(largest, terms);
    largest = space::largest_anywhere(b_, largest);
    for (std::size_t i = 0; i != sizes_.size(); ++i) {
      const double terms = least_terms_[i];
      cancels_[i] = !settled[i] && entry_size(b_, i) + entry_size(r, i) < far_smaller * terms;
      least_terms_[i] = terms * (terms < far_smaller * largest ? far_smaller : negligible);
    }
  }

  void follow_terms(std::int64_t most_sweeps) {
    if constexpr (requires { a_.visit_sizes([](std::size_t, std::size_t, double) {}); }) {
      follow_entries();
    } else if (!follow_products(most_sweeps)) {
      reached_.assign(reached_.size(), true);
    }
  }

  void follow_entries() {
    std::vector<std::size_t> starts(reached_.size() + 1), rows, pending;
    decides_.assign(decides_.size(), false);
    a_.visit_sizes([&](std::size_t i, std::size_t j, double size) {
      if (j == decided_by(i) && size != 0) decides_[i] = true;
      if (reached_[i] || size * sizes_[j] <= least_terms_[i]) return;
      rows.push_back(i);
      ++starts[j + 1];
    });
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    for (std::size_t i = 0; i != reached_.size(); ++i) {
      if (gives_its_unknown(i)) pending.push_back(i);
    }
    while (!pending.empty()) {
      const std::size_t j = decided_by(pending.back());
      pending.pop_back();
      for (std::size_t p = starts[j]; p != starts[j + 1]; ++p) {
        if (!reached_[rows[p]] && decides_[rows[p]]) pending.push_back(rows[p]);
        reached_[rows[p]] = true;
      }
    }
  }

  // Whether it came to a halt. Products are too dear to follow far unless some row with a b of its own is
  // left.
  bool follow_products(std::int64_t most_sweeps) {
    std::vector<double> known(sizes_.size()), terms(sizes_.size());
    for (std::int64_t sweep = 0; sweep != most_sweeps; ++sweep) {
      const auto is_left = [&](std::size_t i) {
        return !reached_[i] && (sweep < 3 || entry_size(b_, i) != 0);
      };
      if (!in_any_row(is_left)) return false;
      for (std::size_t j = 0; j != known.size(); ++j) known[j] = gives_its_unknown(j) ? sizes_[j] : 0;
      a_.magnitudes(known, terms);
      const auto disown = [&](std::size_t i) {
        if (known[i] == 0 || terms[i] != 0) return false;
        decides_[i] = false;
        return true;
      };
      if (in_any_row(disown)) continue;
      const auto reach = [&](std::size_t i) {
        if (reached_[i] || terms[i] <= least_terms_[i]) return false;
        reached_[i] = true;
        return true;
      };
      if (!in_any_row(reach)) return true;
    }
    return false;
  }

  const Operator& a_;
  const Vector &b_, &x_;
  std::vector<double> sizes_, least_terms_;
  std::vector<bool> reached_, cancels_;
  std::vector<bool> decides_;  // false for a row that lacks its own unknown, as may happen without a matching
};

}  // namespace qdblas::detail
