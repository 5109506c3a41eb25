// The output files of a command that has several results.
#pragma once

#include <deque>
#include <filesystem>

#include "cli/file_options.hpp"
#include "cli/outline.hpp"

namespace qdblas::cli {

// All are opened before the work. The first is that of -o, and the others may be absent.
class destinations {
 public:
  destinations(const file_options& options, std::initializer_list<std::optional<std::string>> others) {
    add(options, options.output);
    for (const auto& path : others) path ? add(options, *path) : void(all_.emplace_back());
  }

  template <class T>
  void write(std::size_t index, const matrix_file<T>& result, const std::string& what,
             const std::string& source) {
    if (auto& each = all_[index])
      write_draft(each->file, result, each->options,
                  what + " of " + source + " in " + precision_name(T::limb_count) + ", by qdblas");
  }

  // Only now are the old files replaced, so a full disk leaves no mixture of old and new.
  void commit() {
    for (auto& each : all_) {
      if (each) each->file.commit();
    }
  }

 private:
  struct destination {
    explicit destination(file_options given) : options(std::move(given)), file(open_output(options)) {}

    file_options options;
    atomic_file file;
  };

  static std::filesystem::path resolved(const std::string& path) {
    std::error_code unknown;
    const auto found = std::filesystem::weakly_canonical(std::filesystem::absolute(path, unknown), unknown);
    return unknown || path == "-" ? std::filesystem::path(path) : found;
  }

  void add(file_options options, const std::string& path) {
    for (const auto& each : all_) {
      if (each && path != "/dev/null" && resolved(each->options.output) == resolved(path))
        throw std::invalid_argument("two results cannot both go to " +
                                    (path == "-" ? "the standard output" : path));
    }
    options.output = path;
    all_.emplace_back(std::in_place, std::move(options));
  }

  std::deque<std::optional<destination>> all_;
};

}  // namespace qdblas::cli
