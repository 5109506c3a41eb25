// The formatter behind format.hpp and fmt.hpp. It reads the format of a double,
// [[fill]align][sign][#][0][width][.precision][type], and leaves the digits to the printf formats of
// text.hpp.
#pragma once

#include <algorithm>
#include <complex>

#include <qdblas/text.hpp>

namespace qdblas {

template <class T>
class wide;

namespace detail {

// Library has the type `error`, whether hexadecimal text `has_prefix`, and visit(visitor, argument).
template <class Library>
class formatter {
 public:
  template <class Context>
  constexpr auto parse(Context& context) {
    const std::string_view whole(context.begin(), context.end());
    std::string_view rest = whole;
    read_alignment(rest);
    sign_ = take(rest, "+- ");
    keep_point_ = take(rest, "#") != 0;
    zeros_ = take(rest, "0") != 0;
    width_ = read_count(rest, context);
    if (take(rest, ".") != 0) {
      precision_ = read_count(rest, context);
      if (precision_.value < 0) reject("the precision is missing");
    }
    type_ = take(rest, "aAeEfFgG");
    if (rest.starts_with('L')) reject("qdblas numbers ignore the locale, so L is not allowed");
    if (!rest.empty() && rest[0] != '}') reject("a qdblas number takes the format of a double");
    return context.begin() + (whole.size() - rest.size());
  }

  template <class Number, class Context>
  auto format(const Number& x, Context& context) const {
    const std::string text = padded(x, value_of(width_, context), value_of(precision_, context));
    return std::copy(text.begin(), text.end(), context.out());
  }

 private:
  static constexpr int largest_count = 999'999;

  // A width or a precision, which is absent if negative.
  struct count {
    int value = -1;
    bool is_argument_index = false;
  };

  [[noreturn]] static void reject(const char* reason) { throw typename Library::error(reason); }

  static constexpr char take(std::string_view& rest, std::string_view choices) {
    if (rest.empty() || choices.find(rest[0]) == std::string_view::npos) return 0;
    const char taken = rest[0];
    rest.remove_prefix(1);
    return taken;
  }

  // The fill is one character of UTF-8.
  constexpr void read_alignment(std::string_view& rest) {
    if (rest.empty() || rest[0] == '}') return;
    std::size_t size = 1;
    while (size != fill_.size() && size != rest.size() && (rest[size] & 0xc0) == 0x80) ++size;
    std::string_view after_fill = rest.substr(size);
    alignment_ = take(after_fill, "<>^");
    if (alignment_ == 0) {
      alignment_ = take(rest, "<>^");
      return;
    }
    for (fill_size_ = 0; fill_size_ != size; ++fill_size_) fill_[fill_size_] = rest[fill_size_];
    rest = after_fill;
  }

  static constexpr int read_digits(std::string_view& rest) {
    int value = -1;
    while (const char digit = take(rest, "0123456789")) {
      value = 10 * std::max(value, 0) + (digit - '0');
      if (value > largest_count) reject("the width or precision is too large");
    }
    return value;
  }

  template <class Context>
  static constexpr count read_count(std::string_view& rest, Context& context) {
    if (take(rest, "{") == 0) return {read_digits(rest), false};
    const int index = read_digits(rest);
    if (take(rest, "}") == 0) reject("a width or precision in braces is empty or the index of an argument");
    if (index < 0) return {static_cast<int>(context.next_arg_id()), true};
    context.check_arg_id(index);
    return {index, true};
  }

  template <class Context>
  static int value_of(count given, Context& context) {
    if (!given.is_argument_index) return given.value;
    const auto as_count = []<class T>(const T& value) {
      if constexpr (std::is_integral_v<T> && sizeof(T) > 1) {
        if (static_cast<unsigned long long>(value) <= largest_count) return static_cast<int>(value);
      }
      return -1;
    };
    const int value = Library::visit(as_count, context.arg(given.value));
    if (value < 0) reject("a width or precision must be an integer from 0 to 999999");
    return value;
  }

  template <class Number>
  [[nodiscard]] std::string digits(const Number& x, int precision) const {
    std::string text;
    if (type_ == 0 && precision < 0) {
      text = to_string(x);
      const std::size_t end = std::min(text.find('e'), text.size());
      if (keep_point_ && text.find_first_of(".n") == std::string::npos) text.insert(end, 1, '.');
    } else {
      std::string conversion = keep_point_ ? "%#" : "%";
      if (precision >= 0) conversion.append(".").append(std::to_string(precision));
      text = to_string(x, conversion + (type_ == 0 ? 'g' : type_));
    }
    if (text[0] != '-' && (sign_ == '+' || sign_ == ' ')) text.insert(0, 1, sign_);
    const std::size_t x_of_prefix = text.find_first_of("xX");
    if (!Library::has_prefix && x_of_prefix != std::string::npos) text.erase(x_of_prefix - 1, 2);
    return text;
  }

  template <class Number>
  [[nodiscard]] std::string padded(const Number& x, int width, int precision) const {
    std::string text = digits(x, precision);
    const int gap = std::max(width - static_cast<int>(text.size()), 0);
    const bool is_finite = text.find_first_of("nN") == std::string::npos;
    if (zeros_ && alignment_ == 0 && is_finite) return text.insert(text.find_first_not_of("+- "), gap, '0');
    const int before = alignment_ == '<' ? 0 : alignment_ == '^' ? gap / 2 : gap;
    return filling(before) + text + filling(gap - before);
  }

  template <std::size_t N>
  [[nodiscard]] std::string padded(const std::complex<multidouble<N>>& z, int width, int precision) const {
    return '(' + padded(z.real(), width, precision) + ',' + padded(z.imag(), width, precision) + ')';
  }

  [[nodiscard]] std::string filling(int length) const {
    std::string text;
    for (int i = 0; i != length; ++i) text.append(fill_.data(), fill_size_);
    return text;
  }

  std::array<char, 4> fill_{' '};
  std::size_t fill_size_ = 1;
  count width_, precision_;
  char alignment_ = 0, sign_ = 0, type_ = 0;
  bool keep_point_ = false, zeros_ = false;
};

}  // namespace detail
}  // namespace qdblas

// clang-format off
// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are a template and a type.
#define QDBLAS_DETAIL_FORMATTERS(Formatter, Library) \
  template <std::size_t N> \
  struct Formatter<qdblas::multidouble<N>, char> : qdblas::detail::formatter<Library> {}; \
  template <std::size_t N> \
  struct Formatter<std::complex<qdblas::multidouble<N>>, char> : qdblas::detail::formatter<Library> {}; \
  template <class T> \
  struct Formatter<qdblas::wide<T>, char> : qdblas::detail::formatter<Library> {}; \
  template <class T> \
  struct Formatter<qdblas::detail::element_reference<T>, char> : qdblas::detail::formatter<Library> {};
// NOLINTEND(bugprone-macro-parentheses)
// clang-format on
