#include "bench/harness/results.hpp"

#include <algorithm>
#include <ostream>

#include "bench/report/document.hpp"
#include "bench/report/json.hpp"

namespace qdblas::bench {
namespace {

constexpr const char* how_to_read =
    "Times are per unit of work. Speed-up is qdblas over that peer. Errors are in units of\n"
    "2^-106 (dd) or 2^-212 (qd), against MPFR. The peers' own loops use one thread.";

std::string remark_on_limit(const result& measured) {
  const double share = measured.share_of_limit;
  if (measured.limit == ceiling::none) return "per " + measured.unit;
  if (measured.limit == ceiling::fma_peak)
    return text("%.1f%% of FMA peak (%.1f slots per %s)", 100 * share, 1 / share, measured.unit.c_str());
  return text("%.0f%% of memory bandwidth", 100 * share);
}

const char* name_of(ceiling limit) {
  constexpr const char* names[] = {"none", "fma_peak", "read_bandwidth", "add_bandwidth"};
  return names[static_cast<int>(limit)];
}

double speed_up(const result& measured, const timing& peer) { return measured.timings[0].rate / peer.rate; }

const std::vector<std::string>& column_names() {
  static const std::vector<std::string> names{"kernel", "", "size", "library", "ns", "speed-up", "error", ""};
  return names;
}

std::vector<cell> row_of(const result& measured, const timing& each) {
  const cell time = 1e9 / each.rate, error = each.error ? cell(*each.error) : cell();
  if (&each == measured.timings.data())
    return {measured.kernel, measured.precision,       measured.size, each.name, time, "",
            error,           remark_on_limit(measured)};
  cell ratio = speed_up(measured, each);
  ratio.shown += 'x';
  return {"", "", "", each.name, time, ratio, error, ""};
}

// The widths are fixed, because rows are printed as they are measured.
void print_row(std::ostream& out, const std::vector<cell>& cells) {
  const auto at = [&](std::size_t c) { return cells[c].shown.c_str(); };
  std::string line =
      text("%-23s %-3s %-13s %-28s %10s %9s %9s  %s", at(0), at(1), at(2), at(3), at(4), at(5), at(6), at(7));
  out << line.erase(line.find_last_not_of(' ') + 1) << '\n';
}

std::vector<std::string> summary_of(const ceiling_rates& ceilings) {
  std::vector<std::string> lines;
  for (const auto& [limit, rate] : ceilings) {
    lines.push_back(text(limit == ceiling::fma_peak
                             ? "FMA peak: %.1f G multiply-adds/s; a slot is the time of one."
                         : limit == ceiling::read_bandwidth ? "Memory bandwidth, reading: %.1f GB/s."
                                                            : "Memory bandwidth, z = x + y: %.1f GB/s.",
                         rate / 1e9));
  }
  return lines;
}

// Where a peer was built in several ways, its fastest counts.
plot speed_ups_over(const std::string& peer, const std::vector<result>& results) {
  plot drawing{plot::style::bars, "Speed-up over " + peer, "", {}, {{"DD"}, {"QD"}}};
  for (const result& measured : results) {
    double least = NAN;
    for (const timing& each : measured.timings) {
      if (each.name.starts_with(peer)) least = std::fmin(least, speed_up(measured, each));
    }
    if (std::isnan(least)) continue;
    const std::string label = measured.kernel + ' ' + measured.size;
    const auto place =
        static_cast<std::size_t>(std::ranges::find(drawing.labels, label) - drawing.labels.begin());
    if (place == drawing.labels.size()) drawing.labels.push_back(label);
    for (series& each : drawing.data) each.values.resize(drawing.labels.size(), NAN);
    drawing.data[measured.precision == "dd" ? 0 : 1].values[place] = least;
  }
  return drawing;
}

}  // namespace

void print_heading(std::ostream& out) {
  out << machine_summary() << '\n' << how_to_read << "\n\n";
  print_row(out, {column_names().begin(), column_names().end()});
}

void print_result(std::ostream& out, const result& measured) {
  for (const timing& each : measured.timings) print_row(out, row_of(measured, each));
  out.flush();
}

void print_summary(std::ostream& out, const ceiling_rates& ceilings) {
  out << '\n';
  for (const std::string& line : summary_of(ceilings)) out << line << '\n';
}

std::string to_html(const std::vector<result>& results, const ceiling_rates& ceilings, bool is_sweep) {
  section ratios{"Speed-ups", summary_of(ceilings)};
  for (const char* peer : {"libqd", "MPFR", "Arb", "float128"}) {
    if (plot drawing = speed_ups_over(peer, results); !drawing.labels.empty())
      ratios.plots.push_back(std::move(drawing));
  }
  if (is_sweep) ratios.plots = sweep_plots(results);
  table all{"Every contender", column_names()};
  for (const result& measured : results) {
    for (const timing& each : measured.timings) all.rows.push_back(row_of(measured, each));
  }
  std::string legend = how_to_read;
  std::ranges::replace(legend, '\n', ' ');
  return to_html("qdblas bench", "qdblas beside its peers, timed in one run on the same data.",
                 {ratios, {"Measurements", {legend}, {all}}});
}

std::string to_json(const std::vector<result>& results, const ceiling_rates& ceilings) {
  json root = report_heading("qdblas-bench");
  for (const auto& [limit, rate] : ceilings) root["ceilings"][name_of(limit)] = rate;
  for (const result& measured : results) {
    json entry = {{"kernel", measured.kernel},
                  {"precision", measured.precision},
                  {"size", measured.size},
                  {"unit", measured.unit},
                  {"ceiling", name_of(measured.limit)},
                  {"share_of_ceiling", measured.share_of_limit}};
    for (const timing& each : measured.timings) {
      json& library = entry["libraries"].emplace_back(
          json{{"name", each.name}, {"per_second", each.rate}, {"speed_up", speed_up(measured, each)}});
      if (each.error) library["error"] = *each.error;
    }
    root["results"].push_back(entry);
  }
  return json_text(root);
}

}  // namespace qdblas::bench
