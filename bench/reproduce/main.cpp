// The program behind `qdblas reproduce`.
#include <omp.h>

#include "bench/harness/program.hpp"
#include "bench/report/folder.hpp"
#include "bench/report/json.hpp"
#include "bench/reproduce/experiment.hpp"
#include "platform/console.hpp"

namespace qdblas::bench {
namespace {

struct options {
  std::vector<std::string> names;
  std::optional<std::string> report;
  int threads = 1;
  bool list = false, quick = false;
};

void describe(CLI::App& app, options& given) {
  app.add_option("names", given.names, "Only these experiments")->type_name("NAME");
  app.add_flag("--list", given.list, "Name the experiments without running them");
  app.add_flag("--quick", given.quick, "Smaller sizes and rough times, in seconds instead of minutes");
  app.add_option("--report", given.report, "Also write reproduce.json and reproduce.html in this folder")
      ->type_name("DIR");
  app.add_option("-t,--threads", given.threads, "Threads for qdblas (default 1)")
      ->check(CLI::Range(1, 4096).description(""));
  app.footer(R"(A wrong value exits with 1. Times are shown, and never checked.

Examples:
  qdblas reproduce --quick
  qdblas reproduce quadratic fft --report results)");
}

std::vector<experiment> selected_experiments(const std::vector<std::string>& names) {
  std::vector<experiment> chosen;
  for (const std::string& name : names) {
    const auto found = std::ranges::find(all_experiments(), name, &experiment::name);
    if (found == all_experiments().end())
      throw std::invalid_argument("there is no experiment '" + name + "'; see qdblas reproduce --list");
    chosen.push_back(*found);
  }
  return names.empty() ? all_experiments() : chosen;
}

// A terminal sees each step on one line that is rewritten. A log sees one line for the experiment.
trial perform(const experiment& each, bool quick, const std::string& place) {
  const bool on_terminal = detail::has_terminal();
  trial run{.quick = quick};
  run.progress = [=](const std::string& step) {
    if (on_terminal) std::cerr << '\r' << place << each.name << ' ' << step << "\033[K";
  };
  run.report = {std::string(each.name) + ": " + each.title, {std::string("After ") + each.source + '.'}};
  std::cerr << place << each.name << (on_terminal ? "" : "\n");
  each.run(run);
  if (on_terminal) std::cerr << "\r\033[K";
  for (const check& made : run.checks) {
    if (!made.passed) run.report.remarks.push_back("WRONG: expected " + made.what + '.');
  }
  return run;
}

json to_json(const experiment& each, const trial& run) {
  json entry = {{"name", each.name},
                {"title", each.title},
                {"source", each.source},
                {"method", run.report.introduction},
                {"remarks", run.report.remarks}};
  for (const table& grid : run.report.tables) {
    json& saved = entry["tables"].emplace_back(json{{"caption", grid.caption}, {"columns", grid.columns}});
    for (const auto& row : grid.rows) {
      json& cells = saved["rows"].emplace_back(json::array());
      for (const cell& value : row) cells.push_back(value.number ? json(*value.number) : json(value.shown));
    }
  }
  for (const check& made : run.checks)
    entry["checks"].push_back({{"what", made.what}, {"passed", made.passed}});
  return entry;
}

void run(const options& given) {
  const std::vector<experiment> chosen = selected_experiments(given.names);
  if (given.list) {
    for (const experiment& each : chosen)
      std::cout << text("%-14s %s (%s)\n", each.name, each.title, each.source);
    return;
  }
  std::optional<report_folder> report;
  if (given.report) report.emplace(*given.report, "reproduce");
  omp_set_num_threads(given.threads);
  std::cout << machine_summary() << std::endl;

  json root = report_heading("qdblas-reproduce");
  root["quick"] = given.quick;
  std::vector<section> sections;
  int64_t checked = 0, wrong = 0;
  for (const experiment& each : chosen) {
    const trial done = perform(each, given.quick, text("[%zu/%zu] ", sections.size() + 1, chosen.size()));
    print_section(std::cout, sections.emplace_back(done.report));
    root["experiments"].push_back(to_json(each, done));
    checked += std::ssize(done.checks);
    wrong += std::ranges::count(done.checks, false, &check::passed);
  }
  const std::string verdict =
      wrong == 0 ? "All " + std::to_string(checked) + " checks of values passed"
                 : std::to_string(wrong) + " of " + std::to_string(checked) + " values are wrong";
  const std::string summary =
      verdict + (given.quick ? ". This was a quick run, so its times are rough." : ".");
  std::cout << '\n' << summary << '\n';
  if (report) report->write(json_text(root), to_html("qdblas reproduce", summary, sections));
  if (wrong != 0) throw std::runtime_error(verdict);
}

}  // namespace
}  // namespace qdblas::bench

int main(int argc, char** argv) {
  return qdblas::bench::run_program<qdblas::bench::options>(
      argc, argv, "qdblas reproduce",
      "Reruns the experiments of the papers behind qdblas, and puts our figures beside theirs.");
}
