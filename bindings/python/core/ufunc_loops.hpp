// The inner loops of the ufuncs. NumPy gives each the addresses and steps of its operands, and a count.
#pragma once

#include <qdblas/detail/arrays/status.hpp>

#include "bindings/python/core/arithmetic.hpp"
#include "bindings/python/core/products.hpp"

namespace qdblas::python {

template <class Result>
void store(const Result& result, char** outputs, const npy_intp* steps, npy_intp i) {
  strided_entries{outputs[0], steps[0]}.at<Result>(i) = result;
}

template <class First, class Second>
void store(const std::pair<First, Second>& results, char** outputs, const npy_intp* steps, npy_intp i) {
  store(results.first, outputs, steps, i);
  store(results.second, outputs + 1, steps + 1, i);
}

// One entry at a time and in order, as accumulation needs. The data is the function.
template <class Result, class... Inputs>
void entry_loop(char** operands, const npy_intp* n, const npy_intp* steps, void* data) {
  const auto function = reinterpret_cast<Result (*)(const Inputs&...)>(data);
  constexpr std::size_t inputs = sizeof...(Inputs);
  run_loop(*n, 4096, [&](npy_intp first, npy_intp count) {
    [&]<std::size_t... K>(std::index_sequence<K...>) {
      for (npy_intp i = first; i != first + count; ++i) {
        store(function(strided_entries{operands[K], steps[K]}.template at<Inputs>(i)...), operands + inputs,
              steps + inputs, i);
      }
    }
    (std::make_index_sequence<inputs>{});
  });
}

// Whether the entries are many, and none depends on another.
template <class T>
bool suits_a_kernel(char** operands, npy_intp n, const npy_intp* steps, int inputs) {
  const strided_entries output{operands[inputs], steps[inputs]};
  if (n < 4 || output.step == 0 || !output.has_increment<T>()) return false;
  const auto extent = [n](const strided_entries& x) {
    const auto first = reinterpret_cast<std::uintptr_t>(x.data), last = first + (n - 1) * x.step;
    return std::pair(std::min(first, last), std::max(first, last) + sizeof(T));
  };
  for (int k = 0; k != inputs; ++k) {
    const strided_entries input{operands[k], steps[k]};
    const bool is_output = input.data == output.data && input.step == output.step;
    const bool is_apart =
        extent(input).second <= extent(output).first || extent(output).second <= extent(input).first;
    if (!input.has_increment<T>() || !(is_output || is_apart)) return false;
  }
  return true;
}

// A function of single numbers, and the vector routine that has its bits.
struct kernel_pair {
  void *function, *kernel;
};

template <class T, class... Inputs>
void kernel_loop(char** operands, const npy_intp* n, const npy_intp* steps, void* data) {
  const auto [function, kernel] = *static_cast<const kernel_pair*>(data);
  if (!suits_a_kernel<T>(operands, *n, steps, sizeof...(Inputs)))
    return entry_loop<T, Inputs...>(operands, n, steps, function);
  // In dd, a kernel takes longer to repeat one number than to do its arithmetic, so it is given a row of
  // copies.
  const int repeated = std::is_same_v<T, dd> ? static_cast<int>(std::find(steps, steps + 2, 0) - steps) : 2;
  std::vector<T> copies;
  run_loop(*n, repeated == 2 ? 1 << 17 : 1 << 13, [&, routine = kernel](npy_intp first, npy_intp count) {
    if (repeated != 2 && first == 0) copies.assign(count, *reinterpret_cast<const T*>(operands[repeated]));
    const auto vector = [&](int k) {
      const bool is_copied = k == repeated && !copies.empty();
      const strided_entries entries = is_copied
                                          ? strided_entries{reinterpret_cast<char*>(copies.data()), sizeof(T)}
                                          : strided_entries{operands[k], steps[k]}.from(first);
      return entries.as_vector<T>(count);
    };
    const auto shared = std::tuple_cat(std::tuple(count), vector(0), vector(1));
    if constexpr (sizeof...(Inputs) == 1) {
      detail::throw_on_failure(std::apply(reinterpret_cast<qdblas_copy_routine*>(routine), shared));
    } else {
      detail::throw_on_failure(std::apply(reinterpret_cast<qdblas_entrywise_routine*>(routine),
                                          std::tuple_cat(shared, vector(2))));
    }
  });
}

// A reduction passes its total as the first input and as the output. It gets the dot kernel's guarded sum.
template <class T>
void add_loop(char** operands, const npy_intp* n, const npy_intp* steps, void* data) {
  if (*n < 4 || operands[0] != operands[2] || steps[0] != 0 || steps[2] != 0)
    return kernel_loop<T, T, T>(operands, n, steps, data);
  run_loop(*n, *n, [&](npy_intp, npy_intp) {
    T& total = *reinterpret_cast<T*>(operands[0]);
    total = arithmetic<T>::add(total, products<T>::sum(*n, {operands[1], steps[1]}));
  });
}

}  // namespace qdblas::python
