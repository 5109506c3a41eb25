#include <mpfr.h>

#include <random>

#include "tests/io/reading.hpp"

namespace qdblas::testing {
namespace {

TEST(RowLabels, AreSkippedWithAWarning) {
  for (const std::string text : {"\"V1\" \"V2\"\n\"1\" 2 1\n\"2\" 1 3\n",
                                 "V1 V2\n1 2 1\n2 1 3\n",
                                 "V1,V2\n1,2,1\n2,1,3\n",
                                 "\"V1\",\"V2\"\n\"1\",2,1\n\"2\",1,3\n",
                                 "V1\tV2\n7\t2\t1\n3\t1\t3\n",
                                 "x y\n1 2 1\n2 1 3\n",
                                 "\"a b\" \"c\"\n\"row one\" 2 1\n\"9\" 1 3\n",
                                 "\"1\" 2 1\n\"2\" 1 3\n",
                                 "   x  y\n5  2  1\n8  1  3\n",
                                 "   0  1\n0  2  1\n1  1  3\n",
                                 "     [,1] [,2]\n[1,]    2    1\n[2,]    1    3\n",
                                 "name,x,y\na,2,1\nb,1,3\n",
                                 "name;x;y\na;2,0;1\nb;1;3\n",
                                 "a 2 1\nb 1 3\n",
                                 "my name,my x,my y\nNew York,2,1\nOld York,1,3\n",
                                 "city\tx\ty\nNew York\t2\t1\nOld York\t1\t3\n",
                                 "\ta b\tc d\n0\t2\t1\n1\t1\t3\n",
                                 "V1 V2\na 2,0 1,0\nb 1,0 3,0\n",
                                 "     a  b\nidx      \n5    2  1\n7    1  3\n",
                                 "     a  b\nidx\n5    2  1\n7    1  3\n",
                                 "c    a  b\nidx      \n5    2  1\n7    1  3\n",
                                 "Unnamed: 0,a,b\n0,2,1\n1,1,3\n",
                                 "\"1\" \"2\"\n\"1\" 2 1\n\"2\" 1 3\n",
                                 "  1 2\n1 2 1\n2 1 3\n",
                                 "\"\",\"1\",\"2\"\n\"1\",2,1\n\"2\",1,3\n",
                                 ",1,2\n1,2,1\n2,1,3\n"}) {
    expect_in_any_encoding(text, "2 1; 1 3");
    EXPECT_TRUE(warns(text, "row labels")) << text;
  }
  expect_readings({{"\"x\"\n\"1\" 3\n\"2\" 4\n", "3; 4"},
                   {"x\n1 3\n2 4\n", "3; 4"},
                   {"x y\n1 2i 1\n2 1 3\n", "0 1; 1 3 | 2 0; 0 0"}});
}

TEST(RowLabels, MayHoldAnyText) {
  for (const char* label : {"a\tb", "a;b", "\xb0\xa1 \xb3\xaa x", "**a**", "\u00e9 a b"})
    expect_readings({{joined({"name,x,y\n", label, ",2,1\nb,1,3\n"}), "2 1; 1 3"}});
  EXPECT_TRUE(warns("name,x\na,2\nTotal,2\n", "Total"));
}

TEST(RowLabels, DataUnderATitleStays) {
  expect_readings({{"My matrix\n4 1 0\n1 4 1\n0 1 4\n", "4 1 0; 1 4 1; 0 1 4"},
                   {"Results\n1 2\n2 1\n", "1 2; 2 1"},
                   {"\"My title\"\n1,2\n3,4\n", "1 2; 3 4"},
                   {"x y\n1.5 2 1\n2 1 3\n", "1.5 2 1; 2 1 3"},
                   {"\"1\",2\n3,4\n", "1 2; 3 4"}});
  EXPECT_TRUE(warns("x y\n7 2 1\n3 1 3\n", "--row-labels yes"));
  EXPECT_TRUE(warns("x y\n0.5 2 1\n1.5 1 3\n", "--row-labels yes"));
  EXPECT_TRUE(warns(",,x,y\n0,0,2,1\n0,1,1,3\n", "have no heading"));
  EXPECT_TRUE(warns("0,1\n0.5,2\n", "header=False"));
  expect_readings({{"x y\n1 2 1\n2 1 3\n", "1 2 1; 2 1 3"}}, {.labels = row_labels::absent});
  expect_readings({{"year,x\n1999,2.5\n2020-01-02,1\n", "2.5; 1"}}, {.labels = row_labels::present});
  expect_refusals({{"x,y\noops,1\n2,3\n", 2, "--row-labels yes"},
                   {"New York 2 1\nBoston 1 3\n", 2, "in quotes"},
                   {"n,x\n\"a\nb\",1\nc,2\n", 3, "line break"},
                   {"day,x\n2020-01-02,1\n", 2, "--row-labels yes"},
                   {"**** 2\n**** 3\n", 1, "not a number"},
                   {",1,2\n3,4,5\n", 1, "empty"},
                   {"$1,2\n$3,4\n", 1, "not a number"}});
  expect_refusals({{"1\n2\n", 1, "no other"}}, {.labels = row_labels::present});
}

TEST(Headings, MayHoldBlanksAndNumbers) {
  for (const std::string heading :
       {"Column 1\tColumn 2", "Column 1 Column 2", "x (m)\tt (s)", "Matrix 1 of 2"})
    expect_in_any_encoding(heading + "\n2\t1\n1\t3\n", "2 1; 1 3");
  expect_readings(
      {{"Column 1,Column 2\n2,1\n1,3\n", "2 1; 1 3"}, {"Column 1\n3\n4\n", "3; 4"}, {"i,j\n3,4\n", "3 4"}});
}

TEST(Headings, MayBeNumbersInQuotes) {
  expect_readings({{"\"1990\",\"2000\"\n2,1\n1,3\n", "2 1; 1 3"},
                   {"\"2\",\"1\"\n\"1\",\"3\"\n", "2 1; 1 3"},
                   {"\"2,5\",\"1,5\"\n1,3\n", "2.5 1.5; 1 3"},
                   {",1,2\n,1,3\n", "1 2; 1 3"}});
}

TEST(Lookalikes, AreRefusedUnlessTheFormatIsGiven) {
  expect_refusals({{"   (1,1)   2\n   (2,2)   3\n", 1, "printed sparse matrix"},
                   {"  (0, 0)\t2.0\n  (1, 1)\t3.0\n", 1, "printed sparse matrix"},
                   {"1.5 +2i\n3 -4i\n", 1, "one complex number"},
                   {"1,000,000\n2,500,000\n", 1, "thousands separators"}});
  expect_readings({{"(1,1) 2\n", "1 2 | 1 0"}, {"1 +2i\n", "1 0 | 0 2"}, {"1,000,020\n", "1 0 20"}},
                  {.format = file_format::table});
  expect_readings({{"(1,1) (2,0)\n", "1 2 | 1 0"},
                   {"0 -1j\n1j 0\n", "0 0; 0 0 | 0 -1; 1 0"},
                   {"1,200,300\n", "1 200 300"}});
}

TEST(Triplets, AreNeverTakenForATableInSilence) {
  const std::string from_zero = "0 0 2\n1 1 4\n2 2 8\n0 1 1\n", from_one = "1 1 2\n2 2 4\n3 3 8\n1 2 1\n";
  expect_refusals({{from_zero, 1, "--format triplets"},
                   {from_one, 1, "--format triplets"},
                   {"i j value\n" + from_one, 2, "--format triplets"},
                   {"1.0e+00 1.0e+00 2\n2 2 4\n3 3 8\n1 2 1\n", 1, "--format triplets"},
                   {"0 0 2 1\n1 1 4 1\n2 2 8 0\n0 1 1 0\n1 0 1 1\n", 1, "--format triplets"}});
  for (const std::string& text : {from_one + "1 2 5\n", std::string("1 1 2\n2 2 4\n3 3 8\n"),
                                  std::string("1,1,2\n2,2,4\n3,3,8\n1,2,1\n")})
    EXPECT_TRUE(warns(text, "--format triplets")) << text;
  for (const char* text : {"1 0 0\n0 1 0\n0 0 1\n", "2 1 0\n1 2 1\n0 1 2\n", "1 1 1\n1 2 4\n1 3 9\n1 4 16\n",
                           "1 2 3\n4 5 6\n7 8 9\n10 11 12\n"})
    EXPECT_TRUE(read_text(text).warnings.empty()) << text;

  for (const std::string& text :
       {from_zero, from_one, "row,col,x\n1,1,2\n2,2,4\n3,3,5\n1,2,1\n3,3,3\n" + std::string()})
    expect_in_any_encoding(text, "2 1 .; . 4 .; . . 8", {.format = file_format::triplets});
  expect_readings({{from_zero, "0 0 2; 1 1 4; 2 2 8; 0 1 1"},
                   {"4 3 2\n3 2 1\n1 1 5\n", "4 3 2; 3 2 1; 1 1 5"},
                   {array + "1 1\n7\n", "7"}},
                  {.format = file_format::table});
  expect_readings({{"4 3 2\n3 2 1\n1 1 5\n", "5 . .; . . .; . 1 .; . . ."}},
                  {.format = file_format::matrix_market});
}

TEST(Triplets, CountFromEitherAndAreChecked) {
  const read_options triplets{.format = file_format::triplets};
  expect_readings({{"1 2 3 4\n", ". 3 | . 4"}, {"1 1 3\n1 2 4i\n", "3 0 | 0 4"}, {"3\n4\n", "3; 4"}},
                  triplets);
  expect_readings({{"1 1 3\n", ". .; . 3"}}, {.format = file_format::triplets, .base = index_base::zero});
  expect_refusals({{"1 1 3\n0 1 3\n", 2, "count from 1"}},
                  {.format = file_format::triplets, .base = index_base::one});
  expect_refusals({{"1 1.5 3\n", 1, "index \"1.5\""},
                   {"1 -1 3\n", 1, "index \"-1\""},
                   {"1 1\n", 1, "row column value"},
                   {"1 1 3\n1 2\n", 2, "has 2 values"},
                   {"1 9223372036854775806 1\n", 1, "of memory"},
                   {"0 9223372036854775807 1\n", 1, "index"}},
                  triplets);
  EXPECT_TRUE(warns("2 2 1\n1 1 5\n", "size line", triplets));
}

TEST(ThousandsPoints, AreSettledOrRefused) {
  const std::string doubtful = "1.500;2\n3;5\n";
  expect_refusals(
      {{doubtful, 1, "may be 1.5 or 1500"}, {"1.5;2,5\n", 1, "mixes"}, {"1.234,5;0.5\n", 1, "mixes"}});
  expect_readings({{doubtful, "1.5 2; 3 5"}}, {.decimal = decimal_mark::point});
  expect_readings({{doubtful, "1500 2; 3 5"}}, {.decimal = decimal_mark::comma});
  expect_readings({{"1.500;2.25\n", "1.5 2.25"},
                   {"1.500;0.250\n", "1.5 0.25"},
                   {"1.500 2\n", "1.5 2"},
                   {"-1.001;2,5\n", "-1001 2.5"},
                   {"1.234,5;1.000.000;7.000\n", "1234.5 1000000 7000"},
                   {"3;1.500;2,5i\n", "3 1500 0 | 0 0 2.5"}});
}

TEST(Pattern, ValuesUnderItsBannerAreUsed) {
  const std::string pattern = "%%MatrixMarket matrix coordinate pattern general\n1 2 2\n";
  expect_readings({{pattern + "1 1 5\n1 2 6\n", "5 6"}, {pattern + "1 1 % 5\n1 2\n", "1 1"}});
  EXPECT_TRUE(warns(pattern + "1 1 5\n1 2 6\n", "have values"));
  expect_refusals(
      {{pattern + "1 1 5\n1 2\n", 4, "row column value"}, {pattern + "1 1\n1 2 6\n", 4, "row column"}});
}

TEST(Spellings, GiveTheLimbsOfThePlainDecimal) {
  const std::pair<std::string, std::string> cases[] = {{"1.0000000000000001-100", "1.0000000000000001e-100"},
                                                       {"-.1+101", "-1e100"},
                                                       {"1.1Q+00", "1.1"},
                                                       {"1.1q-3", "0.0011"},
                                                       {"1.1*^-10", "1.1e-10"},
                                                       {"1.1`40.", "1.1"},
                                                       {"-1.1`", "-1.1"},
                                                       {"0``30.5", "0"},
                                                       {"1.1``-2.5*^7", "1.1e7"},
                                                       {"-11/10", "-1.1"},
                                                       {"11//10", "1.1"},
                                                       {"0/7", "0"}};
  for (const auto& [text, plain] : cases) {
    for (const std::string& header : {std::string(), array + "1 1\n"}) {
      const qd read = std::get<matrix<qd>>(read_text(header + text).real)(0, 0), wanted(plain.c_str());
      for (int l = 0; l != 4; ++l) EXPECT_EQ(read.limb(l), wanted.limb(l)) << text;
    }
  }
  for (const char* text : {"1-100", "1.5-10", "1/0", "01/02", "1/2/3", "1.5/2", "1*^", "1`x", "1.5Q", "1+2",
                           "1+2k", "(1,2,3)", "1++2i", "1+-2i"})
    EXPECT_TRUE(outcome("1;1\n1;" + std::string(text)).find("not a number") != std::string::npos) << text;
  expect_refusals(
      {{"1.0+400", 1, "range of double"}, {"1" + std::string(400, '0') + "/3", 1, "range of double"}});
}

// Each limb is the double nearest to what the ones before it leave.
TEST(Spellings, FractionsAreRoundedOnce) {
  std::mt19937_64 random(1);
  const auto digits = [&] {
    std::string text(1, static_cast<char>('1' + random() % 9));
    for (auto count = random() % 90; count != 0; --count) text += static_cast<char>('0' + random() % 10);
    return text;
  };
  mpfr_t rest, divisor;
  mpfr_inits2(4000, rest, divisor, nullptr);
  for (int trial = 0; trial != 300; ++trial) {
    // The first leaves a long gap between its limbs.
    const std::string above = trial == 0 ? "1" + std::string(199, '0') + "1" : digits();
    const std::string below = trial == 0 ? "1" + std::string(200, '0') : digits();
    mpfr_set_str(rest, above.c_str(), 10, MPFR_RNDN);
    mpfr_set_str(divisor, below.c_str(), 10, MPFR_RNDN);
    mpfr_div(rest, rest, divisor, MPFR_RNDN);
    const std::string text = above + "/" + below;
    const qd wide = std::get<matrix<qd>>(read_text(text).real)(0, 0);
    const dd narrow = std::get<matrix<dd>>(read_text<dd>(text).real)(0, 0);
    for (int l = 0; l != 4; ++l) {
      EXPECT_EQ(wide.limb(l), mpfr_get_d(rest, MPFR_RNDN)) << text;
      EXPECT_TRUE(l >= 2 || narrow.limb(l) == wide.limb(l)) << text;
      mpfr_sub_d(rest, rest, wide.limb(l), MPFR_RNDN);
    }
  }
  mpfr_clears(rest, divisor, nullptr);
}

TEST(Spellings, ComplexCells) {
  for (const std::string text :
       {"1+2i 3\n-1j 0.1-1e-2im\n", "(1.0,2.0) (3,0)\n(0,-1) (0.1,-0.01)\n",
        " ( 1.0, 2.0)  ( 3, 0)\n ( 0,-1)  (.1, -1D-2)\n", "(1,2),(3,0)\n(0,-1),(1/10,-0.01)\n",
        "1 + 2im\t3 + 0im\n0 - 1im\t1e-1 - 1e-2im\n", "1 + 2i,3\n-i,0.1 - 0.01i\n",
        "\"1 + 2*I\",3\n-I,1*^-1-1/100*I\n", "(1+2j);3\n-1j;0,1-0,01i\n"}) {
    expect_in_any_encoding(text, "1 3; 0 0.1 | 2 0; -1 -0.01");
  }
  expect_readings({{"7 1.0-100i", "7 1 | 0 -100"},
                   {"1.0-100-2.0-100i", "1e-100 | -2e-100"},
                   {"(nan+infj)", "nan | inf"}});
}

TEST(Csv, ReadsBackWithoutADoubt) {
  const std::pair<std::string, const char*> cases[] = {
      {"1 2e30\n3 4\n", "1.0,2e+30\n3,4\n"},
      {"0.5 1 -inf\n", "0.5,1,-inf\n"},
      {"1+2i -3-0.5i nan+nani\n", "1+2i,-3-0.5i,nan+nani\n"},
      {coordinate + "3 2 2\n3 1 5\n1 2 7\n", "0.0,7\n0,0\n5,0\n"}};
  for (const auto& [text, expected] : cases) {
    std::ostringstream out;
    write_csv(out, read_text(text), {.digits = 20});
    EXPECT_EQ(out.str(), expected);
    EXPECT_EQ(outcome(out.str()), outcome(text, {.form = storage::dense}));
    EXPECT_TRUE(read_text(out.str()).warnings.empty()) << expected;
  }
  std::ostringstream out;
  EXPECT_THROW(write_csv(out, read_text(array + "0 3\n")), std::invalid_argument);
  EXPECT_THROW(write_csv(out, read_text(coordinate + "2000000000 1 0\n")), std::length_error);
  EXPECT_EQ(out.str(), "");
}

}  // namespace
}  // namespace qdblas::testing
