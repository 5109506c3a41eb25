// A primal-dual interior-point method for semidefinite programs: Mehrotra's predictor and corrector in the
// direction of Helmberg, Rendl, Vanderbei and Wolkowicz (1996). It maximises <C, X> subject to <A_i, X> = b_i
// with X positive semidefinite, and minimises b'y subject to Z = sum y_i A_i - C being so.
//
// Real is dd_real or qd_real. Include this after the declarations of MPLAPACK's calls. Each file gets its own
// copy, so two files may link it to different libraries.
#pragma once

#include <algorithm>
#include <cstdint>
#include <stdexcept>
#include <utility>
#include <vector>

namespace {

typedef std::int64_t sdp_index;
typedef std::vector<std::pair<sdp_index, sdp_index>> graph_edges;

// A symmetric matrix lists both (i, j) and (j, i).
struct sdp_entry {
  sdp_index row, col;
  double value;
};
typedef std::vector<sdp_entry> sdp_matrix;

struct sdp_problem {
  sdp_index order;
  sdp_matrix c;
  std::vector<sdp_matrix> a;
  std::vector<double> b;
  // A feasible start: X is this multiple of the identity.
  double first_x;
  std::vector<double> first_y;
};

// An upper bound on the largest cut of a graph (Goemans and Williamson 1995).
inline sdp_problem max_cut_relaxation(sdp_index n, const graph_edges& edges) {
  sdp_problem p{n, {}, {}, std::vector<double>(n, 1), 1, std::vector<double>(n, 1)};
  for (const auto& edge : edges) {
    const sdp_index i = edge.first, j = edge.second;
    p.c.insert(p.c.end(), {{i, i, 0.25}, {j, j, 0.25}, {i, j, -0.25}, {j, i, -0.25}});
    p.first_y[i] += 0.5;
    p.first_y[j] += 0.5;
  }
  for (sdp_index i = 0; i != n; ++i) p.a.push_back({{i, i, 1}});
  return p;
}

// n times Lovász's number of a graph (1979), since here the trace of X is n.
inline sdp_problem lovasz_theta(sdp_index n, const graph_edges& edges) {
  sdp_problem p{n, {}, {{}}, {static_cast<double>(n)}, 1, {static_cast<double>(n + 1)}};
  for (sdp_index i = 0; i != n; ++i) {
    p.a[0].push_back({i, i, 1});
    for (sdp_index j = 0; j != n; ++j) p.c.push_back({i, j, 1});
  }
  for (const auto& edge : edges) p.a.push_back({{edge.first, edge.second, 1}, {edge.second, edge.first, 1}});
  p.b.resize(p.a.size());
  p.first_y.resize(p.a.size());
  return p;
}

template <class Real>
class sdp_solver {
  typedef std::vector<Real> array;

 public:
  explicit sdp_solver(const sdp_problem& problem)
      : p_(problem),
        n_(problem.order),
        m_(static_cast<sdp_index>(problem.a.size())),
        x_(n_ * n_),
        y_(problem.first_y.begin(), problem.first_y.end()),
        z_(combination(y_)) {
    for (sdp_index i = 0; i != n_; ++i) x_[i + i * n_] = p_.first_x;
    for (const sdp_entry& e : p_.c) z_[e.row + e.col * n_] -= e.value;
  }

  Real objective() {
    array b(p_.b.begin(), p_.b.end());
    return Rdot(m_, b.data(), 1, y_.data(), 1);
  }
  Real gap() { return Rdot(n_ * n_, x_.data(), 1, z_.data(), 1); }

  // Returns the count of iterations.
  int solve(double tolerance, int most_iterations = 200) {
    int iterations = 0;
    for (; iterations != most_iterations && gap() > tolerance * abs(objective()); ++iterations) iterate();
    return iterations;
  }

 private:
  struct direction {
    array x, y, z;
    Real primal_step, dual_step;
  };

  void iterate() {
    x_factor_ = cholesky(x_, n_);
    z_inverse_ = z_factor_ = cholesky(z_, n_);
    sdp_index info = 0;
    Rpotri("L", n_, z_inverse_.data(), n_, info);
    for (sdp_index j = 0; j != n_; ++j) Rcopy(j, &z_inverse_[j], n_, &z_inverse_[j * n_], 1);
    schur_factor_ = cholesky(schur_complement(), m_);

    direction guess = towards(array(n_ * n_));
    array x = x_, z = z_;
    Raxpy(n_ * n_, guess.primal_step, guess.x.data(), 1, x.data(), 1);
    Raxpy(n_ * n_, guess.dual_step, guess.z.data(), 1, z.data(), 1);
    const Real now = gap(), progress = Rdot(n_ * n_, x.data(), 1, z.data(), 1) / now;
    const Real centre = std::max(sqr(progress), Real(0.01)) * now / static_cast<double>(n_);

    array target = z_inverse_, second_order = product(guess.x, guess.z);
    Rgemm("N", "N", n_, n_, n_, -1.0, second_order.data(), n_, z_inverse_.data(), n_, centre, target.data(),
          n_);
    direction step = towards(target);
    Raxpy(n_ * n_, step.primal_step, step.x.data(), 1, x_.data(), 1);
    Raxpy(m_, step.dual_step, step.y.data(), 1, y_.data(), 1);
    Raxpy(n_ * n_, step.dual_step, step.z.data(), 1, z_.data(), 1);
  }

  // Newton's step for X + dX + X dZ inv(Z) = target.
  direction towards(const array& target) {
    direction d;
    for (sdp_index i = 0; i != m_; ++i) {
      Real sum = -p_.b[i];
      for (const sdp_entry& e : p_.a[i]) sum += e.value * target[e.row + e.col * n_];
      d.y.push_back(sum);
    }
    Rtrsv("L", "N", "N", m_, schur_factor_.data(), m_, d.y.data(), 1);
    Rtrsv("L", "T", "N", m_, schur_factor_.data(), m_, d.y.data(), 1);
    d.z = combination(d.y);
    array half = target, left = product(x_, d.z);
    Raxpy(n_ * n_, -1.0, x_.data(), 1, half.data(), 1);
    Rgemm("N", "N", n_, n_, n_, -0.5, left.data(), n_, z_inverse_.data(), n_, 0.5, half.data(), n_);
    d.x.resize(n_ * n_);
    for (sdp_index j = 0; j != n_; ++j) Rcopy(n_, &half[j], n_, &d.x[j * n_], 1);
    Raxpy(n_ * n_, 1.0, half.data(), 1, d.x.data(), 1);
    d.primal_step = longest_step(x_factor_, d.x);
    d.dual_step = longest_step(z_factor_, d.z);
    return d;
  }

  // Nine tenths of the way to the boundary, which the least eigenvalue of inv(L) D inv(L') gives.
  Real longest_step(array& factor, array d) const {
    Rtrsm("L", "L", "N", "N", n_, n_, 1.0, factor.data(), n_, d.data(), n_);
    Rtrsm("R", "L", "T", "N", n_, n_, 1.0, factor.data(), n_, d.data(), n_);
    array values(n_), work(3 * n_);
    sdp_index info = 0;
    Rsyev("N", "L", n_, d.data(), n_, values.data(), work.data(), 3 * n_, info);
    if (info != 0) throw std::runtime_error("the eigenvalues were not found");
    return values[0] < -0.9 ? -0.9 / values[0] : Real(1.0);
  }

  // The lower triangle of <A_i, X A_j inv(Z)>.
  array schur_complement() const {
    array schur(m_ * m_);
    for (sdp_index j = 0; j != m_; ++j) {
      for (sdp_index i = j; i != m_; ++i) {
        for (const sdp_entry& e : p_.a[i]) {
          for (const sdp_entry& f : p_.a[j])
            schur[i + j * m_] +=
                x_[e.col + f.row * n_] * z_inverse_[e.row + f.col * n_] * (e.value * f.value);
        }
      }
    }
    return schur;
  }

  array combination(const array& y) const {
    array sum(n_ * n_);
    for (sdp_index i = 0; i != m_; ++i) {
      for (const sdp_entry& e : p_.a[i]) sum[e.row + e.col * n_] += e.value * y[i];
    }
    return sum;
  }

  array product(array& a, array& b) const {
    array c(n_ * n_);
    Rgemm("N", "N", n_, n_, n_, 1.0, a.data(), n_, b.data(), n_, 0.0, c.data(), n_);
    return c;
  }

  static array cholesky(array a, sdp_index n) {
    sdp_index info = 0;
    Rpotrf("L", n, a.data(), n, info);
    if (info != 0) throw std::runtime_error("the precision is too low for this tolerance");
    return a;
  }

  sdp_problem p_;
  sdp_index n_, m_;
  array x_, y_, z_, x_factor_, z_factor_, z_inverse_, schur_factor_;
};

}  // namespace
