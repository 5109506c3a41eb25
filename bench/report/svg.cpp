// Bar and line plots on a logarithmic axis.
#include <algorithm>

#include "bench/report/document.hpp"

namespace qdblas::bench {
namespace {

constexpr double width = 760, top = 58, bar_height = 10;

// Okabe and Ito's colours, which colour-blind readers can tell apart.
const char* colour_of(std::size_t index) {
  constexpr const char* colours[] = {"#0072b2", "#d55e00", "#56b4e9", "#e69f00", "#009e73",
                                     "#cc79a7", "#000000", "#999999", "#b8a800"};
  return colours[index % std::size(colours)];
}

bool is_drawable(double value) { return std::isfinite(value) && value > 0; }

// Maps values to pixels, from a round number at or below them all to one above.
class log_axis {
 public:
  log_axis(const plot& drawing, double start, double end) : start_(start), end_(end) {
    double lowest = drawing.kind == plot::style::bars ? 1 : INFINITY, highest = 1 / lowest;
    for (const series& each : drawing.data) {
      for (const double value : each.values) {
        if (!is_drawable(value)) continue;
        lowest = std::min(lowest, value);
        highest = std::max(highest, value);
      }
    }
    if (lowest > highest) lowest = highest = 1;
    base_ = highest / lowest > 500 ? 10 : 2;
    first_ = static_cast<int>(std::floor(std::log(lowest) / std::log(base_)));
    last_ = static_cast<int>(std::floor(std::log(highest) / std::log(base_))) + 1;
  }

  double operator()(double value) const {
    return start_ + (end_ - start_) * (std::log(value) / std::log(base_) - first_) / (last_ - first_);
  }

  [[nodiscard]] std::vector<double> ticks() const {
    std::vector<double> values;
    for (int power = first_; power <= last_; ++power) values.push_back(std::pow(base_, power));
    return values;
  }

 private:
  double start_, end_, base_;
  int first_, last_;
};

std::string label(double x, double y, const std::string& words, const char* anchor = "start") {
  return text(R"(<text x="%.0f" y="%.0f" text-anchor="%s">)", x, y, anchor) + markup_safe(words) +
         "</text>\n";
}

std::string box(double x, double y, double length, const char* colour) {
  return text(R"(<rect x="%.0f" y="%.0f" width="%.0f" height="%.0f" fill="%s"/>)", x, y, length, bar_height,
              colour);
}

std::string rule(double x1, double y1, double x2, double y2, double tick) {
  return text(R"(<path d="M%.0f %.0fL%.0f %.0f" stroke="%s"/>)", x1, y1, x2, y2, tick == 1 ? "#222" : "#ddd");
}

std::string framed(const plot& drawing, double height, const std::string& marks) {
  std::string svg =
      text(R"(<svg xmlns="http://www.w3.org/2000/svg" role="img" width="%.0f" height="%.0f" )"
           R"(viewBox="0 0 %.0f %.0f" font-family="sans-serif" font-size="11">)",
           width, height, width, height) +
      "\n<title>" + markup_safe(drawing.title) + "</title>" +
      R"(<rect width="100%" height="100%" fill="white"/><g font-size="13" font-weight="bold">)" +
      label(0, 14, drawing.title) + "</g>";
  double x = 0;
  for (std::size_t s = 0; s != drawing.data.size(); ++s) {
    svg += box(x, 23, bar_height, colour_of(s)) + label(x + 14, 32, drawing.data[s].name);
    x += 30 + 6.5 * static_cast<double>(drawing.data[s].name.size());
  }
  return svg + marks + "</svg>\n";
}

std::string bars(const plot& drawing) {
  std::size_t longest = 0;
  for (const std::string& words : drawing.labels) longest = std::max(longest, words.size());
  const double left = std::min(20 + 6.5 * static_cast<double>(longest), width / 2);
  const double pitch = (bar_height + 1) * static_cast<double>(drawing.data.size()) + 6;
  const double bottom = top + pitch * static_cast<double>(drawing.labels.size());
  const log_axis position(drawing, left, width - 40);
  std::string marks;
  for (const double tick : position.ticks())
    marks += rule(position(tick), top - 4, position(tick), bottom, tick) +
             label(position(tick), top - 8, three_digits(tick), "middle");
  for (std::size_t i = 0; i != drawing.labels.size(); ++i) {
    double y = top + pitch * static_cast<double>(i);
    marks += label(left - 8, y + pitch / 2, drawing.labels[i], "end");
    for (std::size_t s = 0; s != drawing.data.size(); ++s, y += bar_height + 1) {
      const double value = drawing.data[s].values[i];
      if (!is_drawable(value)) continue;
      const double start = position(std::min(value, 1.0)), end = position(std::max(value, 1.0));
      marks += box(start, y, end - start, colour_of(s)) + label(end + 4, y + 9, three_digits(value));
    }
  }
  return framed(drawing, bottom + 10, marks);
}

std::string lines(const plot& drawing) {
  constexpr double left = 56, right = width - 20, bottom = 290;
  const log_axis position(drawing, bottom, top - 10);
  const auto x_of = [&](std::size_t i) {
    return left +
           (right - left) * (static_cast<double>(i) + 0.5) / static_cast<double>(drawing.labels.size());
  };
  std::string marks = label((left + right) / 2, bottom + 32, drawing.label_axis, "middle");
  for (const double tick : position.ticks())
    marks += rule(left, position(tick), right, position(tick), tick) +
             label(left - 6, position(tick) + 4, three_digits(tick), "end");
  for (std::size_t i = 0; i != drawing.labels.size(); ++i)
    marks += label(x_of(i), bottom + 16, drawing.labels[i], "middle");
  for (std::size_t s = 0; s != drawing.data.size(); ++s) {
    std::string points;
    for (std::size_t i = 0; i != drawing.labels.size(); ++i) {
      const double value = drawing.data[s].values[i];
      if (!is_drawable(value)) continue;
      points += text("%.1f,%.1f ", x_of(i), position(value));
      marks +=
          text(R"(<circle cx="%.1f" cy="%.1f" r="3" fill="%s"/>)", x_of(i), position(value), colour_of(s));
    }
    marks += text(R"(<polyline fill="none" stroke-width="2" stroke="%s" points=")", colour_of(s)) + points +
             "\"/>\n";
  }
  return framed(drawing, bottom + 42, marks);
}

}  // namespace

std::string to_svg(const plot& drawing) {
  return drawing.kind == plot::style::bars ? bars(drawing) : lines(drawing);
}

}  // namespace qdblas::bench
