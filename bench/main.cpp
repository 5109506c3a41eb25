// The program behind `qdblas bench`. It is separate so that qdblas itself links none of the peers.
#include <omp.h>

#include <algorithm>
#include <iostream>
#include <set>

#include <qdblas/runtime.hpp>

#include "bench/harness/program.hpp"
#include "bench/harness/results.hpp"
#include "bench/harness/routines.hpp"
#include "bench/harness/sweep.hpp"
#include "bench/report/folder.hpp"

namespace qdblas::bench {
namespace {

struct options {
  suite_options suites;
  measure_options measuring;
  std::vector<std::string> kernels;
  std::string precision, isa, json;
  std::optional<std::string> report;
  int threads = 1;
  bool all = false, large = false, list = false, quick = false, default_tuning = false, sweep = false,
       routines = false;
};

void describe(CLI::App& app, options& given) {
  app.add_option("matrices", given.suites.matrices,
                 "Matrix Market files to time SpMV and SpGEMM on, instead of the standard list");
  app.add_option("-k,--kernel", given.kernels, "Only these kernels, separated by commas; see --list")
      ->delimiter(',')
      ->allow_extra_args(false);
  app.add_option("-s,--size", given.suites.sizes, "Only these sizes: N, MxN, MxNxK or a name from --list")
      ->delimiter(',')
      ->allow_extra_args(false);
  app.add_option("-p,--precision", given.precision, "Only this precision")
      ->check(CLI::IsMember({"double", "dd", "qd"}));
  app.add_option("--peers", given.measuring.peers,
                 "Only these peers: libqd, float128, mpfr, arb, openblas, cholmod or none")
      ->delimiter(',')
      ->allow_extra_args(false)
      ->check(
          CLI::IsMember({"libqd", "float128", "mpfr", "arb", "openblas", "cholmod", "none"}, CLI::ignore_case)
              .description(""));
  app.add_option("--isa", given.isa, "Run qdblas on this ISA: avx512, avx2, neon or scalar");
  app.add_option("-t,--threads", given.threads, "Threads for qdblas (default 1)")
      ->check(CLI::Range(1, 4096).description(""));
  app.add_option("--json", given.json, "Also write the results to this file");
  app.add_option("--report", given.report, "Also write bench.json and bench.html in this folder")
      ->type_name("DIR");
  app.add_flag("--sweep", given.sweep,
               "Time the everyday operations from order 2 to 1024, beside plain libqd loops")
      ->excludes("matrices");
  app.add_flag(
         "--routines", given.routines,
         "Time the BLAS and LAPACK routines, real and complex, beside GEMM or GEMV and plain libqd loops")
      ->excludes("matrices", "--sweep");
  app.add_flag("--all", given.all, "Run the standard list as well as the given files");
  app.add_flag("--large", given.large, "Include sizes beyond the caches, which take minutes");
  app.add_flag("--quick", given.quick, "One short round, for a rough figure");
  app.add_flag("--default-tuning", given.default_tuning, "Ignore the tuning profile");
  app.add_flag("--list", given.list, "Name the comparisons without running them");
  app.footer(R"(Examples:
  qdblas bench --kernel gemm --size 256,1024 --precision qd
  qdblas bench my-matrix.mtx --threads 4 --json results.json)");
}

bool admits(const std::vector<std::string>& wanted, const std::string& value) {
  return wanted.empty() || std::find(wanted.begin(), wanted.end(), value) != wanted.end();
}

std::vector<comparison> selected_comparisons(const options& given) {
  std::vector<comparison> chosen = given.sweep      ? sweep_comparisons(given.suites)
                                   : given.routines ? routine_comparisons(given.suites)
                                                    : all_comparisons(given.suites);
  std::vector<std::string> sizes = given.suites.sizes;
  for (const std::string& path : given.suites.matrices) {
    if (!given.all) sizes.push_back(matrix_label(path));
  }
  std::set<std::string> kernels;
  for (const comparison& each : chosen) kernels.insert(each.kernel);
  for (const std::string& kernel : given.kernels) {
    if (!kernels.contains(kernel))
      throw std::invalid_argument("there is no kernel '" + kernel + "' to time; see qdblas bench --list");
  }
  std::erase_if(chosen, [&](const comparison& each) {
    return !admits(given.kernels, each.kernel) || !admits(sizes, each.size) ||
           (!given.precision.empty() && each.precision != given.precision) ||
           (each.large && !given.large && !given.list && sizes.empty());
  });
  if (chosen.empty()) throw std::invalid_argument("no comparison matches; see qdblas bench --list");
  return chosen;
}

void run(options given) {
  if (!given.isa.empty()) set_isa(given.isa);
  if (given.default_tuning) use_default_tuning();
  if (given.sweep) given.measuring = {0.002, 12, given.measuring.peers};
  if (given.routines) given.measuring = {0.002, 5, given.measuring.peers, 0.5};
  if (given.quick) given.measuring = {0.01, 1, given.measuring.peers};
  omp_set_num_threads(given.threads);
  const std::vector<comparison> chosen = selected_comparisons(given);
  if (given.list) {
    for (const comparison& each : chosen)
      std::cout << each.kernel << ' ' << each.precision << ' ' << each.size
                << (each.large ? " (large)\n" : "\n");
    return;
  }

  std::optional<atomic_file> json;
  if (!given.json.empty()) json.emplace(given.json);
  std::optional<report_folder> report;
  if (given.report) report.emplace(*given.report, "bench");
  std::ostream& table = given.json == "-" ? std::cerr : std::cout;
  std::vector<result> results;
  ceiling_rates ceilings;
  print_heading(table);
  for (const comparison& each : chosen)
    print_result(table, results.emplace_back(measure(each, given.measuring, ceilings)));
  print_summary(table, ceilings);
  if (given.sweep) print_sweep(table, results);
  if (given.routines) print_routines(table, results);
  print_spectra(table, results);
  if (json) {
    json->stream() << to_json(results, ceilings);
    json->commit();
  }
  if (report) report->write(to_json(results, ceilings), to_html(results, ceilings, given.sweep));
}

}  // namespace
}  // namespace qdblas::bench

int main(int argc, char** argv) {
  return qdblas::bench::run_program<qdblas::bench::options>(
      argc, argv, "qdblas bench",
      "Times qdblas beside the peers that are installed, and checks each result against MPFR.");
}
