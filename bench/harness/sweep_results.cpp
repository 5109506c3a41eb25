// Results as ratios against the order.
#include <algorithm>
#include <ostream>

#include "bench/harness/results.hpp"
#include "bench/harness/spectra.hpp"

namespace qdblas::bench {
namespace {

double least_speed_up(const result& measured) {
  double ours = NAN, theirs = NAN;
  for (const timing& each : measured.timings) {
    if (each.name.starts_with("qdblas")) {
      ours = std::fmin(ours, each.rate);
    } else {
      theirs = std::fmax(theirs, each.rate);
    }
  }
  return ours / theirs;
}

}  // namespace

// The results come by precision, then by kernel, then by order.
std::vector<plot> sweep_plots(const std::vector<result>& results) {
  std::vector<plot> plots;
  const result* previous = nullptr;
  for (const result& measured : results) {
    if (previous == nullptr || measured.precision != previous->precision) {
      plots.push_back(
          {plot::style::lines,
           std::string(measured.precision == "dd" ? "DD" : "QD") + ": times faster than the libqd loop",
           "order n",
           {},
           {}});
    }
    plot& drawing = plots.back();
    if (drawing.data.empty() || measured.kernel != drawing.data.back().name)
      drawing.data.push_back({measured.kernel});
    if (drawing.data.size() == 1) drawing.labels.push_back(measured.size);
    drawing.data.back().values.push_back(least_speed_up(measured));
    previous = &measured;
  }
  return plots;
}

void print_sweep(std::ostream& out, const std::vector<result>& results) {
  section ratios{"Our slower layout beside the quickest loop"};
  for (const plot& drawing : sweep_plots(results)) {
    table& rows = ratios.tables.emplace_back(table{drawing.title, {"n"}});
    rows.columns.insert(rows.columns.end(), drawing.labels.begin(), drawing.labels.end());
    for (const series& each : drawing.data) {
      std::vector<cell>& row = rows.rows.emplace_back(1, each.name);
      row.insert(row.end(), each.values.begin(), each.values.end());
    }
  }
  print_section(out, ratios);
}

void print_spectra(std::ostream& out, const std::vector<result>& results) {
  table rows{"", {"kernel", "precision", "n", "GEMMs"}};
  for (const result& measured : results) {
    if (measured.timings.size() < 2 || measured.timings[1].name != one_gemm) continue;
    rows.rows.emplace_back();
    for (const std::string& cell : {measured.kernel, measured.precision, measured.size,
                                    three_digits(measured.timings[1].rate / measured.timings[0].rate)})
      rows.rows.back().emplace_back(cell);
  }
  section multiples{"Eigenvalues and singular values: the time, in real GEMMs of the same order"};
  multiples.tables.push_back(rows);
  if (!rows.rows.empty()) print_section(out, multiples);
}

void print_routines(std::ostream& out, const std::vector<result>& results) {
  section ratios{
      "Times faster than the libqd loop (time for a multiply-add, over that of our real GEMV, GEMM, LU or "
      "QR)"};
  const result* previous = nullptr;
  for (const result& measured : results) {
    if (previous == nullptr || measured.precision != previous->precision)
      ratios.tables.push_back({measured.precision == "dd" ? "DD" : "QD", {"n"}});
    table& rows = ratios.tables.back();
    if (rows.rows.empty() || measured.kernel != previous->kernel) rows.rows.emplace_back(1, measured.kernel);
    if (rows.rows.size() == 1) rows.columns.push_back(measured.size);
    std::string faster = "-", slower;
    for (const timing& each : measured.timings) {
      const double ratio = measured.timings[0].rate / each.rate;
      if (each.name == "libqd") faster = three_digits(ratio);
      if (each.name.starts_with("qdblas, ")) slower = text(" (%.2f)", 1 / ratio);
    }
    rows.rows.back().emplace_back(faster + slower);
    previous = &measured;
  }
  print_section(out, ratios);
}

}  // namespace qdblas::bench
