// P A P^T = L D L^H, or L D L^T for a complex symmetric A, where D has blocks of order 1 and 2.
#pragma once

#include "solvers/blocks/bands.hpp"

namespace qdblas::detail {

// In the lower triangle, as LAPACK stores it: an exchange leaves the earlier columns of L alone. Before a
// block of order 1, row k was exchanged with row pivots[k]. For one of order 2, both entries are ~p, and row
// k + 1 was exchanged with row p. A zero pivot does not stop it.
void factor_ldlt(const block_out& a, mirror kind, int64_t* pivots);

// Turns that into a plain unit triangle L. The entry that a block of D has below its diagonal moves above it.
// The rest take this form.
void separate_ldlt_factors(const block_out& factors, const int64_t* pivots);

void require_regular_pivots(const block_in& factors, const int64_t* pivots);  // or throws singular_matrix
void solve_ldlt(const block_in& factors, mirror kind, const int64_t* pivots, const block_out& b);
void solve_block_diagonal(const block_in& factors, mirror kind, const int64_t* pivots, const block_out& b);

// Two steps of a factorisation by panels, in which the columns from k on stand for A - L W^H. L is the
// columns of A before k, as many as W = L D has. The first brings rows k and on of column j up to date, in
// `column`.
void fetch_symmetric_column(const block_in& a, const block_in& w, mirror kind, int64_t k, int64_t j,
                            const block_out& column);
// The second takes one or two such columns as the pivot's, and writes D and L in their place in A.
void store_pivot_columns(const block_in& fetched, mirror kind, int64_t k, const block_out& a);

// P, in the form that exchange_rows takes.
std::vector<int64_t> row_exchanges(const int64_t* pivots, int64_t n);

// Calls body(k, order) for each block of D.
template <class Body>
void for_each_pivot(const int64_t* pivots, int64_t n, const Body& body) {
  for (int64_t k = 0; k < n; k += pivots[k] < 0 ? 2 : 1) body(k, pivots[k] < 0 ? 2 : 1);
}

}  // namespace qdblas::detail
