// The command line. CLI11 is slow to compile, so only this file sees it: each subcommand is a plain struct
// of options and a run() function in a file of its own.
#include <iostream>
#include <memory>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include "cli/convert.hpp"
#include "cli/exit_code.hpp"
#include "cli/info.hpp"
#include "cli/multiply.hpp"
#include "cli/sibling.hpp"
#include "cli/solve.hpp"
#include "cli/spectra.hpp"
#include "cli/tune.hpp"
#include "platform/console.hpp"
#include "platform/printable.hpp"

namespace qdblas::cli {
namespace {

constexpr const char* input_help =
    "Matrix Market, a table, Rutherford-Boeing or .npy, maybe gzipped; - for the standard input";

// Makes the subcommand call run(options), and returns the options for its flags to fill.
template <class Options>
Options& options_of(CLI::App& command) {
  const auto options = std::make_shared<Options>();
  command.callback([options] { run(*options); });
  return *options;
}

void add_choice(CLI::App& command, const char* names, std::string& value,
                const std::vector<std::string>& choices, const char* help) {
  const CLI::IsMember member(choices, CLI::ignore_case);
  command.add_option(names, value, help + (" (default: " + value + ")"))
      ->transform(member.description(""))
      ->type_name(CLI::detail::join(choices, "|"));
}

void add_file_options(CLI::App& command, file_options& options) {
  command.add_option("-o,--output", options.output, "Write here, atomically, not to the standard output")
      ->type_name("FILE");
  add_choice(command, "--output-format", options.output_format, {"auto", "matrix-market", "csv"},
             "auto is csv for a name that ends in .csv");
  add_choice(command, "-p,--precision", options.precision, {"dd", "qd"}, "31 or 63 digits");
  command.add_option("--digits", options.digits, "Significant digits to write (default: all)")
      ->check(CLI::Range(1, 1400).description(""))
      ->type_name("N");
  const auto set_formats = [&options](const std::string& list) { options.formats = parse_formats(list); };
  command
      .add_option_function<std::string>(
          "--format", set_formats,
          "The format of the inputs, or one for each, as in triplets,table (default: auto)")
      ->type_name("auto|matrix-market|table|triplets|rutherford-boeing|npy");
  add_choice(command, "--index-base", options.index_base, {"auto", "0", "1"},
             "What triplets count from; auto is 0 if any index is");
  add_choice(command, "--row-labels", options.row_labels, {"auto", "yes", "no"},
             "Whether the first column of a table only names the rows");
  add_choice(command, "--read-as", options.read_as, {"decimal", "double"},
             "Choose double for files that are printed doubles");
  add_choice(command, "--decimal", options.decimal, {"detect", "point", "comma"},
             "The decimal mark of the inputs");
  command.add_flag("-q,--quiet", options.quiet, "Print no summary or progress, only warnings and errors");
}

void add_multiply(CLI::App& app) {
  CLI::App& command = *app.add_subcommand("multiply", "Multiply two matrices, or a matrix and a vector");
  auto& options = options_of<multiply_options>(command);
  command.add_option("A", options.left, input_help)->required()->type_name("FILE");
  command.add_option("B", options.right, "Likewise")->required()->type_name("FILE");
  add_file_options(command, options.files);
  command.footer(R"(The product of two sparse matrices is written as coordinates, and any other as an array.

Examples:
  qdblas multiply A.mtx B.mtx -o C.mtx
  qdblas multiply A.mtx.gz x.csv --precision dd --digits 20
  qdblas multiply A.mtx B.mtx | qdblas multiply - x.mtx)");
}

void add_solve(CLI::App& app) {
  CLI::App& command = *app.add_subcommand("solve", "Solve A x = b, or a least-squares problem");
  auto& options = options_of<solve_options>(command);
  command.add_option("A", options.matrix, input_help)->required()->type_name("FILE");
  command
      .add_option("b", options.right_side,
                  "One column for each right-hand side (default: those in A's file, or A times ones)")
      ->type_name("FILE");
  add_choice(command, "-m,--method", options.method,
             {"auto", "lu", "cholesky", "ldlt", "qr", "svd", "cg", "bicgstab", "gmres"},
             "auto picks a direct method for the matrix; qr is least squares; svd takes any rank");
  command
      .add_option("--rcond", options.rcond,
                  "For svd: values up to R times the largest count as zero (default: 16 max(m, n) u)")
      ->type_name("R");
  command
      .add_option("--tol", options.tolerance,
                  "The backward error to reach (default: 1e-28 in dd, 1e-58 in qd)")
      ->type_name("T");
  add_choice(command, "--preconditioner", options.preconditioner, {"auto", "none", "jacobi", "ilu0", "ic0"},
             "For cg, bicgstab and gmres");
  command.add_option("--max-iterations", options.max_iterations, "Likewise (default: 1000 + 50 n)")
      ->type_name("N");
  command.add_option("--restart", options.restart, "Iterations of gmres between restarts (default: 50)")
      ->type_name("N");
  add_file_options(command, options.files);
  command.footer(R"(A singular matrix or a failure to converge exits with 1, and writes no result.

Examples:
  qdblas solve A.mtx b.mtx -o x.mtx
  qdblas solve A.mtx b.mtx --method svd --rcond 1e-20
  qdblas solve A.mtx --precision dd --method cg --tol 1e-20)");
}

void add_eig(CLI::App& app) {
  CLI::App& command = *app.add_subcommand("eig", "Find the eigenvalues and eigenvectors of a square matrix");
  auto& options = options_of<eig_command>(command);
  command.add_option("A", options.matrix, input_help)->required()->type_name("FILE");
  command.add_option("--vectors", options.vectors, "Write the eigenvectors here, as columns of length 1")
      ->type_name("FILE");
  add_file_options(command, options.files);
  command.footer(
      R"(The values are a column: real and ascending if A is symmetric or Hermitian, and else complex.

Examples:
  qdblas eig A.mtx
  qdblas eig A.mtx -o values.mtx --vectors V.mtx)");
}

void add_svd(CLI::App& app) {
  CLI::App& command = *app.add_subcommand("svd", "Find the singular values and vectors of a matrix");
  auto& options = options_of<svd_command>(command);
  command.add_option("A", options.matrix, input_help)->required()->type_name("FILE");
  command.add_option("--left", options.left, "Write U here")->type_name("FILE");
  command.add_option("--right", options.right, "Write V here")->type_name("FILE");
  add_file_options(command, options.files);
  command.footer(
      R"(The values are a descending column. A = U S V^H, where U and V have a column for each value.

Examples:
  qdblas svd A.mtx
  qdblas svd A.mtx -o values.mtx --left U.mtx --right V.mtx)");
}

void add_convert(CLI::App& app) {
  CLI::App& command = *app.add_subcommand("convert", "Write a matrix again as Matrix Market or CSV");
  auto& options = options_of<convert_options>(command);
  command.add_option("IN", options.input, input_help)->required()->type_name("FILE");
  CLI::Option* const dense =
      command.add_flag("--dense", options.dense, "Write an array, whichever form the input has");
  CLI::Option* const sparse =
      command.add_flag("--sparse", options.sparse, "Write coordinates, likewise")->excludes(dense);
  command
      .add_flag("--rhs", options.right_sides,
                "Write the right-hand sides of a Harwell-Boeing file, not its matrix")
      ->excludes(sparse);
  add_file_options(command, options.files);
  command.footer(R"(Examples:
  qdblas convert A.rua -o A.mtx
  qdblas convert A.txt --format triplets -o A.mtx
  qdblas convert x.mtx -o x.csv)");
}

void add_info(CLI::App& app) {
  options_of<info_options>(*app.add_subcommand("info", "Show the ISA, threads and tuning in force"));
}

void add_tune(CLI::App& app) {
  CLI::App& command =
      *app.add_subcommand("tune", "Find this machine's best tiles and save them as its profile");
  auto& options = options_of<tune_options>(command);
  command.add_flag("--quick", options.quick, "Take seconds, not a minute, on smaller problems");
  command.add_option("-o,--output", options.output, "Write here, not to the profile that qdblas info names")
      ->type_name("FILE");
}

// These are programs of their own, so that this one links none of the peers.
void add_sibling(CLI::App& app, const std::string& name, const char* purpose) {
  CLI::App& command = *app.add_subcommand(name, purpose);
  command.prefix_command()->set_help_flag();
  command.callback([&command, name] { run_sibling("qdblas-" + name, command.remaining()); });
}

int report(const char* message, int exit_code) {
  std::cerr << "qdblas: " << detail::printable(message) << '\n';
  return exit_code;
}

int parse_and_run(int argc, char** argv) {
  CLI::App app("Linear algebra in double-double (31 digits) and quad-double (63 digits) arithmetic.",
               "qdblas");
  app.set_version_flag("--version", "qdblas " QDBLAS_VERSION);
  app.require_subcommand(0, 1);
  add_multiply(app);
  add_solve(app);
  add_eig(app);
  add_svd(app);
  add_convert(app);
  add_info(app);
  add_tune(app);
  add_sibling(app, "bench", "Time qdblas beside its peers");
  add_sibling(app, "reproduce", "Rerun the experiments of the papers behind qdblas");

  app.footer(R"(Examples:
  qdblas multiply A.mtx B.mtx -o C.mtx
  qdblas solve A.mtx b.mtx -o x.mtx
  qdblas multiply --help

Exit status: 0 on success, 1 when the computation fails, 2 on bad usage or input.)");
  try {
    app.parse(argc, argv);
  } catch (const CLI::Success& request) {
    return app.exit(request);
  } catch (const CLI::ParseError& error) {
    if (app.get_subcommands().empty() && argc > 1 && argv[1][0] != '-') {
      throw std::invalid_argument("unknown subcommand " + detail::excerpt(argv[1]) + "; see qdblas --help");
    }
    const std::string command =
        app.get_subcommands().empty() ? "" : app.get_subcommands()[0]->get_name() + " ";
    return report((error.what() + ("; see qdblas " + command + "--help")).c_str(), exit_bad_input);
  }
  if (!app.get_subcommands().empty()) return exit_success;
  std::cerr << app.help();
  return exit_bad_input;
}

}  // namespace
}  // namespace qdblas::cli

// A subcommand reports bad usage or input as read_error, std::invalid_argument or std::length_error.
int main(int argc, char** argv) {
  using namespace qdblas::cli;
  qdblas::detail::prepare_streams();
  try {
    return parse_and_run(argc, argv);
  } catch (const qdblas::read_error& error) {
    return report(error.what(), exit_bad_input);
  } catch (const std::invalid_argument& error) {
    return report(error.what(), exit_bad_input);
  } catch (const std::length_error& error) {
    return report(error.what(), exit_bad_input);
  } catch (const std::bad_alloc&) {
    return report("out of memory", exit_failure);
  } catch (const std::exception& error) {
    return report(error.what(), exit_failure);
  }
}
