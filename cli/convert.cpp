#include "cli/convert.hpp"

#include <iostream>

#include "cli/outline.hpp"
#include "platform/printable.hpp"

namespace qdblas::cli {
namespace {

template <class T>
void convert(const convert_options& options) {
  atomic_file output = open_output(options.files);
  const storage form = options.dense    ? storage::dense
                       : options.sparse ? storage::sparse
                                        : storage::as_in_file;
  matrix_file<T> file = read_input<T>(options.input, options.files, input_role::first, form);
  if (options.right_sides && !file.rhs)
    throw std::invalid_argument(options.input + " has no right-hand sides");
  if (options.right_sides) file = take_right_sides(file);
  if (file.rhs) warn("the right-hand sides of " + options.input + " are left out; --rhs converts them");
  const std::string source = (options.right_sides ? "the right-hand sides of " : "") + options.input;
  write_output(output, file, options.files, source + " in " + precision_name(T::limb_count) + ", by qdblas");
  if (!options.files.quiet)
    std::cerr << outline(file).description() << "  (" << detail::printable(source) << ")\n";
}

}  // namespace

void run(const convert_options& options) {
  if (options.files.formats.size() > 1)
    throw std::invalid_argument("convert has one input, and takes one --format");
  in_chosen_precision(options.files, [&]<class T>(T /*precision*/) { convert<T>(options); });
}

}  // namespace qdblas::cli
