// Turns a Fortran call of a double routine into a call of its DD or QD twin. The arguments are read in order.
#pragma once

#include <complex>
#include <cstdarg>
#include <cstdint>
#include <deque>
#include <functional>
#include <memory>
#include <string>
#include <utility>
#include <vector>

namespace qdblas::judge {

using std::int64_t;

class call {
 public:
  // `name` is ours, without its dd or qd.
  call(const char* fortran_name, std::string name, bool is_complex, void* first, std::va_list& rest);

  char letter();
  int64_t size();
  void number() { number_of(parts_); }
  void real_number() { number_of(1); }
  void number_real_if(bool is_real) { number_of(is_real ? 1 : parts_); }
  void matrix(int64_t rows, int64_t cols);
  void vector(int64_t n) { array(n, 1, parts_, true); }
  void list(int64_t n, bool is_real = false) {
    array(n, 1, is_real ? 1 : parts_, false);
  }  // without an increment
  void pivots(int64_t n);
  void columns(int64_t n);  // jpvt
  void count();             // an integer to write
  // A Fortran function, which the caller must call from `ours`.
  template <class Function>
  void* function(Function* ours) {
    slots_.push_back(reinterpret_cast<int64_t>(ours));
    return next<void>();
  }
  void skip(int count = 1);
  // Whether the caller only asks for the size of the workspace, which then is 1.
  bool is_query();

  void run();
  void run_with_info(bool wanted = true);
  std::complex<double> run_for_number();
  int run_for_index();

  [[nodiscard]] bool is_complex() const { return parts_ == 2; }
  [[nodiscard]] bool conjugates() const { return name_.find('h') != std::string::npos; }

 private:
  template <class T>
  T* next() {
    return static_cast<T*>(first_ != nullptr ? std::exchange(first_, nullptr) : va_arg(rest_, void*));
  }
  void number_of(int parts);
  void array(int64_t rows, int64_t cols, int parts, bool has_lead, bool is_matrix = false);
  int status();

  std::string name_;
  int parts_;
  void* first_;
  std::va_list& rest_;
  std::vector<int64_t> slots_;
  std::deque<std::vector<double>> limbs_;
  std::deque<std::vector<int64_t>> integers_;
  std::vector<std::function<void()>> write_backs_;
};

}  // namespace qdblas::judge

// Clang objects to the word auto, though each type that it stands for suits C.
#ifdef __clang__
#pragma clang diagnostic ignored "-Wreturn-type-c-linkage"
#endif

// Every Fortran argument is a pointer, and on the platforms that run this, pointers pass alike with or
// without an ellipsis.
#define JUDGE(fortran_name, name, is_complex, body)                            \
  extern "C" auto fortran_name##_(void* first, ...) {                          \
    std::va_list rest;                                                         \
    va_start(rest, first);                                                     \
    const std::unique_ptr<std::va_list, void (*)(std::va_list*)> end(          \
        &rest, [](std::va_list* list) { va_end(*list); });                     \
    qdblas::judge::call reader(#fortran_name, #name, is_complex, first, rest); \
    return body(reader);                                                       \
  }
#define JUDGE_REAL(name, body) JUDGE(d##name, name, false, body)
#define JUDGE_COMPLEX(name, body) JUDGE(z##name, z##name, true, body)
#define JUDGE_BOTH(name, body) JUDGE_REAL(name, body) JUDGE_COMPLEX(name, body)
