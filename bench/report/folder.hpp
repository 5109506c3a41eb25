// The files that --report DIR writes: NAME.json and NAME.html.
#pragma once

#include <filesystem>
#include <ostream>
#include <stdexcept>

#include "platform/atomic_file.hpp"

namespace qdblas::bench {

class report_folder {
 public:
  // Fails at once if the files cannot be written, so make it before the long computation.
  report_folder(const std::string& folder, const std::string& name) try
      : json_(made(folder) / (name + ".json")), html_(std::filesystem::path(folder) / (name + ".html")) {
  } catch (const std::system_error& error) {
    throw std::invalid_argument("cannot write a report in '" + folder + "': " + error.code().message());
  }

  void write(const std::string& json_text, const std::string& html_text) {
    json_.stream() << json_text;
    html_.stream() << html_text;
    json_.commit();
    html_.commit();
  }

 private:
  static std::filesystem::path made(const std::string& folder) {
    std::filesystem::create_directories(folder);
    return folder;
  }

  atomic_file json_, html_;
};

}  // namespace qdblas::bench
