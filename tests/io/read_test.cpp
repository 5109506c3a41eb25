#include <fstream>

#ifdef QDBLAS_HAS_ZLIB
#define ZLIB_CONST
#include <zlib.h>
#endif

#include "tests/io/reading.hpp"

namespace qdblas::testing {
namespace {

using namespace std::string_literals;

std::string banner(const std::string& words) { return "%%MatrixMarket " + words + "\n"; }

TEST(Format, EveryKindOfFile) {
  expect_readings({
      {coordinate + "2 3 3\n2 3 5\n1 1 0\n2 1 -1.5\n", "0 . .; -1.5 . 5"},
      {coordinate + "2 1 4\n2 1 1\n1 1 7\n2 1 1e40\n2 1 -1e40\n", "7; 1"},
      {array + "2 3\n1\n2\n3\n4\n5\n6\n", "1 3 5; 2 4 6"},
      {coordinate + "0 0 0\n", "0 x 0"},
      {coordinate + "1 2 0\n", ". ."},
      {array + "0 1000000000000000000\n", "0 x 1000000000000000000"},
      {banner("matrix coordinate integer general") + "1 1 1\n1 1 123456789012345678901234567890\n",
       "123456789012345678901234567890"},
      {banner("matrix coordinate pattern symmetric") + "2 2 1\n2 1\n", ". 1; 1 ."},
      {banner("matrix coordinate real symmetric") + "2 2 3\n1 1 2\n2 1 1\n2 2 3\n", "2 1; 1 3"},
      {banner("matrix coordinate real symmetric") + "2 2 2\n1 2 1\n1 2 3\n", ". 4; 4 ."},
      {banner("matrix coordinate real skew-symmetric") + "2 2 1\n2 1 3\n", ". -3; 3 ."},
      {banner("matrix coordinate complex hermitian") + "2 2 2\n2 1 3 4\n1 1 5 0\n", "5 3; 3 . | 0 -4; 4 ."},
      {banner("matrix coordinate complex symmetric") + "2 2 1\n2 1 3 4\n", ". 3; 3 . | . 4; 4 ."},
      {banner("matrix array real symmetric") + "3 3\n1\n2\n3\n4\n5\n6\n", "1 2 3; 2 4 5; 3 5 6"},
      {banner("matrix array real skew-symmetric") + "2 2\n-1\n", "0 1; -1 0"},
      {banner("matrix array complex skew-symmetric") + "2 2\n1 2\n", "0 -1; 1 0 | 0 -2; 2 0"},
      {banner("matrix array complex hermitian") + "2 2\n1 0\n2 3\n4 0\n", "1 2; 2 4 | 0 -3; 3 0"},
      {banner("vector array real general") + "2\n1\n2\n", "1; 2"},
      {banner("vector coordinate complex general") + "2 1\n2 3 4\n", ".; 3 | .; 4"},
  });
}

TEST(Format, EitherFormOnRequest) {
  expect_readings({{coordinate + "2 2 2\n2 1 3\n2 1 4\n", "0 0; 7 0"}}, {.form = storage::dense});
  expect_readings({{banner("matrix array complex general") + "3 1\n1 0\n0 0\n0 2\n", "1; .; 0 | 0; .; 2"}},
                  {.form = storage::sparse});
  std::istringstream table("1 0\n0 4\n"), complex("(1+2j)\n");
  EXPECT_EQ(read_sparse<double>(table).nnz(), 2);
  EXPECT_THROW(read_dense<dd>(complex), read_error);
}

TEST(Format, DiagonalThatContradictsTheBannerIsKeptWithAWarning) {
  const auto file = read_text(banner("matrix coordinate real skew-symmetric") + "2 2 2\n2 1 1\n2 2 5\n");
  EXPECT_EQ(layout(file), ". -1; 1 5");
  EXPECT_EQ(file.symmetry, symmetry::general);
  ASSERT_EQ(file.warnings.size(), 1U);
  EXPECT_TRUE(file.warnings[0].starts_with("a.mtx:4: diagonal entry 2"));
}

TEST(Format, BrokenFilesNameTheLineAndTheCause) {
  expect_refusals({
      {"", 0, "empty"},
      {"% only a comment\n", 0, "no matrix"},
      {"%%Matrix Market matrix array real general\n1 1\n1\n", 1, "banner"},
      {"title\n" + array + "1 1\n1\n", 2, "before the Matrix Market banner"},
      {banner("matrix array real"), 1, "lacks its symmetry"},
      {banner("matrix array float general"), 1, "unknown field \"float\""},
      {banner("matrix array pattern general"), 1, "coordinate format"},
      {array, 1, "size line"},
      {array + "1 1 1\n1\n", 2, "\"rows columns\""},
      {coordinate + "-1 1 0\n", 2, "negative"},
      {coordinate + "1 99999999999999999999 0\n", 2, "63 bits"},
      {banner("matrix array real symmetric") + "2 3\n", 2, "not square"},
      {coordinate + "2 2 3\n1 1 1\n2 2 1\n", 4, "promises 3 entries, but the file ends after 2"},
      {coordinate + "2 2 1\n1 1 1\n2 2 1\n", 4, "more follow"},
      {coordinate + "2 2 1\n0 1 1\n", 3, "counts from 1"},
      {coordinate + "2 2 1\n1 3 1\n", 3, "column \"3\""},
      {coordinate + "2 2 1\n1.5 1 1\n", 3, "row \"1.5\""},
      {coordinate + "2 2 1\n1 1\n", 3, "\"row column value\""},
      {coordinate + "2 2 1\n1 1 2 3\n", 3, "\"row column value\""},
      {coordinate + "2 2 1\r\n\r\n1 1 2x\r\n", 4, "\"2x\" is not a number"},
      {coordinate + "2 2 1\n1 1 \x1b[2J\xff\n", 3, R"("\x1b[2J\xff")"},
      {array + "1 1\n50%\n", 3, "not a number"},
      {array + "2 2\n1 2\n3 4\n", 3, "one value a line"},
      {array + "1 1\n1e309\n", 3, "range of double"},
      {coordinate + "1 1 2\n1 1 1e308\n1 1 1e308\n", 4, "range of double"},
      {banner("matrix array integer general") + "1 1\n1.5\n", 3, "integer"},
      {banner("matrix coordinate real symmetric") + "2 2 2\n2 1 1\n1 2 1\n", 4, "mirrors the one on line 3"},
  });
}

TEST(Digits, DecimalsAreNotRoundedToDoubleUnlessAsked) {
  expect_readings({{"0.1", "0.1"}});
  expect_readings({{"0.1", "0.1000000000000000055511151231257827021181583404541015625"}},
                  {.as_double = true});
  EXPECT_EQ(std::get<matrix<double>>(read_text<double>("0.1").real)(0, 0), 0.1);
}

TEST(AsSaved, LineEndsSpacingAndSpellings) {
  expect_readings({
      {"%%MatrixMarket matrix array real general\r2 1\r1\r2\r", "1; 2"},
      {"\xef\xbb\xbf" + array + "% caf\xe9\r\n2 1\r\n1\r\n2\r\n\x1a", "1; 2"},
      {"\n% first\n %matrixmarket\tMATRIX Array REAL General \n\n\t2\t1\n1 % one\n% two\n\n 2", "1; 2"},
      {array + "8 1\n1.\n.5\n+3\n1D-3\n-Inf\nNaN\n-0\n\xe2\x88\x92"
               "2\n",
       "1; 0.5; 3; 0.001; -inf; nan; -0; -2"},
      {"%%MatrixMarket\u00a0matrix array real general\n1\u00a01\n\u00a05\n", "5"},
      {coordinate + "2.0 1e0 1\n2.000000e+00 +1 3\n", ".; 3"},
  });
}

TEST(AsSaved, LineEndsAcrossBufferBoundaries) {
  for (std::size_t length = 65530; length != 65540; ++length) {
    expect_refusals({{std::string(length, '%') + "\r\n1\r\nx", 3, "not a number"}});
  }
}

TEST(AsSaved, WideEncodings) {
  const std::u32string text = U"%%MatrixMarket matrix array real general\r\n% \u00e9\u010a\r\n1 1\r\n\u22122";
  for (const int unit_bytes : {2, 4}) {
    for (const bool big_endian : {false, true}) {
      const std::string marked = widened(U"\ufeff" + text, unit_bytes, big_endian);
      expect_readings({{marked, "-2"}, {widened(text, unit_bytes, big_endian), "-2"}});
      EXPECT_NE(outcome(marked + "1").find("inside a character"), std::string::npos);
    }
  }
}

TEST(AsSaved, DecimalCommas) {
  expect_readings({
      {array + "2 1\n1,234\n2,5\n", "1.234; 2.5"},
      {coordinate + "1 1 1\n1 1 1,234e1\n", "12.34"},
      {"1,5;2\n3;-0,25\n", "1.5 2; 3 -0.25"},
      {"1,5 2,5\n", "1.5 2.5"},
      {"1,5\t2\n", "1.5 2"},
      {"\"1,5\",2\n", "1.5 2"},
  });
  expect_refusals({
      {array + "2 1\n7\n1,234\n", 4, "decimal comma or a thousands separator"},
      {array + "2 1\n1.5\n2,5\n", 4, "mixes a decimal comma"},
      {array + "1 1\n1.234,5\n", 3, "thousands"},
      {"1,5\n2,05\n", 2, "decimal comma"},
      {"1,5\n2\n", 2, "decimal comma"},
  });
  expect_readings({{"1,234\n2,050\n", "1.234; 2.05"}}, {.decimal = decimal_mark::comma});
  expect_readings({{"1,5\n2,05\n", "1 5; 2 5"}}, {.decimal = decimal_mark::point});
  expect_refusals({{"1.234\n", 1, "has a point"}}, {.decimal = decimal_mark::comma});
  EXPECT_EQ(read_text("1,2\n3,4\n").warnings.size(), 1U);
  EXPECT_EQ(read_text("1.5,2\n3,4\n").warnings.size(), 0U);
}

TEST(Tables, AsProgramsAndSpreadsheetsWriteThem) {
  for (const char* text : {"1 2\n3 4", "# made by savetxt\n1.0e+00 2.0e+00\n3 4 # last\n", "1,2\r\n3,4\r\n",
                           "1, 2\n3 ,4\n", "1\t2\n3\t4\n", "sep=;\n1;2;\n;;\n3;4;\n", ",,\n,1,2\n,3,4\n",
                           "\"1\",\"2\"\n\"3\",\"4\"\n", "Results of run 3\n\nx,y\n1,2\n3,4\n",
                           ",0,1\n0,1,2\n1,3,4\n", "\"\",\"V1\",\"V2\"\n\"a\",1,2\n\"b\",3,4\n"}) {
    expect_readings({{text, "1 2; 3 4"}});
  }
  expect_readings({{"1\n2\n3\n", "1; 2; 3"}, {" (1e+00-2e-01j)  (-3+4j)\n", "1 -3 | -0.2 4"}});
}

TEST(Tables, NothingIsPassedOverInSilence) {
  expect_refusals({
      {"1 2 3\n4 5\n", 2, "has 2 values, but line 1 has 3"},
      {"1,,3\n", 1, "column 2 is empty"},
      {"1\t\t3\n4\t5\t\n", 1, "column 2 is empty"},
      {",2\n3,4\n", 1, "column 1 is empty"},
      {"NA\n1\n", 1, "not a number"},
      {"1\n#N/A\n2\n", 2, "not a number"},
      {"#DIV/0!,2\n3,4\n", 1, "not a number"},
      {"x,y,z\n1,2,\n", 2, "column 3 has a heading"},
      {"\uff11\n2\n", 1, "not a number"},
      {"1.2.3\n1\n", 1, "not a number"},
      {"x,2\n3,4\n", 1, "not a number"},
      {"3 3 2\n1 1 0.5\n3 2 7\n", 1, "without its %%MatrixMarket banner"},
      {"2 1\n5\n6\n", 2, "banner is missing"},
      {"some words\n", 1, "banner or a row of numbers"},
  });
  for (const char* text : {"b\n1\n", "1\n\n3\n"}) EXPECT_EQ(read_text(text).warnings.size(), 1U) << text;
}

TEST(OtherFormats, AreNamed) {
  expect_refusals({
      {"MATLAB 5.0 MAT-file", 0, ".mat file"},
      {"a.mtx" + std::string(252, '\0') + "ustar\0"s + "00", 0, "tar archive"},
      {"PK\x03\x04", 0, "zip"},
      {"# Created by Octave\n# name: a\n# type: sparse matrix\n1 1 5\n", 0, "Octave"},
      {"\x01\x02\0\0\0\x03"s, 0, "binary"},
  });
}

class endless_text : public std::streambuf {
 public:
  explicit endless_text(const std::string& pattern) {
    while (text_.size() < 1 << 16) text_ += pattern;
  }

 private:
  int_type underflow() override {
    setg(text_.data(), text_.data(), text_.data() + text_.size());
    return traits_type::to_int_type(text_[0]);
  }
  std::string text_;
};

TEST(Limits, EndlessInputIsRefused) {
  const std::pair<std::string, const char*> cases[] = {
      {"1", "line is longer"},
      {std::string(999, '%') + "\n", "comments and blank lines"},
      {"1 2 3 4\n", "of memory"}};
  for (const auto& [pattern, cause] : cases) {
    endless_text text(pattern);
    std::istream in(&text);
    EXPECT_NE(outcome(in, {.memory_limit = 1 << 20}).find(cause), std::string::npos) << cause;
  }
}

TEST(Limits, HopelessSizesAreRefusedAtTheHeader) {
  expect_refusals({
      {coordinate + "9 9 1000000000000\n", 2, "of memory"},
      {coordinate + "9223372036854775807 9223372036854775807 0\n", 2, "of memory"},
      {array + "10000000 10000000\n", 2, "of memory"},
      {array + "4294967296 4294967296\n", 2, "cannot fit"},
  });
  expect_refusals({{coordinate + "10000000 10000000 0\n", 2, "of memory"}}, {.form = storage::dense});
  expect_refusals({{array + "1000000 1000000\n1\n", 3, "ends after 1"}}, {.memory_limit = INT64_MAX});
}

#ifdef QDBLAS_HAS_ZLIB
std::string gzipped(const std::string& text) {
  z_stream state{};
  deflateInit2(&state, 9, Z_DEFLATED, 16 + MAX_WBITS, 8, Z_DEFAULT_STRATEGY);
  std::string bytes(deflateBound(&state, text.size()), '\0');
  state.next_in = reinterpret_cast<const Bytef*>(text.data());
  state.avail_in = text.size();
  state.next_out = reinterpret_cast<Bytef*>(bytes.data());
  state.avail_out = bytes.size();
  deflate(&state, Z_FINISH);
  bytes.resize(state.total_out);
  deflateEnd(&state);
  return bytes;
}

TEST(Gzip, WholeFilesAreReadAndDamagedOnesRefused) {
  const std::string whole = gzipped(array + "2 1\n1\n2\n");
  std::string damaged = whole;
  damaged[damaged.size() - 6] ^= 1;
  expect_readings({{whole, "1; 2"},
                   {gzipped("1\n") + gzipped("2\n") + std::string(9, '\0'), "1; 2"},
                   {gzipped(widened(U"\ufeff7", 2, false)), "7"}});
  expect_refusals({{whole.substr(0, whole.size() - 3), 0, "cut short"},
                   {damaged, 0, "damaged"},
                   {gzipped(std::string(257, '\0') + "ustar  \0"s), 0, "tar archive"}});
}

TEST(Gzip, BombIsRefused) {
  const std::string member = gzipped("1 1 1" + std::string(1 << 20, ' ') + "\n");
  std::string bomb = gzipped(coordinate + "1 1 1000\n");
  for (int i = 0; i != 1000; ++i) bomb += member;
  EXPECT_NE(outcome(bomb).find("expands more than"), std::string::npos);
}
#endif

TEST(PublicFiles, AreReadOrRefusedAsTheirListSays) {
  const std::string folder = QDBLAS_TEST_DATA "/matrix-market/";
  std::ifstream list(folder + "SOURCES.tsv");
  if (!list) GTEST_SKIP() << "no test data";
  const auto outcome_of = [&](const std::string& name) {
    std::ifstream file(folder + name, std::ios::binary);
    EXPECT_TRUE(file.is_open()) << name;
    return outcome(file);
  };
  std::string name, validity, rest;
  int count = 0;
  for (std::getline(list, rest); list >> name >> validity && std::getline(list, rest); ++count) {
    const bool too_large = validity == "range" && rest.find("1E") != std::string::npos;
    const std::string result = outcome_of(name);
    EXPECT_EQ(result.starts_with("a.mtx:"), validity == "invalid" || too_large) << name << ": " << result;
    if (too_large) {
      EXPECT_NE(result.find("range of double"), std::string::npos) << name;
    }
    if (rest.starts_with("\texpected expansion")) {
      EXPECT_EQ(outcome_of(name.substr(0, name.rfind("_general")) + ".mtx"), result) << name;
    }
  }
  EXPECT_GT(count, 80);
}

}  // namespace
}  // namespace qdblas::testing
