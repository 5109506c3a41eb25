#include <algorithm>
#include <cstring>

#include "tests/io/reading.hpp"

namespace qdblas::testing {
namespace {

using namespace std::string_literals;

std::string npy(const std::string& type, const std::string& shape, const std::string& values,
                const std::string& fortran_order = "False") {
  const std::string header =
      "{'descr': " + type + ", 'fortran_order': " + fortran_order + ", 'shape': " + shape + ", }\n";
  return joined({"\x93NUMPY\1\0"s, std::string{static_cast<char>(header.size()), '\0'}, header, values});
}

template <class T>
std::string bytes_of(std::initializer_list<T> values, bool big_endian = false) {
  std::string all;
  for (const T& value : values) {
    std::string bytes(sizeof value, '\0');
    std::memcpy(bytes.data(), &value, sizeof value);
    if (big_endian) std::reverse(bytes.begin(), bytes.end());
    all += bytes;
  }
  return all;
}

TEST(Npy, EveryTypeOrderAndEndiannessIsExact) {
  const std::string six = bytes_of<double>({1, 2, 3, 4, 5, -0.0});
  expect_readings({
      {npy("'<f8'", "(2, 3)", six), "1 2 3; 4 5 -0"},
      {npy("'<f8'", "(2L, 3L)", six, "True"), "1 3 5; 2 4 -0"},
      {npy("'<c16'", "(1, 3)", six), "1 3 5 | 2 4 -0"},
      {npy("'>f8'", "()", bytes_of({0.1}, true)),
       "0.1000000000000000055511151231257827021181583404541015625"},
      {npy("'>c8'", "(1,)", bytes_of({0.1F, -INFINITY}, true)), "0.100000001490116119384765625 | -inf"},
      {npy("'<f2'", "(3,)", bytes_of<std::uint16_t>({0xc100, 1, 0x7e00})),
       "-2.5; 5.9604644775390625e-08; nan"},
      {npy("'<f16'", "()", bytes_of({0x1p63L + 1})), "9223372036854775809"},
      {npy("'>i8'", "(2,)", bytes_of({INT64_MAX, INT64_MIN}, true)),
       "9223372036854775807; -9223372036854775808"},
      {npy("'<u8'", "(1,)", bytes_of({UINT64_MAX})), "18446744073709551615"},
      {npy("'>i2'", "(1,)", "\xff\xfe"), "-2"},
      {npy("'|u1'", "(1,)", "\xff"), "255"},
      {npy("'|b1'", "(2,)", "\1\0"s), "1; 0"},
      {npy("'<f8'", "(0, 4)", ""), "0 x 4"},
      {joined({"\x93NUMPY\2\0\x30\0\0\0"s, R"({"shape":(),"fortran_order":True,"descr":"|i1"} )", "\x80"}),
       "-128"},
  });
  expect_readings({{npy("'<u8'", "()", bytes_of({UINT64_MAX})), "18446744073709551616"}},
                  {.as_double = true});
  EXPECT_TRUE(read_text(npy("'<f8'", "(6,)", six)).is_vector);
}

TEST(Npy, AllElseIsRefused) {
  const std::string one = bytes_of({1.0});
  const bool extended_here = std::numeric_limits<long double>::digits == 64;
  const std::string foreign_one =
      bytes_of<std::uint64_t>({extended_here ? 0 : 1ULL << 63, 0x3fffULL << (extended_here ? 48 : 0)});
  expect_refusals({
      {npy("'|O'", "(1,)", "\x80\x04"), 0, "pickled"},
      {npy("[('a', '<f8')]", "(1,)", one), 0, "records"},
      {npy("'<U2'", "(1,)", one), 0, "\"<U2\""},
      {npy("'<f8'", "(1, 1, 1)", one), 0, "two dimensions"},
      {npy("'<f8'", "(-1,)", one), 0, "sizes"},
      {npy("'<f8'", "(2,)", one), 0, "promises 2 entries, but the file ends after 1"},
      {npy("'<f8'", "(1,)", one + one), 0, "more bytes follow"},
      {npy("'<f8'", "(10000000, 10000000)", one), 0, "of memory"},
      {npy("'<f8'", "(4294967296, 4294967296)", one), 0, "cannot fit"},
      {npy("'<f8'", "(1,)", one, "1"), 0, "fortran_order"},
      {npy("'<f16'", "()", bytes_of({1e400L})), 0, "range of double"},
      {npy("'<f16'", "()", foreign_one), 0, "another kind of processor"},
      {"\x93NUMPY\2\0\xff\xff\xff\xff"s, 0, "1 MiB"},
      {"\x93NUMPY\4\0"s, 0, "version 4"},
  });
  expect_refusals({{"1 2\n", 0, "not a .npy file"}}, {.format = file_format::npy});
  const std::string whole = npy("'<f8'", "(1,)", one);
  for (std::size_t length = 6; length != whole.size(); ++length)
    EXPECT_TRUE(outcome(whole.substr(0, length)).starts_with("a.mtx: ")) << length;
}

}  // namespace
}  // namespace qdblas::testing
