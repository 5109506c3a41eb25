// Benchmark results as a table, as JSON and as a web page.
#pragma once

#include <iosfwd>

#include "bench/harness/measure.hpp"
#include "bench/report/document.hpp"

namespace qdblas::bench {

void print_heading(std::ostream& out);
void print_result(std::ostream& out, const result& measured);
void print_summary(std::ostream& out, const ceiling_rates& ceilings);

// For a sweep: the speed-up of our slower layout over the quickest libqd loop, against the order.
void print_sweep(std::ostream& out, const std::vector<result>& results);
void print_spectra(std::ostream& out, const std::vector<result>& results);  // if there are any
void print_routines(std::ostream& out, const std::vector<result>& results);
std::vector<plot> sweep_plots(const std::vector<result>& results);

std::string to_json(const std::vector<result>& results, const ceiling_rates& ceilings);
std::string to_html(const std::vector<result>& results, const ceiling_rates& ceilings, bool is_sweep);

}  // namespace qdblas::bench
