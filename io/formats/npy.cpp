// The magic string, a version, the length of the header, the header (a Python dictionary), then the values.
#include "io/formats/npy.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstring>
#include <limits>

#include "io/formats/spellings.hpp"
#include "numbers/exact/binary_number.hpp"
#include "platform/printable.hpp"

namespace qdblas::detail::io {
namespace {

constexpr std::size_t longest_header = 1 << 20;

using exact_limbs = std::array<double, qd::limb_count>;

std::uint64_t little_endian(std::string_view bytes) {
  std::uint64_t value = 0;
  for (auto byte = bytes.rbegin(); byte != bytes.rend(); ++byte)
    value = value << 8 | static_cast<unsigned char>(*byte);
  return value;
}

// Each half fits a double.
template <class Integer>
exact_limbs limbs_of_integer(Integer value) {
  exact_limbs limbs{static_cast<double>(value >> 32) * 0x1p32, static_cast<double>(value & 0xffffffff)};
  normalise_limbs(limbs);
  return limbs;
}

exact_limbs limbs_of_long_double(long double value) {
  exact_limbs limbs{static_cast<double>(value)};
  if (!std::isfinite(value) || value == limbs[0]) return limbs;
  if (std::isinf(limbs[0])) throw bad_input("a value is beyond the range of double (about 1.8e308)");
  for (std::size_t l = 1; l != limbs.size(); ++l) limbs[l] = static_cast<double>(value -= limbs[l - 1]);
  normalise_limbs(limbs);
  return limbs;
}

std::string take_header(byte_source& bytes) {
  const auto take = [&](std::size_t count) {
    const std::string_view piece = bytes.peek(count).substr(0, count);
    if (piece.size() != count) throw bad_input("the .npy header is cut short");
    bytes.skip(count);
    return std::string(piece);
  };
  if (!bytes.peek(npy_magic.size()).starts_with(npy_magic))
    throw bad_input("this is not a .npy file: it does not start with \\x93NUMPY");
  const int version = static_cast<unsigned char>(take(npy_magic.size() + 2)[npy_magic.size()]);
  if (version < 1 || version > 3)
    throw bad_input("version " + std::to_string(version) + " of .npy is unknown");
  const std::uint64_t length = little_endian(take(version == 1 ? 2 : 4));
  if (length > longest_header) throw bad_input("the .npy header is longer than the limit of 1 MiB");
  return take(length);
}

// The dictionary from the start of this key's value.
std::string_view value_of(std::string_view dictionary, const std::string& key) {
  for (const char quote : {'\'', '"'}) {
    const std::size_t at = dictionary.find(quote + key + quote);
    if (at == std::string_view::npos) continue;
    const std::string_view rest = trimmed(dictionary.substr(at + key.size() + 2));
    if (rest.starts_with(':') && rest.size() > 1) return trimmed(rest.substr(1));
  }
  throw bad_input("the .npy header lacks its " + key);
}

void parse_shape(std::string_view text, header& head) {
  const std::size_t close = text.find(')');
  const std::string shown = excerpt(text.substr(0, close + 1));
  if (text[0] != '(' || close == std::string_view::npos) throw bad_input("the .npy shape is not a tuple");
  std::vector<std::int64_t> sizes;
  for (text = text.substr(1, close - 1); !trimmed(text).empty();) {
    std::string_view size = text.substr(0, text.find(','));
    text.remove_prefix(std::min(size.size() + 1, text.size()));
    if (size = trimmed(size); size.ends_with('L')) size.remove_suffix(1);  // Python 2 wrote 3L.
    const std::optional<std::int64_t> count = is_digits(size) ? parse_count(size) : std::nullopt;
    if (!count) throw bad_input("the .npy shape " + shown + " is not made of sizes");
    if (sizes.size() == 2)
      throw bad_input("the array has the shape " + shown + ", but a matrix has two dimensions");
    sizes.push_back(*count);
  }
  head.is_vector = sizes.size() == 1;
  sizes.resize(2, 1);
  head.rows = sizes[0];
  head.cols = sizes[1];
  if (__builtin_mul_overflow(head.rows, head.cols, &head.entries))
    throw bad_input("a dense " + head.shape_text() + " matrix cannot fit in memory");
}

// One real number, or one part of a complex one.
struct number_type {
  char kind = 'f';  // NumPy's letter: f, i, u or b.
  std::size_t size = 0;
  bool big_endian = false, is_complex = false;

  explicit number_type(std::string_view text) {
    if (text[0] == '[') throw bad_input("the array holds records; save one of its fields");
    const std::string_view name = text.substr(1, text.find(text[0], 1) - 1);
    std::string_view code = name;
    big_endian = code.starts_with('>');
    if (code.find_first_of("<>|=") == 0) code.remove_prefix(1);
    if (code.starts_with('O'))
      throw bad_input(
          "the array holds pickled Python objects, which are never loaded; save it as text with "
          "numpy.savetxt and fmt=\"%s\"");
    for (const std::string_view known : {"b1", "i1", "i2", "i4", "i8", "u1", "u2", "u4", "u8", "f2", "f4",
                                         "f8", "f16", "c8", "c16", "c32"}) {
      if (code != known) continue;
      is_complex = code[0] == 'c';
      kind = is_complex ? 'f' : code[0];
      size = static_cast<std::size_t>(parse_count(code.substr(1)).value_or(0)) / (is_complex ? 2 : 1);
    }
    if (size == 0)
      throw bad_input("the array's type " + excerpt(name) + " is no float, integer or complex type");
  }

  [[nodiscard]] exact_limbs decode(std::string_view stored) const {
    std::array<char, 16> bytes{};
    big_endian ? std::reverse_copy(stored.begin(), stored.end(), bytes.begin())
               : std::copy(stored.begin(), stored.end(), bytes.begin());
    const std::uint64_t low = little_endian({bytes.data(), 8});
    const std::size_t spare_bits = 64 - 8 * std::min<std::size_t>(size, 8);
    if (kind == 'i') return limbs_of_integer(static_cast<std::int64_t>(low << spare_bits) >> spare_bits);
    if (kind != 'f') return limbs_of_integer(kind == 'b' ? std::min<std::uint64_t>(low, 1) : low);
    if (size == 2) return {half_precision(low)};
    if (size == 4) return {std::bit_cast<float>(static_cast<std::uint32_t>(low))};
    if (size == 8) return {std::bit_cast<double>(low)};
    return limbs_of_long_double(long_double(bytes));
  }

 private:
  static double half_precision(std::uint64_t bits) {
    const int exponent = static_cast<int>(bits >> 10 & 31), fraction = static_cast<int>(bits & 1023);
    const double size = exponent == 31  ? (fraction == 0 ? INFINITY : NAN)
                        : exponent == 0 ? std::ldexp(fraction, -24)
                                        : std::ldexp(1024 + fraction, exponent - 25);
    return bits >> 15 == 0 ? size : -size;
  }

  // The file does not say whether these are x86's 80 bits and padding, or IEEE quadruple precision. As in
  // NumPy they are this machine's kind, but the other kind is noticed.
  static long double long_double(const std::array<char, 16>& bytes) {
    const auto exponent_at = [&](std::size_t i) { return little_endian({&bytes[i], 2}) & 0x7fff; };
    const auto is_moderate = [](std::uint64_t exponent) { return exponent > 0x3b00 && exponent < 0x4400; };
    const bool may_be_extended = is_moderate(exponent_at(8)) && (bytes[7] & 0x80) != 0;
    const bool may_be_quadruple = is_moderate(exponent_at(14));
    const bool is_extended_here = std::numeric_limits<long double>::digits == 64;
    if (sizeof(long double) != bytes.size() || std::endian::native != std::endian::little ||
        (may_be_extended != may_be_quadruple && may_be_extended != is_extended_here)) {
      throw bad_input("the array holds the long doubles of another kind of processor; save it there as text");
    }
    long double value = 0;
    std::memcpy(&value, bytes.data(), std::min(sizeof value, bytes.size()));
    return value;
  }
};

}  // namespace

entry_list read_npy(line_reader& lines, const read_options& options, std::size_t limb_count) {
  byte_source& bytes = lines.bytes();
  const std::string dictionary = take_header(bytes);
  const number_type type(value_of(dictionary, "descr"));
  const std::string_view order = value_of(dictionary, "fortran_order");
  entry_list list;
  list.by_rows = order.starts_with("False");
  if (!list.by_rows && !order.starts_with("True"))
    throw bad_input("the .npy fortran_order is neither True nor False");
  header& head = list.head;
  parse_shape(value_of(dictionary, "shape"), head);
  if (type.is_complex) head.field = field::complex;
  require_memory(lines, head, options, limb_count);

  const std::string promise = "the header promises " + counted(head.entries, "entry", "entries");
  for (std::int64_t count = 0; count != head.entries; ++count) {
    for (int part = 0; part != head.values_per_entry(); ++part) {
      const std::string_view stored = bytes.peek(type.size).substr(0, type.size);
      if (stored.size() != type.size)
        throw bad_input(promise + ", but the file ends after " + std::to_string(count));
      const exact_limbs limbs = type.decode(stored);
      for (std::size_t l = 0; l != limb_count; ++l)
        list.limbs.push_back(options.as_double && l != 0 ? 0 : limbs[l]);
      bytes.skip(type.size);
    }
  }
  if (!bytes.peek(1).empty()) throw bad_input(promise + ", but more bytes follow; save one array to a file");
  return list;
}

}  // namespace qdblas::detail::io
