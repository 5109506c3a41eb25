// The main function of a program that `qdblas` runs for a subcommand.
#pragma once

#include <iostream>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include <qdblas/matrix_market.hpp>

#include "platform/printable.hpp"

namespace qdblas::bench {

inline int fail(const char* message, int exit_code) {
  std::cerr << "qdblas: " << detail::printable(message) << '\n';
  return exit_code;
}

// describe(app, options) declares the flags, and run(options) does the work or throws.
template <class Options>
int run_program(int argc, char** argv, const char* name, const char* purpose) noexcept {
  try {
    CLI::App app(purpose, name);
    Options given;
    describe(app, given);
    try {
      app.parse(argc, argv);
    } catch (const CLI::Success& request) {
      return app.exit(request);
    }
    run(given);
    return std::cout.flush() ? 0 : fail("cannot write to the standard output", 1);
  } catch (const CLI::ParseError& error) {
    return fail(error.what(), 2);
  } catch (const read_error& error) {
    return fail(error.what(), 2);
  } catch (const std::logic_error& error) {
    return fail(error.what(), 2);
  } catch (const std::bad_alloc&) {
    return fail("out of memory", 1);
  } catch (const std::exception& error) {
    return fail(error.what(), 1);
  }
}

}  // namespace qdblas::bench
