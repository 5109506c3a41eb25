// A document as one web page.
#include <algorithm>

#include <qdblas/qdblas.h>
#include <qdblas/runtime.hpp>

#include "bench/report/document.hpp"
#include "platform/printable.hpp"

namespace qdblas::bench {
namespace {

constexpr const char* style = R"(
body { font: 15px/1.45 system-ui, sans-serif; color: #222; background: white; max-width: 68em; margin: auto;
       padding: 1em }
h2 { margin-top: 2em; border-bottom: 1px solid #ccc }
p { max-width: 50em }
.wide { overflow-x: auto; margin: 1em 0 }
table { border-collapse: collapse; font-size: 13px; font-variant-numeric: tabular-nums }
th, td { padding: 2px 10px; text-align: left; white-space: nowrap }
th { border-bottom: 1px solid #888 }
tr:nth-child(even) { background: #f4f5f7 }
.number { text-align: right }
.digits { font-family: monospace }
.caption { font-weight: 600; margin-bottom: -0.6em }
svg { max-width: 100%; height: auto }
)";

std::string element(const std::string& name, const std::string& words, const std::string& kind = "") {
  return "<" + name + (kind.empty() ? "" : " class=\"" + kind + "\"") + ">" + markup_safe(words) + "</" +
         name + ">";
}

// Long numbers line up digit by digit.
const char* class_of(const cell& entry) {
  const bool is_long_number =
      entry.shown.size() > 16 && entry.shown.find_first_not_of("0123456789+-.e") == std::string::npos;
  return entry.number ? "number" : is_long_number ? "digits" : "";
}

std::string table_markup(const table& grid) {
  std::string html = element("p", grid.caption, "caption") + "\n<div class=\"wide\"><table>\n<tr>";
  for (std::size_t c = 0; c != grid.columns.size(); ++c) {
    const auto has_number = [c](const std::vector<cell>& row) { return c < row.size() && row[c].number; };
    html += element("th", grid.columns[c], std::ranges::any_of(grid.rows, has_number) ? "number" : "");
  }
  for (const auto& row : grid.rows) {
    html += "</tr>\n<tr>";
    for (const cell& entry : row) html += element("td", entry.shown, class_of(entry));
  }
  return html + "</tr>\n</table></div>\n";
}

std::string machine_markup() {
  const runtime_info info = runtime();
  const table facts{"This run",
                    {"", ""},
                    {{"Version", qdblas_version()},
                     {"Processor", info.cpu},
                     {"Compiler", QDBLAS_COMPILER},
                     {"ISA", info.isa},
                     {"Threads", std::to_string(info.threads)},
                     {"Tuning profile", info.profile_loaded ? info.profile_path : "the shipped defaults"}}};
  table tuning{"Tuning in force", {"parameter", "value"}};
  for (const tuning_parameter& each : info.parameters) tuning.rows.push_back({each.name, each.value});
  return table_markup(facts) + "<details><summary>Tuning parameters</summary>\n" + table_markup(tuning) +
         "</details>\n";
}

}  // namespace

std::string markup_safe(const std::string& words) {
  std::string safe;
  for (const char c : detail::printable(words))
    safe += c == '&'   ? "&amp;"
            : c == '<' ? "&lt;"
            : c == '>' ? "&gt;"
            : c == '"' ? "&quot;"
                       : std::string(1, c);
  return safe;
}

std::string to_html(const std::string& title, const std::string& summary, const std::vector<section>& parts) {
  std::string contents, body;
  for (std::size_t i = 0; i != parts.size(); ++i) {
    contents += text("<li><a href=\"#part%zu\">", i) + markup_safe(parts[i].title) + "</a></li>\n";
    body += text("<section id=\"part%zu\">", i) + element("h2", parts[i].title) + '\n';
    for (const std::string& paragraph : parts[i].introduction) body += element("p", paragraph) + '\n';
    for (const plot& drawing : parts[i].plots) body += to_svg(drawing);
    for (const table& grid : parts[i].tables) body += table_markup(grid);
    for (const std::string& paragraph : parts[i].remarks) body += element("p", paragraph) + '\n';
    body += "</section>\n";
  }
  return "<!DOCTYPE html>\n<html lang=\"en\">\n<head><meta charset=\"utf-8\">"
         "<meta name=\"viewport\" content=\"width=device-width\">\n" +
         element("title", title) + "\n<style>" + style + "</style></head>\n<body>\n" + element("h1", title) +
         element("p", summary) + '\n' + machine_markup() + "<ul>\n" + contents + "</ul>\n" + body +
         "</body>\n</html>\n";
}

}  // namespace qdblas::bench
