// Turns a solver's reports into stages of the progress line.
#pragma once

#include <qdblas/solve_report.hpp>

#include "cli/outline.hpp"
#include "cli/progress_line.hpp"

namespace qdblas::cli {

// Empty unless the line is shown. `tolerance` is the backward error at which the solver stops.
solve_progress solver_progress(progress_line& line, const outline& a, double tolerance);

}  // namespace qdblas::cli
