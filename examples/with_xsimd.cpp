// Vector loops of one's own: the logistic map, in which double loses every digit within 60 steps, and a
// function with two branches.
#include <iostream>

#include <qdblas/text.hpp>
#include <qdblas/vector.hpp>
#include <qdblas/xsimd.hpp>

template <class Number>
Number iterate(Number x) {
  const Number one = 1, four = 4;
  for (int step = 0; step != 100; ++step) x = four * x * (one - x);
  return x;
}

int main() try {
  using batch = qdblas::qd_batch<>;
  qdblas::vector<qdblas::qd> starts(101), ends(101);
  for (std::int64_t i = 0; i != starts.size(); ++i) starts[i] = qdblas::qd(i) / 100;

  for (std::int64_t i = 0; i < starts.size(); i += batch::size)
    iterate(batch::load(starts, i)).store(ends, i);

  std::cout << batch::size << " lanes; 0.1 goes to " << to_string(ends[10], "%.30f") << '\n';
  if (ends[10] != iterate<qdblas::qd>(starts[10])) return 1;

  qdblas::vector<qdblas::qd> x{-3, 0, 2}, y(3);
  for (std::int64_t i = 0; i < x.size(); i += batch::size) {
    const batch v = batch::load(x, i);
    select(v < 0, -v, sqrt(v)).store(y, i);
  }
  return y[0] == 3 && y[1] == 0 && y[2] == sqrt(qdblas::qd(2)) ? 0 : 1;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
